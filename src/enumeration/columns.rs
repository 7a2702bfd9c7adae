//! For each attribute and condition, the objects that have the one under the other.

use super::Budget;
use crate::context::Set;
use crate::run::StopReason;

/// Sets of objects as runs of words, end to end.
pub struct Columns {
    objects: usize,
    attributes: usize,
    words: Vec<u64>,
}

impl Columns {
    /// Columns of this shape with no triples.
    pub fn new(
        [objects, attributes, conditions]: [usize; 3],
        budget: &mut Budget,
    ) -> Result<Self, StopReason> {
        let length = objects.div_ceil(64);
        budget.hold(attributes * conditions, 8 * length)?;
        Ok(Self {
            objects,
            attributes,
            words: vec![0; attributes * conditions * length],
        })
    }

    #[inline]
    pub fn insert(&mut self, [g, m, c]: [usize; 3]) {
        let start = self.start(m, c);
        self.words[start + g / 64] |= 1 << (g % 64);
    }

    #[inline]
    pub fn get(&self, attribute: usize, condition: usize) -> &[u64] {
        &self.words[self.start(attribute, condition)..][..self.objects.div_ceil(64)]
    }

    /// Overwrites `extent` with the words of the objects that have `intent` under `under`.
    #[inline]
    pub fn extent<I: Iterator<Item = usize>>(
        &self,
        intent: impl Fn() -> I,
        under: &Set,
        extent: &mut Vec<u64>,
    ) {
        extent.clear();
        extent.resize(self.objects / 64, u64::MAX);
        if !self.objects.is_multiple_of(64) {
            extent.push((1 << (self.objects % 64)) - 1);
        }
        for condition in under.iter() {
            for attribute in intent() {
                let column = self.get(attribute, condition);
                extent.iter_mut().zip(column).for_each(|(a, b)| *a &= b);
            }
        }
    }

    #[inline]
    fn start(&self, attribute: usize, condition: usize) -> usize {
        (condition * self.attributes + attribute) * self.objects.div_ceil(64)
    }
}
