//! Excel's workbooks since 2007.

mod cells;
mod content;
mod parts;

use super::archive::Archive;
use super::store::CellStore;
use super::{Book, in_sheet};
use crate::formats::error::Result;

pub(super) fn read(archive: &mut Archive<'_>, book: &mut Book<'_>) -> Result<()> {
    let workbook = parts::Workbook::open(archive)?;
    for sheet in &workbook.sheets {
        if book.wants(&sheet.name, sheet.is_hidden)? {
            let mut store = CellStore::default();
            in_sheet(
                &sheet.name,
                cells::read(&archive.text(&sheet.path)?, &workbook, &mut store),
            )?;
            book.add(&sheet.name, store)?;
        }
    }
    Ok(())
}
