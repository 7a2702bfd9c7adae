//! Reading given sets, and `tribase review` and `tribase table`.

use std::io::Write;
use std::path::Path;

use tribase::{
    Context, ImplicationSet, Kind, SetOptions, SetReading, SetReport, WriteOptions, read_sets,
    write,
};

use crate::arguments::{Given, Input, ReviewArguments, TableArguments};
use crate::failure::{Failure, pointing_at};
use crate::input::source;
use crate::terminal::{note, print_file, with_progress};

const MOST_MISTAKES_SHOWN: usize = 5;

/// A text, and what to call it in a message.
pub struct Named {
    pub name: String,
    pub text: String,
}

impl Named {
    pub fn file(path: &Path) -> Result<Self, Failure> {
        let source = source(path)?;
        let text = String::from_utf8(source.bytes);
        let text =
            text.map_err(|_| Failure::new(format!("{} is not text in UTF-8", source.name)))?;
        Ok(Self {
            name: source.name,
            text,
        })
    }
}

impl Input {
    /// The table beside a set, if there is one.
    pub fn table_beside(&self) -> Result<Option<Context>, Failure> {
        (!self.files.is_empty()).then(|| self.context()).transpose()
    }
}

impl Given {
    /// The given set, and `other` in the same names. Whatever cannot be read is an error.
    pub fn sets(
        &self,
        table: Option<&Context>,
        kind: Option<Kind>,
        other: Option<Named>,
    ) -> Result<[ImplicationSet; 2], Failure> {
        let given = Named::file(
            self.given
                .as_deref()
                .ok_or_else(|| Failure::new("--given SET is needed"))?,
        )?;
        let mut options = SetOptions::default();
        (options.kind, options.table, options.lettering) = (kind, table, self.names);
        let texts = [
            given.text.as_str(),
            other.as_ref().map_or("", |other| &other.text),
        ];
        let readings = read_sets(texts, &options).map_err(Failure::new)?;
        let named = [&given].into_iter().chain(&other);
        let count = (readings.iter().flat_map(|reading| &reading.entries))
            .filter(|entry| entry.implication.is_err())
            .count();
        if count == 0 {
            if table.is_none() {
                note(readings[0].set.summary());
            }
            return Ok(readings.map(|reading| reading.set));
        }
        let more = count.saturating_sub(MOST_MISTAKES_SHOWN);
        let lines = named
            .zip(&readings)
            .flat_map(mistakes)
            .take(MOST_MISTAKES_SHOWN)
            .flatten();
        Err(Failure::Message(
            lines
                .chain((more > 0).then(|| format!("and {more} more")))
                .collect(),
        ))
    }
}

fn mistakes<'a>(
    (named, reading): (&'a Named, &'a SetReading),
) -> impl Iterator<Item = Vec<String>> + 'a {
    reading.entries.iter().filter_map(|entry| {
        let mut lines = pointing_at(entry.implication.as_ref().err()?, &named.text);
        lines[0] = format!("{}, line {}: {}", named.name, entry.line, lines[0]);
        Some(lines)
    })
}

pub fn review(arguments: &ReviewArguments, out: &mut impl Write) -> Result<(), Failure> {
    let table = arguments.input.table_beside()?;
    let against = arguments.against.as_deref().map(Named::file).transpose()?;
    let [set, other] = &arguments
        .given
        .sets(table.as_ref(), arguments.kind, against)?;
    let redundant = with_progress(|control| set.redundant(control)).map_err(Failure::new)?;
    let review = table.map(|_| with_progress(|control| set.review(arguments.time_limit, control)));
    let review = review.transpose().map_err(Failure::new)?;
    let comparison =
        (arguments.against.as_ref()).map(|_| with_progress(|control| set.compare(other, control)));
    let comparison = comparison.transpose().map_err(Failure::new)?;
    let mut report = SetReport::new(set, &redundant);
    if let Some(review) = &review {
        report = report.with_review(review);
    }
    if let Some(comparison) = &comparison {
        report = report.with_comparison(other, comparison);
    }
    Ok(match arguments.json {
        true => report.write_json(out),
        false => report.write_text(out),
    }?)
}

pub fn table(arguments: &TableArguments, out: &mut impl Write) -> Result<(), Failure> {
    let [set, _] = arguments.given.sets(None, arguments.kind, None)?;
    let table = with_progress(|control| set.table(control)).map_err(Failure::new)?;
    let written = write(&table, arguments.to, &WriteOptions::default()).map_err(Failure::new)?;
    written.losses.into_iter().for_each(note);
    Ok(print_file(out, &written.text)?)
}
