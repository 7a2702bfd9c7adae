//! `tribase base`

use std::io::Write;

use tribase::{
    Base, BaseReport, Certificate, Context, ListFormat, Method, Options, Stop, Uncertified,
};

use crate::arguments::{BaseArguments, KindArguments};
use crate::failure::Failure;
use crate::terminal::{note, print_file, with_progress};

impl KindArguments {
    pub fn options(&self) -> Options {
        let mut options = Options::default();
        options.kind = self.kind.unwrap_or_default();
        if self.max_conditions.is_some() && !options.kind.is_biedermann() {
            note("--max-conditions applies to bcai and baci only.");
        }
        options.max_conditions = self.max_conditions;
        options
    }
}

/// The base, and the table that has its names.
fn computed(arguments: &BaseArguments) -> Result<(Context, Base), Failure> {
    let table = arguments.input.table_beside()?;
    let mut options = arguments.kind.options();
    options.method = arguments.method;
    options.stage = arguments.stage;
    options.objective = arguments.objective;
    options.time_limit = arguments.time_limit;
    if let (None, Some(context)) = (&arguments.given.given, &table) {
        let base = with_progress(|control| tribase::base_with(context, &options, control))
            .map_err(|error| Failure::of_base(error, options.max_conditions))?;
        return Ok((table.unwrap_or_default(), base));
    }
    if options.max_conditions.is_some() || options.method != Method::default() {
        note("--method and --max-conditions do not apply to a given set.");
    }
    let [set, _] = arguments
        .given
        .sets(table.as_ref(), arguments.kind.kind, None)?;
    let base = with_progress(|control| set.base(&options, control)).map_err(Failure::new)?;
    Ok((set.context, base))
}

pub fn run(arguments: &BaseArguments, out: &mut impl Write) -> Result<(), Failure> {
    let (context, base) = &computed(arguments)?;
    let verify = || with_progress(|control| tribase::verify(context, base, control));
    let verification = (arguments.verify.then(verify).transpose()).map_err(Failure::new)?;
    let certificate = match verification
        .as_ref()
        .and_then(|found| found.certificate.clone())
    {
        _ if !arguments.certificate => None,
        None => certificate(context, base)?,
        verified => verified,
    };
    let mut report = BaseReport::new(context, base);
    if let Some(verification) = &verification {
        report = report.with_verification(verification);
    }
    if let Some(outcome) = &certificate {
        report = report.with_certificate(outcome.as_ref());
    }
    report.caveats().into_iter().for_each(note);
    // The count and CSV have no room for these.
    let has_room = !arguments.count && !arguments.csv;
    if let Some(found) = verification
        .as_ref()
        .filter(|found| !has_room || !found.is_whole())
    {
        note(found.to_string());
    }
    if let Some(Ok(certificate)) = certificate.as_ref().filter(|_| !has_room) {
        note(base.claims().certified_by(certificate).to_string());
    }
    let singletons = (arguments.singletons).then(|| base.with_single_conclusions());
    if arguments.count {
        let shown = singletons.as_ref().unwrap_or(&base.implications);
        return Ok(writeln!(out, "{}", shown.len())?);
    }
    if let Some(singletons) = singletons {
        report = report.showing(singletons);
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

fn certificate(
    context: &Context,
    base: &Base,
) -> Result<Option<Result<Certificate, Stop>>, Failure> {
    match with_progress(|control| tribase::certify(context, base, control)) {
        Ok(certificate) => Ok(Some(Ok(certificate))),
        Err(Uncertified::Stopped(stop)) => Ok(Some(Err(stop))),
        Err(reason @ Uncertified::NotSought) => {
            note(format!("There is no certificate, because {reason}."));
            Ok(None)
        }
        Err(fault) => Err(Failure::new(fault)),
    }
}
