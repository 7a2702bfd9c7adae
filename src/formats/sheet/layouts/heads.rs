//! The headers that a table of crosses or values may have: one row, two, none, or one for each block.

use rustc_hash::FxHashSet;

use super::Merit::{self, Declared, Fair, Good, Remote, Weak};
use super::two_headers;
use crate::formats::SheetRole;
use crate::formats::scaling::is_number;
use crate::formats::sheet::blocks::Caption;
use crate::formats::sheet::body::{Holding, SheetBody, SheetColumn};
use crate::formats::sheet::marks::sure_mark;
use crate::formats::sheet::sample::Sample;

pub(super) struct Head<'s> {
    pub rows: Vec<SheetRole>,
    pub body: SheetBody<'s>,
    /// The most that a reading under this header can merit.
    pub merit: Merit,
    pub reason: Option<&'static str>,
    /// For stacked tables, the column of the objects.
    pub key: Option<usize>,
}

impl<'s> Head<'s> {
    pub fn new(
        sample: &'s Sample<'s>,
        titles: usize,
        roles: &[SheetRole],
        merit: Merit,
        reason: Option<&'static str>,
    ) -> Self {
        let rows: Vec<SheetRole> = std::iter::repeat_n(SheetRole::Skip, titles)
            .chain(roles.iter().copied())
            .collect();
        let header = rows
            .iter()
            .rposition(|role| role.dimension().is_some())
            .map(|row| &sample.rows[row]);
        let body = SheetBody::of(header, sample.rows[rows.len()..].iter().collect());
        Self {
            rows,
            body,
            merit,
            reason,
            key: None,
        }
    }
}

pub(super) fn all<'s>(sample: &'s Sample<'s>) -> Vec<Head<'s>> {
    let uppers = [Some(sample.start), sample.start.checked_sub(1)]
        .into_iter()
        .flatten();
    let mut heads = uppers
        .map(|upper| two_headers::heads(sample, upper))
        .find(|heads| !heads.is_empty())
        .unwrap_or_default();
    if heads.is_empty() {
        heads.extend(stacked(sample));
    }
    if heads.is_empty() {
        heads.extend(single_or_none(sample));
    }
    heads
}

fn stacked<'s>(sample: &'s Sample<'s>) -> Option<Head<'s>> {
    let blocks = sample.blocks()?;
    let body = SheetBody::of(Some(sample.first()), blocks.data_rows(sample));
    let cells = || {
        body.columns
            .iter()
            .filter(|column| column.index != blocks.key)
    };
    // In triples, too, the later names of the first row may come again.
    if cells().all(|column| column.holding == Holding::Nothing)
        || body.columns.len() <= 3 && cells().all(|column| column.holding == Holding::Words)
    {
        return None;
    }
    let (merit, reason) = match blocks.caption {
        Caption::Nowhere => (Weak, "the header comes again, though no block has a name"),
        _ => (Declared, "the header comes again for each condition"),
    };
    Some(Head {
        body,
        key: Some(blocks.key),
        ..Head::new(
            sample,
            sample.start,
            &[SheetRole::Attribute],
            merit,
            Some(reason),
        )
    })
}

/// A first row that has crosses and blanks where the others have them may be no header.
fn single_or_none<'s>(sample: &'s Sample<'s>) -> Vec<Head<'s>> {
    let mut single = Head::new(sample, sample.start, &[SheetRole::Attribute], Good, None);
    let columns = &single.body.columns;
    let marked = Vec::from_iter(columns.iter().filter(|column| column.is_markable()));
    let is_like_cells = |column: &&SheetColumn<'_>| {
        column.heading.is_empty()
            || marked
                .iter()
                .take(64)
                .any(|other| other.names.contains(column.heading))
            || is_number(column.heading) && column.values.iter().any(|cell| is_number(cell))
    };
    let is_row_of_marks = marked
        .iter()
        .all(|column| sure_mark(column.heading).is_some())
        && marked.iter().any(is_like_cells)
        && (marked.len() > 1 || !marked[0].heading.is_empty());
    let mut seen = FxHashSet::default();
    let repeats = (columns.iter().skip(1))
        .any(|column| !column.heading.is_empty() && !seen.insert(column.heading));
    if !is_row_of_marks {
        single.merit = if repeats { Weak } else { Good };
        return vec![single];
    }
    let are_names = !repeats
        && marked
            .iter()
            .all(|column| !column.heading.is_empty() || column.index == columns[0].index);
    let has_corner = !columns[0].heading.is_empty()
        || columns[0].is_markable() && !single.body.is_unique(&columns[0]);
    single.merit = match (are_names, has_corner) {
        (true, false) => Good,
        (true, true) => Fair,
        _ => Remote,
    };
    let (merit, reason) = (
        if has_corner { Fair } else { Remote },
        "the first row holds crosses too",
    );
    vec![
        single,
        Head::new(sample, sample.start, &[], merit, Some(reason)),
    ]
}
