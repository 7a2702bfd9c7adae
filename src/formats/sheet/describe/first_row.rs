//! Whether the first row is a header, or a row like the others.

use rustc_hash::{FxHashMap, FxHashSet};

use super::body::Body;
use super::column::{Column, Holding};
use crate::formats::scaling::is_number;
use crate::formats::sheet::marks::{mark, sure_mark};
use crate::formats::sheet::words::is_common;

/// A first row is a header if a row of data would be this unlikely to have only names of its own.
const HEADER_ODDS: f64 = 0.1;

#[derive(Clone, Copy, PartialEq)]
pub enum FirstRow {
    Header,
    Data,
    /// It can be either.
    Open,
}

/// The share of the rows, with one more, whose name stands nowhere else in the column.
fn own_share(column: &Column<'_>, rows: usize) -> f64 {
    let mut counts = FxHashMap::<&str, usize>::default();
    for name in &column.values {
        *counts.entry(name).or_default() += 1;
    }
    (counts.values().filter(|&&count| count == 1).count() + 1) as f64 / (rows + 1) as f64
}

impl FirstRow {
    pub fn allows(self, has_header: bool) -> bool {
        self != if has_header { Self::Data } else { Self::Header }
    }

    /// Over columns of names: a header's words do not come again below, while names mostly do.
    pub fn over_names(body: &Body<'_>, names: &[&Column<'_>]) -> Self {
        let columns = Vec::from_iter(names.iter().filter_map(|name| body.column(name.index)));
        let all = || columns.iter();
        let rows = body.rows.len();
        let heads_numbers = |column: &Column<'_>| {
            matches!(column.holding, Holding::Numbers | Holding::Marks)
                && rows > 1
                && !column.heading.is_empty()
                && !is_number(column.heading)
                && mark(column.heading).is_none()
        };
        // pandas calls columns with no name 0, 1, 2, and R calls them V1, V2, V3.
        let are_counted = |stem: &str, first: usize| {
            let mut numbered = body.columns.iter().zip(first..);
            numbered.all(|(column, number)| column.heading == format!("{stem}{number}"))
        };
        let lacks_corner = (body.columns.first()).is_some_and(|first| first.heading.is_empty());
        let repetitive = all().filter(|column| column.names.len() * 2 <= rows);
        let odds: f64 = all().map(|column| own_share(column, rows)).product();
        if lacks_corner || all().all(|column| column.called.is_some()) {
            Self::Header
        } else if rows == 0 || all().any(|column| column.names.contains(column.heading)) {
            Self::Data
        } else if are_counted("", 0) && all().all(|column| column.has_words())
            || are_counted("V", 1)
        {
            Self::Header
        } else if all().any(|column| !column.heading.contains(char::is_alphabetic)) {
            Self::Data
        } else if all().any(|column| is_common(column.heading))
            || body.columns.iter().any(heads_numbers)
        {
            Self::Header
        } else if all().any(|column| column.mentions(column.heading)) {
            Self::Data
        } else if repetitive.count() >= 2 || odds < HEADER_ODDS {
            Self::Header
        } else {
            Self::Open
        }
    }

    /// Over crosses and values: it is a header unless it has marks and numbers where the others do.
    pub fn over_cells(body: &Body<'_>) -> Self {
        let marked = Vec::from_iter(body.columns.iter().filter(|column| column.is_markable()));
        let is_like_cells = |column: &&Column<'_>| {
            column.heading.is_empty()
                || (marked.iter().take(64)).any(|other| other.names.contains(column.heading))
                || is_number(column.heading) && column.values.iter().any(|cell| is_number(cell))
        };
        let has_marks = (marked.iter()).all(|column| sure_mark(column.heading).is_some())
            && marked.iter().any(is_like_cells)
            && (marked.len() > 1 || !marked[0].heading.is_empty());
        let recurring = body.columns.iter().filter(|column| {
            column.names.contains(column.heading) && !column.is_echo && !column.has_marks()
                || column.has_fractions()
                    && is_number(column.heading)
                    && column.heading.contains('.')
        });
        if body.columns.len() > 3
            && recurring.count() * 4 >= body.columns.len() * 3
            && !body.columns[0].heading.is_empty()
        {
            return Self::Data;
        }
        let Some(front) = body.columns.first().filter(|_| has_marks) else {
            return Self::Header;
        };
        let mut seen = FxHashSet::default();
        let are_names = (marked.iter().filter(|column| column.index != front.index))
            .all(|column| !column.heading.is_empty() && seen.insert(column.heading));
        let is_nameless = front.is_markable() && !front.is_unique;
        match (are_names, front.heading.is_empty() && !is_nameless) {
            (_, true) => Self::Header,
            (true, false) if !is_nameless || front.heading.contains(char::is_alphabetic) => {
                Self::Open
            }
            _ => Self::Data,
        }
    }
}
