//! What each column and each header row of a sheet is there for. Every layout comes to such a plan.

use super::describe::Stacks;
use super::sample::Sample;
use crate::context::Dimension;
use crate::formats::{Cells, Format, SheetRole};

/// A cell of data belongs to the names in its row's columns of names and in its column's header rows.
/// A list in it gives the names of the dimension that is left.
#[derive(Clone, Debug, Default, PartialEq)]
pub(super) struct Plan {
    pub roles: Vec<SheetRole>,
    /// Of the rows above the data.
    pub rows: Vec<SheetRole>,
    /// `None` if no column has data, so that each row is a triple.
    pub cells: Option<Cells>,
}

impl Plan {
    pub fn column_of(&self, dimension: Dimension) -> Option<usize> {
        self.roles
            .iter()
            .position(|&role| role == SheetRole::naming(dimension))
    }

    pub fn row_of(&self, dimension: Dimension) -> Option<usize> {
        self.rows
            .iter()
            .position(|&role| role == SheetRole::naming(dimension))
    }

    pub fn names(&self, dimension: Dimension) -> bool {
        self.column_of(dimension)
            .or(self.row_of(dimension))
            .is_some()
    }

    pub fn data_columns(&self) -> impl Iterator<Item = usize> + Clone {
        let roles = self.roles.iter().enumerate();
        roles
            .filter(|(_, role)| **role == SheetRole::Data)
            .map(|(column, _)| column)
    }

    /// The dimension whose names a list in a cell would hold.
    pub fn open_dimension(&self) -> Option<Dimension> {
        [
            Dimension::Attribute,
            Dimension::Condition,
            Dimension::Object,
        ]
        .into_iter()
        .find(|&side| !self.names(side))
    }

    /// The dimension whose names the cells do list.
    pub fn listed(&self) -> Option<Dimension> {
        (self.cells.filter(|cells| cells.are_lists())).and_then(|_| self.open_dimension())
    }

    /// The row of the headings: that of the attributes, or else the last above the data that is no title.
    pub fn header(&self, sample: &Sample<'_>) -> Option<usize> {
        let named = self
            .rows
            .iter()
            .rposition(|role| role.dimension().is_some());
        let last = self
            .rows
            .len()
            .checked_sub(1)
            .filter(|&last| last >= sample.start);
        self.row_of(Dimension::Attribute).or(named).or(last)
    }

    pub fn heading<'s>(&self, sample: &'s Sample<'_>, column: usize) -> &'s str {
        let header = self
            .header(sample)
            .and_then(|header| sample.rows.get(header));
        header.map_or("", |row| row.cell(column))
    }

    /// The heading of the objects.
    pub fn corner<'s>(&self, sample: &'s Sample<'_>) -> &'s str {
        (self.column_of(Dimension::Object)).map_or("", |column| self.heading(sample, column))
    }

    /// The columns with this heading, or else the one with this number.
    pub fn columns_called(&self, sample: &Sample<'_>, name: &str) -> Vec<usize> {
        let columns = || 0..self.roles.len();
        let mut found =
            Vec::from_iter(columns().filter(|&column| self.heading(sample, column) == name));
        if found.is_empty() {
            found.extend(columns().find(|column| name.parse() == Ok(column + 1)));
        }
        found
    }

    pub fn stacks<'s>(&self, sample: &'s Sample<'_>) -> Option<&'s Stacks> {
        let may_repeat = self.rows.len() == sample.start + 1
            && self.rows.last() == Some(&SheetRole::Attribute)
            && !self.names(Dimension::Condition)
            && self.cells.is_some_and(|cells| !cells.are_lists());
        let stacks = may_repeat.then(|| sample.stacks())?;
        stacks.filter(|stacks| self.column_of(Dimension::Object) == Some(stacks.key))
    }

    pub fn has_conditions(&self, sample: &Sample<'_>) -> bool {
        self.names(Dimension::Condition)
            || self.listed() == Some(Dimension::Condition)
            || self.stacks(sample).is_some()
    }

    pub fn format(&self) -> Format {
        let is_long = self.roles.contains(&SheetRole::Attribute)
            && self.rows.iter().all(|&role| role == SheetRole::Skip);
        if is_long {
            Format::Triples
        } else {
            Format::Table
        }
    }

    /// Such as "a cross table with a column of conditions".
    pub fn described(&self, sample: &Sample<'_>) -> String {
        if self.format() == Format::Triples {
            let tuples = if self.roles.contains(&SheetRole::Condition) {
                "triples"
            } else {
                "pairs"
            };
            let data = match self.cells {
                None => "",
                Some(Cells::Crosses) => " with a yes or no",
                Some(Cells::Values) => " with values",
                Some(_) => " with lists",
            };
            let header = match self.header(sample) {
                Some(_) => " under a header",
                None if data.is_empty() => " with no header",
                None => "",
            };
            return format!("{tuples}{data}{header}");
        }
        let table = match (self.cells, self.open_dimension(), self.stacks(sample)) {
            (Some(Cells::Values), _, Some(_)) => return "stacked tables of values".to_owned(),
            (.., Some(_)) => return "stacked cross tables".to_owned(),
            (Some(Cells::Names), ..)
                if self.header(sample).is_none() && !self.has_conditions(sample) =>
            {
                return "a basket of attributes in each row".to_owned();
            }
            (Some(Cells::Values), ..) => "a table of values".to_owned(),
            (Some(Cells::Names | Cells::Letters), Some(listed), _) => {
                format!("a table with {listed}s in its cells")
            }
            _ => "a cross table".to_owned(),
        };
        let joint = if table.contains(" with ") {
            "and"
        } else {
            "with"
        };
        match self.peculiarity(sample) {
            Some(peculiarity) => format!("{table} {joint} {peculiarity}"),
            None => table,
        }
    }

    /// How a table differs from one with a header row and the objects in front.
    fn peculiarity(&self, sample: &Sample<'_>) -> Option<String> {
        let in_column = |side: Dimension| {
            Some(format!(
                "the {side}s in column {}",
                self.column_of(side)? + 1
            ))
        };
        let leftmost = sample
            .rows
            .last()?
            .filled()
            .next()
            .map(|(column, _)| column);
        let words = match (
            self.row_of(Dimension::Condition),
            self.row_of(Dimension::Attribute),
        ) {
            (Some(upper), Some(lower)) if upper < lower => "conditions over attributes",
            (Some(_), Some(_)) => "attributes over conditions",
            _ if !self.names(Dimension::Object) => "no names for its rows",
            _ if self.header(sample).is_none() => "no header",
            _ => {
                let objects = in_column(Dimension::Object)
                    .filter(|_| self.column_of(Dimension::Object) > leftmost);
                return in_column(Dimension::Condition)
                    .or(in_column(Dimension::Attribute))
                    .or(objects);
            }
        };
        Some(words.to_owned())
    }
}
