//! The search for a least base as a weighted set cover: holes are rows, implications are columns.

use rustc_hash::FxHashSet;

use super::closures::Elements;
use super::conclusions::{best_elements, conclusions, covered};
use super::cover::Cover;
use super::holes::{Member, Problem};
use super::premises::{Effect, each_premise, shortest_premise};
use crate::context::Set;
use crate::enumeration::Budget;
use crate::run::{Limit, StopReason};

/// The most columns, and the most pairs of a column and a row that it covers.
const MAX_COLUMNS: usize = 500_000;
const MAX_ENTRIES: usize = 8_000_000;

/// A unit of size outweighs, and one implication fewer nearly always outweighs, a kept member.
const SIZE_WEIGHT: usize = 64;
const MEMBER_WEIGHT: usize = 4;

/// How many sets of levels are tried for one premise before a list is given up.
#[derive(Clone, Copy)]
pub enum Effort {
    Low = 1_024,
    Full = MAX_COLUMNS as isize,
}

#[derive(Default)]
pub struct Model {
    pub cover: Cover,
    /// What each column stands for.
    members: Vec<Member>,
    /// The part of the cost that no choice changes.
    pub fixed_cost: usize,
    /// Whether some column stands for more than it pays for, so that a solution needs trimming.
    pub is_loose: bool,
}

impl Model {
    /// A column for each implication that no other outdoes, at the cost of 1.
    pub fn by_count(problem: &mut Problem, budget: &mut Budget) -> Result<Self, StopReason> {
        let mut model = Self::default();
        each_premise(problem, budget, &mut |premise, effects, budget| {
            model.add_strongest(premise, effects, 1, budget)
        })?;
        Ok(model)
    }

    /// A column for each implication with nothing to spare, at its size. Conclusions longer than
    /// `longest` are priced too low.
    pub fn by_size(
        problem: &mut Problem,
        longest: usize,
        effort: Effort,
        budget: &mut Budget,
    ) -> Result<Self, StopReason> {
        let (mut model, is_shared) = (Self::default(), problem.is_shared());
        let levels = 0..problem.closures.levels.len();
        let level_sizes: Vec<usize> = levels.map(|level| problem.level_size(level)).collect();
        each_premise(problem, budget, &mut |premise, effects, budget| {
            let mut together = effects.chunks(if is_shared { effects.len() } else { 1 });
            together.try_for_each(|effects| {
                model.add_all(premise, effects, &level_sizes, longest, effort, budget)
            })
        })?;
        Ok(model)
    }

    /// The choice among these implications alone, each at its size.
    pub fn of(
        problem: &mut Problem,
        members: &[Member],
        budget: &mut Budget,
    ) -> Result<Self, StopReason> {
        let mut model = Self {
            is_loose: true,
            ..Self::default()
        };
        model.add_members(problem, members, budget)?;
        Ok(model)
    }

    pub fn add_members(
        &mut self,
        problem: &mut Problem,
        members: &[Member],
        budget: &mut Budget,
    ) -> Result<(), StopReason> {
        let mut first_rows = vec![0];
        for class in &problem.classes {
            first_rows.push(first_rows[first_rows.len() - 1] + class.holes.len() as u32);
        }
        for member in members {
            let (mut rows, mut size) = (Vec::new(), member.premise.len() + member.conclusion.len());
            for level in member.levels.iter() {
                size += problem.level_size(level);
                if let Some(class) = problem.class_of(level, member.premise, budget)? {
                    let holes = &problem.classes[class].holes;
                    budget.spend(4 * holes.len())?;
                    let is_covered = |&(_, &hole): &(u32, &Elements)| {
                        member.premise.is_subset(hole) && !member.conclusion.is_subset(hole)
                    };
                    let numbered = (first_rows[class]..).zip(holes);
                    rows.extend(numbered.filter(is_covered).map(|(row, _)| row));
                }
            }
            self.add(member.clone(), size, rows.into_iter(), budget)?;
        }
        Ok(())
    }

    /// The same columns, each at what `cost` makes of its cost and its implication.
    pub fn with_costs(mut self, cost: impl Fn(usize, &Member) -> usize) -> Self {
        for (old, member) in self.cover.costs.iter_mut().zip(&self.members) {
            *old = cost(*old as usize, member) as u32;
        }
        self
    }

    /// With `extra` added to each size, and with ties broken in favour of `start`.
    pub fn favouring(self, start: &[Member], extra: usize) -> Self {
        let start: FxHashSet<&Member> = start.iter().collect();
        self.with_costs(|size, member| {
            SIZE_WEIGHT * (size + extra) + MEMBER_WEIGHT + usize::from(!start.contains(member))
        })
    }

    /// The implications of a cover, merged where they differ in their conclusions only.
    pub fn members(&self, columns: &[u32]) -> Vec<Member> {
        let mut columns = columns.to_vec();
        columns.sort_unstable();
        let chosen = columns.iter().map(|&column| &self.members[column as usize]);
        let mut members: Vec<Member> = chosen
            .filter(|member| !member.levels.is_empty())
            .cloned()
            .collect();
        members.dedup_by(|next, kept| {
            let same = next.premise == kept.premise && next.levels == kept.levels;
            if same {
                kept.conclusion |= next.conclusion;
            }
            same
        });
        members
    }

