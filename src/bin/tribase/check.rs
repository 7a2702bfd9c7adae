//! `tribase check`

use std::io::Write;

use tribase::{AnswerReport, Options, QueryError, Unproved, parse_implication, visible};

use crate::arguments::CheckArguments;
use crate::failure::Failure;
use crate::terminal::{note, with_progress};

/// `is_valid` is set before anything is printed, so that it holds even if the reader goes away.
pub fn run(
    arguments: &CheckArguments,
    is_valid: &mut bool,
    out: &mut impl Write,
) -> Result<(), Failure> {
    let context = &arguments.input.context()?;
    let kind = arguments.kind;
    let text = &arguments.implication;
    let asked =
        parse_implication(context, kind, text).map_err(|error| pointing_at(&error, text))?;
    let mut options = Options::default();
    options.kind = kind;
    let answer = with_progress(|control| tribase::ask(context, &options, &asked, control));
    match &answer.proof {
        Ok(_) | Err(Unproved::Invalid) => {}
        Err(Unproved::Fault(fault)) => return Err(Failure::new(fault)),
        Err(reason) => note(format!("It is valid, but {reason}.")),
    }
    *is_valid = answer.verdict.is_valid();
    let report = AnswerReport::new(context, kind, &asked, &answer);
    Ok(if arguments.json {
        report.write_json(out)
    } else {
        report.write_text(out)
    }?)
}

fn pointing_at(error: &QueryError, text: &str) -> Failure {
    let [before, at, _] = error.split(text).map(|part| visible(&part).chars().count());
    let pointer = " ".repeat(before) + &"^".repeat(at.max(1));
    Failure::Message(vec![error.to_string(), text.to_owned(), pointer])
}
