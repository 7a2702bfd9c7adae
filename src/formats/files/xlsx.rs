//! Excel workbooks: a sheet of triples, a table, or a cross table per sheet.

use std::borrow::Cow;
use std::fmt::Display;
use std::io::{self, Cursor, Read};

use calamine::{DataRef, ExcelDateTime, Reader, SheetType, SheetVisible, Xlsx};

use super::error::{ReadError, Result, shown, shown_few};
use super::sheet::{self, Grid, Layout, Shape, quoted};
use super::slices::{self, Slice};
use super::{Cells, Format, MAX_FILE_BYTES, ReadOptions, Reading, Switch};
use crate::context::check_shape;

const OLD_OR_LOCKED: &[u8] = b"\xD0\xCF\x11\xE0";
/// Styles take far more memory than their text. Excel's own limit on them fits in this.
const MAX_STYLE_BYTES: u64 = 16 << 20;

type Workbook<'a> = Xlsx<Cursor<&'a [u8]>>;

struct Sheet {
    name: String,
    /// Tab-separated, a line per row.
    text: String,
}

pub(super) fn looks_like(bytes: &[u8]) -> bool {
    bytes.starts_with(b"PK\x03\x04") || bytes.starts_with(OLD_OR_LOCKED)
}

fn damaged(cause: impl Display) -> ReadError {
    ReadError::new(format!(
        "the file is not a readable .xlsx workbook ({cause})"
    ))
}

pub(super) fn read(bytes: &[u8], options: &ReadOptions) -> Result<Reading> {
    if bytes.starts_with(OLD_OR_LOCKED) {
        return Err(ReadError::new(
            "the file is an old .xls workbook or has a password; save it as a plain .xlsx",
        ));
    }
    if let Some(format) = options.format
        && !matches!(format, Format::Xlsx | Format::Triples | Format::Table)
    {
        let cause = format!("the file is a workbook and not {}", format.label());
        return Err(ReadError::new(cause).suggesting(Switch::Format(Some(Format::Xlsx))));
    }
    check_archive(bytes)?;
    let mut workbook = Xlsx::new(Cursor::new(bytes)).map_err(damaged)?;
    let mut listed = workbook.sheets_metadata().to_vec();
    listed.retain(|sheet| sheet.typ == SheetType::WorkSheet);
    check_shape([0, 0, listed.len() as u64])?;
    let names: Vec<String> = listed.iter().map(|sheet| sheet.name.clone()).collect();
    if let Some(asked) = options
        .sheet
        .as_ref()
        .filter(|asked| !names.contains(asked))
    {
        let cause = format!(
            "there is no sheet {} among {}",
            shown(asked),
            shown_few(&names)
        );
        return Err(ReadError::new(cause));
    }
    let (mut sheets, mut skipped, mut room) = (Vec::new(), Vec::new(), MAX_FILE_BYTES);
    for calamine::Sheet { name, visible, .. } in listed {
        match &options.sheet {
            Some(asked) if *asked != name => {}
            None if visible != SheetVisible::Visible => skipped.push(name),
            _ => {
                let text = in_sheet(&name, sheet_text(&mut workbook, &name, room))?;
                room = room.saturating_sub(text.len());
                sheets.extend((!text.is_empty()).then_some(Sheet { name, text }));
            }
        }
    }
    drop(workbook);
    let mut reading = read_sheets(&sheets, options, &mut skipped)?;
    if !skipped.is_empty() {
        let text = format!("Sheets that were not read: {}.", shown_few(&skipped));
        reading.guessed(text, Switch::Sheet);
    }
    (reading.format, reading.sheets) = (Format::Xlsx, names);
    Ok(reading)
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

fn in_sheet<T>(name: &str, result: Result<T>) -> Result<T> {
    result.map_err(|error| ReadError {
        sheet: name.to_owned(),
        ..error
    })
}

/// Streams the cells, so that the range which a sheet declares is never allocated.
fn sheet_text(workbook: &mut Workbook<'_>, name: &str, room: usize) -> Result<String> {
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

/// Reads all cross tables if the first sheet with a table is one, and otherwise that sheet alone.
fn read_sheets(
    sheets: &[Sheet],
    options: &ReadOptions,
    skipped: &mut Vec<String>,
) -> Result<Reading> {
    let read = |sheet: &Sheet, options: &ReadOptions| -> Result<Reading> {
        let mut reading = Reading::blank();
        let grid = Grid::of_sheet(&sheet.text);
        in_sheet(
            &sheet.name,
            sheet::read(&grid, &sheet.name, options, &mut reading),
        )?;
        Ok(reading)
    };
    // A table with a blank body goes with whatever the other sheets are.
    let mut tables = Vec::new();
    for sheet in sheets {
        let layout = in_sheet(
            &sheet.name,
            Layout::of(&Grid::of_sheet(&sheet.text), options),
        )?;
        if layout.is_tabular() {
            let shape = layout.shape(options, &mut Reading::blank());
            tables.push((sheet, (!layout.has_blank_body()).then_some(shape)));
        }
    }
    let lead = tables
        .iter()
        .find(|(_, shape)| shape.is_some())
        .or(tables.first());
    let is_chosen = |shape: Option<Shape>| shape.is_none_or(|shape| shape == Shape::Crosses);
    let chosen: Vec<&Sheet> = match lead {
        Some(&(_, shape)) if is_chosen(shape) => tables
            .iter()
            .filter(|(_, shape)| is_chosen(*shape))
            .map(|&(sheet, _)| sheet)
            .collect(),
        Some(&(sheet, _)) => vec![sheet],
        None => sheets.iter().take(1).collect(),
    };
    let unread = sheets
        .iter()
        .filter(|sheet| chosen.iter().all(|other| other.name != sheet.name));
    skipped.extend(unread.map(|sheet| sheet.name.clone()));
    match chosen[..] {
        [] => Err(ReadError::new("the workbook is empty")),
        [sheet] => {
            let mut reading = read(sheet, options)?;
            reading.choices.sheet = Some(sheet.name.clone());
            Ok(reading)
        }
        _ => {
            let crosses = ReadOptions {
                cells: Some(Cells::Crosses),
                ..options.clone()
            };
            slices::join(chosen.iter().map(|sheet| {
                Ok(Slice {
                    origin: sheet.name.clone(),
                    reading: read(sheet, &crosses)?,
                })
            }))
        }
    }
}
