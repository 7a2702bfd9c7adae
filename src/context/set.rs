//! A set of indices, stored as bits.

use std::cmp::Ordering;
use std::fmt;
use std::ops::{BitAnd, BitOr, BitOrAssign, Sub};

use serde::{Deserialize, Deserializer, Serialize};
use smallvec::SmallVec;

type Words = SmallVec<[u64; 2]>;

/// A set of indices into one of a context's name lists.
///
/// Sets order as words do in a dictionary: `∅ < a < ab < b`.
// The last word is never zero, so that equal sets have equal words.
#[derive(Default, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub struct Set(#[serde(deserialize_with = "trimmed_words")] Words);

fn trimmed_words<'de, D: Deserializer<'de>>(deserializer: D) -> Result<Words, D::Error> {
    Words::deserialize(deserializer).map(|words| Set::trimmed(words).0)
}

impl Set {
    /// The empty set.
    pub const fn new() -> Self {
        Self(Words::new_const())
    }

    /// The set of `index` alone.
    pub fn single(index: usize) -> Self {
        Self::new().with(index)
    }

    /// All indices below `len`.
    pub fn full(len: usize) -> Self {
        let mut words = Words::from_elem(u64::MAX, len / 64);
        words.push((1 << (len % 64)) - 1);
        Self::trimmed(words)
    }

    #[doc(hidden)]
    #[inline]
    pub fn from_words(words: &[u64]) -> Self {
        let len = words
            .iter()
            .rposition(|&word| word != 0)
            .map_or(0, |last| last + 1);
        Self(Words::from_slice(&words[..len]))
    }

    /// Bit `i % 64` of word `i / 64` stands for index `i`. Trailing zero words are left out.
    #[doc(hidden)]
    #[inline]
    pub fn words(&self) -> &[u64] {
        &self.0
    }

    #[inline]
    pub(super) fn trimmed(mut words: Words) -> Self {
        while words.last() == Some(&0) {
            words.pop();
        }
        Self(words)
    }

    /// The number of members.
    #[inline]
    pub fn len(&self) -> usize {
        self.0.iter().map(|word| word.count_ones() as usize).sum()
    }

    /// Whether there is no member.
    #[inline]
    pub fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    /// Whether `index` is a member.
    #[inline]
    pub fn contains(&self, index: usize) -> bool {
        self.0
            .get(index / 64)
            .is_some_and(|word| word >> (index % 64) & 1 == 1)
    }

    /// Adds `index`.
    #[inline]
    pub fn insert(&mut self, index: usize) {
        if self.0.len() <= index / 64 {
            self.0.resize(index / 64 + 1, 0);
        }
        self.0[index / 64] |= 1 << (index % 64);
    }

    /// This set with `index` added.
    pub fn with(&self, index: usize) -> Self {
        let mut grown = self.clone();
        grown.insert(index);
        grown
    }

    /// This set with `index` taken out.
    pub fn without(&self, index: usize) -> Self {
        let mut words = Words::from_slice(&self.0);
        if let Some(word) = words.get_mut(index / 64) {
            *word &= !(1 << (index % 64));
        }
        Self::trimmed(words)
    }

    /// This set with `index` added if it was absent, and taken out otherwise.
    pub fn toggled(&self, index: usize) -> Self {
        if self.contains(index) {
            self.without(index)
        } else {
            self.with(index)
        }
    }

    /// Whether every member is in `other`.
    #[inline]
    pub fn is_subset(&self, other: &Self) -> bool {
        self.0.len() <= other.0.len() && self.0.iter().zip(&other.0).all(|(a, b)| a & !b == 0)
    }

    /// Whether no member is in `other`.
    #[inline]
    pub fn is_disjoint(&self, other: &Self) -> bool {
        self.0.iter().zip(&other.0).all(|(a, b)| a & b == 0)
    }

    /// The members in ascending order.
    #[inline]
    pub fn iter(&self) -> impl Iterator<Item = usize> + '_ {
        self.0.iter().enumerate().flat_map(|(position, &word)| {
            let mut rest = word;
            std::iter::from_fn(move || {
                let bit = (rest != 0).then(|| rest.trailing_zeros() as usize)?;
                rest &= rest - 1;
                Some(position * 64 + bit)
            })
        })
    }
}

// `SmallVec` clones element by element; a copy of the slice is much faster.
impl Clone for Set {
    #[inline]
    fn clone(&self) -> Self {
        Self(Words::from_slice(&self.0))
    }
}

impl BitOrAssign<&Set> for Set {
    #[inline]
    fn bitor_assign(&mut self, other: &Set) {
        if self.0.len() < other.0.len() {
            self.0.resize(other.0.len(), 0);
        }
        self.0.iter_mut().zip(&other.0).for_each(|(a, b)| *a |= b);
    }
}

impl BitOr for &Set {
    type Output = Set;
    #[inline]
    fn bitor(self, other: &Set) -> Set {
        let mut union = self.clone();
        union |= other;
        union
    }
}

impl BitAnd for &Set {
    type Output = Set;
    #[inline]
    fn bitand(self, other: &Set) -> Set {
        let mut words = Words::from_slice(&self.0[..self.0.len().min(other.0.len())]);
        words.iter_mut().zip(&other.0).for_each(|(a, b)| *a &= b);
        Set::trimmed(words)
    }
}

impl Sub for &Set {
    type Output = Set;
    #[inline]
    fn sub(self, other: &Set) -> Set {
        let mut words = Words::from_slice(&self.0);
        words.iter_mut().zip(&other.0).for_each(|(a, b)| *a &= !b);
        Set::trimmed(words)
    }
}

impl Ord for Set {
    fn cmp(&self, other: &Self) -> Ordering {
        self.iter().cmp(other.iter())
    }
}

impl PartialOrd for Set {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl FromIterator<usize> for Set {
    fn from_iter<I: IntoIterator<Item = usize>>(indices: I) -> Self {
        let mut set = Self::new();
        indices.into_iter().for_each(|index| set.insert(index));
        set
    }
}

impl fmt::Debug for Set {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.debug_set().entries(self.iter()).finish()
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn operations_cross_word_boundaries() {
        let a: Set = [0, 63, 64, 200].into_iter().collect();
        let b: Set = [63, 130].into_iter().collect();
        assert_eq!((&a | &b).iter().collect::<Vec<_>>(), [0, 63, 64, 130, 200]);
        assert_eq!(&a & &b, Set::single(63));
        assert_eq!(&b - &Set::single(130), Set::single(63));
        assert!(Set::single(200).is_subset(&a) && !b.is_subset(&a));
        assert_eq!(Set::full(128), (0..128).collect());
        assert_eq!(Set::single(200).without(200), Set::full(0));
    }
}
