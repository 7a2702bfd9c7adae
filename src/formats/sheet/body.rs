//! What the sampled rows below a header hold, column by column.

use std::borrow::Cow;

use rustc_hash::FxHashSet;

use super::cell::{list_items, means_nothing};
use super::grid::Row;
use super::marks::{are_paired_marks, is_gap, is_missing, mark, sure_mark};
use super::sample::Sample;
use super::words::{Hint, hint};
use crate::formats::cxt::count;
use crate::formats::scaling::{are_grades, is_number};

/// So many names of one cell are enough to know its vocabulary.
const PARTS_OF_A_CELL: usize = 32;

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Holding {
    Nothing,
    Marks,
    /// A cross table's reader will name the other cells.
    MostlyMarks,
    Numbers,
    Words,
}

pub(super) struct SheetColumn<'s> {
    pub index: usize,
    pub heading: &'s str,
    /// The number of cells that are not empty.
    pub present: usize,
    /// The different ones.
    pub names: FxHashSet<&'s str>,
    /// The cells, without those that stand for nothing.
    pub values: Vec<&'s str>,
    pub holding: Holding,
    /// The names in its cells, if those are lists.
    parts: FxHashSet<Cow<'s, str>>,
}

pub(super) struct SheetBody<'s> {
    pub rows: Vec<&'s Row<'s>>,
    /// Those with a heading or a cell.
    pub columns: Vec<SheetColumn<'s>>,
}

/// pandas writes `3.0` in a column that once had a gap.
fn is_integer(cell: &str) -> bool {
    count(cell.strip_suffix(".0").unwrap_or(cell)).is_some()
}

fn holding(values: &[&str], mark: fn(&str) -> Option<bool>) -> Holding {
    let marks = values.iter().filter(|cell| mark(cell).is_some()).count();
    let known = values.iter().filter(|cell| !is_gap(cell));
    let (numbers, words): (Vec<&str>, Vec<&str>) = known.partition(|cell| is_number(cell));
    match () {
        () if values.is_empty() => Holding::Nothing,
        () if marks == values.len() => Holding::Marks,
        () if numbers.len() >= 4 * words.len()
            && numbers.iter().any(|cell| mark(cell).is_none()) =>
        {
            Holding::Numbers
        }
        () if marks * 2 >= values.len() => Holding::MostlyMarks,
        () => Holding::Words,
    }
}

impl SheetColumn<'_> {
    pub fn hint(&self) -> Option<Hint> {
        hint(self.heading)
    }

    pub fn has_marks(&self) -> bool {
        matches!(self.holding, Holding::Marks | Holding::MostlyMarks)
    }

    pub fn is_markable(&self) -> bool {
        self.has_marks() || self.holding == Holding::Nothing
    }

    pub fn has_integers(&self) -> bool {
        (self.names.iter()).all(|name| is_integer(name))
    }

    pub fn has_fractions(&self) -> bool {
        self.holding == Holding::Numbers
            && self
                .values
                .iter()
                .any(|cell| is_number(cell) && !is_integer(cell))
    }

    /// Whether its heading or its years say when something was so.
    pub fn has_occasions(&self) -> bool {
        let is_year = |name: &&str| count(name).is_some_and(|year| (1800..2200).contains(&year));
        self.hint() == Some(Hint::Occasion) || self.present > 0 && self.names.iter().all(is_year)
    }

    pub fn has_grades(&self) -> bool {
        are_grades(&Vec::from_iter(
            self.names.iter().copied().filter(|name| !is_gap(name)),
        ))
    }

    pub fn has_lists(&self) -> bool {
        self.values
            .iter()
            .any(|cell| cell.contains(',') && !is_number(cell))
    }

    pub fn lists_numbers(&self) -> bool {
        self.has_lists() && self.parts.iter().all(|part| count(part).is_some())
    }

    pub fn mentions(&self, cell: &str) -> bool {
        self.names.contains(cell)
            || list_items(cell)
                .take(PARTS_OF_A_CELL)
                .any(|part| self.parts.contains(&part))
    }

    pub fn overlaps(&self, other: &Self) -> bool {
        self.index != other.index && !self.parts.is_disjoint(&other.parts)
    }
}

