//! Workbooks: `.xlsx`, `.ods` and `.xls`. Each sheet becomes text with tabs, for a grid.
//!
//! Only the cells' values are needed. A general reader such as `calamine` allocates by the counts
//! and ranges that a file declares, so a small file could exhaust the memory.

mod archive;
mod choice;
mod number;
mod ods;
mod store;
mod strings;
mod xls;
mod xlsx;

use self::archive::Archive;
use self::store::CellStore;
use super::error::{ReadError, Result, shown, shown_few};
use super::marking::{MarkingField, Request};
use super::sheet::Fault;
use super::{Format, MAX_FILE_BYTES, Reading, Switch, foreign};
use crate::context::check_shape;

const COMPOUND: &[u8] = b"\xD0\xCF\x11\xE0";

struct Sheet {
    name: String,
    /// Tab-separated, a line per row.
    text: String,
    faults: Vec<Fault>,
    notes: Vec<(String, Option<MarkingField>)>,
}

/// Gathers the sheets that may be read.
struct Book<'a> {
    asked: Option<&'a str>,
    names: Vec<String>,
    sheets: Vec<Sheet>,
    skipped: Vec<String>,
    /// How many more bytes of text there may be.
    room: usize,
}

impl Book<'_> {
    /// Lists a sheet, and says whether its cells are needed.
    fn wants(&mut self, name: &str, is_hidden: bool) -> Result<bool> {
        self.names.push(name.to_owned());
        check_shape([0, 0, self.names.len() as u64])?;
        if is_hidden && self.asked.is_none() {
            self.skipped.push(name.to_owned());
        }
        Ok(self.asked.map_or(!is_hidden, |asked| asked == name))
    }

    fn add(&mut self, name: &str, mut store: CellStore) -> Result<()> {
        let text = in_sheet(name, store.text(self.room))?;
        self.room -= text.len();
        if !text.is_empty() || !store.faults.is_empty() {
            self.sheets.push(Sheet {
                name: name.to_owned(),
                text,
                notes: store.notes(),
                faults: store.faults,
            });
        }
        Ok(())
    }

    fn fill(&mut self, bytes: &[u8]) -> Result<Format> {
        if bytes.starts_with(COMPOUND) {
            return xls::read(bytes, self).map(|()| Format::Xls);
        }
        let mut archive = Archive::open(bytes)?;
        let others = [
            "xl/workbook.bin",
            "word/document.xml",
            "ppt/presentation.xml",
        ];
        let manifest = archive.text("META-INF/manifest.xml").unwrap_or_default();
        if manifest.contains(":encryption-data") || archive.has("encrypted-package") {
            Err(locked())
        } else if archive.has("content.xml") {
            ods::read(&mut archive, self).map(|()| Format::Ods)
        } else if archive.has("_rels/.rels") && !others.iter().any(|part| archive.has(part)) {
            xlsx::read(&mut archive, self).map(|()| Format::Xlsx)
        } else {
            Err(foreign::archive_refusal(|part| archive.has(part)))
        }
    }
}

pub(super) fn looks_like(bytes: &[u8]) -> bool {
    bytes.starts_with(b"PK\x03\x04") || bytes.starts_with(COMPOUND)
}

pub(super) fn read(bytes: &[u8], request: Request<'_>, reading: &mut Reading) -> Result<()> {
    let options = request.options;
    if let Some(format) = options.format
        && !(format.is_workbook() || matches!(format, Format::Triples | Format::Table))
    {
        let cause = format!("the file is a workbook and not {}", format.label());
        return Err(ReadError::new(cause).suggesting(Switch::Format(Some(Format::Xlsx))));
    }
    let mut book = Book {
        asked: options.sheet.as_deref(),
        names: Vec::new(),
        sheets: Vec::new(),
        skipped: Vec::new(),
        room: MAX_FILE_BYTES,
    };
    let format = book.fill(bytes)?;
    if let Some(asked) = (options.sheet.as_ref()).filter(|asked| !book.names.contains(asked)) {
        let asked = shown(asked);
        let names = shown_few(&book.names);
        return Err(ReadError::new(format!(
            "there is no sheet {asked} among {names}"
        )));
    }
    let outcome = choice::read(&book.sheets, request, &mut book.skipped, reading);
    if !book.skipped.is_empty() {
        let text = format!("Sheets that were not read: {}.", shown_few(&book.skipped));
        reading.guessed(text, Switch::Sheet);
    }
    reading.format = format;
    reading.sheets = book.names;
    outcome
}

fn damaged(cause: impl std::fmt::Display) -> ReadError {
    ReadError::new(format!("the file is not a readable workbook: {cause}"))
}

fn locked() -> ReadError {
    ReadError::new("the workbook has a password; save it without one")
}

fn in_sheet<T>(name: &str, result: Result<T>) -> Result<T> {
    result.map_err(|error| ReadError {
        sheet: name.to_owned(),
        ..error
    })
}
