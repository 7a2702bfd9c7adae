//! Carries out a plan: walks the rows, and gives each cell of data the names that it belongs to.

mod account;
mod crosses;
mod frame;
mod headings;
mod measures;
mod name_columns;
mod table;
mod triples;
mod values;
mod walk;

pub(super) use account::refuse_faults;

use self::frame::SheetFrame;
use super::plan::Plan;
use super::sample::Sample;
use crate::context::Dimension;
use crate::formats::error::Result;
use crate::formats::{Cells, Format, Reading};

pub(super) fn read(
    sample: &Sample<'_>,
    plan: &Plan,
    condition: &str,
    reading: &mut Reading,
) -> Result<()> {
    let options = sample.options;
    account::note_left_out(sample, plan, reading);
    account::note_header(sample, plan, reading);
    let frame = SheetFrame::new(sample, plan, condition, reading)?;
    let chosen = &mut reading.choices;
    chosen.cells = plan.cells;
    if plan.format() == Format::Triples || options.header.is_some() {
        chosen.header = Some(plan.header(sample).is_some());
    }
    if let [Some(g), Some(m), Some(c)] = Dimension::ALL.map(|side| plan.column_of(side)) {
        chosen.columns = Some([g, m, c]);
    }
    let is_column = |name: &str| !plan.columns_called(sample, name).is_empty();
    if plan.cells == Some(Cells::Values) || options.scales.iter().all(|(name, _)| is_column(name)) {
        chosen.scales.clone_from(&options.scales);
    }
    reading.is_slice = !plan.has_conditions(sample);
    match plan.cells {
        None => triples::read(&frame, reading),
        Some(Cells::Crosses) => crosses::read(&frame, reading),
        Some(Cells::Values) => values::read(&frame, reading),
        Some(cells) => table::read(&frame, cells, reading),
    }?;
    if sample.grid.met_formula_guard() {
        reading.note("An apostrophe that keeps a spreadsheet from running a cell as a formula, as in '=1+1, was removed.");
    }
    Ok(())
}