/// Whether some name stands in two of the columns.
pub(super) fn share_names(columns: &[&SheetColumn<'_>]) -> bool {
    let mut seen = FxHashSet::default();
    !columns
        .iter()
        .flat_map(|column| &column.parts)
        .all(|part| seen.insert(part))
}

impl<'s> SheetBody<'s> {
    /// The rows after the first `head`. The last of those has the headings, unless it is a title.
    pub fn below(sample: &'s Sample<'s>, head: usize) -> Self {
        let header = (head > sample.start)
            .then(|| sample.rows.get(head - 1))
            .flatten();
        Self::of(header, sample.rows.iter().skip(head).collect())
    }

    pub fn of(header: Option<&'s Row<'s>>, rows: Vec<&'s Row<'s>>) -> Self {
        let width = rows.iter().chain(&header).map(|row| row.cells.len()).max();
        let mut cells = vec![Vec::new(); width.unwrap_or(0)];
        for (index, cell) in rows.iter().flat_map(|row| row.filled()) {
            cells[index].push(cell);
        }
        let has_paired_marks = cells
            .iter()
            .any(|cells| cells.len() == rows.len() && are_paired_marks(cells))
            || cells.iter().skip(1).flatten().all(|&cell| cell == "Y");
        let columns = cells.into_iter().enumerate().map(|(index, mut values)| {
            let (present, names) = (
                values.len(),
                values.iter().copied().collect::<FxHashSet<&str>>(),
            );
            values.retain(|cell| !means_nothing(cell) && !is_missing(cell));
            let listed = names.iter().filter(|cell| !is_missing(cell));
            SheetColumn {
                index,
                heading: header.map_or("", |header| header.cell(index)),
                present,
                parts: listed
                    .flat_map(|cell| list_items(cell).take(PARTS_OF_A_CELL))
                    .collect(),
                names,
                holding: holding(&values, if has_paired_marks { mark } else { sure_mark }),
                values,
            }
        });
        let columns = columns
            .filter(|column| column.present > 0 || !column.heading.is_empty())
            .collect();
        Self { rows, columns }
    }

    pub fn column(&self, index: usize) -> Option<&SheetColumn<'s>> {
        let place = self
            .columns
            .binary_search_by_key(&index, |column| column.index);
        self.columns.get(place.ok()?)
    }

    pub fn is_full(&self, column: &SheetColumn<'_>) -> bool {
        column.present == self.rows.len()
    }

    pub fn is_unique(&self, column: &SheetColumn<'_>) -> bool {
        column.names.len() == self.rows.len()
    }

    /// The first column, if it numbers the rows as pandas and R do.
    pub fn index(&self) -> Option<&SheetColumn<'s>> {
        self.columns.first().filter(|column| {
            (column.heading.is_empty() || column.hint() == Some(Hint::Index))
                && !self.rows.is_empty()
                && self.is_unique(column)
                && column.has_integers()
        })
    }

    /// Whether its blanks are what merged cells leave behind: a name stands only where it changes,
    /// or where that of `outer` does.
    pub fn looks_merged(&self, column: &SheetColumn<'_>, outer: Option<&SheetColumn<'_>>) -> bool {
        let mut above = None;
        let fits = |&row: &&'s Row<'s>| {
            let starts_group = outer.is_some_and(|outer| !row.cell(outer.index).is_empty());
            match row.cell(column.index) {
                "" => above.is_some() && !starts_group,
                name => above.replace(name) != Some(name) || starts_group,
            }
        };
        self.rows.len() >= column.present + 2 && self.rows.iter().all(fits)
    }

    /// Whether no two rows agree in all these columns. A blank stands for the name above.
    pub fn is_key(&self, columns: &[&SheetColumn<'_>]) -> bool {
        let (mut seen, mut key) = (FxHashSet::default(), vec![""; columns.len()]);
        self.rows.iter().all(|row| {
            for (name, column) in key.iter_mut().zip(columns) {
                *name = Some(row.cell(column.index))
                    .filter(|cell| !cell.is_empty())
                    .unwrap_or(name);
            }
            seen.insert(key.clone())
        })
    }

    /// The share of all combinations of these columns' names that the rows could cover.
    pub fn coverage(&self, columns: &[&SheetColumn<'_>]) -> f64 {
        let combinations: f64 = columns
            .iter()
            .map(|column| column.names.len() as f64)
            .product();
        self.rows.len() as f64 / combinations.max(1.0)
    }
}
