//! Finds, from the first rows of a grid, where its content begins.

use rustc_hash::FxHashSet;

use super::grid::{Grid, Row};
use crate::context::Dimension;
use crate::formats::counted;
use crate::formats::files::error::{ReadError, Result, shown};
use crate::formats::files::{ReadOptions, Reading};

const SAMPLE_ROWS: usize = 1_000;
const SAMPLE_CELLS: usize = 100_000;
const MAX_TITLE_ROWS: usize = 20;

/// What a header calls each dimension in English, French, German, Spanish and Portuguese.
const HEADINGS: [&[&str]; 3] = [
    &["object", "objet", "objekt", "gegenstand", "objeto"],
    &["attribute", "attribut", "merkmal", "atributo"],
    &["condition", "bedingung", "condición", "condição"],
];

pub struct Layout<'a> {
    /// The rows above the content.
    title: Vec<Row<'a>>,
    /// The header, or the first triple.
    pub(super) first: Row<'a>,
    /// Some of the rows after it.
    pub(super) body: Vec<Row<'a>>,
    /// The columns in which any of those rows has something.
    pub(super) columns: Vec<usize>,
    /// The column of a table's objects.
    pub(super) objects: usize,
}

/// The dimension that a header's cell names.
pub(super) fn heading(cell: &str) -> Option<Dimension> {
    let word = cell.get(..cell.len().min(24))?.to_lowercase();
    let word = word.trim_start_matches(['#', ' ']);
    let names = |dimension: &Dimension| {
        HEADINGS[*dimension as usize].contains(&word.strip_suffix('s').unwrap_or(word))
    };
    Dimension::ALL.into_iter().find(names)
}

/// The columns that a row calls object, attribute and condition.
pub(super) fn named_columns(row: &Row<'_>) -> Option<[usize; 3]> {
    let column = |dimension| {
        row.filled()
            .find(|(_, cell)| heading(cell) == Some(dimension))
    };
    let [g, m, c] = Dimension::ALL.map(column);
    Some([g?.0, m?.0, c?.0])
}

/// What a corner such as `attributes: z, a, m` says that the cells list, and that list.
pub(super) fn declaration(corner: &str) -> Option<(Dimension, &str)> {
    match corner.split_once(':')? {
        ("attributes", list) => Some((Dimension::Attribute, list.trim())),
        ("conditions", list) => Some((Dimension::Condition, list.trim())),
        _ => None,
    }
}

/// The number of rows that stand above the content.
fn title_rows(rows: &[Row<'_>], options: &ReadOptions) -> usize {
    let top = &rows[..rows.len().min(MAX_TITLE_ROWS)];
    let is_header = |row: &Row<'_>| {
        row.filled()
            .next()
            .is_some_and(|(_, cell)| declaration(cell).is_some())
            || options.header != Some(false) && named_columns(row).is_some()
    };
    if let Some(header) = top.iter().position(is_header) {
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

impl<'a> Layout<'a> {
    pub fn of(grid: &Grid<'a>, options: &ReadOptions) -> Result<Self> {
        let (mut title, mut cells) = (Vec::new(), 0);
        grid.each_while(|row| {
            title.push(row.clone());
            cells += row.cells.len();
            Ok(title.len() < SAMPLE_ROWS && cells < SAMPLE_CELLS)
        })?;
        let content = title.split_off(title_rows(&title, options));
        let columns = content
            .iter()
            .flat_map(|row| row.filled().map(|(column, _)| column));
        let mut columns: Vec<usize> = columns.collect();
        columns.sort_unstable();
        columns.dedup();
        let mut content = content.into_iter();
        let first = (content.next()).ok_or_else(|| ReadError::new("every cell is empty"))?;
        let (body, objects) = (content.collect(), columns[0]);
        let mut layout = Self {
            title,
            first,
            body,
            columns,
            objects,
        };
        layout.objects = layout.objects_elsewhere().unwrap_or(objects);
        Ok(layout)
    }

    /// Where the first column cannot be a table's objects, one with a corner's heading that can.
    fn objects_elsewhere(&self) -> Option<usize> {
        let names_rows = |column: usize| {
            self.distinct(column) == self.body.len()
                && self.body.iter().all(|row| !row.cell(column).is_empty())
        };
        let is_corner = |column: usize| {
            let cell = self.first.cell(column);
            cell.is_empty()
                || declaration(cell).is_some()
                || heading(cell) == Some(Dimension::Object)
        };
        if self.columns.len() <= 3 || is_corner(self.objects) || names_rows(self.objects) {
            return None;
        }
        self.columns
            .iter()
            .copied()
            .find(|&column| is_corner(column) && names_rows(column))
    }

    pub(super) fn corner(&self) -> &str {
        self.first.cell(self.objects)
    }

    /// The filled cells of a table's body.
    pub(super) fn cells(&self) -> impl Iterator<Item = &str> {
        let filled = self.body.iter().flat_map(Row::filled);
        filled
            .filter(|&(column, _)| column != self.objects)
            .map(|(_, cell)| cell)
    }

    /// Whether there are several rows and columns, as a sheet of remarks has not.
    pub fn is_tabular(&self) -> bool {
        self.columns.len() > 1 && !self.body.is_empty()
    }

    pub fn has_blank_body(&self) -> bool {
        self.cells().next().is_none()
    }

    pub(super) fn distinct(&self, column: usize) -> usize {
        let cells: FxHashSet<&str> = self.body.iter().map(|row| row.cell(column)).collect();
        cells.len()
    }

    pub(super) fn note_title(&self, reading: &mut Reading) {
        if let Some(row) = self.title.first() {
            reading.note(format!(
                "Skipped {} above the table, beginning with {}.",
                counted(self.title.len(), "row"),
                shown(row.filled().next().map_or("", |(_, cell)| cell))
            ));
        }
    }
}
