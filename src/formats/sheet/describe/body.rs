//! The sampled rows below a header, column by column, and how the columns bear on each other.

use rustc_hash::FxHashSet;

use super::column::{Column, Holding};
use crate::context::Dimension;
use crate::formats::sheet::grid::Row;
use crate::formats::sheet::marks::Marks;
use crate::formats::sheet::plan::Plan;
use crate::formats::sheet::sample::Sample;

pub struct Body<'s> {
    pub rows: Vec<&'s Row<'s>>,
    /// Those with a heading or a cell.
    pub columns: Vec<Column<'s>>,
    pub marks: Marks,
    /// The place of the objects if each has one row, and of two columns that tell the rows apart.
    objects: Option<usize>,
    keys: Option<[usize; 2]>,
}

impl<'s> Body<'s> {
    /// The rows after the first `head`, under the headings of the row `header`.
    pub fn below(sample: &'s Sample<'s>, head: usize, header: Option<usize>) -> Self {
        let header = header.and_then(|header| sample.rows.get(header));
        let headings = header.iter().flat_map(|row| &row.cells).map(|cell| &**cell);
        Self::of(
            sample,
            headings.collect(),
            sample.rows.iter().skip(head).collect(),
        )
    }

    pub fn of_plan(sample: &'s Sample<'s>, plan: &Plan) -> Self {
        match plan.stacks(sample) {
            Some(stacks) => stacks.body(sample),
            None => Self::below(sample, plan.rows.len(), plan.header(sample)),
        }
    }

    pub(super) fn of(sample: &Sample<'_>, headings: Vec<&'s str>, rows: Vec<&'s Row<'s>>) -> Self {
        let width = rows.iter().map(|row| row.cells.len()).max().unwrap_or(0);
        let mut cells = vec![Vec::new(); width.max(headings.len())];
        for (index, cell) in rows.iter().flat_map(|row| row.filled()) {
            cells[index].push(cell);
        }
        let marks = Marks::among(&cells, rows.len(), &sample.marking.yes);
        let headings = headings
            .into_iter()
            .chain(std::iter::repeat(""))
            .enumerate();
        let columns = (headings.zip(cells))
            .filter(|((_, heading), cells)| !heading.is_empty() || !cells.is_empty())
            .map(|(place, cells)| {
                Column::of(place, cells, rows.len(), &marks, sample.marking.split)
            });
        let mut columns: Vec<Column<'s>> = columns.collect();
        find_echoes(&mut columns);
        let mut body = Self {
            rows,
            columns,
            marks,
            objects: None,
            keys: None,
        };
        body.find_asides();
        body.objects = body.find_objects().map(|column| column.index);
        body.keys = body.find_two_keys().map(|keys| keys.map(|key| key.index));
        body
    }

    pub fn objects(&self) -> Option<&Column<'s>> {
        self.column(self.objects?)
    }

    pub fn two_keys(&self) -> Option<[&Column<'s>; 2]> {
        let [lead, other] = self.keys?;
        Some([self.column(lead)?, self.column(other)?])
    }

    pub fn column(&self, index: usize) -> Option<&Column<'s>> {
        let place = (self.columns).binary_search_by_key(&index, |column| column.index);
        self.columns.get(place.ok()?)
    }

    /// The column whose heading names this dimension.
    pub fn called(&self, dimension: Dimension) -> Option<&Column<'s>> {
        (self.columns.iter()).find(|column| column.called == Some(dimension))
    }

    /// Whether no other column has any of its names.
    pub fn has_own_names(&self, column: &Column<'_>) -> bool {
        !self.columns.iter().any(|other| other.overlaps(column))
    }

    /// Whether its blanks are what merged cells leave behind: a name stands only where it changes,
    /// or where that of `outer` does.
    pub fn looks_merged(&self, column: &Column<'_>, outer: Option<&Column<'_>>) -> bool {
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
    pub fn is_key(&self, columns: &[&Column<'_>]) -> bool {
        let mut seen = FxHashSet::default();
        let mut key = vec![""; columns.len()];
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
    pub fn coverage(&self, columns: &[&Column<'_>]) -> f64 {
        let sizes = columns.iter().map(|column| column.names.len() as f64);
        self.rows.len() as f64 / sizes.product::<f64>().max(1.0)
    }

    /// Whether the rows have every combination of the names, so that alone they say nothing.
    pub fn is_product(&self, columns: &[&Column<'_>]) -> bool {
        self.rows.len() > 3 && self.coverage(columns) >= 1.0
    }
}

/// Columns that hold nothing but their heading are ticks, if there are gaps and each row has its name.
fn find_echoes(columns: &mut [Column<'_>]) {
    let echoes = |column: &Column<'_>| {
        let repeats = |cell: &&str| {
            column
                .heading
                .strip_suffix(cell)
                .is_some_and(|question| question.is_empty() || question.ends_with(": "))
        };
        column.has_words()
            && column
                .values
                .iter()
                .all(|cell| repeats(cell) && *cell == column.values[0])
    };
    let found = Vec::from_iter(columns.iter().filter(|column| echoes(column)));
    if found.len() > 1 && found.iter().any(|column| !column.is_full) && columns[0].is_unique {
        for column in columns.iter_mut().filter(|column| echoes(column)) {
            column.is_echo = true;
            column.has_yes = true;
            column.has_lists = false;
            column.holding = Holding::Marks;
            column.marks = column.values.len();
        }
    }
}
