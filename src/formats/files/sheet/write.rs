//! Writes triples and tables.

use std::borrow::Cow;

use rustc_hash::FxHashSet;

use super::cell::{csv_line, list_item, quoted};
use super::letters::is_one_letter;
use crate::context::{Context, Dimension};
use crate::formats::files::output::first_appearances;
use crate::formats::files::{WriteError, WriteOptions, Written};

/// Bounds the search of [`introductions`] on large tables.
const MAX_VISITS: usize = 20_000_000;

fn separator(options: &WriteOptions) -> char {
    if options.tabs { '\t' } else { ',' }
}

pub fn write_triples(
    context: &Context,
    options: &WriteOptions,
    output: &mut Written,
) -> Result<(), WriteError> {
    output.lose_unused(context);
    let mut used = first_appearances(context.shape(), context.triples());
    let misplaced = used.each_ref().map(|order| !order.is_sorted());
    used.iter_mut().for_each(|order| order.sort_unstable());
    let mut leading = Vec::new();
    if misplaced.contains(&true) {
        match introductions(context, &used) {
            Some(found) => leading = found,
            None => {
                for dimension in Dimension::ALL
                    .into_iter()
                    .filter(|&side| misplaced[side as usize])
                {
                    output.lose(format!("The order of the {dimension}s is not kept."));
                }
            }
        }
    }
    let written: FxHashSet<[usize; 3]> = leading.iter().copied().collect();
    let rest = context.triples().filter(|triple| !written.contains(triple));
    output.line(&csv_line(
        Dimension::ALL.map(Dimension::noun),
        separator(options),
    ))?;
    leading.into_iter().chain(rest).try_for_each(|triple| {
        let names = Dimension::ALL.map(|side| &context.names(side)[triple[side as usize]]);
        output.line(&csv_line(names, separator(options)))
    })
}

/// Triples that, written first, let a reader meet the `used` names in their order.
fn introductions(context: &Context, used: &[Vec<usize>; 3]) -> Option<Vec<[usize; 3]>> {
    let (mut met, mut found) = ([0; 3], Vec::new());
    for _ in 0..=MAX_VISITS / context.triple_count().max(1) {
        let known = found.len();
        for triple in context.triples() {
            let due =
                [0, 1, 2].map(|side| used[side].get(met[side]).copied().unwrap_or(usize::MAX));
            // The remaining triples go by object, so objects need no introduction of their own.
            if due[1..] == [usize::MAX; 2] {
                return Some(found);
            }
            let is_due = |side: usize| triple[side] == due[side];
            if (0..3).all(|side| triple[side] <= due[side]) && (0..3).any(is_due) {
                (0..3).for_each(|side| met[side] += usize::from(is_due(side)));
                found.push(triple);
            }
        }
        if found.len() == known {
            break;
        }
    }
    None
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
