//! The different values of one many-valued attribute.

use rustc_hash::FxHashMap;

use super::grades::ladder;
use super::number::DecimalMark;
use super::scale::ScaleKind;
use crate::context::composed;
use crate::english::counted;
use crate::formats::error::shown_few;
use crate::formats::sheet::{ListStyle, is_gap, mark};

/// Up to so many numbers each get an attribute. More are cut into intervals.
const FEW_NUMBERS: usize = 7;
/// What a value costs beside its text.
const ENTRY_BYTES: usize = 64;

/// The bytes of different values that are kept, for all attributes together.
pub const ROOM: usize = 48 << 20;

#[derive(Clone, Default)]
pub struct Values {
    /// Each with the order of its first appearance, and its count.
    seen: FxHashMap<String, (usize, usize)>,
    pub gaps: usize,
    /// Whether there are more than were kept.
    pub(super) is_cut: bool,
    pub decimal: DecimalMark,
    /// How a cell lists several, as the ticks of a form do.
    pub lists: Option<ListStyle>,
}

/// A value as it is compared.
pub(super) fn normal(cell: &str) -> std::borrow::Cow<'_, str> {
    if cell.is_ascii() {
        cell.into()
    } else {
        composed(cell).into()
    }
}

impl Values {
    /// `room` is the number of bytes that all attributes together may still keep.
    pub fn add(&mut self, cell: &str, room: &mut usize) {
        match is_gap(cell) {
            true => self.gaps += 1,
            false => self.count(&normal(cell), 1, room),
        }
    }

    pub(super) fn absorb(&mut self, other: &Self, room: &mut usize) {
        self.is_cut |= other.is_cut;
        other
            .words()
            .into_iter()
            .for_each(|word| self.count(word, other.times(word), room));
    }

    fn count(&mut self, word: &str, times: usize, room: &mut usize) {
        if let Some((_, count)) = self.seen.get_mut(word) {
            *count += times;
        } else if let Some(left) = room.checked_sub(word.len() + ENTRY_BYTES) {
            *room = left;
            self.seen.insert(word.to_owned(), (self.seen.len(), times));
        } else {
            self.is_cut = true;
        }
    }

    pub(super) fn times(&self, word: &str) -> usize {
        self.seen.get(word).map_or(0, |&(_, count)| count)
    }

    /// In the order of their first appearance.
    pub fn words(&self) -> Vec<&str> {
        let mut words: Vec<(usize, &str)> = (self.seen.iter())
            .map(|(word, &(order, _))| (order, &**word))
            .collect();
        words.sort_unstable();
        words.into_iter().map(|(_, word)| word).collect()
    }

    /// In rising order, each with its count; or the first value that is no number.
    pub(super) fn numbers(&self) -> Result<Vec<(f64, usize)>, &str> {
        let numbers = (self.words().into_iter())
            .map(|word| Ok((self.decimal.read(word).ok_or(word)?, self.times(word))));
        let mut numbers: Vec<(f64, usize)> = numbers.collect::<Result<_, &str>>()?;
        numbers.sort_by(|a, b| a.0.total_cmp(&b.0));
        numbers.dedup_by(|later, kept| {
            kept.1 += if later.0 == kept.0 { later.1 } else { 0 };
            later.0 == kept.0
        });
        Ok(numbers)
    }

    pub fn suggestion(&self) -> ScaleKind {
        let words = self.words();
        match self.numbers() {
            _ if words.iter().all(|word| mark(word).is_some()) => ScaleKind::Crosses,
            _ if self.lists.is_some() => ScaleKind::Nominal,
            Ok(numbers) if numbers.len() > FEW_NUMBERS => ScaleKind::Intervals,
            Ok(_) => ScaleKind::AtLeast,
            Err(_) if ladder(&words).is_some() => ScaleKind::AtLeast,
            Err(_) => ScaleKind::Nominal,
        }
    }

    /// Such as "5 values from 1 to 5".
    pub fn described(&self) -> String {
        let least = if self.is_cut { "more than " } else { "" };
        match self.numbers().as_deref() {
            Ok([]) => "no values".to_owned(),
            Ok([(only, _)]) => format!("always {only}"),
            Ok(numbers @ [(low, _), .., (high, _)]) => {
                format!(
                    "{least}{} from {low} to {high}",
                    counted(numbers.len(), "value")
                )
            }
            Err(_) => shown_few(&self.words()),
        }
    }
}
