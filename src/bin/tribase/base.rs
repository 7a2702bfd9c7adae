//! `tribase base`

use std::io::Write;

use tribase::{BaseReport, ListFormat, Options};

use crate::arguments::{BaseArguments, KindArguments};
use crate::failure::Failure;
use crate::terminal::{note, print_file, with_progress};

impl KindArguments {
    pub fn options(&self) -> Options {
        if self.max_conditions.is_some() && !self.kind.is_biedermann() {
            note("--max-conditions applies to bcai and baci only.");
        }
        let mut options = Options::default();
        options.kind = self.kind;
        options.max_conditions = self.max_conditions;
        options
    }
}

pub fn run(arguments: &BaseArguments, out: &mut impl Write) -> Result<(), Failure> {
    let context = &arguments.input.context()?;
    let mut options = arguments.kind.options();
    options.method = arguments.method;
    options.stage = arguments.stage;
    options.objective = arguments.objective;
    options.time_limit = arguments.time_limit;
    let base = &with_progress(|control| tribase::base_with(context, &options, control))
        .map_err(|error| Failure::of_base(error, options.max_conditions))?;
    base.claims().caveats().into_iter().for_each(note);
    let verify = || with_progress(|control| tribase::verify(context, base, control));
    let verification = (arguments.verify.then(verify).transpose()).map_err(Failure::new)?;
    // The count and CSV have no room for it.
    let has_room = !arguments.count && !arguments.csv;
    if let Some(found) = verification
        .as_ref()
        .filter(|found| !has_room || !found.is_whole())
    {
        note(found.to_string());
    }
    let singletons = (arguments.singletons).then(|| base.with_single_conclusions());
    if arguments.count {
        let shown = singletons.as_ref().unwrap_or(&base.implications);
        return Ok(writeln!(out, "{}", shown.len())?);
    }
    let mut report = BaseReport::new(context, base);
    if let Some(singletons) = singletons {
        report = report.showing(singletons);
    }
    if let Some(verification) = &verification {
        report = report.with_verification(verification);
    }
    if arguments.trace {
        report = report.with_trace();
    }
    Ok(match *arguments {
        BaseArguments { json: true, .. } => report.write(out, ListFormat::Json),
        BaseArguments { latex: true, .. } => report.write(out, ListFormat::Latex),
        BaseArguments { csv: true, .. } => print_file(out, &report.text(ListFormat::Csv)?),
        _ => report.write(out, ListFormat::Text),
    }?)
}
