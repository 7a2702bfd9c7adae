//! Ordinary closure under the implications of one set of conditions.

use smallvec::SmallVec;

use crate::context::Set;

const WORDS: usize = 4;
/// Implications are tested a block at a time, one bit each.
const BLOCK: usize = WORDS * 64;

/// Which implications of a block have one element in their premise, and in their conclusion.
#[derive(Clone, Copy, Default)]
struct Column {
    premise: [u64; WORDS],
    conclusion: [u64; WORDS],
}

/// A changing set of implications, indexed by element.
pub(super) struct Horn {
    elements: usize,
    /// `elements` columns for each block.
    columns: Vec<Column>,
    /// The caller's number and the conclusion of each implication.
    slots: Vec<(usize, Set)>,
    free: Vec<usize>,
}

impl Horn {
    pub fn new(elements: usize) -> Self {
        Self {
            elements,
            columns: Vec::new(),
            slots: Vec::new(),
            free: Vec::new(),
        }
    }

    /// Returns the slot by which to remove it.
    pub fn insert(&mut self, member: usize, premise: &Set, conclusion: &Set) -> usize {
        let slot = self.free.pop().unwrap_or_else(|| {
            self.slots.push((0, Set::new()));
            self.columns.resize(
                self.slots.len().div_ceil(BLOCK) * self.elements,
                Column::default(),
            );
            self.slots.len() - 1
        });
        self.slots[slot] = (member, conclusion.clone());
        self.flip(slot, premise, conclusion);
        slot
    }

    pub fn remove(&mut self, slot: usize, premise: &Set, conclusion: &Set) {
        self.flip(slot, premise, conclusion);
        self.free.push(slot);
    }

    /// Grows `set` by all members but those in `skipped`, and stops early once it holds `goal`.
    pub fn close(&self, set: &mut Set, skipped: &[usize], goal: Option<&Set>) {
        let blocks = self.slots.len().div_ceil(BLOCK);
        let mut absent = self.absent(set);
        let (mut block, mut quiet) = (0, 0);
        while quiet < blocks && !absent.is_empty() {
            let mut grew = false;
            self.each_violated(block, &absent, |(member, conclusion)| {
                if !skipped.contains(member) {
                    *set |= conclusion;
                    grew = true;
                }
            });
            if !grew {
                (block, quiet) = ((block + 1) % blocks, quiet + 1);
            } else if goal.is_some_and(|goal| goal.is_subset(set)) {
                return;
            } else {
                absent.retain(|element| !set.contains(usize::from(*element)));
                quiet = 0;
            }
        }
    }

    /// Adds to `found` the members whose premise lies in `set` and whose conclusion does not.
    pub fn violated_by(&self, set: &Set, found: &mut Vec<usize>) {
        let absent = self.absent(set);
        for block in 0..self.slots.len().div_ceil(BLOCK) {
            self.each_violated(block, &absent, |(member, _)| found.push(*member));
        }
    }

    fn absent(&self, set: &Set) -> SmallVec<[u16; 64]> {
        (0..self.elements)
            .filter(|&element| !set.contains(element))
            .map(|element| element as u16)
            .collect()
    }

    #[inline]
    fn each_violated(&self, block: usize, absent: &[u16], mut visit: impl FnMut(&(usize, Set))) {
        let columns = &self.columns[block * self.elements..][..self.elements];
        let mut any = Column::default();
        for &element in absent {
            let column = &columns[usize::from(element)];
            for word in 0..WORDS {
                any.premise[word] |= column.premise[word];
                any.conclusion[word] |= column.conclusion[word];
            }
        }
        for word in 0..WORDS {
            let mut violated = any.conclusion[word] & !any.premise[word];
            while violated != 0 {
                visit(&self.slots[block * BLOCK + word * 64 + violated.trailing_zeros() as usize]);
                violated &= violated - 1;
            }
        }
    }

    fn flip(&mut self, slot: usize, premise: &Set, conclusion: &Set) {
        let columns = &mut self.columns[slot / BLOCK * self.elements..];
        let (word, bit) = (slot % BLOCK / 64, 1 << (slot % 64));
        premise
            .iter()
            .for_each(|element| columns[element].premise[word] ^= bit);
        conclusion
            .iter()
            .for_each(|element| columns[element].conclusion[word] ^= bit);
    }
}
