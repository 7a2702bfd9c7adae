//! Sets ordered by inclusion.

use serde::{Deserialize, Serialize};

use crate::context::Set;

/// It need not be a lattice: extents, for one, are not closed under intersection.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Order {
    /// Distinct, the smaller ones first.
    pub sets: Vec<Set>,
    /// The pairs (smaller, larger) with none of the sets between, sorted by the larger one.
    pub covers: Vec<(usize, usize)>,
}

impl Order {
    pub fn new(sets: impl IntoIterator<Item = Set>) -> Self {
        let mut sets: Vec<Set> = sets.into_iter().collect();
        sets.sort_by(|a, b| (a.len(), a).cmp(&(b.len(), b)));
        sets.dedup();
        let mut covers: Vec<(usize, usize)> = Vec::new();
        for (larger, set) in sets.iter().enumerate() {
            let first = covers.len();
            for smaller in (0..larger).rev().filter(|&at| sets[at].is_subset(set)) {
                let is_below =
                    |&(nearer, _): &(usize, usize)| sets[smaller].is_subset(&sets[nearer]);
                if !covers[first..].iter().any(is_below) {
                    covers.push((smaller, larger));
                }
            }
        }
        Self { sets, covers }
    }

    pub fn position(&self, set: &Set) -> Option<usize> {
        self.sets.iter().position(|own| own == set)
    }

    /// The sets that one covers.
    pub fn next_smaller(&self, index: usize) -> impl Iterator<Item = usize> {
        let covers = self.covers.iter().filter(move |cover| cover.1 == index);
        covers.map(|cover| cover.0)
    }

    /// The members of a set that no smaller one has: its reduced label.
    pub fn own(&self, index: usize) -> Set {
        (self.next_smaller(index)).fold(self.sets[index].clone(), |own, at| &own - &self.sets[at])
    }

    /// A set and all smaller ones.
    pub fn within(&self, index: usize) -> Set {
        (0..=index)
            .filter(|&at| self.sets[at].is_subset(&self.sets[index]))
            .collect()
    }
}
