//! Splits text into rows of trimmed cells.
//!
//! The `csv` crate does not fit here: it reads on past a quote that is never closed, takes a quote
//! after padding for text, and holds any number of fields of one row in memory.

use std::borrow::Cow;
use std::cell::Cell;
use std::collections::VecDeque;

use super::cell::{needs_formula_guard, unquote};

use crate::context::Dimension;
use crate::formats::decode::{line_after, past_blank_lines, trimmed};
use crate::formats::error::{ReadError, Result, shown};
use crate::formats::{Marking, Separator, column_letters};

/// As many as a spreadsheet has. Empty cells beyond are passed over.
pub const MAX_COLUMNS: usize = 16_384;

/// A cell of a workbook that has no value. It is blank in the grid, and counts only if it is read.
#[derive(Clone, Copy)]
pub struct Fault {
    /// The row and the column, from 1.
    pub place: [u32; 2],
    /// `None` for a formula that was never computed.
    pub error: Option<&'static str>,
}

pub struct Grid<'a> {
    text: &'a str,
    separator: u8,
    /// In a workbook's sheet each line is a row, and a line break inside a cell starts none.
    pub(super) counts_rows: bool,
    pub(super) faults: &'a [Fault],
    /// Whether its names are numbers, to be put in their order.
    pub(super) is_numbered: bool,
    met_formula_guard: Cell<bool>,
}

#[derive(Clone, Default)]
pub struct Row<'a> {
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
    pub fn filled(&self) -> impl Iterator<Item = (usize, &str)> + Clone {
        let cells = self.cells.iter().map(|cell| &**cell).enumerate();
        cells.filter(|(_, cell)| !cell.is_empty())
    }

    /// The first cell that is filled.
    pub fn label(&self) -> &str {
        self.filled().next().map_or("", |(_, cell)| cell)
    }

    /// Empties the cells that the user has left out, and says whether any is left.
    pub fn confine(&mut self, marking: &Marking) -> bool {
        for (column, cell) in self.cells.iter_mut().enumerate() {
            if !marking.keeps(self.line, column) {
                *cell = "".into();
            }
        }
        let last = self.cells.iter().rposition(|cell| !cell.is_empty());
        self.cells.truncate(last.map_or(0, |last| last + 1));
        self.width = self.width.min(MAX_COLUMNS);
        while self.width > self.cells.len() && !marking.keeps(self.line, self.width - 1) {
            self.width -= 1;
        }
        last.is_some()
    }
}

impl Fault {
    pub fn refusal(&self) -> ReadError {
        let [row, column] = self.place.map(|place| place as usize);
        let cell = format!("the cell {}{row}", column_letters(column - 1));
        ReadError::on_line(
            row,
            match self.error {
                Some(error) => format!("{cell} holds the error {}", shown(error)),
                None => format!(
                    "{cell} holds a formula that was never computed; open the workbook in a spreadsheet program and save it, so that the values of its formulas are stored"
                ),
            },
        )
    }
}

impl<'a> Grid<'a> {
    pub fn of_text(text: &'a str, separator: Separator) -> Self {
        Self {
            text,
            separator: separator.byte(),
            counts_rows: false,
            faults: &[],
            is_numbered: false,
            met_formula_guard: Cell::new(false),
        }
    }

    /// A table from Markdown or LaTeX, written out with tabs.
    pub fn of_markup(text: &'a str) -> Self {
        Self::of_text(text, Separator::Tab)
    }

    /// A workbook's sheet, written out with tabs.
    pub fn of_sheet(text: &'a str, faults: &'a [Fault]) -> Self {
        Self {
            counts_rows: true,
            faults,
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

    pub(super) fn met_formula_guard(&self) -> bool {
        self.met_formula_guard.get()
    }

    /// The last rows, and the number of cells in the longest of all.
    pub(super) fn ending(&self, count: usize) -> Result<(Vec<Row<'a>>, usize)> {
        let mut last = VecDeque::<Row<'a>>::new();
        let mut width = 0;
        self.each_while(|row| {
            let oldest = (last.len() == count).then(|| last.pop_front()).flatten();
            let mut cells = oldest.unwrap_or_default().cells;
            cells.clone_from(&row.cells);
            last.push_back(Row { cells, ..*row });
            width = width.max(row.cells.len());
            Ok(true)
        })?;
        Ok((last.into(), width))
    }

    /// As [`Grid::each_while`], without the cells that the user has left out.
    pub(super) fn each_within(
        &self,
        marking: &Marking,
        mut visit: impl FnMut(&Row<'a>) -> Result<bool>,
    ) -> Result<usize> {
        if marking.block.is_none() && marking.skip.is_empty() {
            return self.each_while(visit);
        }
        let blanks = self.each_while(|row| {
            let mut row = row.clone();
            Ok(!row.confine(marking) || visit(&row)?)
        })?;
        Ok(if marking.bounds()[1] { 0 } else { blanks })
    }

    /// Visits the rows that are not blank, as long as `visit` says so. Errors get the row's line.
    /// Returns the number of rows of empty cells at the end.
    pub(super) fn each_while(
        &self,
        mut visit: impl FnMut(&Row<'a>) -> Result<bool>,
    ) -> Result<usize> {
        let mut rest = self.text;
        let mut row = Row::default();
        let mut line = 1;
        let mut due = 1;
        while !rest.is_empty() {
            rest = past_blank_lines(rest, &mut line);
            row.line = line;
            row.follows_gap = line > due;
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
            row.blanks_above = 0;
            due = line + 1;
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
