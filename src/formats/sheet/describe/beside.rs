//! Columns that stand beside the data or the names: remarks, totals, and the values of triples.

use super::body::Body;
use super::column::{Column, Holding};
use crate::formats::scaling::is_number;
use crate::formats::sheet::block::{amount, is_about};
use crate::formats::sheet::grid::Row;
use crate::formats::sheet::words::{Hint, is_sum, is_summary};

/// What a column beside a pair or a triple is.
#[derive(Clone, Copy, PartialEq)]
pub enum Beside {
    Aside,
    Marks,
    Values,
    /// It may be a remark, or may decide which triples hold.
    Unexplained,
}

impl Body<'_> {
    /// Says of each column whether it is no part of a table: a remark, a total or a mere index.
    pub(super) fn find_asides(&mut self) {
        let (marked, others): (Vec<_>, Vec<_>) =
            self.columns.iter().partition(|column| column.has_marks());
        let unnamed = others
            .iter()
            .filter(|column| !column.is_unique && !column.is_headed_as_names());
        // Blanks count too, where they are what says no.
        let has_crosses =
            marked.len() * self.rows.len() > unnamed.map(|column| column.values.len()).sum();
        for place in 1..self.columns.len() {
            let column = &self.columns[place];
            let is_apart = column.index > self.columns[place - 1].index + 1;
            self.columns[place].is_aside = self.columns.len() > 2
                && (self.is_remark(column, has_crosses, is_apart)
                    || self.is_total(place, has_crosses));
        }
        let has_later_names = self
            .columns
            .iter()
            .skip(1)
            .any(|column| column.is_unique && column.has_words() && !column.is_aside);
        let is_remark = self.columns.len() > 2
            && self.columns[0].hint == Some(Hint::Remark)
            && has_later_names
            && (has_crosses || !self.columns[0].is_full);
        if is_remark || self.index_only_counts() {
            self.columns[0].is_aside = true;
        }
    }

    fn is_remark(&self, column: &Column<'_>, has_crosses: bool, is_apart: bool) -> bool {
        let is_called_so = column.is_said_to_be_aside();
        let is_prose = column.values.iter().all(|cell| cell.chars().count() > 3);
        let is_sparse = column.names.len() == column.present && !column.is_full
            || column.present * 2 <= self.rows.len();
        match column.holding {
            Holding::Marks => false,
            Holding::Numbers => is_called_so && has_crosses,
            Holding::Nothing | Holding::MostlyMarks => is_called_so,
            Holding::Words if column.heading.is_empty() => is_apart && is_sparse && is_prose,
            Holding::Words if is_called_so => self.has_own_names(column) || has_crosses,
            Holding::Words => has_crosses && is_sparse && is_prose,
        }
    }

    /// Only the last column of a cross table is a total with no heading that says so.
    fn is_total(&self, place: usize, has_crosses: bool) -> bool {
        let column = &self.columns[place];

        let is_beside_signs = || {
            column.has_integers
                && !self.columns[1..place]
                    .iter()
                    .any(|part| part.names.iter().any(|cell| is_number(cell)))
        };
        let counts_crosses = has_crosses
            && (column.has_numbers()
                || place + 1 == self.columns.len() && is_sum(column.heading) && is_beside_signs());
        let sums_up = || {
            let parts = self.columns[1..place]
                .iter()
                .filter(|part| part.is_markable() || !has_crosses);
            let adds_up = |row: &&Row<'_>| {
                let cell = |column: &Column<'_>| amount(row.cell(column.index));
                is_about(
                    parts.clone().filter_map(cell).sum(),
                    cell(column).unwrap_or(0.0),
                )
            };
            parts.clone().count() > 1 && column.present > 0 && self.rows.iter().all(adds_up)
        };
        match is_summary(column.heading) {
            true => {
                counts_crosses
                    || !column.has_words() && place + 2 >= self.columns.len() && sums_up()
            }
            false => {
                counts_crosses
                    && place + 1 == self.columns.len()
                    && self.rows.len() > 3
                    && sums_up()
            }
        }
    }

    pub fn beside(&self, column: &Column<'_>, names: &[&Column<'_>]) -> Beside {
        let is_value = column.hint == Some(Hint::Value);
        let is_product = self.is_product(names);
        let is_declared = names.len() == 3 && names.iter().all(|name| name.called.is_some());
        let says_no = column
            .names
            .iter()
            .any(|cell| self.marks.read(cell) == Some(false));
        let repeats = column.names.len() * 2 <= column.present && column.names.len() > 1;
        match column.holding {
            _ if self.is_index(column)
                || matches!(column.hint, Some(Hint::Index | Hint::Stamp)) =>
            {
                Beside::Aside
            }
            Holding::Words if column.hint == Some(Hint::Remark) => Beside::Aside,
            Holding::Nothing if is_value => Beside::Marks,
            Holding::Nothing => Beside::Aside,
            Holding::Numbers => Beside::Values,
            _ if column.has_marks() && (says_no || is_value || is_product || column.is_full) => {
                Beside::Marks
            }
            Holding::Marks | Holding::MostlyMarks => Beside::Unexplained,
            _ if is_value || column.has_grades() || is_product && repeats => Beside::Values,
            _ if column.values.len() * 4 < self.rows.len() * 3 || is_declared && !repeats => {
                Beside::Aside
            }
            _ => Beside::Unexplained,
        }
    }
}
