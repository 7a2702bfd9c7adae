//! How well triples or pairs explain a sheet.

use super::Merit::{self, Declared, Fair, Good, Remote, Weak};
use super::Rating;
use crate::formats::Cells;
use crate::formats::sheet::body::{Holding, SheetBody, SheetColumn, share_names};
use crate::formats::sheet::letters::guess_cells;
use crate::formats::sheet::sample::Sample;
use crate::formats::sheet::words::{Hint, is_common};

/// The evidence for one long reading.
pub(super) struct Long<'a> {
    pub sample: &'a Sample<'a>,
    pub body: &'a SheetBody<'a>,
    pub names: &'a [&'a SheetColumn<'a>],
    pub data: &'a [&'a SheetColumn<'a>],
    pub has_header: bool,
}

impl Long<'_> {
    pub fn rating(&self) -> Rating {
        let (body, lead) = (self.body, self.names[0]);
        let index = body
            .index()
            .filter(|index| self.names.iter().all(|name| name.index != index.index));
        let found = match index {
            Some(index) => self.after_index(index),
            None if self.has_header && body.columns[0].heading.is_empty() => {
                (Remote, "the rows have enough columns")
            }
            None if !body.is_unique(lead) && self.names.len() == 2 && !self.data.is_empty() => {
                (Good, "the first two columns together tell the rows apart")
            }
            None if !body.is_unique(lead) => (Good, "names come again in the first column"),
            None => self.with_unique_objects(),
        };
        (found.0.min(self.doubt()), found.1)
    }

    fn is_gapless(&self) -> bool {
        self.names.iter().all(|column| self.body.is_full(column))
    }

    fn common_words(&self) -> usize {
        self.names
            .iter()
            .filter(|column| is_common(column.heading))
            .count()
    }

    pub fn has_one_value(&self) -> bool {
        matches!(self.data, [only] if only.hint() == Some(Hint::Value) || only.has_fractions() || only.has_marks() && !only.has_integers())
    }

    /// Numbered rows are as well the objects of a table, whose columns then share their names.
    fn after_index(&self, index: &SheetColumn<'_>) -> Rating {
        let (body, lead) = (self.body, self.names[0]);
        let is_measured = |column: &&SheetColumn<'_>| {
            (column.holding != Holding::Words || column.has_grades())
                && !column.has_occasions()
                && !is_common(column.heading)
        };
        let cells = self
            .names
            .iter()
            .flat_map(|column| column.values.iter().copied());
        let is_apart = !share_names(self.names) && guess_cells(cells).0 == Cells::Names;
        let is_counted = index.names.contains("0") || body.rows.len() >= 4;
        let merit = match () {
            () if !self.is_gapless()
                || self.names[1..].iter().all(|column| column.has_marks())
                    && self.common_words() < 2 =>
            {
                Remote
            }
            () if !self.has_header && self.names.len() == 2 => Weak,
            () if self.common_words() == self.names.len()
                && (self.names.len() == 3 || !body.is_unique(lead)) =>
            {
                Good
            }
            () if !is_apart && !self.names.iter().all(|column| column.has_integers()) => Remote,
            () if body.is_unique(lead)
                || !body.is_key(self.names)
                || self.names[1..].iter().any(is_measured) =>
            {
                Weak
            }
            () if is_counted
                && (index.heading.is_empty()
                    || self.common_words() >= 2 && self.names.len() == 3) =>
            {
                Good
            }
            () => Weak,
        };
        (
            merit,
            "the first column numbers the rows, and each other has names of its own",
        )
    }

    /// Where no object comes twice, the first row may as well head a table.
    fn with_unique_objects(&self) -> Rating {
        let (first, others) = (self.sample.first(), &self.names[1..]);
        let recurs = |column: &&SheetColumn<'_>| {
            self.body
                .rows
                .iter()
                .skip(1)
                .any(|row| row.cell(column.index) == first.cell(column.index))
        };
        let is_like_table = is_common(first.cell(self.names[0].index))
            && others.iter().any(|column| column.has_lists());
        let telling =
            (self.body.columns.iter()).filter(|column| column.hint() != Some(Hint::Remark));
        let is_wide = self.has_header && telling.count() > self.names.len() + 1
            || self.has_header
                && self.data.iter().any(|column| !column.has_marks())
                && self.names.len() == 3;
        let is_plain = self.data.is_empty() && self.body.columns.len() == self.names.len();
        match () {
            () if !self.is_gapless() => (Remote, "the rows have enough columns"),
            () if !self.has_header && self.body.rows.len() == 1 && is_plain => {
                (Good, "there is just one row")
            }
            () if !self.has_header
                && others.iter().any(recurs)
                && self.data.iter().all(|column| column.has_marks())
                && self.data.len() < 2
                && !is_like_table =>
            {
                let merit = if others.iter().all(|column| column.has_marks()) {
                    Fair
                } else {
                    Good
                };
                (merit, "names of the first row come again below")
            }
            () if is_plain
                && others.iter().all(|column| is_common(column.heading))
                && !share_names(others) =>
            {
                (Good, "the headings are usual for such columns")
            }
            () if is_wide || !is_plain && others.iter().any(|column| column.has_marks()) => {
                (Remote, "the rows have enough columns")
            }
            () => (Weak, "each row has a name in each column"),
        }
    }

    /// Whether the first two columns hold the same sort of thing, and a later one could name the rows of a table.
    fn has_objects_elsewhere(&self) -> bool {
        let (body, front) = (self.body, &self.names[..2]);
        let gaps = 2 * body.rows.len() - front[0].present - front[1].present;
        let are_alike = front.iter().all(|column| column.is_markable())
            || gaps > usize::from(!front.iter().any(|column| column.has_lists()))
            || share_names(front) && !front[0].has_integers();
        let is_new = |column: &&SheetColumn<'_>| {
            body.rows
                .iter()
                .skip(1)
                .all(|row| row.cell(column.index) != body.rows[0].cell(column.index))
        };
        are_alike
            && (self.has_header || front.iter().all(is_new))
            && body.columns.iter().any(|column| {
                column.index > front[1].index
                    && column.names.len()
                        >= column.present.max(
                            body.rows
                                .len()
                                .saturating_sub(usize::from(!self.has_header)),
                        )
            })
    }

    /// The most that this reading can merit, given what else the columns could be.
    fn doubt(&self) -> Merit {
        let (body, names) = (self.body, self.names);
        let (last, keys) = (names[names.len() - 1], &names[..names.len() - 1]);
        let are_marks =
            |columns: &[&SheetColumn<'_>]| columns.iter().all(|column| column.has_marks());
        let is_like_table = keys.iter().any(|column| column.has_fractions())
            || are_marks(&names[1..]) && !is_named(last)
            || are_marks(names)
            || !body.is_full(names[0]) && share_names(names) && !names[0].has_integers();
        match names.len() {
            _ if self.has_header && is_like_table => Weak,
            // A first column with a name for each row holds objects sooner than values.
            _ if matches!(self.data, [data, ..] if data.index < names[0].index && data.holding != Holding::Marks && body.is_unique(data)) => {
                Weak
            }
            _ if are_marks(names) && names.iter().any(|column| column.names.contains("0")) => Fair,
            _ if are_marks(names) => Good,
            _ if self.has_objects_elsewhere() => Weak,
            2 => self.doubt_of_pairs(),
            _ => self.doubt_of_triples(),
        }
    }

    /// Where the first two columns tell the rows apart, the third may hold values and not conditions.
    fn doubt_of_triples(&self) -> Merit {
        let (body, last, keys) = (self.body, self.names[2], &self.names[..2]);
        let follows_from_keys = body.is_key(keys) && (last.names.len() > 1 || !body.is_full(last));
        let is_rating = last.has_grades()
            || last.holding == Holding::Numbers
                && body.rows.len() >= 6
                && keys[1].holding == Holding::Words;
        match last.hint() {
            Some(Hint::Remark) => Weak,
            _ if is_named(last) && last.holding != Holding::Marks => Declared,
            _ if !self.data.is_empty() => {
                let is_wide = follows_from_keys || last.has_marks() && !self.has_one_value();
                if self.has_header && is_wide {
                    Weak
                } else {
                    Declared
                }
            }
            _ if !follows_from_keys => Declared,
            Some(Hint::Value) => Weak,
            _ if last.has_marks()
                && last.names.len() > 1
                && (last.has_integers() || !self.has_header) =>
            {
                Fair
            }
            _ if last.has_marks() || last.has_fractions() || self.has_header && is_rating => Weak,
            _ => Declared,
        }
    }

    /// A third column may hold the value of a pair, a condition, or the one attribute of a cross table.
    fn doubt_of_pairs(&self) -> Merit {
        let (body, names) = (self.body, self.names);
        let telling = (body.columns.iter()).filter(|column| column.hint() != Some(Hint::Remark));
        let only = match self.data {
            [] if telling.count() > 2 + usize::from(body.index().is_some()) => return Remote,
            [] => return Declared,
            _ if !body.is_key(names) => return Remote,
            [only] => only,
            _ => return Weak,
        };
        let is_constant = only.names.len() < 2 && body.is_full(only);
        match only.hint() {
            _ if names[1].has_occasions() => Remote,
            _ if only.has_occasions() || is_constant => Weak,
            Some(Hint::Value) => Good,
            _ if self.has_one_value() && is_common(names[1].heading) => Good,
            _ if only.has_marks() || only.has_fractions() && self.has_header => Fair,
            _ => Weak,
        }
    }
}

/// Whether the heading or the years show that a column holds names.
fn is_named(column: &SheetColumn<'_>) -> bool {
    is_common(column.heading) || column.has_occasions()
}
