//! Excel workbooks: a sheet of triples, a table, or a cross table per sheet.
//!
//! Only the cells' values are needed. A general reader such as `calamine` holds styles
//! and strings in memory without bound.

mod archive;
mod cells;
mod number;
mod workbook;
mod xml;

use self::archive::Archive;
use self::workbook::{Listed, Workbook};
use super::error::{ReadError, Result, shown, shown_few};
use super::sheet::{self, Grid, Layout, Shape};
use super::slices::{self, Slice};
use super::{Cells, Format, MAX_FILE_BYTES, ReadOptions, Reading, Switch};

const OLD_OR_LOCKED: &[u8] = b"\xD0\xCF\x11\xE0";

struct Sheet {
    name: String,
    /// Tab-separated, a line per row.
    text: String,
}

pub(super) fn looks_like(bytes: &[u8]) -> bool {
    bytes.starts_with(b"PK\x03\x04") || bytes.starts_with(OLD_OR_LOCKED)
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
    let mut archive = Archive::open(bytes)?;
    let workbook = Workbook::open(&mut archive)?;
    let names: Vec<String> = workbook
        .sheets
        .iter()
        .map(|sheet| sheet.name.clone())
        .collect();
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
    for Listed {
        name,
        path,
        is_hidden,
    } in &workbook.sheets
    {
        match &options.sheet {
            Some(asked) if asked != name => {}
            None if *is_hidden => skipped.push(name.clone()),
            _ => {
                let text = in_sheet(
                    name,
                    cells::sheet_text(&archive.text(path)?, &workbook, room),
                )?;
                let name = name.clone();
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

fn damaged(cause: impl std::fmt::Display) -> ReadError {
    ReadError::new(format!(
        "the file is not a readable .xlsx workbook: {cause}"
    ))
}

fn in_sheet<T>(name: &str, result: Result<T>) -> Result<T> {
    result.map_err(|error| ReadError {
        sheet: name.to_owned(),
        ..error
    })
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
