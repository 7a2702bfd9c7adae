//! Which columns of triples or pairs hold the names, whether they have a header, and what the others are.

use rustc_hash::FxHashMap;

use crate::context::Dimension;
use crate::formats::error::shown;
use crate::formats::scaling::is_number;
use crate::formats::sheet::body::{Holding, SheetBody, SheetColumn};
use crate::formats::sheet::grid::Row;
use crate::formats::sheet::marks::mark;
use crate::formats::sheet::words::{Hint, heading, hint, is_common, named_column};
use crate::formats::{Note, ReadOptions, Switch};

/// A first row is a header if a row of data would be this unlikely to have only names of its own.
const HEADER_ODDS: f64 = 0.1;

/// The columns of the first `arity` dimensions, if the user or the first row names them all.
pub(super) fn declared(first: &Row<'_>, arity: usize, options: &ReadOptions) -> Option<Vec<usize>> {
    let named = Dimension::ALL
        .map(|side| named_column(first, side).filter(|_| options.header != Some(false)));
    match options.columns {
        Some(columns) => (arity == 3).then(|| columns.to_vec()),
        None if arity == 2 && named[2].is_some() => None,
        None => named[..arity].iter().copied().collect(),
    }
}

/// The first `arity` columns, once those that are least like names are left out.
pub(super) fn likely(
    body: &SheetBody<'_>,
    index: Option<usize>,
    arity: usize,
) -> Option<Vec<usize>> {
    let unlikeness = |column: &SheetColumn<'_>| match column.hint() {
        _ if heading(column.heading).is_some() => 0,
        _ if Some(column.index) == index => 5,
        Some(Hint::Remark) => 4,
        Some(Hint::Value) => 3,
        _ if column.has_marks() && !column.has_integers() || column.has_fractions() => 2,
        // Numbered names may happen to be all 1.
        _ if column.has_marks()
            && body
                .columns
                .iter()
                .any(|other| other.index > column.index && other.holding == Holding::Words) =>
        {
            2
        }
        _ => 1,
    };
    let mut columns: Vec<&SheetColumn<'_>> = body.columns.iter().collect();
    columns.sort_by_cached_key(|column| unlikeness(column));
    let mut columns: Vec<usize> = columns
        .get(..arity)?
        .iter()
        .map(|column| column.index)
        .collect();
    columns.sort_unstable();
    Some(columns)
}

/// Puts the columns that the header does call by a dimension's name in that place.
pub(super) fn in_order(mut free: Vec<usize>, header: &Row<'_>) -> Vec<usize> {
    let sides = Dimension::ALL[..free.len()].iter().map(|&side| {
        let place = free
            .iter()
            .position(|&column| heading(header.cell(column)) == Some(side))?;
        Some(free.remove(place))
    });
    let named: Vec<Option<usize>> = sides.collect();
    named
        .into_iter()
        .map(|column| column.unwrap_or_else(|| free.remove(0)))
        .collect()
}

/// A doubt about the order of a triple's columns, if a heading such as `year` is not the condition's.
pub(super) fn doubted_order(names: &[usize], header: &Row<'_>) -> Option<Note> {
    let is_occasion = |column: usize| hint(header.cell(column)) == Some(Hint::Occasion);
    let condition = *names.get(2)?;
    if is_occasion(condition) || heading(header.cell(condition)).is_some() {
        return None;
    }
    let (&column, side) = (names.iter().zip(Dimension::ALL)).find(|&(&at, _)| is_occasion(at))?;
    let text = format!(
        "By its place the column {} gives the {side}s, though its heading sounds like a condition.",
        shown(header.cell(column))
    );
    Some(Note::guess(text, Switch::Columns))
}

/// Whether the headings of these columns are a header, if that can be told. A header's words do
/// not come again in their columns, while names mostly do.
pub(super) fn is_header(body: &SheetBody<'_>, columns: &[&SheetColumn<'_>]) -> Option<bool> {
    let words = || columns.iter().map(|column| column.heading);
    let heads_numbers = |column: &SheetColumn<'_>| {
        matches!(column.holding, Holding::Numbers | Holding::Marks)
            && body.rows.len() > 1
            && !column.heading.is_empty()
            && !is_number(column.heading)
            && mark(column.heading).is_none()
    };
    let is_repetitive = |column: &&&SheetColumn<'_>| column.names.len() * 2 <= body.rows.len();
    let is_wordless = |word: &str| !word.contains(char::is_alphabetic);
    let own_share = |column: &&SheetColumn<'_>| {
        let mut counts = FxHashMap::<&str, usize>::default();
        column
            .values
            .iter()
            .for_each(|name| *counts.entry(name).or_default() += 1);
        (counts.values().filter(|&&count| count == 1).count() + 1) as f64
            / (body.rows.len() + 1) as f64
    };
    // pandas calls columns with no name 0, 1, 2, and R calls them V1, V2, V3.
    let are_counted = |stem: &str, first: usize| {
        let is_due = |(column, number): (&SheetColumn<'_>, usize)| {
            column.heading == format!("{stem}{number}")
        };
        body.columns.iter().zip(first..).all(is_due)
    };
    let has_words = columns
        .iter()
        .all(|column| column.holding == Holding::Words);
    if body.rows.is_empty()
        || columns
            .iter()
            .any(|column| column.names.contains(column.heading))
    {
        Some(false)
    } else if are_counted("", 0) && has_words || are_counted("V", 1) {
        Some(true)
    } else if words().any(is_wordless) {
        Some(false)
    } else if words().any(is_common) || body.columns.iter().any(heads_numbers) {
        Some(true)
    } else if columns.iter().any(|column| column.mentions(column.heading)) {
        Some(false)
    } else {
        let is_unlikely_data = columns.iter().filter(is_repetitive).count() >= 2
            || columns.iter().map(own_share).product::<f64>() < HEADER_ODDS;
        is_unlikely_data.then_some(true)
    }
}

/// What a column beside the names is.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Extra {
    Aside,
    Marks,
    Values,
    /// It may be a remark, or may decide which triples hold.
    Unexplained,
}

/// `is_product` says that the rows have every combination of the names, so that alone they say nothing.
pub(super) fn extra(
    column: &SheetColumn<'_>,
    body: &SheetBody<'_>,
    is_product: bool,
    is_declared: bool,
) -> Extra {
    let is_value = column.hint() == Some(Hint::Value);
    let says_no = column.names.iter().any(|cell| mark(cell) == Some(false));
    let repeats = column.names.len() * 2 <= column.present;
    let is_index = body
        .index()
        .is_some_and(|index| index.index == column.index);
    match column.holding {
        _ if is_index || column.hint() == Some(Hint::Index) => Extra::Aside,
        Holding::Words | Holding::Nothing if column.hint() == Some(Hint::Remark) => Extra::Aside,
        Holding::Nothing if !is_value => Extra::Aside,
        Holding::Nothing => Extra::Marks,
        Holding::Marks | Holding::MostlyMarks
            if says_no || is_value || is_product || body.is_full(column) =>
        {
            Extra::Marks
        }
        Holding::Marks | Holding::MostlyMarks => Extra::Unexplained,
        Holding::Numbers => Extra::Values,
        _ if is_value || column.has_grades() || is_product && repeats && column.names.len() > 1 => {
            Extra::Values
        }
        _ if column.values.len() * 4 < body.rows.len() * 3 => Extra::Aside,
        _ if is_declared && (!repeats || column.names.len() == 1) => Extra::Aside,
        _ => Extra::Unexplained,
    }
}
