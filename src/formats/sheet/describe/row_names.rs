//! Which columns say whose row it is, and which only count the rows.

use super::body::Body;
use super::column::{Column, Holding, hold_values, share_names};
use crate::context::Dimension;
use crate::formats::Cells;
use crate::formats::cxt::count;
use crate::formats::sheet::letters::guess_cells;
use crate::formats::sheet::words::{Hint, declaration};

/// So many columns are tried as the names of the rows.
const TRIED_COLUMNS: usize = 64;

impl<'s> Body<'s> {
    /// The first column, if it numbers the rows as pandas and R do, or stamps them as a form does.
    pub fn index(&self) -> Option<&Column<'s>> {
        self.columns.first().filter(|column| {
            let is_numbering = column.heading.is_empty() || column.hint == Some(Hint::Index);
            let is_index = is_numbering && column.is_unique && column.has_integers;
            !self.rows.is_empty() && (is_index || column.hint == Some(Hint::Stamp))
        })
    }

    pub fn is_index(&self, column: &Column<'_>) -> bool {
        self.index()
            .is_some_and(|index| index.index == column.index)
    }

    /// Whether the index names nothing, since the columns after it tell the rows apart.
    pub(super) fn index_only_counts(&self) -> bool {
        let after = self.columns.iter().skip(1);
        let after = Vec::from_iter(after.filter(|column| !column.is_aside));
        let (Some(index), [next, rest @ ..]) = (self.index(), &after[..]) else {
            return false;
        };
        let names = &after[..after.len().min(3)];
        let headed = names
            .iter()
            .take_while(|column| column.is_headed_as_names());
        let is_usual = next.is_full && headed.count() >= if next.is_unique { 3 } else { 2 };
        let is_counted = index.names.contains("0") || self.rows.len() >= 4;
        let is_bare = index.heading.is_empty() || index.hint == Some(Hint::Stamp);
        let are_marks = rest.iter().all(|column| column.is_markable());
        let cells = after
            .iter()
            .flat_map(|column| column.values.iter().copied());
        let has_own_names = match next.holding {
            Holding::Words => self.has_own_names(next) && guess_cells(cells).0 == Cells::Names,
            Holding::Numbers => {
                let is_likely = next.is_headed_as_names() || are_marks || !next.is_unique;
                next.has_integers
                    && (index.heading.is_empty() && is_likely || next.is_headed_as_things())
            }
            _ => false,
        };
        let are_listed = share_names(rest) || rest.iter().any(|column| column.has_lists);
        let is_one_key = next.is_unique
            && (next.is_headed_as_things()
                || hold_values(rest)
                || are_marks && rest.iter().any(|column| column.present > 0)
                || are_listed && is_counted && !next.has_lists);
        let are_keys = |keys: &[&Column<'_>]| {
            let is_name = |column: &&Column<'_>| {
                let is_code = column.has_numbers()
                    && column.has_integers
                    && column.names.len() * 3 <= self.rows.len();
                column.is_full && !column.has_grades() && (is_code || self.may_name_rows(column))
            };
            let is_grid = self.is_product(keys) && keys.iter().all(|key| key.names.len() > 1);
            let is_apart = has_own_names && !share_names(keys);
            let has_data = keys.len() < after.len() && hold_values(&after[keys.len()..]);
            keys.iter().skip(1).all(is_name)
                && self.is_key(keys)
                && (is_apart && (is_bare && is_counted || has_data && keys.len() == 2)
                    || is_grid && is_bare && has_data)
        };
        !rest.is_empty()
            && (next.called == Some(Dimension::Object)
                || is_usual
                || has_own_names && is_one_key
                || !next.is_unique && (2..=names.len()).any(|count| are_keys(&names[..count])))
    }

    /// Whether the column could hold names, and not only values.
    pub fn may_name_rows(&self, column: &Column<'_>) -> bool {
        let left = self.columns[0].index;
        let is_first = column.index == left || column.index == left + 1 && self.index().is_some();
        match column.holding {
            _ if column.called == Some(Dimension::Object) => true,
            Holding::Words if column.hint == Some(Hint::Remark) => false,
            Holding::Words => {
                is_first
                    || column.is_full
                    || column.index == left + 1 && self.looks_merged(column, None)
            }
            Holding::Numbers => {
                let mut numbered = column.values.iter().zip(1..);
                let counts = numbered.all(|(cell, number)| count(cell) == Some(number));
                column.has_integers
                    && (is_first
                        || column.is_headed_as_names()
                        || counts && column.is_full && self.is_beside_crosses(column))
            }
            Holding::MostlyMarks => is_first && column.is_unique,
            Holding::Marks | Holding::Nothing => false,
        }
    }

    pub fn is_beside_crosses(&self, column: &Column<'_>) -> bool {
        let mut others = self
            .columns
            .iter()
            .filter(|other| other.index != column.index);
        others.all(|other| other.is_markable() || other.is_aside)
    }

    /// The column of the objects, if each has one row. They are in front, unless that column is
    /// like data and a later one stands apart.
    pub(super) fn find_objects(&self) -> Option<&Column<'s>> {
        let is_said = |column: &&Column<'_>| {
            declaration(column.heading).is_some()
                || column.called == Some(Dimension::Object) && !column.is_markable()
        };
        let columns = Vec::from_iter(self.columns.iter().filter(|column| !column.is_aside));
        let (&front, later) = columns.split_first()?;
        let is_shared = !self.has_own_names(front) && !front.has_integers;
        let is_like_data = !front.is_unique
            || !self.may_name_rows(front) && !front.is_headed_as_things()
            || (is_shared || front.has_lists && !front.is_headed_as_things()) && later.len() > 1;
        let apart = later.iter().copied().take(TRIED_COLUMNS).filter(|column| {
            let is_name = column.has_words() && self.has_own_names(column) && !column.has_lists;
            let is_number = column.has_integers
                && (self.may_name_rows(column) || front.has_words() && is_shared);
            column.is_unique && column.hint != Some(Hint::Remark) && (is_name || is_number)
        });
        let elsewhere = || {
            let mut cornered = later
                .iter()
                .copied()
                .filter(|column| column.heading.is_empty());
            (cornered.find(|column| column.is_unique))
                .or_else(|| apart.clone().find(|column| column.is_headed_as_things()))
                .or_else(|| apart.clone().next())
        };
        let may_move = is_like_data
            && front.called != Some(Dimension::Object)
            && !front.heading.is_empty()
            && !self.rows.is_empty()
            || front.is_markable() && !front.is_unique;
        (self.columns.iter().find(is_said))
            .or_else(|| may_move.then(elsewhere).flatten())
            .or(Some(front))
    }

    /// The two columns that together may say whose row it is, from left to right unless one is called so.
    pub(super) fn find_two_keys(&self) -> Option<[&Column<'s>; 2]> {
        let columns = Vec::from_iter(self.columns.iter().filter(|column| !column.is_aside));
        let is_cornered = |column: &Column<'_>| {
            column.index == columns[0].index && column.heading.is_empty() && !column.is_markable()
        };
        let namers = columns
            .iter()
            .copied()
            .filter(|column| self.may_name_rows(column) || is_cornered(column));
        let mut namers = namers.take(TRIED_COLUMNS);
        let called = self
            .called(Dimension::Condition)
            .or(self.called(Dimension::Attribute));
        let lead = (self.called(Dimension::Object))
            .or_else(|| {
                namers
                    .clone()
                    .find(|column| called.is_none_or(|other| other.index != column.index))
            })
            .filter(|_| columns.len() > 2)?;
        let is_partner = |other: &&Column<'_>| {
            let pair = [lead, *other];
            let is_telling = self.coverage(&pair) >= 0.5
                || pair.iter().any(|key| key.has_occasions())
                || pair.iter().all(|key| key.has_words());
            match lead.is_unique {
                _ if other.index == lead.index => false,
                true => other.is_full && !other.is_unique && !other.has_marks(),
                false => {
                    is_telling
                        && self.is_key(&pair)
                        && (other.is_full
                            || self.looks_merged(other, Some(lead))
                            || self.looks_merged(other, None))
                }
            }
        };
        let next = self.column(lead.index + 1).filter(|_| !lead.is_unique);
        let other = called.filter(|other| other.is_full && !other.has_marks() || !lead.is_unique);
        Some([
            lead,
            other
                .or_else(|| namers.find(is_partner))
                .or(next.filter(is_partner))?,
        ])
    }

    /// The places of the `count` columns that are most like names. With a header, one that it calls
    /// by a dimension's name comes in that dimension's turn.
    pub fn likeliest_names(&self, count: usize, has_header: bool) -> Vec<usize> {
        let last_words = self.columns.iter().rfind(|column| column.has_words());
        let unlikeness = |column: &&Column<'_>| match column.hint {
            _ if column.called.is_some() => 0,
            _ if self.is_index(column) => 5,
            Some(Hint::Remark | Hint::Sum) => 4,
            Some(Hint::Value) => 3,
            // Numbered names may happen to be all 1.
            _ if column.has_marks()
                && (!column.has_integers
                    || last_words.is_some_and(|words| words.index > column.index)) =>
            {
                2
            }
            _ if column.has_fractions() => 2,
            _ => 1,
        };
        let mut free = Vec::from_iter(&self.columns);
        free.sort_by_cached_key(unlikeness);
        let has_values = free
            .iter()
            .skip(count)
            .any(|column| column.hint != Some(Hint::Remark) && !self.is_index(column));
        free.truncate(count);
        free.sort_by_key(|column| column.index);
        let mut names = [None; 3];
        for side in Dimension::ALL.into_iter().filter(|_| has_header) {
            // Melting a table puts its former headings last, and grouping one puts its lists there.
            let is_melted = |column: &Column<'_>| {
                side == Dimension::Attribute
                    && (has_values || column.has_lists)
                    && column.hint == Some(Hint::Trait)
            };
            let place = (free.iter().position(|column| column.called == Some(side)))
                .or_else(|| (1..free.len()).find(|&place| is_melted(free[place])));
            names[side as usize] = place.map(|place| free.remove(place));
        }
        let mut free = free.into_iter();
        let names = names
            .into_iter()
            .take(count)
            .filter_map(|name| name.or_else(|| free.next()));
        names.map(|column| column.index).collect()
    }
}
