//! Tells triples, tables and cross tables apart.

use super::cell::means_nothing;
use super::crosses::mark;
use super::grid::Row;
use super::layout::{Layout, declaration, heading, named_columns};
use crate::context::Dimension;
use crate::formats::files::cxt::count;
use crate::formats::files::{Cells, Format, ReadOptions, Reading, Switch};

#[derive(Clone, Copy, PartialEq)]
pub enum Shape {
    Triples,
    Table,
    Crosses,
}

impl Layout<'_> {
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

    /// Mostly crosses make a cross table: its reader will name the other cells.
    fn holds_crosses(&self) -> bool {
        let filled = self.cells().filter(|cell| !means_nothing(cell));
        let (marks, others): (Vec<&str>, Vec<&str>) = filled.partition(|cell| mark(cell).is_some());
        // Among other numbers, 0 and 1 may well be names.
        let odds = if others.iter().any(|cell| count(cell).is_some()) {
            9
        } else {
            1
        };
        declaration(self.corner()).is_none()
            && marks.len() > others.len() * odds
            && marks.iter().any(|cell| mark(cell) == Some(true))
    }

    fn holds_triples(&self, reading: &mut Reading) -> bool {
        if self.first.filled().count() > 3 || self.columns.len() < 3 {
            return false;
        }
        let left = self.objects;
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
