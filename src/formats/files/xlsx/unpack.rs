//! From the archive of a workbook to the text of its sheets, within the limits.

use std::borrow::Cow;
use std::fmt::Display;
use std::io::{self, Cursor, Read};

use calamine::{DataRef, ExcelDateTime, Reader, Xlsx};

use crate::formats::files::MAX_FILE_BYTES;
use crate::formats::files::error::{ReadError, Result, shown};
use crate::formats::files::sheet::quoted;

/// Styles take far more memory than their text. Excel's own limit on them fits in this.
const MAX_STYLE_BYTES: u64 = 16 << 20;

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
        let is_styles = part
            .name_raw()
            .to_ascii_lowercase()
            .ends_with(b"styles.xml");
        let size = match part.size() {
            declared if declared > room => declared,
            _ => io::copy(&mut part.take(room + 1), &mut io::sink()).map_err(damaged)?,
        };
        room = (room.checked_sub(size))
            .ok_or_else(|| ReadError::too_large("the unpacked workbook"))?;
        if is_styles && size > MAX_STYLE_BYTES {
            return Err(ReadError::new(
                "the workbook's styles are larger than the limit of 16 MiB",
            ));
        }
    }
    Ok(())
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
