//! Splits text into rows of trimmed cells.
//!
//! The `csv` crate does not fit here: it reads on past a quote that is never closed, takes a quote
//! after padding for text, and holds any number of fields of one row in memory.

use std::borrow::Cow;
use std::cell::Cell;

use super::cell::{needs_formula_guard, unquote};
use super::separator;
use crate::context::Dimension;
use crate::formats::files::decode::{line_after, past_blank_lines, trimmed};
use crate::formats::files::error::{ReadError, Result};
use crate::formats::files::{Reading, Separator};

/// As many as a spreadsheet has. Empty cells beyond are passed over.
const MAX_COLUMNS: usize = 16_384;

pub struct Grid<'a> {
    text: &'a str,
    separator: u8,
    /// In a workbook's sheet a line break inside a cell does not start a new row number.
    counts_rows: bool,
    met_formula_guard: Cell<bool>,
}

#[derive(Clone, Default)]
pub(super) struct Row<'a> {
    pub line: usize,
    /// Up to the last one that is filled.
    pub cells: Vec<Cow<'a, str>>,
    /// The number of fields, empty ones at the end included.
    pub width: usize,
}

impl Row<'_> {
    pub fn cell(&self, column: usize) -> &str {
        self.cells.get(column).map_or("", |cell| cell)
    }

    /// The cells that are filled, with their columns.
    pub fn filled(&self) -> impl Iterator<Item = (usize, &str)> {
        let cells = self.cells.iter().map(|cell| &**cell).enumerate();
        cells.filter(|(_, cell)| !cell.is_empty())
    }
}

impl<'a> Grid<'a> {
    pub fn of_text(text: &'a str, asked: Option<Separator>, reading: &mut Reading) -> Self {
        let (text, declared) = separator::declared(text);
        let separator = (asked.or(declared)).unwrap_or_else(|| separator::recognise(text, reading));
        reading.choices.separator = Some(separator);
        Self {
            separator: separator.byte(),
            counts_rows: false,
            ..Self::of_sheet(text)
        }
    }

    /// A workbook's sheet, written out with tabs.
    pub fn of_sheet(text: &'a str) -> Self {
        Self {
            text,
            separator: b'\t',
            counts_rows: true,
            met_formula_guard: Cell::new(false),
        }
    }

    pub(super) fn met_formula_guard(&self) -> bool {
        self.met_formula_guard.get()
    }

    /// Visits the rows that are not blank, from line `first` on. Errors get the row's line.
    pub(super) fn each(
        &self,
        first: usize,
        mut visit: impl FnMut(&Row<'a>) -> Result<()>,
    ) -> Result<()> {
        self.each_while(|row| {
            if row.line >= first {
                visit(row)?;
            }
            Ok(true)
        })
    }

    pub(super) fn each_while(&self, mut visit: impl FnMut(&Row<'a>) -> Result<bool>) -> Result<()> {
        let (mut rest, mut line, mut row) = (self.text, 1, Row::default());
        while !rest.is_empty() {
            rest = past_blank_lines(rest, &mut line);
            row.line = line;
            rest = self.split_row(rest, &mut line, &mut row)?;
            if !row.cells.is_empty() && !visit(&row).map_err(|error| error.at(row.line))? {
                break;
            }
        }
        Ok(())
    }

    /// Fills `row` from the start of `rest`, and returns the text from its line end on.
    fn split_row(&self, mut rest: &'a str, line: &mut usize, row: &mut Row<'a>) -> Result<&'a str> {
        row.cells.clear();
        row.width = 0;
        loop {
            let cell;
            (cell, rest) = self.split_cell(rest, line)?;
            if !cell.is_empty() {
                if row.width >= MAX_COLUMNS {
                    let limit = Dimension::Condition.limit();
                    let cause = format!("the row has more columns than the limit of {limit}");
                    return Err(ReadError::on_line(row.line, cause));
                }
                while row.cells.len() < row.width {
                    row.cells.push(Cow::Borrowed(""));
                }
                row.cells.push(self.unguarded(cell));
            }
            row.width += 1;
            if rest.as_bytes().first() != Some(&self.separator) {
                return Ok(rest);
            }
            rest = &rest[1..];
        }
    }

    /// The cell at the start of `text`, and the text from the separator or line end after it.
    #[inline]
    fn split_cell(&self, text: &'a str, line: &mut usize) -> Result<(Cow<'a, str>, &'a str)> {
        let (plain, rest) = self.split_plain(text);
        if !plain.starts_with('"') {
            return Ok((plain.into(), rest));
        }
        let inside = &text.trim_start()[1..];
        let unclosed = |line| ReadError::on_line(line, "a quote is opened and never closed");
        let (cell, after) = unquote(inside).ok_or_else(|| unclosed(*line))?;
        let breaks = line_after(&inside.as_bytes()[..inside.len() - after.len()]) - 1;
        match self.split_plain(after) {
            ("", rest) => {
                *line += if self.counts_rows { 0 } else { breaks };
                Ok((cell, rest))
            }
            // As in `"Big" cup`, the quotes belong to the name.
            _ if after.len() >= rest.len() => Ok((plain.into(), rest)),
            _ => Err(unclosed(*line)),
        }
    }

    #[inline]
    fn split_plain(&self, text: &'a str) -> (&'a str, &'a str) {
        let ends = |byte| byte == self.separator || byte == b'\n' || byte == b'\r';
        let (cell, rest) = text.split_at(text.bytes().position(ends).unwrap_or(text.len()));
        (trimmed(cell), rest)
    }

    #[inline]
    fn unguarded(&self, cell: Cow<'a, str>) -> Cow<'a, str> {
        if !(cell.starts_with('\'') && needs_formula_guard(&cell)) {
            return cell;
        }
        self.met_formula_guard.set(true);
        cell[1..].to_owned().into()
    }
}
