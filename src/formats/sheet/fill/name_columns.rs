//! What must be known of the columns of names before they are read: their merged cells and their lists.

use std::borrow::Cow;

use rustc_hash::FxHashSet;

use crate::context::Dimension;
use crate::formats::error::Result;
use crate::formats::sheet::describe::Body;
use crate::formats::sheet::lists::{ListStyle, SIGNS};
use crate::formats::sheet::plan::Plan;
use crate::formats::sheet::sample::Sample;
use crate::formats::{Cells, Format, ReadOptions, Reading, Switch};

/// So many different cells of a column are enough to tell lists.
const MAX_CELLS: usize = 250_000;

/// For each dimension, whether a blank in its column stands for the name above.
pub(super) fn carried(
    body: &Body<'_>,
    plan: &Plan,
    options: &ReadOptions,
    reading: &mut Reading,
) -> [bool; 3] {
    let columns = Dimension::ALL.map(|side| plan.column_of(side));
    if columns.iter().flatten().count() < 2 {
        return [false; 3];
    }
    reading.choices.fill_down = options.fill_down;
    if let Some(asked) = options.fill_down {
        return [asked; 3];
    }
    let mut carried = [false; 3];
    let mut outer = None;
    // Cells are merged from the left, and never in the last column of a plain triple.
    let mut order: Vec<(usize, usize)> = (0..3)
        .filter_map(|side| Some((columns[side]?, side)))
        .collect();
    order.sort_unstable();
    order.pop();
    for (index, side) in order {
        let Some(column) = body
            .column(index)
            .filter(|column| body.looks_merged(column, outer))
        else {
            break;
        };
        carried[side] = true;
        outer = Some(column);
        reading.choices.fill_down = Some(true);
        let text = format!(
            "A blank in column {} was read as the name above it, as in merged cells.",
            index + 1
        );
        reading.guessed(text, Switch::FillDown(false));
    }
    carried
}

/// For each dimension, how the cells of its column list names, if they do.
pub(super) fn lists(
    sample: &Sample<'_>,
    plan: &Plan,
    first_line: usize,
    reading: &mut Reading,
) -> Result<[Option<ListStyle>; 3]> {
    let mut found = [None, None, None];
    let split = sample.marking.split;
    let may_have = SIGNS
        .into_iter()
        .chain(split)
        .any(|sign| sample.grid.may_hold(sign));
    if plan.format() != Format::Triples || !may_have {
        return Ok(found);
    }
    let may_list =
        |side: &Dimension| *side != Dimension::Attribute || plan.cells != Some(Cells::Values);
    let sides = Dimension::ALL.into_iter().filter(may_list);
    let sides = Vec::from_iter(sides.filter_map(|side| Some((side, plan.column_of(side)?))));
    let mut cells: [FxHashSet<Cow<'_, str>>; 3] = Default::default();
    sample.each(first_line, |row| {
        for &(side, column) in &sides {
            let cells = &mut cells[side as usize];
            let is_new = |cell: &&_| cells.len() < MAX_CELLS && !cells.contains(*cell);
            cells.extend(row.cells.get(column).filter(is_new).cloned());
        }
        Ok(())
    })?;
    for (side, _) in sides {
        let mut cells: Vec<&str> = cells[side as usize].iter().map(|cell| &**cell).collect();
        cells.sort_unstable();
        // An object's name may well have the space that parts its attributes.
        let split =
            split.filter(|_| side != Dimension::Object || sample.options.lists == Some(true));
        found[side as usize] =
            ListStyle::chosen(&cells, sample.options.lists, split, side.noun(), reading);
    }
    Ok(found)
}
