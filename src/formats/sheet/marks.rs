//! Crosses, blanks and gaps, as people and programs write them.

use std::sync::LazyLock;

use rustc_hash::{FxHashMap, FxHashSet};

use super::cell::means_nothing;
use crate::formats::error::shown;
use crate::formats::scaling::is_number;

const TICKS: &str = "✓ ✔ ✔\u{FE0F} ✅ ☑ √";
/// These say yes, unless they stand beside ticks.
const TIMES: &str = "x X × ✕";
/// These say no, unless nothing else says yes.
const BALLOTS: &str = "✗ ✘ ❌ ✖ ☒";
const YES: &str =
    "+ * • ● true yes oui ja sí si sim wahr vrai verdadero verdadeiro vero waar prawda истина";
const NO: &str = ". ☐ false no non nein não nao falsch faux falso onwaar fałsz ложь";
/// What R, pandas, Excel and databases write where there is no value.
const MISSING: [&str; 7] = ["NA", "N/A", "n/a", "NaN", "nan", "<NA>", "NULL"];
/// These are marks only where they come in pairs, since single letters are names as well.
const LETTERS: [[&str; 2]; 3] = [["y", "n"], ["t", "f"], ["j", "n"]];
/// A column with more different cells holds no marks, even if the user's yes is among them.
const MOST_MARKS: usize = 6;

/// The longest mark, in bytes.
const MARK_BYTES: usize = 12;

static SURE_MARKS: LazyLock<FxHashMap<&str, bool>> = LazyLock::new(|| {
    let lists = [
        (TICKS, true),
        (TIMES, true),
        (YES, true),
        (BALLOTS, false),
        (NO, false),
    ];
    let marks = lists
        .into_iter()
        .flat_map(|(list, is_yes)| list.split(' ').map(move |mark| (mark, is_yes)));
    marks.chain([("1", true), ("0", false)]).collect()
});

pub(super) fn is_missing(cell: &str) -> bool {
    MISSING.contains(&cell)
}

/// Whether a cell among values holds none.
pub fn is_gap(cell: &str) -> bool {
    means_nothing(cell) || is_missing(cell) || matches!(cell, "?" | "." | "null" | "#N/A")
}

/// As [`mark`], for what is hardly ever anything else.
pub(super) fn sure_mark(cell: &str) -> Option<bool> {
    if let Some(&is_yes) = SURE_MARKS.get(cell) {
        return Some(is_yes);
    }
    // As in `1.00` and `0.0e+00`. With three zeros and no exponent, it may be a thousand.
    let bare = cell.strip_suffix("e+00").or(cell.strip_suffix("E+00"));
    let is_zero = |zeros: &[u8]| {
        zeros.iter().all(|&byte| byte == b'0') && (zeros.len() != 3 || bare.is_some())
    };
    match bare.unwrap_or(cell).as_bytes() {
        [digit @ (b'0' | b'1')] => Some(*digit == b'1'),
        [digit @ (b'0' | b'1'), b'.' | b',', zeros @ ..] if is_zero(zeros) => Some(*digit == b'1'),
        _ if means_nothing(cell) || is_missing(cell) => Some(false),
        _ if cell.len() > MARK_BYTES => None,
        _ => SURE_MARKS.get(&*cell.to_lowercase()).copied(),
    }
}

/// Whether a cell is a cross or the lack of one, if it is either.
pub fn mark(cell: &str) -> Option<bool> {
    let letter = |side: usize| {
        LETTERS
            .iter()
            .any(|pair| pair[side].eq_ignore_ascii_case(cell))
    };
    sure_mark(cell).or_else(|| (letter(0) || letter(1)).then(|| letter(0)))
}

/// What the marks of one table mean, since some depend on the others.
#[derive(Clone, Default)]
pub struct Marks {
    /// Those that mean something else than they do alone, and then whether that is yes.
    special: FxHashMap<String, bool>,
    has_letters: bool,
    /// What was guessed, as a sentence.
    pub guess: Option<String>,
}

