//! The first rows of a grid, from which its layout is recognised, and where its content begins.

use std::cell::OnceCell;

use rustc_hash::FxHashSet;

use super::blocks::Blocks;
use super::grid::{Grid, Row};
use super::marks::sure_mark;
use super::words::{declaration, named_column};
use crate::context::Dimension;
use crate::formats::ReadOptions;
use crate::formats::error::{ReadError, Result};

const SAMPLE_ROWS: usize = 1_000;
const SAMPLE_CELLS: usize = 100_000;
const SAMPLE_BYTES: usize = 2 << 20;
/// Far more than a name may have, so that a heading past the limit is still refused.
const CELL_LETTERS: usize = 8_000;
const MAX_TITLE_ROWS: usize = 20;

pub(super) struct Sample<'a> {
    pub grid: &'a Grid<'a>,
    /// Those that are not blank. There is at least one.
    pub rows: Vec<Row<'a>>,
    /// The number of title rows. The next is the header, or the first row of data.
    pub start: usize,
    /// Whether the header had no corner, as R writes it, and was moved one column to the right.
    pub is_shifted: bool,
    blocks: OnceCell<Option<Blocks>>,
}

/// The start of a cell is enough to judge it by. Only a corner that lists names is needed whole.
fn shortened<'a>(row: &Row<'a>) -> Row<'a> {
    let mut row = row.clone();
    for cell in row
        .cells
        .iter_mut()
        .filter(|cell| cell.len() > CELL_LETTERS)
    {
        if declaration(cell).is_none() {
            *cell = cell.chars().take(CELL_LETTERS).collect();
        }
    }
    row
}

/// The number of rows that stand above the content.
fn title_rows(rows: &[Row<'_>], options: &ReadOptions) -> usize {
    let top = &rows[..rows.len().min(MAX_TITLE_ROWS)];
    let names_columns = |row: &Row<'_>| {
        let [objects, attributes, conditions] = Dimension::ALL.map(|side| named_column(row, side));
        objects.is_some() && attributes.or(conditions).is_some()
    };
    let is_header = |row: &Row<'_>| {
        row.filled()
            .next()
            .is_some_and(|(_, cell)| declaration(cell).is_some())
            || names_columns(row)
    };
    if let Some(header) = (top.iter().position(is_header)).filter(|_| options.header != Some(false))
    {
        return header;
    }
    let left_of = |row: &Row<'_>| row.filled().next().map_or(0, |(column, _)| column);
    let left = rows[rows.len() / 2..]
        .iter()
        .map(left_of)
        .min()
        .unwrap_or(0);
    let span = |row: &Row<'_>| row.cells.len().saturating_sub(left);
    let full = rows.iter().map(span).max().unwrap_or(0).min(3);
    let lacks_corner = |index: usize| rows.get(index).is_some_and(|row| left_of(row) > left);
    let after_gap = |index: usize| {
        (rows.get(index)).is_some_and(|row| index > 0 && row.line > rows[index - 1].line + 1)
    };
    let first_full = top.iter().position(|row| span(row) >= full).unwrap_or(0);
    if lacks_corner(first_full + 1) && after_gap(first_full + 1) {
        first_full + 1
    } else if lacks_corner(first_full) || after_gap(first_full) {
        first_full
    } else {
        // Two cells right above full rows are rather a faulty row than a title.
        top[..first_full]
            .iter()
            .take_while(|row| span(row) < 2)
            .count()
    }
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
        && !names.contains(header.cell(0))
}

impl<'a> Sample<'a> {
    pub fn of(grid: &'a Grid<'a>, options: &ReadOptions) -> Result<Self> {
        let (mut rows, mut cells, mut bytes) = (Vec::new(), 0, 0);
        grid.each_while(|row| {
            let row = shortened(row);
            cells += row.cells.len();
            bytes += row.cells.iter().map(|cell| cell.len()).sum::<usize>();
            rows.push(row);
            Ok(rows.len() < SAMPLE_ROWS && cells < SAMPLE_CELLS && bytes < SAMPLE_BYTES)
        })?;
        if rows.is_empty() {
            return Err(ReadError::new("every cell is empty"));
        }
        let start = title_rows(&rows, options);
        let is_shifted =
            options.header != Some(false) && is_short(&rows[start], &rows[start + 1..]);
        if is_shifted {
            rows[start].cells.insert(0, "".into());
            rows[start].width += 1;
        }
        Ok(Self {
            grid,
            rows,
            start,
            is_shifted,
            blocks: OnceCell::new(),
        })
    }

    pub fn first(&self) -> &Row<'a> {
        &self.rows[self.start]
    }

    pub fn width(&self) -> usize {
        self.rows
            .iter()
            .map(|row| row.cells.len())
            .max()
            .unwrap_or(0)
    }

    /// How the header comes again further down, if it does. That takes a look at all rows.
    pub fn blocks(&self) -> Option<&Blocks> {
        self.blocks.get_or_init(|| Blocks::find(self)).as_ref()
    }
}
