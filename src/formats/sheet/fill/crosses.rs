//! Cells that say yes or no.

use super::frame::SheetFrame;
use super::walk::Visits;
use crate::context::Context;
use crate::english::counted;
use crate::formats::builder::Builder;
use crate::formats::error::{ReadError, Result, shown};
use crate::formats::scaling::is_number;
use crate::formats::sheet::marks::{is_missing, mark};
use crate::formats::{Cells, Format, Reading, Switch};

pub(super) fn read(frame: &SheetFrame<'_>, reading: &mut Reading) -> Result<()> {
    let mut missing = 0;
    let pass = |builder: &mut Builder| {
        missing = 0;
        frame.walk(builder, Visits::Filled, &mut |builder, spot| {
            let holds = mark(spot.cell).ok_or_else(|| {
                let cause = format!(
                    "{} is neither a cross (x, 1) nor a blank (0, .)",
                    shown(spot.cell)
                );
                unclear_marks(cause)
            })?;
            if holds {
                builder.add_product(spot.places);
            }
            missing += usize::from(!holds && is_missing(spot.cell));
            Ok(())
        })
    };
    let mut builder = Builder::filled(pass, |builder| frame.arrange(builder))?;
    let mut contradicted = None;
    if frame.may_repeat() {
        frame.walk(&mut builder, Visits::All, &mut |builder, spot| {
            if let [[g, ..], [m, ..], [c, ..]] = spot.places.each_ref().map(|list| &list[..])
                && mark(spot.cell) == Some(false)
                && builder.has([*g, *m, *c])
            {
                contradicted.get_or_insert(spot.row.line);
            }
            Ok(())
        })?;
    }
    builder.finish(reading);
    refuse_two_signs(frame, &reading.context)?;
    let is_long = frame.plan.format() == Format::Triples && !frame.sample.grid.is_numbered;
    if let Some(column) = frame.plan.data_columns().next().filter(|_| is_long) {
        let text = format!(
            "Only the rows with a yes in column {} were taken.",
            column + 1
        );
        reading.guessed(text, Switch::Roles);
    }
    if let Some(line) = contradicted {
        reading.note(format!("Line {line} has no cross where another row for the same names has one. The cross was kept."));
    }
    if missing > 0 {
        reading.note(format!(
            "A missing value, such as NA, was read as no cross, in {}.",
            counted(missing, "cell")
        ));
    }
    Ok(())
}

fn unclear_marks(cause: String) -> ReadError {
    ReadError::new(cause).suggesting(Switch::Cells(Cells::Values))
}

/// Where every cell has a cross and they are of two kinds, as with + and *, one of them means no.
fn refuse_two_signs(frame: &SheetFrame<'_>, context: &Context) -> Result<()> {
    let rows = frame.sample.rows[frame.plan.rows.len()..].iter();
    let cells = rows.flat_map(|row| {
        frame
            .plan
            .data_columns()
            .map(|column| frame.plain(column, row.cell(column)))
    });
    let mut signs = cells.filter(|cell| mark(cell) == Some(true) && !is_number(cell));
    if context.triple_count() == context.shape().iter().product::<usize>()
        && let Some(one) = signs.next()
        && let Some(other) = signs.find(|other| !other.eq_ignore_ascii_case(one))
    {
        let [one, other] = [one, other].map(shown);
        return Err(unclear_marks(format!(
            "every cell has {one} or {other}, and both count as a cross"
        )));
    }
    Ok(())
}
