//! `tribase convert`

use std::io::Write;

use tribase::{Context, Dimension, Format, WriteOptions, parse_set, write};

use crate::arguments::ConvertArguments;
use crate::failure::Failure;
use crate::terminal::{note, print_file};

pub fn run(arguments: &ConvertArguments, out: &mut impl Write) -> Result<(), Failure> {
    refuse_idle_flags(arguments)?;
    let context = arguments.input.context()?;
    let condition = arguments
        .condition
        .as_deref()
        .map(|name| condition(&context, name));
    let options = WriteOptions {
        condition: condition.transpose()?.unwrap_or(0),
        by_attribute: arguments.attribute_columns,
        tabs: arguments.tabs,
        byte_order_mark: arguments.bom,
    };
    let written = write(&context, arguments.to, &options).map_err(Failure::new)?;
    written.losses.into_iter().for_each(note);
    if arguments.to == Format::Cxt && arguments.condition.is_none() && context.shape()[2] > 1 {
        note("Choose another condition with --condition NAME.");
    }
    if arguments.to == Format::Triples {
        note("FCA Tools Bundle would take the header for a triple. Write for it with --to bundle.");
    }
    Ok(print_file(out, &written.text)?)
}

fn refuse_idle_flags(arguments: &ConvertArguments) -> Result<(), Failure> {
    let is_csv = matches!(arguments.to, Format::Triples | Format::Table);
    let flags = [
        (
            "--condition",
            arguments.condition.is_some(),
            arguments.to == Format::Cxt,
        ),
        (
            "--attribute-columns",
            arguments.attribute_columns,
            arguments.to == Format::Table,
        ),
        ("--tabs", arguments.tabs, is_csv),
        ("--bom", arguments.bom, is_csv),
    ];
    match flags
        .into_iter()
        .find(|&(_, given, applies)| given && !applies)
    {
        Some((flag, ..)) => Err(Failure::new(format!(
            "{flag} does not apply to --to {}",
            arguments.to.id()
        ))),
        None => Ok(()),
    }
}

fn condition(context: &Context, name: &str) -> Result<usize, Failure> {
    let named = parse_set(context, Dimension::Condition, name).map_err(Failure::new)?;
    match named.iter().collect::<Vec<usize>>()[..] {
        [condition] => Ok(condition),
        _ => Err(Failure::new(
            "--condition takes the name of exactly one condition",
        )),
    }
}
