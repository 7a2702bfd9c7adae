//! Finds, from the first rows of a grid, where its content begins and which shape it has.

use rustc_hash::FxHashSet;

use super::crosses::mark;
use super::grid::{Grid, Row};
use crate::context::Dimension;
use crate::formats::files::error::{ReadError, Result, counted, shown};
use crate::formats::files::{Cells, Format, ReadOptions, Reading, Switch};

const SAMPLE_ROWS: usize = 1_000;
const SAMPLE_CELLS: usize = 100_000;
const MAX_TITLE_ROWS: usize = 20;

/// What a header calls each dimension in English, French, German, Spanish and Portuguese.
const HEADINGS: [&[&str]; 3] = [
    &["object", "objet", "objekt", "gegenstand", "objeto"],
    &["attribute", "attribut", "merkmal", "atributo"],
    &["condition", "bedingung", "condición", "condição"],
];

#[derive(Clone, Copy, PartialEq)]
pub enum Shape {
    Triples,
    Table,
    Crosses,
}

pub struct Layout<'a> {
    /// The rows above the content.
    title: Vec<Row<'a>>,
    /// The header, or the first triple.
    pub(super) first: Row<'a>,
    /// Some of the rows after it.
    pub(super) body: Vec<Row<'a>>,
    /// The columns in which any of those rows has something.
    pub(super) columns: Vec<usize>,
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
    let left = rows.last().map_or(0, left_of);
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
        Ok(Self {
            title,
            first,
            body: content.collect(),
            columns,
        })
    }

    /// The column of a table's objects.
    pub(super) fn left(&self) -> usize {
        self.columns[0]
    }

    pub(super) fn corner(&self) -> &str {
        self.first.cell(self.left())
    }

    /// The filled cells of a table's body.
    pub(super) fn cells(&self) -> impl Iterator<Item = &str> {
        let filled = self.body.iter().flat_map(Row::filled);
        filled
            .filter(|&(column, _)| column != self.left())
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
                counted(self.title.len() as u64, "row"),
                shown(row.filled().next().map_or("", |(_, cell)| cell))
            ));
        }
    }

    pub fn shape(&self, options: &ReadOptions, reading: &mut Reading) -> Shape {
        let wants_table = options.cells.is_some() || options.by_attribute == Some(true);
        let wants_triples = options.columns.is_some() || options.header.is_some();
        let is_triples = match options.format {
            Some(Format::Triples) => true,
            Some(Format::Table) => false,
            _ if declaration(self.corner()).is_some() => false,
            _ if options.columns.is_some() || named_columns(&self.first).is_some() => true,
            _ if wants_table || self.corner().is_empty() => false,
            _ => wants_triples && self.columns.len() == 3 || self.holds_triples(reading),
        };
        match options.cells {
            _ if is_triples => Shape::Triples,
            Some(Cells::Crosses) => Shape::Crosses,
            None if !wants_table && self.holds_crosses() => Shape::Crosses,
            _ => Shape::Table,
        }
    }

    /// A few other cells do not count against a cross table: its reader will name them.
    fn holds_crosses(&self) -> bool {
        let marks = self.cells().filter(|cell| mark(cell).is_some()).count();
        declaration(self.corner()).is_none()
            && marks * 4 > self.cells().count() * 3
            && self.cells().any(|cell| mark(cell) == Some(true))
    }

    fn holds_triples(&self, reading: &mut Reading) -> bool {
        if self.first.filled().count() > 3 || self.columns.len() < 3 {
            return false;
        }
        let left = self.left();
        let repeats_object = self.distinct(left) < self.body.len()
            || self.body.iter().any(|row| row.cell(left) == self.corner());
        if repeats_object {
            return true;
        }
        let has_gap = |row: &Row<'_>| row.width > self.columns[2] && row.filled().count() < 3;
        let is_table = heading(self.corner()) == Some(Dimension::Object)
            && self
                .first
                .filled()
                .all(|(column, cell)| column == left || heading(cell).is_none())
            || self.body.iter().any(has_gap)
            || self.cells().any(|cell| cell.contains(','))
            || self.holds_crosses() && self.first.filled().all(|(_, cell)| mark(cell).is_none());
        let (chosen, other) = if is_table {
            ("a table with the objects in the first", Format::Triples)
        } else {
            ("triples", Format::Table)
        };
        reading.guessed(
            format!("Three columns can be triples or a table. They were read as {chosen}."),
            Switch::Format(Some(other)),
        );
        !is_table
    }
}
