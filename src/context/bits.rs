//! Bit sets of a fixed width, for inner loops.

use std::array;
use std::hash::{Hash, Hasher};
use std::ops::{BitAnd, BitAndAssign, BitOr, BitOrAssign, Sub, SubAssign};

use super::Set;

/// A set of indices below `64 × N`.
///
/// Every operation is a branch-free pass over the words: one instruction for a single word.
#[derive(Clone, Copy, Debug, Eq, PartialOrd, Ord)]
pub struct Bits<const N: usize>([u64; N]);

/// Calls `function::<N>(…)` with the narrowest `N` that holds `len` indices.
///
/// There are three widths only, because each is a copy of the engine in the page's download.
macro_rules! with_width {
    ($len:expr, $function:ident($($argument:expr),* $(,)?)) => {
        match $len {
            0..=64 => $function::<1>($($argument),*),
            65..=256 => $function::<4>($($argument),*),
            _ => $function::<16>($($argument),*),
        }
    };
}
pub(crate) use with_width;

impl<const N: usize> Bits<N> {
    pub const EMPTY: Self = Self([0; N]);

    #[inline]
    fn combined(self, other: Self, combine: impl Fn(u64, u64) -> u64) -> Self {
        Self(array::from_fn(|word| combine(self.0[word], other.0[word])))
    }

    /// All indices below `len`.
    #[inline]
    pub fn below(len: usize) -> Self {
        Self(array::from_fn(|word| match len.saturating_sub(word * 64) {
            rest @ 0..64 => (1 << rest) - 1,
            _ => u64::MAX,
        }))
    }

    /// The members of `set` that fit.
    #[inline]
    pub fn of(set: &Set) -> Self {
        Self(array::from_fn(|word| {
            set.words().get(word).copied().unwrap_or(0)
        }))
    }

    #[inline]
    pub fn to_set(self) -> Set {
        Set::from_words(&self.0)
    }

    #[inline]
    pub fn words(self) -> [u64; N] {
        self.0
    }

    #[inline]
    pub fn contains(&self, index: usize) -> bool {
        self.0[index / 64 % N] >> (index % 64) & 1 == 1
    }

    #[inline]
    pub fn with(mut self, index: usize) -> Self {
        self.0[index / 64 % N] |= 1 << (index % 64);
        self
    }

    #[inline]
    pub fn without(mut self, index: usize) -> Self {
        self.0[index / 64 % N] &= !(1 << (index % 64));
        self
    }

    /// This set if `wanted`, and every index otherwise: a branch-free term of an intersection.
    #[inline]
    pub fn or_all_unless(self, wanted: bool) -> Self {
        let mask = u64::from(wanted).wrapping_sub(1);
        self.combined(self, |word, _| word | mask)
    }

    #[inline]
    pub fn len(self) -> usize {
        self.0.iter().map(|word| word.count_ones() as usize).sum()
    }

    #[inline]
    pub fn is_empty(self) -> bool {
        self.0.iter().fold(0, |any, word| any | word) == 0
    }

    #[inline]
    pub fn is_subset(self, other: Self) -> bool {
        (self - other).is_empty()
    }

    /// Whether some member is in `other`.
    #[inline]
    pub fn meets(self, other: Self) -> bool {
        !(self & other).is_empty()
    }

    /// The number of members below `index`.
    #[inline]
    pub fn rank(&self, index: usize) -> usize {
        let (word, low) = (index / 64 % N, (1 << (index % 64)) - 1);
        let before: u32 = self.0[..word].iter().map(|word| word.count_ones()).sum();
        (before + (self.0[word] & low).count_ones()) as usize
    }

    /// Takes out the least member.
    #[inline]
    pub fn pop_first(&mut self) -> Option<usize> {
        let word = self.0.iter().position(|&word| word != 0)?;
        let bit = self.0[word].trailing_zeros() as usize;
        self.0[word] &= self.0[word] - 1;
        Some(word * 64 + bit)
    }

    /// Takes out the greatest member.
    #[inline]
    pub fn pop_last(&mut self) -> Option<usize> {
        let word = self.0.iter().rposition(|&word| word != 0)?;
        let bit = self.0[word].ilog2() as usize;
        self.0[word] ^= 1 << bit;
        Some(word * 64 + bit)
    }

    /// The members in ascending order.
    #[inline]
    pub fn iter(mut self) -> impl Iterator<Item = usize> {
        std::iter::from_fn(move || self.pop_first())
    }
}

// A derived comparison would be a call to `memcmp` in wasm.
impl<const N: usize> PartialEq for Bits<N> {
    #[inline]
    fn eq(&self, other: &Self) -> bool {
        self.combined(*other, |a, b| a ^ b).is_empty()
    }
}

impl<const N: usize> Hash for Bits<N> {
    fn hash<H: Hasher>(&self, hasher: &mut H) {
        self.0.hash(hasher);
    }
}

impl<const N: usize> BitAnd for Bits<N> {
    type Output = Self;
    #[inline]
    fn bitand(self, other: Self) -> Self {
        self.combined(other, |a, b| a & b)
    }
}

impl<const N: usize> BitOr for Bits<N> {
    type Output = Self;
    #[inline]
    fn bitor(self, other: Self) -> Self {
        self.combined(other, |a, b| a | b)
    }
}

impl<const N: usize> Sub for Bits<N> {
    type Output = Self;
    #[inline]
    fn sub(self, other: Self) -> Self {
        self.combined(other, |a, b| a & !b)
    }
}

impl<const N: usize> BitAndAssign for Bits<N> {
    #[inline]
    fn bitand_assign(&mut self, other: Self) {
        *self = *self & other;
    }
}

impl<const N: usize> BitOrAssign for Bits<N> {
    #[inline]
    fn bitor_assign(&mut self, other: Self) {
        *self = *self | other;
    }
}

impl<const N: usize> SubAssign for Bits<N> {
    #[inline]
    fn sub_assign(&mut self, other: Self) {
        *self = *self - other;
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::context::Dimension;

    #[test]
    fn the_widest_set_holds_every_attribute_or_condition() {
        fn capacity<const N: usize>() -> usize {
            Bits::<N>::below(usize::MAX).len()
        }
        for dimension in [Dimension::Attribute, Dimension::Condition] {
            assert!(with_width!(dimension.limit(), capacity()) >= dimension.limit());
        }
    }

    #[test]
    fn operations_cross_word_boundaries() {
        let set: Set = [0, 63, 64, 200].into_iter().collect();
        let mut bits = Bits::<4>::of(&set);
        assert_eq!(bits.iter().collect::<Set>(), set);
        assert_eq!([0, 64, 65, 255].map(|index| bits.rank(index)), [0, 2, 3, 4]);
        assert_eq!((bits - Bits::below(64)).len(), 2);
        assert_eq!((bits.pop_last(), bits.pop_last()), (Some(200), Some(64)));
    }
}
