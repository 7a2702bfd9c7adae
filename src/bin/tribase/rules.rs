//! `tribase rules`

use std::io::Write;

use tribase::{ListFormat, Spelling, Thresholds};

use crate::arguments::RuleArguments;
use crate::failure::Failure;
use crate::terminal::{note, print_file, with_progress};

pub fn rules(arguments: &RuleArguments, out: &mut impl Write) -> Result<(), Failure> {
    let context = &arguments.list.input.context()?;
    let thresholds = Thresholds {
        support: arguments.min_support.among(context.shape()[0]),
        confidence: arguments.min_confidence,
    };
    let list =
        with_progress(|control| tribase::rules(context, arguments.kind, thresholds, control));
    let list = list.map_err(Failure::new)?;
    list.shortfall().into_iter().for_each(note);
    let format = match arguments {
        _ if arguments.list.count => return Ok(writeln!(out, "{}", list.rules.len())?),
        _ if arguments.list.json => ListFormat::Json,
        RuleArguments { latex: true, .. } => ListFormat::Latex,
        RuleArguments { csv: true, .. } => {
            let mut bytes = Vec::new();
            list.write(&mut bytes, context, ListFormat::Csv, Spelling::Names)?;
            return Ok(print_file(out, &String::from_utf8_lossy(&bytes))?);
        }
        _ => ListFormat::Text,
    };
    Ok(list.write(out, context, format, Spelling::Names)?)
}
