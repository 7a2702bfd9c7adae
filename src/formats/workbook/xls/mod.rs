//! Excel's workbooks from 97 to 2003 (BIFF8).

mod record;

use std::io::{Cursor, Read};

use cfb::CompoundFile;
use rustc_hash::FxHashMap;

use self::record::BiffRecord;
use super::number::Style;
use super::store::{Address, CellStore, truth};
use super::strings::Strings;
use super::{Book, damaged, in_sheet, locked};
use crate::context::check_shape;
use crate::formats::error::{ReadError, Result};

const BEGIN: u16 = 0x0809;
const END: u16 = 0x000A;
const PASSWORD: u16 = 0x002F;
const DATE_SYSTEM: u16 = 0x0022;
const SHEET: u16 = 0x0085;
const STRINGS: u16 = 0x00FC;
const NUMBER_FORMAT: u16 = 0x041E;
const CELL_STYLE: u16 = 0x00E0;
const SHARED_LABEL: u16 = 0x00FD;
const LABEL: u16 = 0x0204;
const RICH_LABEL: u16 = 0x00D6;
const NUMBER: u16 = 0x0203;
const SHORT_NUMBER: u16 = 0x027E;
const SHORT_NUMBERS: u16 = 0x00BD;
const TRUTH_OR_ERROR: u16 = 0x0205;
const FORMULA: u16 = 0x0006;
const FORMULA_TEXT: u16 = 0x0207;
const ROW: u16 = 0x0208;
const MERGED: u16 = 0x00E5;
const BIFF_8: u16 = 0x0600;

fn u16_at(bytes: &[u8], start: usize) -> Option<u16> {
    Some(u16::from_le_bytes(*bytes.get(start..)?.first_chunk()?))
}

fn u32_at(bytes: &[u8], start: usize) -> Option<u32> {
    Some(u32::from_le_bytes(*bytes.get(start..)?.first_chunk()?))
}

fn cut_off() -> ReadError {
    damaged("it is cut off or damaged")
}

/// What all sheets share.
#[derive(Default)]
struct Globals {
    /// The name of each worksheet, where it begins, and whether it is hidden.
    sheets: Vec<(String, usize, bool)>,
    strings: Strings,
    formats: FxHashMap<u16, Style>,
    /// The number format of each cell style.
    styles: Vec<u16>,
    counts_from_1904: bool,
}

/// Visits the records from a `BEGIN` to its `END`, without those of charts within. Returns their length.
fn each_record<'a>(
    stream: &'a [u8],
    mut visit: impl FnMut(BiffRecord<'a>) -> Result<()>,
) -> Result<usize> {
    let mut rest = stream;
    let mut depth = 0usize;
    loop {
        let record = BiffRecord::first_of(rest).ok_or_else(cut_off)?;
        rest = record.after;
        match record.kind {
            BEGIN => depth += 1,
            END if depth <= 1 => return Ok(stream.len() - rest.len()),
            END => depth -= 1,
            _ if depth == 1 => visit(record)?,
            _ => {}
        }
    }
}

fn too_old() -> ReadError {
    ReadError::new(
        "the workbook is from Excel 95 or earlier, which Tribase does not read; save it as .xlsx",
    )
}

/// It is no longer than the file, whatever the file declares.
fn workbook_stream(file: &[u8]) -> Result<Vec<u8>> {
    let mut compound = CompoundFile::open(Cursor::new(file)).map_err(|_| cut_off())?;
    match ["Workbook", "EncryptedPackage", "Book"].map(|name| compound.is_stream(name)) {
        [true, ..] => {}
        [_, true, _] => return Err(locked()),
        [.., true] => return Err(too_old()),
        _ => {
            return Err(ReadError::new(
                "the file is an old Office document that is no workbook; copy the table from it, and paste that",
            ));
        }
    }
    let mut bytes = Vec::new();
    let stream = compound.open_stream("Workbook").map_err(|_| cut_off())?;
    let outcome = stream.take(file.len() as u64).read_to_end(&mut bytes);
    outcome.map(|_| bytes).map_err(|_| cut_off())
}

pub(super) fn read(file: &[u8], book: &mut Book<'_>) -> Result<()> {
    let stream = workbook_stream(file)?;
    if u16_at(&stream, 4) != Some(BIFF_8) {
        return Err(too_old());
    }
    let mut globals = Globals::default();
    each_record(&stream, |record| match record.kind {
        PASSWORD => Err(locked()),
        _ => {
            globals.take_in(record).ok_or_else(cut_off)?;
            Ok(check_shape([0, 0, globals.sheets.len() as u64])?)
        }
    })?;
    // Sheets that overlap would have the same bytes read over and over.
    let mut unread = stream.len();
    for (name, start, is_hidden) in &globals.sheets {
        if book.wants(name, *is_hidden)? {
            let mut store = CellStore::default();
            let mut formula = None;
            let records = stream.get(*start..).ok_or_else(cut_off)?;
            let visit = |record| {
                globals
                    .read_cells(record, &mut formula, &mut store)
                    .ok_or_else(cut_off)?
            };
            unread = unread
                .checked_sub(in_sheet(name, each_record(records, visit))?)
                .ok_or_else(cut_off)?;
            book.add(name, store)?;
        }
    }
    Ok(())
}

