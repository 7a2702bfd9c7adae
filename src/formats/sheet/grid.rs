//! Splits text into rows of trimmed cells.
//!
//! The `csv` crate does not fit here: it reads on past a quote that is never closed, takes a quote
//! after padding for text, and holds any number of fields of one row in memory.

use std::borrow::Cow;
use std::cell::Cell;

use super::cell::{needs_formula_guard, unquote};
use super::sample::Sample;
use crate::context::Dimension;
use crate::formats::decode::{line_after, past_blank_lines, trimmed};
use crate::formats::error::{ReadError, Result};
use crate::formats::{ReadOptions, Separator};

/// As many as a spreadsheet has. Empty cells beyond are passed over.
pub const MAX_COLUMNS: usize = 16_384;

pub struct Grid<'a> {
    text: &'a str,
    separator: u8,
    /// In a workbook's sheet each line is a row, and a line break inside a cell starts none.
    counts_rows: bool,
    /// Whether its names are numbers, to be put in their order.
    pub(super) is_numbered: bool,
    met_formula_guard: Cell<bool>,
}

#[derive(Clone, Default)]
pub(super) struct Row<'a> {
    pub line: usize,
    /// Up to the last one that is filled.
    pub cells: Vec<Cow<'a, str>>,
    /// The number of fields, empty ones at the end included.
    pub width: usize,
    /// Whether a blank line or row stands right above it.
    pub follows_gap: bool,
    /// The rows of empty cells right above it. A line with no separator is no row.
    pub blanks_above: usize,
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
    pub fn of_text(text: &'a str, separator: Separator) -> Self {
        Self {
            text,
            separator: separator.byte(),
            counts_rows: false,
            is_numbered: false,
            met_formula_guard: Cell::new(false),
        }
    }

    /// A table from Markdown or LaTeX, written out with tabs.
    pub fn of_markup(text: &'a str) -> Self {
        Self::of_text(text, Separator::Tab)
    }

    /// A workbook's sheet, written out with tabs.
    pub fn of_sheet(text: &'a str) -> Self {
        Self {
            counts_rows: true,
            ..Self::of_markup(text)
        }
    }

    pub fn numbered(self) -> Self {
        Self {
            is_numbered: true,
            ..self
        }
    }

    pub(super) fn is_split_at(&self, separator: Separator) -> bool {
        self.separator == separator.byte()
    }

    /// False only if no cell has the character.
    pub(super) fn may_hold(&self, c: char) -> bool {
        self.text.contains(if c == char::from(self.separator) {
            '"'
        } else {
            c
        })
    }

    /// For a sheet: the number of rows above its header, that of the others, and their text.
    pub fn past_titles(&self, options: &ReadOptions) -> Result<(usize, usize, &'a str)> {
        let header = Sample::of(&Grid::of_sheet(self.text), options)?
            .first()
            .line;
        let (mut rest, mut line, mut row, mut table) = (self.text, 1, Row::default(), self.text);
        while !rest.is_empty() {
            rest = past_blank_lines(rest, &mut line);
            table = if line == header { rest } else { table };
            rest = self.split_row(rest, &mut line, &mut row)?;
        }
        Ok((header - 1, line + 1 - header, table))
    }

    pub(super) fn met_formula_guard(&self) -> bool {
        self.met_formula_guard.get()
    }

    /// Visits the rows that are not blank, from line `first` on. Errors get the row's line.
    pub(super) fn each(
        &self,
        first: usize,
        mut visit: impl FnMut(&Row<'a>) -> Result<()>,
    ) -> Result<usize> {
        self.each_while(|row| {
            if row.line >= first {
                visit(row)?;
            }
            Ok(true)
        })
    }

    /// Returns the number of rows of empty cells at the end.
    pub(super) fn each_while(
        &self,
        mut visit: impl FnMut(&Row<'a>) -> Result<bool>,
    ) -> Result<usize> {
        let (mut rest, mut line, mut row, mut due) = (self.text, 1, Row::default(), 1);
        while !rest.is_empty() {
            rest = past_blank_lines(rest, &mut line);
            (row.line, row.follows_gap) = (line, line > due);
            rest = self.split_row(rest, &mut line, &mut row)?;
            if row.cells.is_empty() {
                row.blanks_above += usize::from(row.width > 1);
                continue;
            }
            if self.counts_rows {
                row.blanks_above = row.line.saturating_sub(due);
            }
            if !visit(&row).map_err(|error| error.at(row.line))? {
                return Ok(0);
            }
            (row.blanks_above, due) = (0, line + 1);
        }
        Ok(row.blanks_above)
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
            if self.separator == b' ' {
                rest = rest.trim_start_matches(' ');
                if rest.is_empty() || rest.starts_with(['\r', '\n']) {
                    return Ok(rest);
                }
            }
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
