//! Rows of cells, from any container. Each layout says how well it explains them, and the plan of
//! the one that is clearly best is carried out.

mod blocks;
mod body;
mod cell;
mod fill;
mod grid;
mod layouts;
mod letters;
mod lists;
mod marks;
mod outline;
mod plan;
mod sample;
mod separator;
mod words;
mod write;

pub use cell::csv_line;
pub(super) use cell::{needs_formula_guard, push_cell};
pub(super) use grid::{Grid, MAX_COLUMNS};
pub(super) use marks::{is_gap, mark};
pub use outline::{Axis, Outline};
pub(super) use separator::{
    has_bars, has_three_columns, is_spaced_sheet, names_columns, separated,
};
pub(super) use words::declaration;
pub(super) use write::{write_table, write_triples};

use self::body::SheetBody;
use self::layouts::Ranking;
use self::sample::Sample;
use super::error::Result;
use super::{Cells, ReadOptions, Reading, SheetRole, Switch};

/// Reads a grid in whichever layout it has. `condition` names the condition if the grid does not.
pub(super) fn read(
    grid: &Grid<'_>,
    condition: &str,
    options: &ReadOptions,
    reading: &mut Reading,
) -> Result<()> {
    let sample = Sample::of(grid, options)?;
    let choice = Ranking::of(&sample, options)?;
    let best = &choice.best;
    reading.outline = Some(Outline::of(&sample, &best.plan));
    let chosen = &mut reading.choices;
    (chosen.roles, chosen.rows) = (options.roles.clone(), options.rows.clone());
    if !choice.is_clear {
        return Err(choice.question(&sample, options));
    }
    (reading.format, reading.layout) = (best.plan.format(), Some(best.plan.described(&sample)));
    reading.choices.format = Some(reading.format);
    reading.notes.extend(best.notes.iter().cloned());
    if let Err(mut error) = fill::read(&sample, &best.plan, condition, options, reading) {
        if error.switch == Some(Switch::Scale) && options.scales.is_empty() {
            error.candidates = choice.candidates(&sample, options);
        }
        return Err(error);
    }
    if grid.met_formula_guard() {
        reading.note(
            "An apostrophe that keeps a spreadsheet from running a cell as a formula, as in '=1+1, was removed.",
        );
    }
    Ok(())
}

/// What a sheet holds, as far as that decides which other sheets are read with it.
#[derive(PartialEq)]
pub(super) enum SheetContent {
    /// One row or one column.
    Remarks,
    /// Names around a body with nothing in it.
    Blank,
    Crosses,
    Pairs,
    /// Values with no condition, under these headings.
    Values(Vec<String>),
    /// A table with conditions of its own.
    Whole,
    Unclear,
}

pub(super) fn content_of(grid: &Grid<'_>, options: &ReadOptions) -> Result<SheetContent> {
    let mut options = options.clone();
    (options.roles, options.rows) = (None, None);
    let sample = Sample::of(grid, &options)?;
    let body = SheetBody::below(&sample, sample.start + 1);
    if body.columns.len() < 2 || body.rows.is_empty() {
        return Ok(SheetContent::Remarks);
    }
    if body.columns[1..].iter().all(|column| column.present == 0) {
        return Ok(SheetContent::Blank);
    }
    let Ranking { best, is_clear, .. } = Ranking::of(&sample, &options)?;
    let plan = best.plan;
    Ok(match plan.cells {
        _ if !is_clear => SheetContent::Unclear,
        _ if plan.has_conditions(&sample) => SheetContent::Whole,
        Some(Cells::Values) if plan.rows.contains(&SheetRole::Attribute) => SheetContent::Values(
            sample
                .first()
                .cells
                .iter()
                .map(|cell| cell.to_string())
                .collect(),
        ),
        Some(Cells::Values) => SheetContent::Whole,
        _ if plan.roles.contains(&SheetRole::Attribute) => SheetContent::Pairs,
        _ => SheetContent::Crosses,
    })
}
