//! Rows of cells, from CSV, TSV, a paste or a workbook's sheet: triples, tables and cross tables.

mod cell;
mod crosses;
mod grid;
mod layout;
mod letters;
mod separator;
mod shape;
mod table;
mod triples;
mod write;

pub use cell::csv_line;
pub(super) use cell::quoted;
pub(super) use grid::Grid;
pub(super) use layout::Layout;
pub(super) use separator::has_three_columns;
pub(super) use shape::Shape;
pub(super) use write::{write_table, write_triples};

use super::error::{Result, shown};
use super::{Cells, Format, ReadOptions, Reading, Switch};

/// Reads a grid in whichever shape it has. `condition` names the condition of a cross table.
pub(super) fn read(
    grid: &Grid<'_>,
    condition: &str,
    options: &ReadOptions,
    reading: &mut Reading,
) -> Result<()> {
    let layout = Layout::of(grid, options)?;
    layout.note_title(reading);
    reading.format = Format::Table;
    match layout.shape(options, reading) {
        Shape::Triples => {
            reading.format = Format::Triples;
            triples::read(grid, &layout, options, reading)
        }
        Shape::Table => table::read(grid, &layout, options, reading),
        Shape::Crosses => {
            if options.cells.is_none() {
                let text = format!(
                    "The cells were read as crosses, under the one condition {}.",
                    shown(condition)
                );
                reading.guessed(text, Switch::Cells(Cells::Names));
            }
            crosses::read(grid, &layout, condition, reading)
        }
    }?;
    if grid.met_formula_guard() {
        reading.note(
            "An apostrophe that keeps a spreadsheet from running a cell as a formula, as in '=1+1, was removed.",
        );
    }
    reading.choices.format = Some(reading.format);
    Ok(())
}