/// A number in 30 bits: an integer or the top of a float, perhaps in hundredths.
fn short_number(bits: u32) -> f64 {
    let number = match bits & 2 {
        0 => f64::from_bits(u64::from(bits & !3) << 32),
        _ => f64::from(bits as i32 >> 2),
    };
    if bits & 1 == 0 {
        number
    } else {
        number / 100.0
    }
}

fn error_name(code: u8) -> &'static str {
    match code {
        0x07 => "#DIV/0!",
        0x0F => "#VALUE!",
        0x17 => "#REF!",
        0x1D => "#NAME?",
        0x24 => "#NUM!",
        0x2A => "#N/A",
        _ => "#NULL!",
    }
}

impl Globals {
    fn take_in(&mut self, mut record: BiffRecord<'_>) -> Option<()> {
        match record.kind {
            DATE_SYSTEM => self.counts_from_1904 = record.number(2)? == 1,
            CELL_STYLE => self.styles.push(u16_at(record.body, 2)?),
            NUMBER_FORMAT => {
                let id = record.number(2)? as u16;
                self.formats.insert(id, Style::of_code(&record.string(2)?));
            }
            SHEET => {
                let start = record.number(4)?;
                let state = record.number(1)?;
                let kind = record.number(1)?;
                let name = record.string(1)?;
                self.sheets
                    .extend((kind == 0).then_some((name, start, state & 3 != 0)));
            }
            STRINGS => {
                record.skip(4)?;
                for _ in 0..record.number(4)? {
                    if record.is_at_end() {
                        break;
                    }
                    self.strings.push(&record.string(2)?);
                }
            }
            _ => {}
        }
        Some(())
    }

    fn shown(&self, number: f64, style: u16) -> String {
        let id = self.styles.get(usize::from(style)).copied().unwrap_or(0);
        let style = self.formats.get(&id).copied();
        (style.unwrap_or_else(|| Style::built_in(id.into())))
            .show_number(number, self.counts_from_1904)
    }

    /// `None` if the record is damaged. `formula` is the place of one whose text is in a later record.
    fn read_cells(
        &self,
        mut record: BiffRecord<'_>,
        formula: &mut Option<Address>,
        store: &mut CellStore,
    ) -> Option<Result<()>> {
        let body = record.body;
        let place_at = |row, column| {
            Some([
                u32::from(u16_at(body, row)?) + 1,
                u32::from(u16_at(body, column)?) + 1,
            ])
        };
        let text = match record.kind {
            FORMULA_TEXT => {
                let found = formula.take().zip(record.string(2));
                return Some(found.map_or(Ok(()), |(place, text)| store.put(place, &text)));
            }
            ROW if u16_at(body, 12)? & 0x20 != 0 => {
                store.hide(u32::from(u16_at(body, 0)?) + 1, 1);
                return Some(Ok(()));
            }
            MERGED => {
                for start in (2..body.len()).step_by(8) {
                    store.merge(place_at(start, start + 4)?, place_at(start + 2, start + 6)?);
                }
                return Some(Ok(()));
            }
            SHORT_NUMBER | SHORT_NUMBERS => {
                let [row, first] = place_at(0, 2)?;
                for (cell, column) in body[4..].as_chunks::<6>().0.iter().zip(first..) {
                    let text = self.shown(short_number(u32_at(cell, 2)?), u16_at(cell, 0)?);
                    if let Err(error) = store.put([row, column], &text) {
                        return Some(Err(error));
                    }
                }
                return Some(Ok(()));
            }
            SHARED_LABEL => self.strings.get(u32_at(body, 6)? as usize)?.to_owned(),
            LABEL | RICH_LABEL => record.skip(6).and_then(|()| record.string(2))?,
            NUMBER | FORMULA | TRUTH_OR_ERROR => {
                // xlwt stores the empty text for a formula that it has not computed.
                if record.kind == FORMULA {
                    *store.are_formulas_empty.get_or_insert(true) &=
                        matches!(body.get(6..14)?, [3, .., 0xFF, 0xFF]);
                }

                match (record.kind, body.get(6..body.len().min(14))?) {
                    (TRUTH_OR_ERROR, &[value, 0, ..])
                    | (FORMULA, &[1, _, value, .., 0xFF, 0xFF]) => truth(value != 0).to_owned(),
                    (TRUTH_OR_ERROR, &[code, ..]) | (FORMULA, &[2, _, code, .., 0xFF, 0xFF]) => {
                        store.refuse_error(place_at(0, 2)?, error_name(code));
                        String::new()
                    }
                    (FORMULA, &[kind, .., 0xFF, 0xFF]) => {
                        *formula = place_at(0, 2).filter(|_| kind == 0);
                        String::new()
                    }
                    (_, bytes) => {
                        self.shown(f64::from_le_bytes(*bytes.first_chunk()?), u16_at(body, 4)?)
                    }
                }
            }
            _ => return Some(Ok(())),
        };
        Some(store.put(place_at(0, 2)?, &text))
    }
}
