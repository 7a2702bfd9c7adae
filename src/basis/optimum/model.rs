//! The search for a least base as a weighted set cover: holes are rows, implications are columns.

use rustc_hash::FxHashSet;

use super::closures::Elements;
use super::conclusions::{best_elements, conclusions, covered};
use super::cover::Cover;
use super::premises::{Reach, each_premise, shortest_premise};
use super::problem::{Problem, Rule};
use crate::concepts::Budget;
use crate::context::Set;
use crate::run::{Limit, StopReason};

/// The most columns, and the most pairs of a column and a row that it covers.
const MAX_COLUMNS: usize = 500_000;
const MAX_ENTRIES: usize = 8_000_000;

/// What a column costs.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Price {
    Count,
    /// Its size and `extra`. Conclusions longer than `longest` are priced too low.
    Size {
        extra: usize,
        longest: usize,
    },
    /// Its size, with each of its three sets priced as if the others were free.
    SidesApart,
}

#[derive(Default)]
pub struct Model {
    pub cover: Cover,
    /// What each column stands for.
    rules: Vec<Rule>,
    /// The part of the cost that no choice changes.
    pub fixed_cost: usize,
    /// Whether some column stands for more than it pays for, so that a solution needs trimming.
    pub is_loose: bool,
}

impl Model {
    pub fn new(
        problem: &mut Problem,
        price: Price,
        budget: &mut Budget,
    ) -> Result<Self, StopReason> {
        let mut model = Self::default();
        match price {
            _ if !problem.is_shared() => model.add_conclusions(problem, budget)?,
            Price::Count => each_premise(problem, budget, &mut |premise, reaches, budget| {
                model.add_strongest(premise, reaches, 1, budget)
            })?,
            Price::Size { extra, longest } => {
                each_premise(problem, budget, &mut |premise, reaches, budget| {
                    model.add_all(premise, reaches, extra, longest, budget)
                })?
            }
            Price::SidesApart => model.add_sides_apart(problem, budget)?,
        }
        Ok(model)
    }

    /// The implications of a cover, merged where they differ in their conclusions only.
    pub fn rules(&self, columns: &[u32]) -> Vec<Rule> {
        let mut columns = columns.to_vec();
        columns.sort_unstable();
        let chosen = columns.iter().map(|&column| &self.rules[column as usize]);
        let mut rules: Vec<Rule> = chosen
            .filter(|rule| !rule.levels.is_empty())
            .cloned()
            .collect();
        rules.dedup_by(|next, kept| {
            let same = next.premise == kept.premise && next.levels == kept.levels;
            if same {
                kept.conclusion |= next.conclusion;
            }
            same
        });
        rules
    }

    fn add(
        &mut self,
        rule: Rule,
        cost: usize,
        rows: impl Iterator<Item = u32>,
        budget: &mut Budget,
    ) -> Result<(), StopReason> {
        let entries = self.cover.entries();
        self.cover.push(cost as u32, rows);
        self.rules.push(rule);
        if self.rules.len() > MAX_COLUMNS || self.cover.entries() > MAX_ENTRIES {
            return Err(too_many());
        }
        budget.spend(50 + 8 * (self.cover.entries() - entries))
    }

    /// Where levels share nothing, a least base has one implication per pseudo-intent, with a
    /// shortest premise. Only the elements of the conclusions are left to choose.
    fn add_conclusions(
        &mut self,
        problem: &mut Problem,
        budget: &mut Budget,
    ) -> Result<(), StopReason> {
        let mut first_row = 0;
        for class in &problem.classes {
            for &least in &class.holes[..class.pseudo_intents] {
                let premise = shortest_premise(&mut problem.closures, class, least, budget)?;
                self.fixed_cost += premise.len() + problem.level_size(class.level);
                budget.spend(3 * class.holes.len())?;
                let mut holes: Vec<_> = Vec::new();
                let numbered = (first_row..).zip(class.holes.iter().copied());
                holes.extend(numbered.filter(|&(_, hole)| least.is_subset(hole)));
                for (conclusion, _) in best_elements(class.closure, &holes, budget)? {
                    let rule = Rule {
                        premise,
                        conclusion,
                        levels: Set::single(class.level),
                    };
                    self.add(rule, 1, covered(&holes, conclusion), budget)?;
                }
            }
            first_row += class.holes.len() as u32;
        }
        Ok(())
    }

