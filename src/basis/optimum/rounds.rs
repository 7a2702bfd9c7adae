//! A round: solve the cover of the known holes, mend the result, and add the holes that it left open.

use super::cover::Solver;
use super::draft::Draft;
use super::holes::{Member, Problem};
use super::incumbent::Record;
use super::model::Model;
use crate::enumeration::Budget;
use crate::run::StopReason;

/// With more entries left after the reductions, column generation is faster than further rounds.
const QUICK_ENTRIES: usize = 100_000;
const QUICK_TURNS: usize = 8;

/// What a model is solved for.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Aim {
    /// A proof: no base is below its cheapest cover.
    Bound,
    /// The same, as long as that is little work.
    QuickBound,
    /// A base that meets the present bound, within so many turns.
    Search(usize),
    /// Its cheapest base, even if there is a proof already.
    Base,
}

pub struct Round {
    /// Whether a cover left holes open, which the model now lacks.
    pub found_holes: bool,
    /// No cover of the model costs less.
    pub bound: usize,
    /// The members of the last base that was drafted.
    pub drafted: Vec<Member>,
    is_heavy: bool,
}

pub type Build<'a> = &'a dyn Fn(&mut Problem, &mut Budget) -> Result<Model, StopReason>;

pub struct Rounds<'a, 'b> {
    pub problem: Problem,
    pub record: &'a mut Record<'b>,
}

impl Rounds<'_, '_> {
    pub fn best_members(&self) -> Vec<Member> {
        self.problem.members(&self.record.best.implications)
    }

    /// Goes on until the aim is reached, or a cheapest cover leaves no hole open.
    pub fn repeat(
        &mut self,
        aim: Aim,
        build: Build,
        budget: &mut Budget,
    ) -> Result<(), StopReason> {
        self.while_light(aim, build, budget).map(drop)
    }

    /// Raises the bound as long as that is little work, and tells whether it stayed so.
    pub fn quickly(&mut self, build: Build, budget: &mut Budget) -> Result<bool, StopReason> {
        self.while_light(Aim::QuickBound, build, budget)
    }

    fn while_light(
        &mut self,
        aim: Aim,
        build: Build,
        budget: &mut Budget,
    ) -> Result<bool, StopReason> {
        while !self.has_reached(aim) {
            let model = build(&mut self.problem, budget)?;
            let round = self.once(aim, model, budget)?;
            if !round.found_holes || round.is_heavy {
                return Ok(!round.is_heavy);
            }
        }
        Ok(true)
    }

    /// Goes on until the aim is reached, or a cover is cheapest or leaves a hole open.
    pub fn once(
        &mut self,
        aim: Aim,
        mut model: Model,
        budget: &mut Budget,
    ) -> Result<Round, StopReason> {
        let holes = self.problem.hole_count();
        let mut solver = Solver::new(std::mem::take(&mut model.cover), budget)?;
        let is_heavy = aim == Aim::QuickBound && solver.entries() > QUICK_ENTRIES;
        let turns = match aim {
            Aim::Search(turns) => turns,
            Aim::QuickBound if is_heavy => 1,
            Aim::QuickBound => QUICK_TURNS,
            Aim::Bound | Aim::Base => usize::MAX,
        };
        let (mut drafted, mut drafted_cost) = (Vec::new(), None);
        for _ in 0..turns {
            solver.advance(budget)?;
            let mut base = None;
            if drafted_cost.replace(solver.cost()) != Some(solver.cost()) {
                let members = model.members(&solver.columns());
                let mut draft = Draft::new(&mut self.problem, members, budget)?;
                if draft.complete(budget)? || model.is_loose {
                    draft.trim(budget)?;
                }
                drafted = draft.into_members();
                base = Some(
                    drafted
                        .iter()
                        .map(|one| self.problem.implication(one))
                        .collect(),
                );
            }
            let bound = match aim {
                Aim::Bound | Aim::QuickBound => model.fixed_cost + solver.bound(),
                Aim::Search(_) | Aim::Base => 0,
            };
            self.record.offer(base, bound);
            let is_solved = solver.bound() == solver.cost();
            if is_solved || self.problem.hole_count() > holes || self.has_reached(aim) {
                break;
            }
        }
        Ok(Round {
            found_holes: self.problem.hole_count() > holes,
            bound: solver.bound(),
            drafted,
            is_heavy,
        })
    }

    fn has_reached(&self, aim: Aim) -> bool {
        aim != Aim::Base && self.record.best.proved
    }
}
