//! `tribase explore`

use std::io::Write;

use crate::arguments::ExploreArguments;
use crate::failure::Failure;
use crate::terminal::{note, with_progress};

pub fn explore(arguments: &ExploreArguments, out: &mut impl Write) -> Result<(), Failure> {
    let expert = &arguments.input.context()?;
    let exploration = with_progress(|control| tribase::explore(expert, arguments.kind, control));
    exploration.shortfall().into_iter().for_each(note);
    if let Ok(base) = &exploration.base {
        base.claims().caveats().into_iter().for_each(note);
    }
    Ok(match arguments.json {
        true => exploration.write_json(out),
        false => exploration.write_text(out),
    }?)
}
