//! `tribase theories`

use std::io::Write;

use crate::arguments::TheoryArguments;
use crate::failure::Failure;
use crate::terminal::with_progress;

pub fn theories(arguments: &TheoryArguments, out: &mut impl Write) -> Result<(), Failure> {
    let context = &arguments.list.input.context()?;
    let found = with_progress(|control| tribase::theories(context, arguments.kind, control))
        .map_err(Failure::new)?;
    if arguments.list.count {
        writeln!(out, "{}", found.theories.len())?;
    } else if arguments.list.json {
        found.write_json(out, context)?;
    } else {
        found.write_text(out, context)?;
    }
    Ok(())
}
