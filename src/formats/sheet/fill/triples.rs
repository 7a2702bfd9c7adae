//! Rows that are a triple or a pair each.

use super::frame::SheetFrame;
use super::walk::Visits;
use crate::formats::Reading;
use crate::formats::builder::Builder;
use crate::formats::error::Result;

pub(super) fn read(frame: &SheetFrame<'_>, reading: &mut Reading) -> Result<()> {
    let header = frame
        .plan
        .header(frame.sample)
        .map(|header| &frame.sample.rows[header]);
    let mut repeated_header = None;
    let pass = |builder: &mut Builder| {
        frame.walk(builder, Visits::Filled, &mut |builder, spot| {
            if header.is_some_and(|header| header.cells == spot.row.cells) {
                repeated_header.get_or_insert(spot.row.line);
            }
            builder.add_product(spot.places);
            Ok(())
        })
    };
    Builder::in_two_passes(reading, pass, |builder| frame.arrange(builder))?;
    if let Some(line) = repeated_header {
        reading.note(format!(
            "Line {line} repeats the header, and was read as a triple."
        ));
    }
    if reading.context.triple_count() == 0 {
        reading.note("There is a header and no triple.");
    }
    Ok(())
}
