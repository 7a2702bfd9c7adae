//! Rows of cells, from any container, in four steps: `block` finds the table, `describe` says what
//! its columns and header rows are, `layouts` makes plans of that, and `fill` carries one out.

mod block;
mod cell;
mod content;
mod describe;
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
pub(super) use content::SheetContent;
pub(super) use grid::{Fault, Grid, MAX_COLUMNS};
pub(super) use lists::ListStyle;
pub(super) use marks::{is_gap, mark};
pub use outline::{Axis, Outline};
pub(super) use separator::{
    has_bars, has_spaced_baskets, has_three_columns, is_spaced_sheet, names_columns, separated,
};
pub(super) use words::declaration;
pub(super) use write::{write_table, write_triples};

use self::layouts::Ranking;
use self::plan::Plan;
use self::sample::Sample;
use super::error::Result;
use super::marking::Request;
use super::{Reading, Switch};
use crate::context::MAX_NAME_LENGTH;

/// Reads a grid in whichever layout it has. `condition` names the condition if the grid does not.
pub(super) fn read(
    grid: &Grid<'_>,
    condition: &str,
    request: Request<'_>,
    reading: &mut Reading,
) -> Result<()> {
    let sample = Sample::of(grid, request)?;
    read_table(&sample, condition, reading).map_err(|mut error| {
        if sample.shortened.contains(&sample.start) {
            error.cause +=
                &format!(" (headings longer than {MAX_NAME_LENGTH} characters are shortened)");
        }
        error
    })
}

fn read_table(sample: &Sample<'_>, condition: &str, reading: &mut Reading) -> Result<()> {
    let options = sample.options;
    let ranking = Ranking::of(sample);
    // Roles that give no table stay on show, to be mended.
    let given = Plan {
        roles: options.roles.clone().unwrap_or_default(),
        rows: options.rows.clone().unwrap_or_default(),
        cells: None,
    };
    let plan = ranking.as_ref().map_or(&given, Ranking::plan);
    reading.outline = Some(Outline::of(sample, plan));
    reading.choices.roles.clone_from(&options.roles);
    reading.choices.rows.clone_from(&options.rows);
    fill::refuse_faults(sample, plan)?;
    let ranking = ranking?;
    if !ranking.is_clear {
        return Err(ranking.question(sample));
    }
    let plan = ranking.plan();
    reading.format = plan.format();
    reading.layout = Some(plan.described(sample));
    reading.choices.format = Some(reading.format);
    fill::read(sample, plan, condition, reading).map_err(|mut error| {
        if error.switch == Some(Switch::Scale) && options.scales.is_empty() {
            error.candidates = ranking.candidates(sample);
        }
        error
    })?;
    reading.notes.extend(
        ranking
            .reservation(sample)
            .filter(|_| options.format.is_none()),
    );
    Ok(())
}
