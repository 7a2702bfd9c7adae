//! What one column holds.

use std::borrow::Cow;

use rustc_hash::FxHashSet;

use crate::context::Dimension;
use crate::formats::cxt::count;
use crate::formats::scaling::{are_grades, is_number};
use crate::formats::sheet::cell::{items_between, means_nothing};
use crate::formats::sheet::letters::is_one_letter;
use crate::formats::sheet::lists::ListStyle;
use crate::formats::sheet::marks::{Marks, is_gap, is_missing};
use crate::formats::sheet::words::{Hint, heading, hint, is_common};

/// So many names of one cell are enough to know its vocabulary.
const PARTS_OF_A_CELL: usize = 32;
const MANY_CELLS: usize = 24;

#[derive(Clone, Copy, PartialEq)]
pub enum Holding {
    Nothing,
    Marks,
    /// A cross table's reader will name the other cells.
    MostlyMarks,
    Numbers,
    Words,
}

pub struct Column<'s> {
    pub index: usize,
    pub heading: &'s str,
    pub hint: Option<Hint>,
    /// The dimension that its heading names.
    pub called: Option<Dimension>,
    /// The number of cells that are not empty.
    pub present: usize,
    /// The different ones.
    pub names: FxHashSet<&'s str>,
    /// The cells, without those that stand for nothing.
    pub values: Vec<&'s str>,
    pub holding: Holding,
    /// The number of its values that are marks, and whether one says yes.
    pub marks: usize,
    pub has_yes: bool,
    pub is_full: bool,
    /// Whether each row has a name of its own.
    pub is_unique: bool,
    pub has_integers: bool,
    pub has_lists: bool,
    /// Whether a tick is written by repeating the heading, as in a survey's export.
    pub is_echo: bool,
    /// Whether it is no part of a table: a remark, a total or a mere index.
    pub is_aside: bool,
    /// The names in its cells, if those are lists.
    parts: FxHashSet<Cow<'s, str>>,
}

/// pandas writes `3.0` in a column that once had a gap.
fn is_integer(cell: &str) -> bool {
    count(cell.strip_suffix(".0").unwrap_or(cell)).is_some()
}

fn holding(values: &[&str], marked: usize, marks: &Marks) -> Holding {
    let known = values.iter().filter(|cell| !is_gap(cell));
    let (numbers, words): (Vec<&str>, Vec<&str>) = known.partition(|cell| is_number(cell));
    let has_figure = numbers.iter().any(|cell| marks.sure(cell).is_none());
    match () {
        () if values.is_empty() => Holding::Nothing,
        () if marked == values.len() => Holding::Marks,
        () if has_figure && numbers.len() >= 4 * words.len() => Holding::Numbers,
        () if marked * 2 >= values.len() => Holding::MostlyMarks,
        () => Holding::Words,
    }
}

