//! What Conditional composition derives under a set of conditions from its proper subsets.
//!
//! The sets D under which A → m is valid are closed under union. The greatest one inside a given set
//! is found by shrinking: an object that has A under all of D leaves only the conditions under which
//! it has m. All attributes m are shrunk at once, one bit each.

use crate::context::{Bits, Set};
use crate::enumeration::{Budget, Cube};
use crate::run::StopReason;

pub struct Composed<'a, const N: usize> {
    layers: Vec<&'a [Bits<N>]>,
    objects: usize,
    /// Objects that have the premise under some conditions and not all, with the mask of those.
    partial: Vec<(usize, u64)>,
    /// For each condition, the attributes whose set D still contains it.
    within: Vec<Bits<N>>,
    /// For each condition, the attributes that are valid under a proper subset containing it.
    covered: Vec<Bits<N>>,
}

impl<'a, const N: usize> Composed<'a, N> {
    /// `under` has fewer than 64 members.
    pub fn new(cube: &'a Cube<N>, under: &Set) -> Self {
        Self {
            layers: under.iter().map(|c| cube.layer(c)).collect(),
            objects: cube.objects,
            partial: Vec::new(),
            within: vec![Bits::EMPTY; under.len()],
            covered: vec![Bits::EMPTY; under.len()],
        }
    }

    /// `premise` with each attribute of `closure` whose valid proper subsets cover the conditions.
    pub fn grow(
        &mut self,
        premise: Bits<N>,
        closure: Bits<N>,
        budget: &mut Budget,
    ) -> Result<Bits<N>, StopReason> {
        let len = self.layers.len();
        budget.spend(self.objects * len * (1 + N))?;
        self.partial.clear();
        for g in 0..self.objects {
            let has = |at: usize| u64::from(premise.is_subset(self.layers[at][g])) << at;
            let mask = (0..len).fold(0, |mask, at| mask | has(at));
            if mask != 0 && mask != (1 << len) - 1 {
                self.partial.push((g, mask));
            }
        }
        let mut open = closure - premise;
        self.covered.fill(Bits::EMPTY);
        for left_out in 0..len {
            self.within.fill(open);
            self.within[left_out] = Bits::EMPTY;
            while self.shrink() {
                budget.spend(self.partial.len() * len * (2 + N))?;
            }
            for (covered, &within) in self.covered.iter_mut().zip(&self.within) {
                *covered |= within;
            }
            open -= self.covered.iter().fold(open, |all, &some| all & some);
            if open.is_empty() {
                break;
            }
        }
        Ok(closure - open)
    }

    /// One pass over the objects. Returns whether anything changed.
    fn shrink(&mut self) -> bool {
        let mut lost = Bits::EMPTY;
        for &(g, mask) in &self.partial {
            let lacking = (self.within.iter().enumerate()).filter(|(at, _)| mask >> at & 1 == 0);
            let exempt = lacking.fold(Bits::EMPTY, |exempt, (_, &within)| exempt | within);
            for (within, layer) in self.within.iter_mut().zip(&self.layers) {
                let refuted = *within - exempt - layer[g];
                lost |= refuted;
                *within -= refuted;
            }
        }
        !lost.is_empty()
    }
}