    fn add(
        &mut self,
        member: Member,
        cost: usize,
        rows: impl Iterator<Item = u32>,
        budget: &mut Budget,
    ) -> Result<(), StopReason> {
        let entries = self.cover.entries();
        self.cover.push(cost as u32, rows);
        self.members.push(member);
        if self.members.len() > MAX_COLUMNS || self.cover.entries() > MAX_ENTRIES {
            return Err(too_many());
        }
        budget.spend(50 + 8 * (self.cover.entries() - entries))
    }

    /// Where levels share nothing, a least base has one implication per pseudo-intent, with a
    /// shortest premise. Only the elements of the conclusions are left to choose.
    pub fn by_conclusions(problem: &mut Problem, budget: &mut Budget) -> Result<Self, StopReason> {
        let mut model = Self::default();
        let mut first_row = 0;
        for class in &problem.classes {
            for &least in &class.holes[..class.pseudo_intents] {
                let premise = shortest_premise(&mut problem.closures, class, least, budget)?;
                model.fixed_cost += premise.len() + problem.level_size(class.level);
                budget.spend(3 * class.holes.len())?;
                let mut holes: Vec<_> = Vec::new();
                let numbered = (first_row..).zip(class.holes.iter().copied());
                holes.extend(numbered.filter(|&(_, hole)| least.is_subset(hole)));
                for (conclusion, _) in best_elements(class.closure, &holes, budget)? {
                    let member = Member {
                        premise,
                        conclusion,
                        levels: Set::single(class.level),
                    };
                    model.add(member, 1, covered(&holes, conclusion), budget)?;
                }
            }
            first_row += class.holes.len() as u32;
        }
        Ok(model)
    }

    /// The implications with this premise that can be given no further element or level.
    fn add_strongest(
        &mut self,
        premise: Elements,
        effects: &[Effect],
        cost: usize,
        budget: &mut Budget,
    ) -> Result<(), StopReason> {
        self.is_loose = true;
        let (mut conclusions, mut seen) = (Vec::new(), FxHashSet::default());
        for effect in effects {
            let own = effect.closure - premise;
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
            let valid = || valid_for(effects, conclusion);
            let member = Member {
                premise,
                conclusion,
                levels: valid().map(|effect| effect.level).collect(),
            };
            let rows = valid().flat_map(|effect| covered(&effect.holes, conclusion));
            self.add(member, cost, rows, budget)?;
        }
        Ok(())
    }

    /// The implications with this premise from which no element or level can go without loss.
    fn add_all(
        &mut self,
        premise: Elements,
        effects: &[Effect],
        level_sizes: &[usize],
        longest: usize,
        effort: Effort,
        budget: &mut Budget,
    ) -> Result<(), StopReason> {
        let mut pending = vec![(Set::new(), Elements::below(usize::MAX) - premise, 0)];
        let mut tried = 0;
        while let Some((chosen, allowed, start)) = pending.pop() {
            tried += 1;
            if tried > effort as usize {
                return Err(too_many());
            }
            budget.spend(50 + 20 * effects.len())?;
            for (at, effect) in effects.iter().enumerate().skip(start) {
                let allowed = allowed & effect.closure;
                if covered(&effect.holes, allowed).next().is_some() {
                    pending.push((chosen.with(at), allowed, at + 1));
                }
            }
            let on = || chosen.iter().map(|at| &effects[at]);
            if on().fold(Elements::EMPTY, |all, effect| all | effect.needed) != premise {
                continue;
            }
            let holes: Vec<_> = on()
                .flat_map(|effect| effect.holes.iter().copied())
                .collect();
            let levels: Set = on().map(|effect| effect.level).collect();
            for (conclusion, length) in conclusions(allowed, &holes, longest, budget)? {
                if on().all(|effect| covered(&effect.holes, conclusion).next().is_some()) {
                    self.is_loose |= length < conclusion.len();
                    let under: usize = on().map(|effect| level_sizes[effect.level]).sum();
                    let cost = premise.len() + length + under;
                    let member = Member {
                        premise,
                        conclusion,
                        levels: levels.clone(),
                    };
                    self.add(member, cost, covered(&holes, conclusion), budget)?;
                }
            }
        }
        Ok(())
    }

    /// A relaxation for when implications are too many to list. Premises cover the holes, elements of
    /// conclusions cover a second copy of them, and conditions are counted. The premises give the base.
    pub fn sides_apart(problem: &mut Problem, budget: &mut Budget) -> Result<Self, StopReason> {
        let mut model = Self {
            fixed_cost: problem.classes.iter().map(|c| c.pseudo_intents).sum(),
            ..Self::default()
        };
        let second_copy = problem.hole_count() as u32;
        each_premise(problem, budget, &mut |premise, effects, budget| {
            model.add_strongest(premise, effects, premise.len(), budget)?;
            let reached = (effects.iter()).fold(premise, |all, effect| all | effect.closure);
            for element in (reached - premise).iter() {
                let conclusion = Elements::EMPTY.with(element);
                let rows =
                    valid_for(effects, conclusion).flat_map(|r| covered(&r.holes, conclusion));
                let unused = Member {
                    premise,
                    conclusion,
                    levels: Set::new(),
                };
                model.add(unused, 1, rows.map(|row| row + second_copy), budget)?;
            }
            Ok(())
        })?;
        Ok(model)
    }
}

pub fn too_many() -> StopReason {
    Limit::OptimumCandidates {
        columns: MAX_COLUMNS,
        entries: MAX_ENTRIES,
    }
    .into()
}

fn valid_for(effects: &[Effect], conclusion: Elements) -> impl Iterator<Item = &Effect> {
    (effects.iter()).filter(move |effect| conclusion.is_subset(effect.closure))
}
