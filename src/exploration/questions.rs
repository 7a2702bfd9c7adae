//! Finds the next question: one that no example refutes and no answer settles, under as many
//! conditions as there can be.
//!
//! It does not go through the sets of conditions. Each gap between what the examples suggest and what
//! is known names the greatest set under which it can be asked.

use std::cell::Cell;
use std::cmp::Reverse;

use rustc_hash::FxHashSet;

use crate::context::{Context, Set};
use crate::logic::{Implication, Kind, Theory};

/// Past so many closed sets the best question so far will do. Any that is open is a right one.
const MOST_SETS: usize = 4_096;

/// What comparing a premise with a row costs.
const STEPS_PER_ROW: usize = 6;

/// A premise from which the examples suggest more than is known, under all of some conditions.
pub struct Gap {
    premise: Set,
    under: Set,
}

pub struct Asker {
    elements: usize,
    /// The distinct rows of each slice.
    slices: Vec<Vec<Set>>,
    pub known: Theory,
    rows_read: Cell<usize>,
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
            rows_read: Cell::new(0),
        }
    }

    /// Takes in one more object of `examples`.
    pub fn add_example(&mut self, examples: &Context, object: usize) {
        for (c, rows) in self.slices.iter_mut().enumerate() {
            let row = examples.cell(object, c);
            if !rows.contains(&row) {
                rows.push(row);
            }
        }
    }

    /// The steps of its work since the last call.
    pub fn take_steps(&self) -> usize {
        let reading = self.rows_read.take().saturating_mul(STEPS_PER_ROW);
        reading.saturating_add(self.known.take_steps())
    }

    /// What all examples with the premise have, under each of the conditions.
    fn suggested(&self, premise: &Set, under: &Set) -> Set {
        let mut shared = Set::full(self.elements);
        for rows in under.iter().map(|c| &self.slices[c]) {
            self.rows_read
                .update(|read| read.saturating_add(rows.len()));
            for row in rows.iter().filter(|row| premise.is_subset(row)) {
                shared = &shared & row;
                if shared == *premise {
                    return shared;
                }
            }
        }
        shared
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

    /// The first gap under the most conditions. `candidates` must be a base of the examples, or of all
    /// that is not known about them.
    pub fn widest_gap(&self, candidates: &[Implication]) -> Option<Gap> {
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
                .closed_sets(Set::new(), Set::single(c))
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
        let first = self.first_gap(Set::new(), &under);
        Some(first.unwrap_or(Gap {
            premise: witness,
            under,
        }))
    }

    /// The next gap under the same conditions, if it is near. Answers open no gap and widen none, so
    /// the search need not begin again.
    pub fn gap_after(&self, answered: Gap) -> Option<Gap> {
        self.first_gap(answered.premise, &answered.under)
    }

    pub fn question(&self, Gap { premise, under }: &Gap) -> Option<Implication> {
        let conclusion = self.suggested(premise, under);
        self.unsettled(&Implication::new(
            premise.clone(),
            conclusion,
            under.clone(),
        ))
    }

    fn first_gap(&self, from: Set, under: &Set) -> Option<Gap> {
        let mut closed = self.closed_sets(from, under.clone()).take(MOST_SETS);
        Some(Gap {
            premise: closed.find(|set| self.suggested(set, under) != *set)?,
            under: under.clone(),
        })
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

    /// The sets that are closed under what is known for all of `under`, in lectic order from `from`
    /// on: Ganter's NextClosure.
    fn closed_sets(&self, from: Set, under: Set) -> impl Iterator<Item = Set> {
        let is_closed = self.known.closure(&from, &under) == from;
        let sets = std::iter::successors(Some(from), move |set| {
            (0..self.elements)
                .filter(|&m| !set.contains(m))
                .find_map(|m| {
                    let earlier = Set::full(m + 1);
                    let next = self.known.closure(&(set - &earlier).with(m), &under);
                    (&next - set).is_subset(&earlier).then_some(next)
                })
        });
        sets.skip(usize::from(!is_closed))
    }
}
