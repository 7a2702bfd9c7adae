//! The headers that a table may have: none, one row, two, or one for each of several stacked tables.

use rustc_hash::FxHashSet;

use super::body::Body;
use super::column::Holding;
use super::stacks::Caption;
use super::two_headers;
use crate::formats::SheetRole::{self, Attribute, Skip};
use crate::formats::sheet::grid::Row;
use crate::formats::sheet::marks::sure_mark;
use crate::formats::sheet::sample::Sample;
use crate::formats::sheet::words::{Hint, declaration, hint, is_summary, named_columns};
use crate::formats::{Format, scaling::is_number};

#[derive(Clone, Copy, PartialEq)]
pub enum Shape {
    Bare,
    OneRow,
    /// One row of names, with rows beside it that name nothing.
    Padded,
    TwoRows,
    Stacked,
}

pub struct Head<'s> {
    pub shape: Shape,
    /// The role of each row above the data, as they are in a cross table.
    pub rows: Vec<SheetRole>,
    pub body: Body<'s>,
    /// Whether the same rows can be a header in another way, or its tables have no names.
    pub is_open: bool,
}

impl<'s> Head<'s> {
    /// The rows with these `roles`, after so many `titles`.
    pub(super) fn new(
        sample: &'s Sample<'s>,
        shape: Shape,
        titles: usize,
        roles: &[SheetRole],
    ) -> Self {
        let rows = [&vec![Skip; titles], roles].concat();
        let named = sample
            .rows
            .iter()
            .zip(&rows)
            .filter(|(_, role)| role.dimension().is_some());
        let mut headings = Vec::new();
        for (row, _) in named {
            // The heading of remarks or totals may stand in the upper row alone.
            headings.resize(headings.len().max(row.cells.len()), "");
            for (column, heading) in headings.iter_mut().enumerate() {
                let is_aside = hint(heading) == Some(Hint::Remark) || is_summary(heading);
                if !is_aside || !row.cell(column).is_empty() {
                    *heading = row.cell(column);
                }
            }
        }
        Self {
            shape,
            body: Body::of(
                sample,
                headings,
                sample.rows.iter().skip(rows.len()).collect(),
            ),
            rows,
            is_open: false,
        }
    }

    /// The first row as a header and as data, and then whatever more the rows show.
    pub fn all(sample: &'s Sample<'s>) -> Vec<Self> {
        let start = sample.start;
        let mut heads = vec![
            Self::new(sample, Shape::OneRow, start, &[Attribute]),
            Self::new(sample, Shape::Bare, start, &[]),
        ];
        // Looking for stacked tables takes a pass over all rows, which declared triples are spared.
        if named_columns(sample.first()).is_some() && sample.options.format != Some(Format::Table)
            || sample.has_baskets
            || declaration(sample.first().label()).is_some()
        {
            return heads;
        }
        let below_label = Some(start + 1).filter(|_| is_label(sample.first()));
        let mut uppers = [below_label, Some(start), start.checked_sub(1)]
            .into_iter()
            .flatten();
        let found = uppers.find_map(|upper| {
            let padded = over_index_names(sample, upper).or_else(|| over_fillers(sample, upper));
            let heads = padded.map_or_else(|| two_headers::heads(sample, upper), |head| vec![head]);
            Some(heads).filter(|heads| !heads.is_empty())
        });
        heads.extend(found.unwrap_or_else(|| Vec::from_iter(stacked(sample))));
        heads
    }
}

/// One word over all columns of data, by which pandas says what the values are.
fn is_label(row: &Row<'_>) -> bool {
    row.cell(0).is_empty() && row.filled().all(|(_, cell)| cell == row.label())
}

/// pandas heads two columns of names in a row of their own, under that of the attributes.
fn over_index_names<'s>(sample: &'s Sample<'s>, upper: usize) -> Option<Head<'s>> {
    let [header, names, rows @ ..] = sample.rows.get(upper..)? else {
        return None;
    };
    let is_new = |(column, name)| rows.iter().all(|row| row.cell(column) != name);
    let has_place = (names.cells.len(), names.filled().count()) == (2, 2)
        && names.filled().all(is_new)
        && header.cells.len() > 2
        && (header.cell(0).is_empty() || header.cell(1).is_empty());
    if !has_place || sure_mark(names.cell(1)).is_some() || is_number(names.cell(1)) {
        return None;
    }
    let headings = names
        .cells
        .iter()
        .chain(&header.cells[2..])
        .map(|cell| &**cell);
    let body = Body::of(sample, headings.collect(), rows.iter().collect());
    let is_cells =
        header.cell(1).is_empty() || !body.columns[2..].iter().any(|column| column.has_words());
    let has_keys = !body.columns[0].is_unique && body.columns[1].is_full;
    (is_cells && has_keys).then(|| Head {
        body,
        ..Head::new(sample, Shape::Padded, upper, &[Attribute, Skip])
    })
}

/// Surveys put “Response” under each question, or its wording and a code; others put units there.
fn over_fillers<'s>(sample: &'s Sample<'s>, upper: usize) -> Option<Head<'s>> {
    let [header, second, third, ..] = sample.rows.get(upper..)? else {
        return None;
    };
    if third
        .filled()
        .all(|(_, cell)| cell.starts_with("{\"ImportId\""))
    {
        return Some(Head::new(
            sample,
            Shape::Padded,
            upper,
            &[Attribute, Skip, Skip],
        ));
    }
    let (left, _) = third.filled().next()?;
    let mut seen = FxHashSet::default();
    let has_own_heading =
        |(column, _)| !header.cell(column).is_empty() && seen.insert(header.cell(column));
    if !second.cell(left).is_empty() || !second.filled().all(has_own_heading) {
        return None;
    }
    let head = Head::new(sample, Shape::Padded, upper, &[Attribute, Skip]);
    let is_unit = |(column, cell): (usize, &str)| {
        !is_number(cell)
            && cell.len() <= 12
            && (head.body.column(column)).is_some_and(|column| column.has_numbers())
    };
    let answers = |(column, cell)| {
        hint(cell) == Some(Hint::Filler)
            || is_label(second) && second.filled().count() > 1 && header.cell(column).ends_with('?')
    };
    let are_units = upper == sample.start
        && second.filled().all(is_unit)
        && !is_label(second)
        && !header.cell(left).is_empty();
    (second.filled().any(answers) || are_units).then_some(head)
}

fn stacked<'s>(sample: &'s Sample<'s>) -> Option<Head<'s>> {
    let stacks = sample.stacks()?;
    let body = stacks.body(sample);
    let mut cells = body
        .columns
        .iter()
        .filter(|column| column.index != stacks.key);
    // In triples, too, the later names of the first row may come again.
    if cells
        .clone()
        .all(|column| column.holding == Holding::Nothing)
        || body.columns.len() <= 3 && cells.all(|column| column.has_words())
    {
        return None;
    }
    Some(Head {
        shape: Shape::Stacked,
        rows: [vec![Skip; sample.start], vec![Attribute]].concat(),
        body,
        is_open: stacks.caption == Caption::Nowhere,
    })
}
