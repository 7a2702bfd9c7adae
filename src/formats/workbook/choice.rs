//! Which sheets of a workbook are read: the first with a table, or all that are one condition each.

use super::{Sheet, in_sheet};
use crate::formats::error::{Alternative, ReadError, Result, shown};
use crate::formats::sheet::{self, Grid, SheetContent, push_cell};
use crate::formats::slices::{self, Slice};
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

fn read_sheet(sheet: &Sheet, options: &ReadOptions, reading: &mut Reading) -> Result<()> {
    let outcome = match &sheet.fault {
        Some(fault) => Err(fault.clone()),
        None => sheet::read(&Grid::of_sheet(&sheet.text), &sheet.name, options, reading),
    };
    in_sheet(&sheet.name, outcome)
}

pub(super) fn read(
    sheets: &[Sheet],
    options: &ReadOptions,
    skipped: &mut Vec<String>,
    reading: &mut Reading,
) -> Result<()> {
    let contents = Vec::from_iter(
        sheets
            .iter()
            .filter(|sheet| sheets.len() == 1 || !is_summary(sheet)),
    );
    let mut tables = Vec::new();
    for &sheet in &contents {
        let content = match sheet::content_of(&Grid::of_sheet(&sheet.text), options) {
            Ok(SheetContent::Remarks) | Err(_) if sheet.fault.is_some() => SheetContent::Unclear,
            content => in_sheet(&sheet.name, content)?,
        };
        tables.extend((content != SheetContent::Remarks).then_some((sheet, content)));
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
            read_sheet(sheet, options, reading)
                .map_err(|error| with_other_sheets(error, sheet, &tables, options))
        }
        ([_, ..], Some((_, SheetContent::Values(_)))) => read_stacked(&chosen, options, reading),
        ([_, ..], Some((_, content))) => {
            let mut options = options.clone();
            options.cells = options
                .cells
                .or((*content != SheetContent::Pairs).then_some(Cells::Crosses));
            *reading = slices::join(chosen.iter().map(|sheet| {
                let (origin, mut reading) = (sheet.name.clone(), Reading::blank());
                read_sheet(sheet, &options, &mut reading).map(|()| Slice { origin, reading })
            }))?;
            Ok(())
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
    if !error.candidates.is_empty() {
        let others = (tables.iter()).filter(|(sheet, content)| {
            sheet.name != first.name && *content != SheetContent::Unclear
        });
        error
            .candidates
            .extend(others.take(OFFERED_SHEETS).map(|(sheet, _)| {
                let mut options = options.clone();
                options.sheet = Some(sheet.name.clone());
                Alternative::new(
                    format!("the sheet {}", shown(&sheet.name)),
                    "it holds a table too",
                    options,
                )
            }));
    }
    error
}

/// Sheets of values under the same headings are scaled as one, so that they get the same attributes.
fn read_stacked(sheets: &[&Sheet], options: &ReadOptions, reading: &mut Reading) -> Result<()> {
    let (mut text, mut starts, mut line) = (String::new(), Vec::new(), 0);
    for sheet in sheets {
        in_sheet(&sheet.name, sheet.fault.clone().map_or(Ok(()), Err))?;
        let (above, rows, table) = Grid::of_sheet(&sheet.text).past_titles(options)?;
        push_cell(&mut text, &sheet.name);
        text.extend(["\n", table, "\n"]);
        starts.push((line + 1, above, &sheet.name));
        line += 1 + rows;
    }
    let outcome = sheet::read(&Grid::of_sheet(&text), &sheets[0].name, options, reading);
    reading.layout = Some("a table of values on each sheet".to_owned());
    outcome.map_err(|mut error| {
        let place = error
            .line
            .and_then(|line| Some((line, starts.iter().rfind(|(start, ..)| *start <= line)?)));
        if let Some((line, (start, above, name))) = place {
            (error.line, error.sheet) = (Some(line - start + above), (*name).clone());
        }
        error
    })
}
