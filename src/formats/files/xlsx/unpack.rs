//! From the archive of a workbook to the text of its sheets, within the limits.

use std::borrow::Cow;
use std::fmt::Display;
use std::io::{self, Cursor, Read};

use calamine::{DataRef, ExcelDateTime, Reader, Xlsx};

use crate::formats::files::MAX_FILE_BYTES;
use crate::formats::files::error::{ReadError, Result, shown};
use crate::formats::files::sheet::quoted;

/// Each element that describes a style or a sheet takes far more memory than text.
/// Excel's own 65,490 styles fit in this.
const MAX_DESCRIPTIONS: u64 = 500_000;
/// Every style may copy a font's or a format's name, so long ones count for several.
const USUAL_ELEMENT_BYTES: u64 = 512;

type Workbook<'a> = Xlsx<Cursor<&'a [u8]>>;

fn damaged(cause: impl Display) -> ReadError {
    ReadError::new(format!(
        "the file is not a readable .xlsx workbook ({cause})"
    ))
}

pub(super) fn open(bytes: &[u8]) -> Result<Workbook<'_>> {
    check_archive(bytes)?;
    Xlsx::new(Cursor::new(bytes)).map_err(damaged)
}

/// Unpacks every part into nothing, since the sizes that an archive declares may be false.
fn check_archive(bytes: &[u8]) -> Result<()> {
    let mut archive = zip::ZipArchive::new(Cursor::new(bytes)).map_err(damaged)?;
    if archive.index_for_name("content.xml").is_some() {
        return Err(ReadError::new(
            "the file is an OpenDocument; save it as .xlsx or CSV",
        ));
    }
    let mut room = MAX_FILE_BYTES as u64;
    for index in 0..archive.len() {
        let part = archive.by_index(index).map_err(damaged)?;
        let name = part.name_raw().to_ascii_lowercase();
        let describes = [&b"styles.xml"[..], b"workbook.xml", b".rels"]
            .iter()
            .any(|end| name.ends_with(end));
        let mut census = Census::default();
        let size = match part.size() {
            declared if declared > room => Ok(declared),
            _ if describes => io::copy(&mut part.take(room + 1), &mut census),
            _ => io::copy(&mut part.take(room + 1), &mut io::sink()),
        };
        room = (room.checked_sub(size.map_err(damaged)?))
            .ok_or_else(|| ReadError::too_large("the unpacked workbook"))?;
        if census.tags * census.longest.max(USUAL_ELEMENT_BYTES) / USUAL_ELEMENT_BYTES
            > MAX_DESCRIPTIONS
        {
            return Err(ReadError::new(format!(
                "the workbook's styles or lists of sheets are past the limit of {MAX_DESCRIPTIONS} entries; save the table as CSV"
            )));
        }
    }
    Ok(())
}

/// Counts the tags of the XML that is written to it, and the bytes of the longest.
#[derive(Default)]
struct Census {
    tags: u64,
    longest: u64,
    current: u64,
}

impl io::Write for Census {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        for &byte in bytes {
            self.tags += u64::from(byte == b'<');
            self.current = if byte == b'<' { 0 } else { self.current + 1 };
            self.longest = self.longest.max(self.current);
        }
        Ok(bytes.len())
    }

    fn flush(&mut self) -> io::Result<()> {
        Ok(())
    }
}

/// Streams the cells, so that the range which a sheet declares is never allocated.
pub(super) fn sheet_text(workbook: &mut Workbook<'_>, name: &str, room: usize) -> Result<String> {
    let mut cells = workbook.worksheet_cells_reader(name).map_err(damaged)?;
    let (mut text, mut last) = (String::new(), (0, 0));
    while let Some(cell) = cells.next_cell().map_err(damaged)? {
        let (row, column) = cell.get_position();
        let value = cell_text(cell.get_value()).map_err(|error| error.at(row as usize + 1))?;
        if value.trim().is_empty() {
            continue;
        }
        if (row, column) <= last && !text.is_empty() {
            return Err(damaged("its cells are out of order").at(row as usize + 1));
        }
        let (breaks, tabs) = if row == last.0 {
            (0, column - last.1)
        } else {
            (row - last.0, column)
        };
        if text.len() + breaks as usize + tabs as usize + value.len() > room {
            return Err(ReadError::too_large("the text of the sheets"));
        }
        text.extend(std::iter::repeat_n('\n', breaks as usize));
        text.extend(std::iter::repeat_n('\t', tabs as usize));
        if value.contains(['"', '\t', '\r', '\n']) {
            text.push_str(&quoted(&value));
        } else {
            text.push_str(&value);
        }
        last = (row, column);
    }
    Ok(text)
}

fn cell_text<'a>(value: &'a DataRef<'_>) -> Result<Cow<'a, str>> {
    Ok(match value {
        DataRef::Empty => "".into(),
        DataRef::SharedString(text) => (*text).into(),
        DataRef::String(text) | DataRef::DateTimeIso(text) | DataRef::DurationIso(text) => {
            text.into()
        }
        DataRef::Int(number) => number.to_string().into(),
        DataRef::Float(number) => number.to_string().into(),
        DataRef::Bool(truth) => if *truth { "TRUE" } else { "FALSE" }.into(),
        DataRef::DateTime(moment) => moment_text(moment).into(),
        DataRef::Error(error) => {
            return Err(ReadError::new(format!(
                "a cell holds the error {}",
                shown(&error.to_string())
            )));
        }
    })
}

/// A date, a time of day or both, as in ISO 8601.
fn moment_text(moment: &ExcelDateTime) -> String {
    let days = moment.as_f64();
    if !(0.0..2_950_000.0).contains(&days) {
        return days.to_string();
    }
    let (year, month, day, ..) = moment.to_ymd_hms_milli();
    let date = format!("{year:04}-{month:02}-{day:02}");
    let is_time = days < 1.0 || moment.is_duration();
    let seconds = (if is_time { days } else { days.fract() } * 86_400.0).round() as u64;
    let mut time = format!("{:02}:{:02}", seconds / 3600, seconds / 60 % 60);
    if !seconds.is_multiple_of(60) {
        time += &format!(":{:02}", seconds % 60);
    }
    match seconds {
        _ if is_time => time,
        0 => date,
        _ => format!("{date} {time}"),
    }
}
