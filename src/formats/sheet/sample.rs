//! The first rows of a sheet's table, from which its layout is recognised, and what stands around it.

use std::cell::OnceCell;

use rustc_hash::FxHashSet;

use super::block::{MARGIN_ROWS, footnote_rows, is_total, names_columns, title_rows, total_lines};
use super::describe::{Stacks, baskets_from};
use super::grid::{Fault, Grid, Row};
use super::marks::sure_mark;
use super::words::{Hint, declaration, hint, named_columns};
use crate::context::MAX_NAME_LENGTH;
use crate::formats::ReadOptions;
use crate::formats::error::{ReadError, Result};
use crate::formats::marking::{Marking, Request};
use crate::formats::scaling::Pool;

const SAMPLE_ROWS: usize = 1_000;
const SAMPLE_CELLS: usize = 100_000;
const SAMPLE_BYTES: usize = 2 << 20;
/// The start of a cell is enough to judge it by.
const CELL_LETTERS: usize = 8_000;
/// What is kept of either end of a long heading. That leaves room for what a scale adds.
const HEADING_ENDS: usize = 90;
const HEADER_ROWS: usize = 3;

pub(super) struct Sample<'a> {
    pub grid: &'a Grid<'a>,
    pub options: &'a ReadOptions,
    pub marking: &'a Marking,
    pub pool: Option<&'a Pool>,
    /// Those that are not blank, and neither totals nor footnotes. There is at least one.
    pub rows: Vec<Row<'a>>,
    /// The number of title rows. The next is the header, or the first row of data.
    pub start: usize,
    /// Whether the header had no corner, as R writes it, and was moved one column to the right.
    pub is_shifted: bool,
    /// The rows in which a cell was too long for a name.
    pub shortened: Vec<usize>,
    /// The line and the first cell of each.
    pub totals: Vec<(usize, String)>,
    pub footnotes: Vec<(usize, String)>,
    /// The last rows of the sheet as they stand.
    pub ending: Vec<Row<'a>>,
    /// The number of cells in the longest row of all.
    pub longest: usize,
    pub has_baskets: bool,
    stacks: OnceCell<Option<Stacks>>,
}

/// A heading that is too long for a name, without its middle.
fn shortened_heading(heading: &str) -> Option<String> {
    heading.chars().nth(MAX_NAME_LENGTH)?;
    let (head, _) = heading.char_indices().nth(HEADING_ENDS)?;
    let (tail, _) = heading.char_indices().nth_back(HEADING_ENDS)?;
    Some(format!("{}…{}", &heading[..head], &heading[tail..]))
}

/// Only a corner that lists names is needed whole.
fn clipped<'a>(row: &Row<'a>) -> Row<'a> {
    let mut row = row.clone();
    for cell in &mut row.cells {
        if cell.len() > CELL_LETTERS && declaration(cell).is_none() {
            *cell = cell.chars().take(CELL_LETTERS).collect();
        }
    }
    row
}

/// Whether the header is one cell short of the rows, which each begin with a name of their own.
fn is_short(header: &Row<'_>, body: &[Row<'_>]) -> bool {
    let width = header.cells.len() + 1;
    // Where empty cells at the end are dropped, only crosses in the last column show that it is no remark.
    let is_even = header.width < width && body.iter().all(|row| row.width == width)
        || body
            .iter()
            .all(|row| row.width <= width && sure_mark(row.cell(width - 1)).is_some());
    let mut names = FxHashSet::default();
    header.filled().count() == header.cells.len()
        && header.width <= width
        && declaration(header.cell(0)).is_none()
        && is_even
        && body.iter().any(|row| row.cells.len() == width)
        && body
            .iter()
            .all(|row| !row.cell(0).is_empty() && names.insert(row.cell(0)))
        && (!names.contains(header.cell(0))
            || body.iter().all(|row| sure_mark(row.cell(1)).is_some()))
}

/// Where a survey has “Response” under some questions and options under others, each option's
/// column is headed by both.
fn join_options(header: &mut Row<'_>, options: &Row<'_>) {
    let mut question = String::new();
    let mut seen = FxHashSet::default();
    header
        .cells
        .resize(header.cells.len().max(options.cells.len()), "".into());
    for (column, heading) in header.cells.iter_mut().enumerate() {
        if !heading.is_empty() {
            question = shortened_heading(heading).unwrap_or(heading.to_string());
        }
        let option = options.cell(column);
        if !option.is_empty() && hint(option) != Some(Hint::Filler) {
            *heading = format!("{question}: {option}").into();
        }
        // “Other” has a column for its tick, and one for its text.
        if !heading.is_empty() && !seen.insert(heading.clone()) {
            *heading = format!("{heading} ({})", column + 1).into();
        }
    }
}

