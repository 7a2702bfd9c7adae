//! What must be known of the columns of names before they are read: their merged cells and their lists.

use std::borrow::Cow;

use rustc_hash::FxHashSet;

use crate::context::Dimension;
use crate::formats::error::{Result, shown};
use crate::formats::sheet::body::SheetBody;
use crate::formats::sheet::lists::{BETWEEN, ListStyle};
use crate::formats::sheet::plan::Plan;
use crate::formats::sheet::sample::Sample;
use crate::formats::{Cells, Format, ReadOptions, Reading, Switch};

/// So many different cells of a column are enough to tell lists.
const MAX_CELLS: usize = 250_000;

/// For each dimension, whether a blank in its column stands for the name above.
pub(super) fn carried(
    sample: &Sample<'_>,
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
    let (body, mut carried, mut outer) =
        (SheetBody::below(sample, plan.rows.len()), [false; 3], None);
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
        (carried[side], outer, reading.choices.fill_down) = (true, Some(column), Some(true));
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
    options: &ReadOptions,
    reading: &mut Reading,
) -> Result<[Option<ListStyle>; 3]> {
    let mut found = [None, None, None];
    if plan.format() != Format::Triples
        || !BETWEEN.iter().any(|&between| sample.grid.may_hold(between))
    {
        return Ok(found);
    }
    let may_list =
        |side: &Dimension| *side != Dimension::Attribute || plan.cells != Some(Cells::Values);
    let sides: Vec<(Dimension, usize)> = Dimension::ALL
        .into_iter()
        .filter(may_list)
        .filter_map(|side| Some((side, plan.column_of(side)?)))
        .collect();
    let mut cells: [FxHashSet<Cow<'_, str>>; 3] = Default::default();
    sample.grid.each(first_line, |row| {
        for &(side, column) in &sides {
            let cells = &mut cells[side as usize];
            if let Some(cell) = row
                .cells
                .get(column)
                .filter(|cell| cells.len() < MAX_CELLS && !cells.contains(*cell))
            {
                cells.insert(cell.clone());
            }
        }
        Ok(())
    })?;
    for (side, _) in sides {
        let mut cells: Vec<&str> = cells[side as usize].iter().map(|cell| &**cell).collect();
        cells.sort_unstable();
        let Some(between) = BETWEEN
            .into_iter()
            .find(|&between| cells.iter().any(|cell| cell.contains(between)))
        else {
            continue;
        };
        let lists = match options.lists {
            Some(asked) => asked.then(|| ListStyle::always(between)),
            None => ListStyle::among(&cells),
        };
        let is_list = |cell: &str| lists.as_ref().is_some_and(|lists| lists.is_list(cell));
        let example = |wanted: bool| {
            cells.iter().find(|cell| {
                cell.contains(BETWEEN) && is_list(cell) == wanted && !cell.starts_with('"')
            })
        };
        if options.lists.is_none() {
            if let Some(cell) = example(true) {
                reading.guessed(
                    format!(
                        "A cell such as {} was read as a list of {side}s, since its parts recur.",
                        shown(cell)
                    ),
                    Switch::Lists(false),
                );
            }
            if let Some(cell) = example(false) {
                reading.guessed(
                    format!("A cell such as {} was read as one {side}.", shown(cell)),
                    Switch::Lists(true),
                );
            }
        }
        reading.choices.lists = Some(reading.choices.lists == Some(true) || lists.is_some());
        found[side as usize] = lists;
    }
    Ok(found)
}