impl<'s> Column<'s> {
    /// `values` are the filled cells of so many `rows`. `split` is what the user parts lists with.
    pub(super) fn of(
        (index, title): (usize, &'s str),
        mut values: Vec<&'s str>,
        rows: usize,
        marks: &Marks,
        split: Option<char>,
    ) -> Self {
        let present = values.len();
        let names = FxHashSet::from_iter(values.iter().copied());
        values.retain(|cell| !means_nothing(cell) && !is_missing(cell));
        let marked = values
            .iter()
            .filter(|cell| marks.sure(cell).is_some())
            .count();
        let listed = Vec::from_iter(names.iter().copied().filter(|cell| !is_missing(cell)));
        let style = ListStyle::among(&listed);
        let between = (split.or(style.as_ref().map(|style| style.between))).unwrap_or(',');
        // A few answers that many give, such as “No, never”, are no lists unless their parts show it.
        let may_list =
            style.is_some() || split.is_some() || present < MANY_CELLS || names.len() * 4 > present;
        let parts =
            (listed.iter()).flat_map(|cell| items_between(cell, between).take(PARTS_OF_A_CELL));
        Self {
            index,
            heading: title,
            hint: hint(title),
            called: heading(title),
            present,
            holding: holding(&values, marked, marks),
            marks: marked,
            has_yes: names.iter().any(|cell| marks.sure(cell) == Some(true)),
            is_full: present == rows,
            is_unique: names.len() == rows,
            has_integers: names.iter().all(|name| is_integer(name)),
            has_lists: style.is_some_and(|style| style.is_bracketed)
                || may_list
                    && (listed.iter()).any(|cell| cell.contains(between) && !is_number(cell)),
            is_echo: false,
            is_aside: false,
            parts: parts.collect(),
            names,
            values,
        }
    }

    pub fn has_marks(&self) -> bool {
        matches!(self.holding, Holding::Marks | Holding::MostlyMarks)
    }

    pub fn is_markable(&self) -> bool {
        self.has_marks() || self.holding == Holding::Nothing
    }

    pub fn has_words(&self) -> bool {
        self.holding == Holding::Words
    }

    pub fn has_numbers(&self) -> bool {
        self.holding == Holding::Numbers
    }

    pub fn has_fractions(&self) -> bool {
        self.has_numbers() && (self.names.iter()).any(|cell| !is_integer(cell) && is_number(cell))
    }

    pub fn has_grades(&self) -> bool {
        let words = self.names.iter().copied().filter(|name| !is_gap(name));
        are_grades(&Vec::from_iter(words))
    }

    fn has_years(&self) -> bool {
        let is_year = |name: &&str| count(name).is_some_and(|year| (1800..2200).contains(&year));
        self.present > 0 && self.names.iter().all(is_year)
    }

    /// Whether its numbers hardly ever come twice, as times do that were measured and not set.
    pub fn has_measurements(&self) -> bool {
        let least = if self.has_fractions() { 4 } else { 8 };
        self.has_numbers() && self.present >= least && self.names.len() * 4 > self.present * 3
    }

    /// Whether its heading or its years say when something was so.
    pub fn has_occasions(&self) -> bool {
        self.has_years() || self.hint == Some(Hint::Occasion) && !self.has_measurements()
    }

    /// Whether its heading or its years show that it holds names.
    pub fn is_headed_as_names(&self) -> bool {
        self.has_occasions() || is_common(self.heading) && self.hint != Some(Hint::Occasion)
    }

    /// Whether it is headed as objects usually are.
    pub fn is_headed_as_things(&self) -> bool {
        self.is_headed_as_names() && !self.has_occasions()
    }

    /// Whether its heading says that it is no part of the data.
    pub fn is_said_to_be_aside(&self) -> bool {
        matches!(self.hint, Some(Hint::Remark | Hint::Stamp))
    }

    pub fn rises(&self) -> bool {
        self.values.iter().map(|cell| count(cell)).is_sorted()
    }

    /// Whether each cell is a phrase of its own.
    pub fn has_free_text(&self) -> bool {
        let phrases = self
            .parts
            .iter()
            .filter(|part| part.split(' ').count() >= 3);
        self.has_words()
            && self.names.len() == self.present
            && phrases.count() * 2 > self.parts.len()
    }

    pub fn mentions(&self, cell: &str) -> bool {
        let mut parts = items_between(cell, ',').take(PARTS_OF_A_CELL);
        self.names.contains(cell) || parts.any(|part| self.parts.contains(&part))
    }

    pub fn overlaps(&self, other: &Self) -> bool {
        self.index != other.index && !self.parts.is_disjoint(&other.parts)
    }
}

/// Whether some name stands in two of the columns.
pub fn share_names(columns: &[&Column<'_>]) -> bool {
    let mut seen = FxHashSet::default();
    let mut parts = columns.iter().flat_map(|column| &column.parts);
    !parts.all(|part| seen.insert(part))
}

/// Whether some column has numbers, grades or truth values that are not names in the lists of others.
pub fn hold_values(data: &[&Column<'_>]) -> bool {
    let lists = Vec::from_iter(data.iter().filter(|column| column.has_lists).take(16));
    let has_cross = data.iter().any(|column| column.has_yes);
    data.iter().any(|column| {
        let has_truths = column.holding == Holding::Marks
            && has_cross
            && column.values.iter().any(|cell| !is_one_letter(cell));
        let is_listed = |list: &&&Column<'_>| {
            list.overlaps(column)
                || column.has_numbers() && list.parts.iter().all(|part| count(part).is_some())
        };
        (column.has_numbers() || has_truths || column.has_grades()) && !lists.iter().any(is_listed)
    })
}
