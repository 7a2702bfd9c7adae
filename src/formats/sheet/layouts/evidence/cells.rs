//! Evidence on what the cells of a table hold.

use rustc_hash::FxHashSet;

use super::keys::{corner_lists_names, rows_are_packed};
use crate::context::Dimension;
use crate::formats::Cells;
use crate::formats::sheet::cell::means_nothing;
use crate::formats::sheet::describe::{FirstRow, Holding, Shape, hold_values, share_names};
use crate::formats::sheet::grid::Row;
use crate::formats::sheet::layouts::Trial;
use crate::formats::sheet::letters::lists_in;
use crate::formats::sheet::lists::ListStyle;
use crate::formats::sheet::marks::is_missing;

impl<'a> Trial<'a> {
    fn cells(&self) -> impl Iterator<Item = &'a str> {
        self.data
            .iter()
            .flat_map(|column| column.values.iter().copied())
    }

    fn different_cells(&self) -> Vec<&'a str> {
        let names = self.data.iter().flat_map(|column| &column.names).copied();
        Vec::from_iter(FxHashSet::from_iter(
            names.filter(|name| !means_nothing(name) && !is_missing(name)),
        ))
    }

    fn has_lists(&self) -> bool {
        self.data.iter().any(|column| column.has_lists)
    }

    fn is_full(&self) -> bool {
        self.cells().count() == self.body.rows.len() * self.data.len()
    }

    /// Most cells are marks, and some says yes or none is blank.
    fn has_crosses(&self) -> bool {
        let marks: usize = self.data.iter().map(|column| column.marks).sum();
        let has_yes = self.data.iter().any(|column| column.has_yes);
        marks * 2 > self.cells().count() && (has_yes || self.is_full())
    }

    /// Without a blank corner, a header of two or three cells could be a pair or a triple.
    fn is_narrow(&self) -> bool {
        let objects = self.names[0];
        let is_corner = objects.heading.is_empty() || objects.called == Some(Dimension::Object);
        self.body.columns.len() <= 3 && (self.sample.is_shifted || !is_corner)
    }

    /// Whether a row like the first could be a pair or a triple, as all others.
    fn may_be_tuples(&self) -> bool {
        let heads_one_column = self.data.len() == 1
            && !self.sample.is_shifted
            && FirstRow::over_names(self.body, &[self.names[0], self.data[0]]) == FirstRow::Header;
        self.is_narrow() && self.is_full() && !heads_one_column
    }
}

pub fn cells_are_marks(trial: &Trial<'_>) -> bool {
    let is_plain = matches!(trial.head.shape, Shape::OneRow | Shape::Bare) && trial.names.len() < 2;
    let is_blank = (trial.data.iter())
        .all(|column| matches!(column.holding, Holding::Nothing | Holding::Marks));
    trial.data.iter().all(|column| column.is_markable())
        && !trial.has_lists()
        && (trial.has_crosses() || !is_plain && is_blank)
}

pub fn some_cell_says_no(trial: &Trial<'_>) -> bool {
    trial.head.shape != Shape::Bare || !trial.is_full() || trial.different_cells().len() > 1
}

/// Lists whose names stand in several columns are no values, and a few nameless words are none.
pub fn cells_can_be_values(trial: &Trial<'_>) -> bool {
    let are_lists = trial.has_lists() && share_names(&trial.data);
    let are_few = trial.names.is_empty() && trial.data.len() <= 3;
    !cells_are_marks(trial) && (hold_values(&trial.data) || !are_lists && !are_few)
}

/// Some column has numbers or grades, or the header is one that only values or crosses have.
pub fn cells_are_measured(trial: &Trial<'_>) -> bool {
    let is_measured = (trial.data.iter()).any(|column| column.has_numbers() || column.has_grades());
    let is_declared = trial
        .names
        .get(1)
        .is_some_and(|second| second.called.is_some());
    is_declared || is_measured && hold_values(&trial.data)
}

pub fn cells_can_be_lists(trial: &Trial<'_>) -> bool {
    let are_crosses = cells_are_marks(trial) && trial.has_crosses();
    let are_tuples = !trial.names[0].is_unique && trial.is_narrow();
    corner_lists_names(trial) || !are_crosses && !are_tuples
}

pub fn cells_list_names(trial: &Trial<'_>) -> bool {
    let count = trial.cells().count();
    let is_telling = share_names(&trial.data) || trial.data.len() == 1 || count < 5;
    // In a few cells, a list may show only against the names in other columns.
    trial.has_lists() && is_telling
        || (trial.has_lists() || count < 100)
            && ListStyle::among(&trial.different_cells()).is_some()
}

pub fn cells_are_letters(trial: &Trial<'_>) -> bool {
    lists_in("", &trial.data) == Cells::Letters && !trial.may_be_tuples()
}

/// Values fill nearly all cells with one word each, or differ from column to column.
pub fn single_names_leave_gaps(trial: &Trial<'_>) -> bool {
    let filled = trial.cells().count();
    let room = trial.body.rows.len() * trial.data.len();
    let are_like_values = trial.data.len() > 1
        && trial.different_cells().len() > 1
        && (filled >= 6 && filled * 4 >= room * 3 || filled >= 5 && !share_names(&trial.data));
    !are_like_values && !trial.may_be_tuples()
}

/// The cells are mostly marks, some column has values, or the one heading is itself a cell.
pub fn cells_may_be_marks_or_values(trial: &Trial<'_>) -> bool {
    let different = trial.different_cells();
    trial.has_crosses() && ListStyle::among(&different).is_none()
        || hold_values(&trial.data) && different.len() > 1
        || trial.is_narrow() && matches!(trial.data[..], [only] if only.mentions(only.heading))
}

/// There are too many columns for triples, and no two of them tell the rows apart.
pub fn rows_are_records(trial: &Trial<'_>) -> bool {
    trial.data.len() > 3 && trial.body.two_keys().is_none() && cells_are_measured(trial)
}

pub fn cells_can_be_baskets(trial: &Trial<'_>) -> bool {
    let are_words = trial.data.iter().all(|column| column.has_words());
    let below = &trial.heads[0].body.columns;
    let recurs = |(_, name): (usize, &str)| {
        below
            .iter()
            .take(64)
            .any(|column| column.names.contains(name))
    };
    let is_set = |row: &&Row<'_>| FxHashSet::from_iter(&row.cells).len() == row.cells.len();
    let first = trial.sample.first();
    let is_no_header = first.cells.len() < trial.sample.width()
        || share_names(&trial.data) && first.filled().any(recurs);
    trial.sample.has_baskets
        || are_words && is_no_header && rows_are_packed(trial) && trial.body.rows.iter().all(is_set)
}
