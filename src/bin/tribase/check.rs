//! `tribase check`

use std::io::Write;

use tribase::{AnswerReport, Options, Unproved, read_implication};

use crate::arguments::CheckArguments;
use crate::failure::{Failure, pointing_at};
use crate::given::Named;
use crate::terminal::{note, with_progress};

/// `is_affirmed` is set before anything is printed, so that it holds even if the reader goes away.
pub fn run(
    arguments: &CheckArguments,
    is_affirmed: &mut bool,
    out: &mut impl Write,
) -> Result<(), Failure> {
    match (&arguments.given.given, &arguments.implication) {
        (None, Some(text)) => by_the_table(arguments, text, is_affirmed, out),
        _ => by_the_set(arguments, is_affirmed, out),
    }
}

fn by_the_table(
    arguments: &CheckArguments,
    text: &str,
    is_valid: &mut bool,
    out: &mut impl Write,
) -> Result<(), Failure> {
    let context = &arguments.input.context()?;
    let kind = arguments.kind.unwrap_or_default();
    let asked = read_implication(context, kind, text)
        .map_err(|error| Failure::Message(pointing_at(&error, text)))?;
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
    Ok(match arguments.json {
        true => report.write_json(out),
        false => report.write_text(out),
    }?)
}

fn by_the_set(
    arguments: &CheckArguments,
    is_affirmed: &mut bool,
    out: &mut impl Write,
) -> Result<(), Failure> {
    let table = arguments.input.table_beside()?;
    let asked = arguments.implication.clone().map(|text| Named {
        name: "--implication".to_owned(),
        text,
    });
    let [set, asked] = &arguments
        .given
        .sets(table.as_ref(), arguments.kind, asked)?;
    let goal = asked.members.first().filter(|_| asked.members.len() == 1);
    match (goal, &arguments.derivation) {
        (_, Some(path)) if goal.is_some() == arguments.implication.is_some() => {
            let checked = set
                .check_derivation(&Named::file(path)?.text)
                .map_err(Failure::new)?;
            *is_affirmed = checked.is_correct(goal);
            match arguments.json {
                true => checked.write_json(out, set, goal),
                false => checked.write_text(out, set, goal),
            }
        }
        (Some(goal), _) => {
            let consequence = set.ask(goal).map_err(Failure::new)?;
            *is_affirmed = consequence.follows();
            match arguments.json {
                true => consequence.write_json(out, set),
                false => consequence.write_text(out, set),
            }
        }
        (None, _) => return Err(Failure::new("--implication takes exactly one implication")),
    }?;
    Ok(())
}