impl<'a> Sample<'a> {
    pub fn of(grid: &'a Grid<'a>, request: Request<'a>) -> Result<Self> {
        let Request {
            options,
            marking,
            pool,
        } = request;
        let mut rows = Vec::new();
        let mut cells = 0;
        let mut bytes = 0;
        let mut is_whole = true;
        grid.each_within(marking, |row| {
            is_whole = rows.len() < SAMPLE_ROWS && cells < SAMPLE_CELLS && bytes < SAMPLE_BYTES;
            if is_whole {
                let row = clipped(row);
                cells += row.cells.len();
                bytes += row.cells.iter().map(|cell| cell.len()).sum::<usize>();
                rows.push(row);
            }
            Ok(is_whole)
        })?;
        if rows.is_empty() {
            let empty = || {
                ReadError::new(match marking.block {
                    Some(block) => format!("every cell in {block} is empty"),
                    None => "every cell is empty".to_owned(),
                })
            };
            return Err(grid.faults.first().map_or_else(empty, Fault::refusal));
        }
        let (ending, longest) = grid.ending(MARGIN_ROWS)?;
        let [has_top, has_bottom] = marking.bounds();
        let mut sample = Self {
            grid,
            options,
            marking,
            pool,
            start: if has_top {
                0
            } else {
                title_rows(&rows, options)
            },
            rows,
            is_shifted: false,
            shortened: Vec::new(),
            totals: Vec::new(),
            footnotes: Vec::new(),
            ending,
            longest,
            has_baskets: false,
            stacks: OnceCell::new(),
        };
        if !has_bottom {
            sample.leave_out_foot(is_whole);
        }
        sample.has_baskets =
            baskets_from(&sample.rows) == Some(sample.start) && !names_columns(sample.first());
        sample.mend_header();
        Ok(sample)
    }

    fn leave_out_foot(&mut self, is_whole: bool) {
        let table = &self.rows[self.start..];
        let mut last = self.ending.clone();
        last.retain_mut(|row| row.confine(self.marking) && row.line > table[0].line);
        let described = |row: &Row<'_>| (row.line, row.label().chars().take(64).collect());
        let notes = last.split_off(last.len() - footnote_rows(table, &last));
        self.footnotes = notes.iter().map(described).collect();
        let end = notes.first().map_or(usize::MAX, |note| note.line);
        let body = &table[1..table.partition_point(|row| row.line < end)];
        // Our own files say what they hold, and have neither.
        if declaration(table[0].label()).is_none()
            && (named_columns(&table[0]).is_none() || table[0].cells.len() > 3)
        {
            let lines = total_lines(body, is_whole);
            let sampled = body.iter().filter(|row| lines.contains(&row.line));
            let beyond = last
                .last()
                .filter(|row| !is_whole && is_total(row, body, false));
            self.totals = sampled.chain(beyond).map(described).collect();
        }
        let rows = std::mem::take(&mut self.rows).into_iter();
        self.rows = rows.filter(|row| !self.leaves_out(row.line)).collect();
    }

    fn mend_header(&mut self) {
        let start = self.start;
        let rows = &mut self.rows;
        self.is_shifted = self.options.header != Some(false)
            && is_short(&rows[start], &rows[start + 1..])
            && !self.has_baskets;
        if self.is_shifted {
            rows[start].cells.insert(0, "".into());
            rows[start].width += 1;
        }
        if let [header, options, _, ..] = &mut rows[start..]
            && options.cell(0).is_empty()
            && options
                .filled()
                .any(|(_, cell)| hint(cell) == Some(Hint::Filler))
        {
            join_options(header, options);
        }
        for (index, row) in rows.iter_mut().enumerate().take(start + HEADER_ROWS) {
            for cell in row
                .cells
                .iter_mut()
                .filter(|cell| declaration(cell).is_none())
            {
                if let Some(short) = shortened_heading(cell) {
                    *cell = short.into();
                    self.shortened.push(index);
                }
            }
        }
    }

    /// Whether the line is a total or a footnote.
    pub fn leaves_out(&self, line: usize) -> bool {
        self.footnotes
            .first()
            .is_some_and(|(first, _)| line >= *first)
            || (self.totals.binary_search_by_key(&line, |(line, _)| *line)).is_ok()
    }

    /// Visits the table's rows from line `first` on, and returns the number of empty rows after them.
    pub fn each(
        &self,
        first: usize,
        mut visit: impl FnMut(&Row<'a>) -> Result<()>,
    ) -> Result<usize> {
        self.grid.each_within(self.marking, |row| {
            if row.line >= first && !self.leaves_out(row.line) {
                visit(row)?;
            }
            Ok(true)
        })
    }

    pub fn first(&self) -> &Row<'a> {
        &self.rows[self.start]
    }

    pub fn width(&self) -> usize {
        let widths = self.rows.iter().map(|row| row.cells.len());
        widths.max().unwrap_or(0)
    }

    /// How the header comes again further down, if it does. That takes a look at all rows.
    pub fn stacks(&self) -> Option<&Stacks> {
        self.stacks.get_or_init(|| Stacks::find(self)).as_ref()
    }
}
