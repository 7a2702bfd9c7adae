//! Two header rows. The upper names are repeated, or stand once over their columns.

use rustc_hash::FxHashSet;

use super::body::Body;
use super::column::Column;
use super::head::{Head, Shape};
use crate::context::Dimension;
use crate::formats::SheetRole;
use crate::formats::scaling::is_number;
use crate::formats::sheet::grid::Row;
use crate::formats::sheet::marks::sure_mark;
use crate::formats::sheet::sample::Sample;
use crate::formats::sheet::words::{heading, is_common};

const USUAL: [SheetRole; 2] = [SheetRole::Condition, SheetRole::Attribute];
const TURNED: [SheetRole; 2] = [SheetRole::Attribute, SheetRole::Condition];

struct TwoHeaders<'a> {
    rows: [&'a Row<'a>; 2],
    body: &'a Body<'a>,
    data: Vec<&'a Column<'a>>,
    /// The two names over each column of data.
    pairs: Vec<[&'a str; 2]>,
    /// Of each row, the number of different names.
    distinct: [usize; 2],
    /// What stands over the objects, if a column has those.
    corners: Option<[&'a str; 2]>,
}

/// The readings in which the row `upper` and the next are the header.
pub(super) fn heads<'s>(sample: &'s Sample<'s>, upper: usize) -> Vec<Head<'s>> {
    let Some([top, lower, next, ..]) = sample.rows.get(upper..) else {
        return Vec::new();
    };
    let body = Head::new(sample, Shape::TwoRows, upper, &USUAL).body;
    let with_words =
        || Some(TwoHeaders::of([top, lower], &body, true)).filter(TwoHeaders::is_unmistakable);
    let plain = Some(TwoHeaders::of([top, lower], &body, false)).filter(TwoHeaders::is_header);
    let Some(found) = plain.or_else(with_words) else {
        return Vec::new();
    };

    // Groups of different attributes need not be conditions.
    let is_grouped = found.distinct[0] > 1
        && found.distinct[1] == found.pairs.len()
        && found.corner_words()[0].is_none();
    let mut heads = Vec::new();
    for order in found.orders() {
        for &third in found.third_rows(next) {
            let roles = Vec::from_iter(order.iter().copied().chain(third));
            heads.push(Head::new(sample, Shape::TwoRows, upper, &roles));
        }
    }
    heads.extend(
        is_grouped.then(|| Head::new(sample, Shape::Padded, upper + 1, &[SheetRole::Attribute])),
    );
    let is_open = heads.len() > 1;
    heads.iter_mut().for_each(|head| head.is_open = is_open);
    heads
}

impl<'a> TwoHeaders<'a> {
    /// Columns of words count as data only if `takes_words`.
    fn of(rows: [&'a Row<'a>; 2], body: &'a Body<'a>, takes_words: bool) -> Self {
        let objects = (body.columns.first())
            .filter(|left| left.heading.is_empty() || !left.has_marks() || left.is_unique);
        let others = body.columns.iter().skip(usize::from(objects.is_some()));
        let data = Vec::from_iter(others.filter(|column| {
            !column.heading.is_empty() && !column.is_aside && (takes_words || !column.has_words())
        }));
        let pairs = data.iter().scan("", |above, column| {
            *above = Some(rows[0].cell(column.index))
                .filter(|name| !name.is_empty())
                .unwrap_or(above);
            Some([*above, column.heading])
        });
        let pairs: Vec<[&str; 2]> = pairs.collect();
        Self {
            rows,
            body,
            distinct: [0, 1]
                .map(|row| FxHashSet::from_iter(pairs.iter().map(|pair| pair[row])).len()),
            corners: objects.map(|objects| rows.map(|row| row.cell(objects.index))),
            data,
            pairs,
        }
    }

    fn corner_words(&self) -> [Option<Dimension>; 2] {
        self.corners.unwrap_or_default().map(heading)
    }

    /// Whether both rows repeat their names over an empty corner, as no row of data does.
    fn is_unmistakable(&self) -> bool {
        self.corners.is_some_and(|[_, corner]| corner.is_empty())
            && self
                .distinct
                .iter()
                .all(|&distinct| distinct < self.pairs.len())
            && self.is_header()
    }

    fn is_header(&self) -> bool {
        let [top, lower] = self.rows;
        let [uppers, lowers] = self.distinct;
        let count = self.pairs.len();
        let Some(first) = self.data.first().filter(|_| !self.pairs[0][0].is_empty()) else {
            return false;
        };
        let is_explained = |(place, column): (usize, &Column<'_>)| {
            let above = top.cell(column.index);
            self.data
                .binary_search_by_key(&column.index, |data| data.index)
                .is_ok()
                || column.is_aside
                || column.index < first.index
                    && (place == 0 || column.heading.is_empty() || above == column.heading)
        };
        let has_words =
            (self.pairs.iter()).any(|[_, name]| !is_number(name) && sure_mark(name).is_none());
        let has_only_marks = self.pairs.iter().all(|[_, name]| sure_mark(name).is_some());
        // Whether the lower row lacks an object of its own.
        let is_open = self.corners.is_some_and(|[above, corner]| {
            corner.is_empty() || heading(corner).is_some() || above == corner && !has_only_marks
        });
        let is_title = uppers == 1
            && lower.follows_gap
            && (top.filled().count() == 1 || top.label().ends_with(':'));
        self.body.columns.iter().enumerate().all(is_explained)
            && FxHashSet::from_iter(&self.pairs).len() == count
            && (has_words || is_open)
            && (uppers < count || is_open && (lowers < count || count == 1))
            && !is_title
    }

    /// The conditions are on top, unless the corner says otherwise or the upper names take turns.
    fn orders(&self) -> &'static [[SheetRole; 2]] {
        let runs = self
            .pairs
            .chunk_by(|left, right| left[0] == right[0])
            .count();
        match self.corner_words() {
            [Some(Dimension::Attribute), _] | [_, Some(Dimension::Condition)] => &[TURNED],
            [Some(Dimension::Condition), _] | [_, Some(Dimension::Attribute)] => &[USUAL],
            _ if runs > self.distinct[0] => &[USUAL, TURNED],
            _ => &[USUAL],
        }
    }

    /// pandas gives the name of its index a row of its own, which looks like an object with no crosses.
    fn third_rows(&self, next: &Row<'_>) -> &'static [Option<SheetRole>] {
        let is_blank = (self.data.iter()).all(|column| next.cell(column.index).is_empty());
        let name = is_blank.then(|| next.cell(self.body.columns[0].index));
        let (Some(name), Some([above, corner])) = (name, self.corners) else {
            return &[None];
        };
        let has_gaps = (self.data.iter()).any(|column| column.present + 1 < self.body.rows.len());
        let mut cells = self.data.iter().flat_map(|column| &column.names);
        let objects = self.body.columns[0].values.iter().skip(1);
        // A pivot table has its rows and its columns in order, and a gap makes 1.0 of 1.
        let is_pivoted = is_common(name)
            || objects.is_sorted() && self.pairs.is_sorted()
            || cells.clone().any(|cell| cell.ends_with(".0"));
        if heading(name).is_some() || !has_gaps && cells.any(|cell| sure_mark(cell) != Some(true)) {
            &[Some(SheetRole::Skip)]
        } else if above.is_empty() || above == corner || corner.is_empty() {
            &[None]
        } else if is_pivoted && heading(corner) != Some(Dimension::Object) {
            &[Some(SheetRole::Skip)]
        } else {
            &[Some(SheetRole::Skip), None]
        }
    }
}