    /// The implications with this premise that can be given no further element or level.
    fn add_strongest(
        &mut self,
        premise: Elements,
        reaches: &[Reach],
        cost: usize,
        budget: &mut Budget,
    ) -> Result<(), StopReason> {
        self.is_loose = true;
        let (mut conclusions, mut seen) = (Vec::new(), FxHashSet::default());
        for reach in reaches {
            let own = reach.closure - premise;
            budget.spend(20 * conclusions.len())?;
            let shared = conclusions.iter().map(|&other| other & own).chain([own]);
            let new: Vec<_> = shared
                .filter(|&to| !to.is_empty() && seen.insert(to))
                .collect();
            conclusions.extend(new);
            if conclusions.len() > MAX_COLUMNS {
                return Err(too_many());
            }
        }
        for conclusion in conclusions {
            let valid = || valid_for(reaches, conclusion);
            let rule = Rule {
                premise,
                conclusion,
                levels: valid().map(|reach| reach.level).collect(),
            };
            let rows = valid().flat_map(|reach| covered(&reach.holes, conclusion));
            self.add(rule, cost, rows, budget)?;
        }
        Ok(())
    }

    /// The implications with this premise from which no element or level can go without loss.
    fn add_all(
        &mut self,
        premise: Elements,
        reaches: &[Reach],
        extra: usize,
        longest: usize,
        budget: &mut Budget,
    ) -> Result<(), StopReason> {
        let mut pending = vec![(Set::new(), Elements::below(usize::MAX) - premise, 0)];
        let mut tried = 0;
        while let Some((chosen, allowed, start)) = pending.pop() {
            tried += 1;
            if tried > MAX_COLUMNS {
                return Err(too_many());
            }
            budget.spend(50 + 20 * reaches.len())?;
            for (at, reach) in reaches.iter().enumerate().skip(start) {
                let allowed = allowed & reach.closure;
                if covered(&reach.holes, allowed).next().is_some() {
                    pending.push((chosen.with(at), allowed, at + 1));
                }
            }
            let on = || chosen.iter().map(|at| &reaches[at]);
            if on().fold(Elements::EMPTY, |all, reach| all | reach.needed) != premise {
                continue;
            }
            let holes: Vec<_> = on().flat_map(|reach| reach.holes.iter().copied()).collect();
            let levels: Set = on().map(|reach| reach.level).collect();
            for (conclusion, length) in conclusions(allowed, &holes, longest, budget)? {
                if on().all(|reach| covered(&reach.holes, conclusion).next().is_some()) {
                    self.is_loose |= length < conclusion.len();
                    let cost = premise.len() + length + levels.len() + extra;
                    let rule = Rule {
                        premise,
                        conclusion,
                        levels: levels.clone(),
                    };
                    self.add(rule, cost, covered(&holes, conclusion), budget)?;
                }
            }
        }
        Ok(())
    }

    /// A relaxation for when implications are too many to list. Premises cover the holes, elements of
    /// conclusions cover a second copy of them, and conditions are counted. The premises give the base.
    fn add_sides_apart(
        &mut self,
        problem: &mut Problem,
        budget: &mut Budget,
    ) -> Result<(), StopReason> {
        self.fixed_cost = problem.classes.iter().map(|c| c.pseudo_intents).sum();
        let second_copy = problem.hole_count() as u32;
        each_premise(problem, budget, &mut |premise, reaches, budget| {
            self.add_strongest(premise, reaches, premise.len(), budget)?;
            let reached = (reaches.iter()).fold(premise, |all, reach| all | reach.closure);
            for element in (reached - premise).iter() {
                let conclusion = Elements::EMPTY.with(element);
                let rows =
                    valid_for(reaches, conclusion).flat_map(|r| covered(&r.holes, conclusion));
                let unused = Rule {
                    premise,
                    conclusion,
                    levels: Set::new(),
                };
                self.add(unused, 1, rows.map(|row| row + second_copy), budget)?;
            }
            Ok(())
        })
    }
}

pub fn too_many() -> StopReason {
    Limit::OptimumCandidates {
        columns: MAX_COLUMNS,
        entries: MAX_ENTRIES,
    }
    .into()
}

fn valid_for(reaches: &[Reach], conclusion: Elements) -> impl Iterator<Item = &Reach> {
    (reaches.iter()).filter(move |reach| conclusion.is_subset(reach.closure))
}
