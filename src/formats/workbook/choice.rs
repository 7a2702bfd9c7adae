//! Which sheets of a workbook are read: the first with a table, or all that are one condition each.

use super::{Sheet, in_sheet};
use crate::formats::error::{Alternative, ReadError, Result, shown};
use crate::formats::marking::Request;
use crate::formats::sheet::{self, Grid, SheetContent};
use crate::formats::slices;
use crate::formats::{Cells, ReadOptions, Reading};

/// So many other sheets are offered where the first is unclear.
const OFFERED_SHEETS: usize = 3;

/// Numbers adds a list of its tables. In every language, two of its three headings name Numbers, and one Excel.
fn is_summary(sheet: &Sheet) -> bool {
    sheet.text.lines().take(12).any(|row| {
        let row = row.to_lowercase();
        let cells = Vec::from_iter(row.split('\t').filter(|cell| !cell.is_empty()).take(4));
        let naming = |program| cells.iter().filter(|cell| cell.contains(program)).count();
        (cells.len(), naming("numbers"), naming("excel")) == (3, 2, 1)
    })
}

fn read_sheet(sheet: &Sheet, request: Request<'_>, reading: &mut Reading) -> Result<()> {
    let grid = Grid::of_sheet(&sheet.text, &sheet.faults);
    in_sheet(
        &sheet.name,
        sheet::read(&grid, &sheet.name, request, reading),
    )?;
    for (text, field) in &sheet.notes {
        match *field {
            Some(field) => reading.assumed(text, field),
            None => reading.note(text),
        }
    }
    Ok(())
}

pub(super) fn read(
    sheets: &[Sheet],
    request: Request<'_>,
    skipped: &mut Vec<String>,
    reading: &mut Reading,
) -> Result<()> {
    let contents = Vec::from_iter(
        sheets
            .iter()
            .filter(|sheet| sheets.len() == 1 || !is_summary(sheet)),
    );
    let mut tables = Vec::new();
    for &sheet in contents.iter().filter(|_| contents.len() > 1) {
        // If this sheet is chosen, its reader will name the fault.
        let content = match SheetContent::of(&Grid::of_sheet(&sheet.text, &sheet.faults), request) {
            Ok(SheetContent::Prose) if sheet.faults.is_empty() => continue,
            Ok(SheetContent::Prose) | Err(_) => SheetContent::Unclear,
            Ok(content) => content,
        };
        tables.push((sheet, content));
    }
    // A table with a blank body goes with whatever the other sheets are.
    let lead = (tables
        .iter()
        .find(|(_, content)| *content != SheetContent::Blank))
    .or(tables.first());
    let like = |lead: &SheetContent, blanks: bool| {
        let alike = tables
            .iter()
            .filter(|(_, content)| content == lead || blanks && *content == SheetContent::Blank);
        alike.map(|&(sheet, _)| sheet).collect()
    };
    let chosen: Vec<&Sheet> = match lead {
        Some((_, content @ (SheetContent::Crosses | SheetContent::Blank))) => like(content, true),
        Some((_, content @ (SheetContent::Pairs | SheetContent::Values(_)))) => {
            like(content, false)
        }
        Some(&(sheet, _)) => vec![sheet],
        None => contents.iter().copied().take(1).collect(),
    };
    let unread =
        (sheets.iter()).filter(|sheet| chosen.iter().all(|other| other.name != sheet.name));
    skipped.extend(unread.map(|sheet| sheet.name.clone()));
    match (&chosen[..], lead) {
        ([sheet], _) => {
            reading.choices.sheet = Some(sheet.name.clone());
            read_sheet(sheet, request, reading)
                .map_err(|error| with_other_sheets(error, sheet, &tables, request.options))
        }
        ([_, ..], Some((_, content))) => {
            let mut options = request.options.clone();
            if matches!(content, SheetContent::Crosses | SheetContent::Blank) {
                options.cells.get_or_insert(Cells::Crosses);
            }
            let names = Vec::from_iter(chosen.iter().map(|sheet| &*sheet.name));
            let request = Request {
                options: &options,
                ..request
            };
            slices::read_together(&names, request, reading, &|place, request, slice| {
                read_sheet(chosen[place], request, slice)
            })
        }
        _ => Err(ReadError::new("the workbook is empty")),
    }
}

/// A first sheet that is unclear may be no more than a preface.
fn with_other_sheets(
    mut error: ReadError,
    first: &Sheet,
    tables: &[(&Sheet, SheetContent)],
    options: &ReadOptions,
) -> ReadError {
    let is_other = |(sheet, content): &&(&Sheet, _)| {
        sheet.name != first.name && *content != SheetContent::Unclear
    };
    let count = if error.candidates.is_empty() {
        0
    } else {
        OFFERED_SHEETS
    };
    for (sheet, _) in tables.iter().filter(is_other).take(count) {
        let mut options = options.clone();
        options.sheet = Some(sheet.name.clone());
        let layout = format!("the sheet {}", shown(&sheet.name));
        error
            .candidates
            .push(Alternative::new(layout, "it holds a table too", options));
    }
    error
}
