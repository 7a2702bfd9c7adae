//! Finds the next question: one that no example refutes and no answer settles, under as many
//! conditions as there can be.
//!
//! It does not go through the sets of conditions. Each gap between what the examples suggest and what
//! is known names the greatest set under which it can be asked.

use std::cmp::Reverse;

use rustc_hash::FxHashSet;

use crate::context::{Context, Set};
use crate::logic::{Implication, Kind, Theory};

/// Past so many closed sets the best question so far will do. Any that is open is a right one.
const MOST_SETS: usize = 4_096;

pub struct Asker {
    elements: usize,
    /// The distinct rows of each slice.
    slices: Vec<Vec<Set>>,
    pub known: Theory,
}

impl Asker {
    /// The questions are CAI of `examples`.
    pub fn new(examples: &Context, known: impl Iterator<Item = Implication>) -> Self {
        let [objects, elements, conditions] = examples.shape();
        let slice = |c| {
            let rows: FxHashSet<Set> = (0..objects).map(|g| examples.cell(g, c)).collect();
            rows.into_iter().collect()
        };
        Self {
            elements,
            slices: (0..conditions).map(slice).collect(),
            known: Theory::new(Kind::Cai, elements, &known.collect::<Vec<_>>()),
        }
    }

    /// What all examples with the premise have, under each of the conditions.
    fn suggested(&self, premise: &Set, under: &Set) -> Set {
        let rows = under.iter().flat_map(|c| &self.slices[c]);
        (rows.filter(|row| premise.is_subset(row)))
            .fold(Set::full(self.elements), |shared, row| &shared & row)
    }

    /// The part of `under` where no example refutes the implication.
    pub fn unrefuted(&self, implication: &Implication) -> Implication {
        let holds = |&c: &usize| {
            (implication.conclusion)
                .is_subset(&self.suggested(&implication.premise, &Set::single(c)))
        };
        implication.restricted(implication.under.iter().filter(holds).collect())
    }

    /// The same without all that is known: conditions under which it is settled, a conclusion that
    /// follows, and a premise that follows from the rest of itself. `None` if nothing is left.
    pub fn unsettled(&self, implication: &Implication) -> Option<Implication> {
        let is_open = |&c: &usize| !self.known.derives(&implication.restricted(Set::single(c)));
        let under: Set = implication.under.iter().filter(is_open).collect();
        if under.is_empty() {
            return None;
        }
        let closed = self.known.closure(&implication.premise, &under);
        let members: Vec<usize> = implication.premise.iter().collect();
        let premise = members
            .iter()
            .rev()
            .fold(implication.premise.clone(), |premise, &m| {
                let shorter = premise.without(m);
                if self.known.closure(&shorter, &under) == closed {
                    shorter
                } else {
                    premise
                }
            });
        Some(Implication::new(
            premise,
            &implication.conclusion - &closed,
            under,
        ))
    }

    /// `candidates` must be a base of the examples, or of all that is not known about them.
    pub fn question(&self, candidates: &[Implication]) -> Option<Implication> {
        let open: Vec<&Implication> = candidates
            .iter()
            .filter(|candidate| !self.known.derives(candidate))
            .collect();
        let unfinished = open
            .iter()
            .fold(Set::new(), |all, candidate| &all | &candidate.under);
        let witnesses = open
            .iter()
            .map(|candidate| (candidate.premise.clone(), candidate.under.clone()));
        let others = unfinished.iter().flat_map(|c| {
            let closed = self
                .closed_sets(Set::single(c))
                .take(MOST_SETS / unfinished.len());
            closed.map(move |set| (set, Set::single(c)))
        });
        let mut best: Option<(Set, Set)> = None;
        for (premise, level) in witnesses.take(MOST_SETS).chain(others) {
            let rank = |under: &Set| (under.len(), Reverse(under.clone()));
            for under in self.scopes(&premise, &level) {
                if best
                    .as_ref()
                    .is_none_or(|(_, best)| rank(&under) > rank(best))
                {
                    best = Some((premise.clone(), under));
                }
            }
            if best
                .as_ref()
                .is_some_and(|(_, under)| under.len() == self.slices.len())
            {
                break;
            }
        }
        let (witness, under) = best?;
        let mut closed = self.closed_sets(under.clone()).take(MOST_SETS);
        let premise = closed
            .find(|set| self.suggested(set, &under) != *set)
            .unwrap_or(witness);
        let conclusion = self.suggested(&premise, &under);
        self.unsettled(&Implication::new(premise, conclusion, under))
    }

    /// For each conclusion that is open for a premise under one condition: all the conditions under
    /// which no example refutes it.
    fn scopes(&self, premise: &Set, level: &Set) -> Vec<Set> {
        let gap = &self.suggested(premise, level) - &self.known.closure(premise, level);
        if gap.is_empty() {
            return Vec::new();
        }
        let suggested: Vec<Set> = (0..self.slices.len())
            .map(|c| self.suggested(premise, &Set::single(c)))
            .collect();
        let scope = |m| {
            (0..suggested.len())
                .filter(|&c| suggested[c].contains(m))
                .collect()
        };
        gap.iter().map(scope).collect()
    }

    /// The sets that are closed under what is known for all of `under`, each after its subsets:
    /// Ganter's NextClosure.
    fn closed_sets(&self, under: Set) -> impl Iterator<Item = Set> {
        let first = self.known.closure(&Set::new(), &under);
        std::iter::successors(Some(first), move |set| {
            (0..self.elements)
                .filter(|&m| !set.contains(m))
                .find_map(|m| {
                    let earlier = Set::full(m + 1);
                    let next = self.known.closure(&(set - &earlier).with(m), &under);
                    (&next - set).is_subset(&earlier).then_some(next)
                })
        })
    }
}
