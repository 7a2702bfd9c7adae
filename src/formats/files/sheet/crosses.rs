//! A cross table: a row per object and a column per attribute, all under one condition.

use super::cell::means_nothing;
use super::grid::Grid;
use super::layout::Layout;
use super::table::each_cell;
use crate::context::Dimension;
use crate::formats::files::builder::Builder;
use crate::formats::files::error::{ReadError, Result, shown};
use crate::formats::files::{Cells, Reading, Switch};

const YES: [&str; 10] = ["x", "1", "×", "✓", "✔", "true", "yes", "oui", "ja", "1.0"];
const NO: [&str; 7] = ["0", ".", "false", "no", "non", "nein", "0.0"];

/// Whether a cell is a cross or the lack of one, if it is either.
pub(super) fn mark(cell: &str) -> Option<bool> {
    let is_among = |marks: &[&str]| marks.iter().any(|mark| mark.eq_ignore_ascii_case(cell));
    if is_among(&YES) {
        Some(true)
    } else {
        (is_among(&NO) || means_nothing(cell)).then_some(false)
    }
}

pub(super) fn read(
    grid: &Grid<'_>,
    layout: &Layout<'_>,
    condition: &str,
    reading: &mut Reading,
) -> Result<()> {
    let pass = |builder: &mut Builder| {
        builder.declare(Dimension::Condition, condition)?;
        each_cell(
            grid,
            layout,
            Dimension::Attribute,
            builder,
            |builder, [g, m], cell| {
                let holds = mark(cell).ok_or_else(|| {
                    let cause = format!(
                        "{} is neither a cross (x, 1) nor a blank (0, .)",
                        shown(cell)
                    );
                    ReadError::new(cause).suggesting(Switch::Cells(Cells::Names))
                })?;
                if holds {
                    builder.add([g, m, 0]);
                }
                Ok(())
            },
        )
    };
    reading.choices.cells = Some(Cells::Crosses);
    Builder::in_two_passes(reading, pass, |_| {})
}
