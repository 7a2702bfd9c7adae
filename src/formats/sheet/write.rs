//! Writes triples and tables.

use std::borrow::Cow;

use super::cell::{csv_line, list_item, quoted};
use super::letters::is_one_letter;
use super::lists::ListStyle;
use crate::context::{Context, Dimension};
use crate::formats::{WriteError, WriteOptions, Written};

fn separator(options: &WriteOptions) -> char {
    if options.tabs { '\t' } else { ',' }
}

pub fn write_triples(
    context: &Context,
    options: &WriteOptions,
    output: &mut Written,
) -> Result<(), WriteError> {
    let mut names = Dimension::ALL.map(|side| context.names(side).to_vec());
    let mut is_used = context.shape().map(|size| vec![false; size]);
    for triple in context.triples() {
        (0..3).for_each(|side| is_used[side][triple[side]] = true);
    }
    for (dimension, names) in Dimension::ALL.into_iter().zip(&mut names) {
        let used = names.iter().zip(&is_used[dimension as usize]);
        let used: Vec<&str> = used
            .filter(|(_, is_used)| **is_used)
            .map(|(name, _)| &**name)
            .collect();
        if ListStyle::among(&used).is_some() {
            output.lose(format!(
                "Some {dimension}s look like lists of others, so they are written in quotes of their own."
            ));
            names
                .iter_mut()
                .for_each(|name| *name = ListStyle::kept_whole(name));
        }
    }
    let header = Dimension::ALL.map(Dimension::noun);
    output.line(&csv_line(header, separator(options)))?;
    output.ordered_triples(context).try_for_each(|triple| {
        let cells = [0, 1, 2].map(|side| &names[side][triple[side]]);
        output.line(&csv_line(cells, separator(options)))
    })
}

/// The corner lists what the cells may hold, which keeps those names' order and the unused ones.
pub fn write_table(
    context: &Context,
    options: &WriteOptions,
    output: &mut Written,
) -> Result<(), WriteError> {
    let (context, listed) = if options.by_attribute {
        (Cow::Owned(context.exchanged()), Dimension::Condition)
    } else {
        (Cow::Borrowed(context), Dimension::Attribute)
    };
    let names = context.names(Dimension::Attribute);
    let items: Vec<Cow<'_, str>> = names.iter().map(|name| list_item(name)).collect();
    let joint = if names.iter().all(|name| is_one_letter(name)) {
        ""
    } else {
        ", "
    };
    let headings = context
        .names(Dimension::Condition)
        .iter()
        .map(String::as_str);
    output.push(&quoted(&format!("{listed}s: {}", items.join(", "))))?;
    output.line(&csv_line(
        [""].into_iter().chain(headings),
        separator(options),
    ))?;
    for (g, object) in context.names(Dimension::Object).iter().enumerate() {
        let cells = (0..context.shape()[2]).map(|c| {
            let held: Vec<&str> = context.cell(g, c).iter().map(|m| &*items[m]).collect();
            held.join(joint)
        });
        output.line(&csv_line(
            [object.clone()].into_iter().chain(cells),
            separator(options),
        ))?;
    }
    Ok(())
}