impl Marks {
    /// `columns` are the filled cells of so many `rows`, and `given` is what the user says is yes.
    pub(super) fn among(columns: &[Vec<&str>], rows: usize, given: &[String]) -> Self {
        let is_pair = |cells: &[&str], pair: &[&str; 2]| {
            let counts = pair.map(|letter| {
                cells
                    .iter()
                    .filter(|cell| cell.eq_ignore_ascii_case(letter))
                    .count()
            });
            !counts.contains(&0) && counts[0] + counts[1] == rows
        };
        let has_letters = columns
            .iter()
            .any(|cells| LETTERS.iter().any(|pair| is_pair(cells, pair)))
            || columns.iter().skip(1).flatten().all(|&cell| cell == "Y");
        let mut marks = Self {
            has_letters,
            ..Self::default()
        };
        if given.is_empty() {
            marks.weigh_signs(columns, rows);
        } else {
            marks.take_given(columns, given);
        }
        marks
    }

    fn take_given(&mut self, columns: &[Vec<&str>], given: &[String]) {
        let is_yes = |cell: &str| {
            given
                .iter()
                .any(|yes| yes.to_lowercase() == cell.to_lowercase())
        };
        for cells in columns {
            let different = FxHashSet::from_iter(cells.iter().copied());
            let is_marked =
                different.len() <= MOST_MARKS && different.iter().any(|cell| is_yes(cell));
            let marks = different
                .into_iter()
                .filter(|cell| is_marked || sure_mark(cell) == Some(true));
            self.special
                .extend(marks.map(|cell| (cell.to_owned(), is_yes(cell))));
        }
        self.special
            .extend(given.iter().map(|yes| (yes.clone(), true)));
    }

    fn weigh_signs(&mut self, columns: &[Vec<&str>], rows: usize) {
        let is_marked = |cells: &&Vec<&str>| {
            let others = cells.iter().filter(|cell| sure_mark(cell).is_none());
            others.clone().count() * 2 < cells.len() && !cells.iter().all(|cell| is_number(cell))
        };
        let marked = Vec::from_iter(columns.iter().filter(is_marked));
        let cells = || marked.iter().copied().flatten();
        let first = |signs: &str| {
            cells()
                .find(|cell| signs.split(' ').any(|sign| sign == **cell))
                .map(|cell| shown(cell))
        };
        let crosses = cells().filter(|cell| sure_mark(cell) == Some(true)).count();
        let (signs, meaning, guess) = match (first(TICKS).zip(first(TIMES)), first(BALLOTS)) {
            // Where most cells have no sign, the blank is what says no.
            (Some((tick, times)), _) if crosses * 2 <= marked.len() * rows => (
                TIMES,
                true,
                format!("Both {tick} and {times} were read as yes."),
            ),
            (Some((tick, times)), _) => (
                TIMES,
                false,
                format!("Beside {tick}, {times} was read as no."),
            ),
            (None, Some(ballot)) if crosses == 0 => (
                BALLOTS,
                true,
                format!("{ballot} was read as yes, since no other mark says so."),
            ),
            _ => return,
        };
        self.special
            .extend(signs.split(' ').map(|sign| (sign.to_owned(), meaning)));
        self.guess = Some(guess);
    }

    /// The meaning that the cell has in this table alone.
    pub(super) fn own(&self, cell: &str) -> Option<bool> {
        self.special.get(cell).copied()
    }

    /// As [`Marks::read`], for what is hardly anything else in this table.
    pub(super) fn sure(&self, cell: &str) -> Option<bool> {
        self.read(cell)
            .filter(|_| self.has_letters || self.own(cell).or(sure_mark(cell)).is_some())
    }

    /// Whether a cell is a cross or the lack of one, if it is either.
    pub fn read(&self, cell: &str) -> Option<bool> {
        self.own(cell).or_else(|| mark(cell))
    }
}
