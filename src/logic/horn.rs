//! Ordinary closure under the implications of one set of conditions.

use std::cell::Cell;
use std::rc::Rc;

use smallvec::SmallVec;

use crate::context::Set;

/// Implications are tested a block at a time, one bit each.
const BLOCK: usize = 256;
const WORDS: usize = BLOCK / 64;

/// What a look at a block, or at a level, costs apart from its elements.
const STEPS_PER_LOOK: usize = 16;

/// Which implications of a block have one element in their premise, and in their conclusion.
#[derive(Clone, Copy)]
struct Column {
    premise: [u64; WORDS],
    conclusion: [u64; WORDS],
}

const BLANK: Column = Column {
    premise: [0; WORDS],
    conclusion: [0; WORDS],
};

/// The steps of all levels of a theory since they were last taken.
#[derive(Clone, Default)]
pub(super) struct Meter(Rc<Cell<usize>>);

impl Meter {
    #[inline]
    pub fn add(&self, steps: usize) {
        self.0.set(self.0.get().saturating_add(steps));
    }

    pub fn take(&self) -> usize {
        self.0.take()
    }
}

/// A changing set of implications, indexed by element.
pub(super) struct Horn {
    elements: usize,
    all: Set,
    /// `elements` columns for each block.
    columns: Vec<Column>,
    /// The caller's number and the conclusion of each implication.
    slots: Vec<(usize, Set)>,
    free: Vec<usize>,
    meter: Meter,
}

impl Horn {
    pub fn new(elements: usize, meter: Meter) -> Self {
        Self {
            elements,
            all: Set::full(elements),
            columns: Vec::new(),
            slots: Vec::new(),
            free: Vec::new(),
            meter,
        }
    }

    /// Returns the slot by which to remove it.
    pub fn insert(&mut self, member: usize, premise: &Set, conclusion: &Set) -> usize {
        let slot = self.free.pop().unwrap_or_else(|| {
            self.slots.push((0, Set::new()));
            self.columns
                .resize(self.slots.len().div_ceil(BLOCK) * self.elements, BLANK);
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

    /// Gives the implication in a slot another number.
    pub fn renumber(&mut self, slot: usize, member: usize) {
        self.slots[slot].0 = member;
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
        let mut absent = SmallVec::new();
        (&self.all - set)
            .iter()
            .for_each(|element| absent.push(element as u16));
        self.meter.add(4 * STEPS_PER_LOOK + 2 * absent.len());
        absent
    }

    #[inline]
    fn each_violated(&self, block: usize, absent: &[u16], mut visit: impl FnMut(&(usize, Set))) {
        let columns = &self.columns[block * self.elements..][..self.elements];
        self.meter.add(STEPS_PER_LOOK + 2 * absent.len());
        for (word, mut violated) in violated(columns, absent).into_iter().enumerate() {
            while violated != 0 {
                visit(&self.slots[block * BLOCK + word * 64 + violated.trailing_zeros() as usize]);
                violated &= violated - 1;
            }
        }
    }

    fn flip(&mut self, slot: usize, premise: &Set, conclusion: &Set) {
        self.meter.add(4 * (premise.len() + conclusion.len()));
        let columns = &mut self.columns[slot / BLOCK * self.elements..];
        let flip = |words: &mut [u64; WORDS]| words[slot % BLOCK / 64] ^= 1 << (slot % 64);
        premise
            .iter()
            .for_each(|element| flip(&mut columns[element].premise));
        conclusion
            .iter()
            .for_each(|element| flip(&mut columns[element].conclusion));
    }
}

/// The implications of a block with an absent element in their conclusion, and none in their premise.
fn violated(columns: &[Column], absent: &[u16]) -> [u64; WORDS] {
    let Column {
        mut premise,
        mut conclusion,
    } = BLANK;
    for &element in absent {
        let column = &columns[usize::from(element)];
        for word in 0..WORDS {
            premise[word] |= column.premise[word];
            conclusion[word] |= column.conclusion[word];
        }
    }
    std::array::from_fn(|word| conclusion[word] & !premise[word])
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::logic::samples::set;

    #[test]
    fn closure_follows_a_chain_across_blocks_and_forgets_what_is_removed() {
        let mut horn = Horn::new(600, Meter::default());
        let link = |from: usize| (Set::single(from), Set::single(from + 1));
        // Last link first, so that every block is visited again and again.
        let slots: Vec<usize> = (0..599)
            .rev()
            .map(|from| horn.insert(from, &link(from).0, &link(from).1))
            .collect();
        let reached = |horn: &Horn, skipped: &[usize]| {
            let mut closed = set("a");
            horn.close(&mut closed, skipped, None);
            closed.len()
        };
        assert_eq!((reached(&horn, &[]), reached(&horn, &[300])), (600, 301));
        horn.remove(slots[598 - 400], &link(400).0, &link(400).1);
        assert_eq!(reached(&horn, &[]), 401);
        let mut violated = Vec::new();
        horn.violated_by(&set("ab"), &mut violated);
        assert_eq!(violated, [1]);
    }
}
