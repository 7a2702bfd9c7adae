//! Simplification to a fixed point, by the paper's moves. No step takes back an earlier one.

mod merge;
mod shorten;

pub use shorten::remainder;

use super::route::take;
use super::{Goal, Trace};
use crate::enumeration::Budget;
use crate::logic::{Implication, Move, Step, Theory};
use crate::run::{Phase, StopReason};

/// Conclusions that repeat their premise are trimmed this many to a step, since it is routine.
const TRIMS_PER_STEP: usize = 24;

/// What looking at a member costs apart from its closures.
const STEPS_PER_TRY: usize = 64;

/// A way to make the set smaller.
pub(crate) struct Saving {
    goal: Goal,
    steps: Vec<Step>,
}

impl Saving {
    fn of(goal: Goal, step: Step) -> Self {
        let steps = vec![step];
        Self { goal, steps }
    }

    pub fn removed(&self) -> impl Iterator<Item = &Implication> {
        self.steps.iter().flat_map(|step| &step.removed)
    }

    pub fn make(self, theory: &mut Theory, trace: &mut Trace) {
        let steps = self.steps.into_iter().map(|step| take(theory, step));
        let steps = steps.collect();
        trace.add_chapter(theory.kind(), self.goal, steps);
    }
}

/// Looks for a saving on one member.
type Finder = fn(&Theory, usize) -> Option<Saving>;

const SHORTENINGS: [Finder; 3] = [
    |theory, member| {
        shorten::conclusion(theory, member).map(|step| Saving::of(Goal::Conclusions, step))
    },
    |theory, member| {
        shorten::conditions(theory, member).map(|step| Saving::of(Goal::Conditions, step))
    },
    |theory, member| shorten::premise(theory, member).map(|step| Saving::of(Goal::Premises, step)),
];

/// The identical ones go first, as in the paper.
const MERGES: [Finder; 3] = [merge::twins, merge::shared, merge::conclusions];

/// Simplifies `theory` in place, and notes each step. After a stop both are still consistent.
pub fn simplify(
    theory: &mut Theory,
    trace: &mut Trace,
    budget: &mut Budget,
) -> Result<(), StopReason> {
    for step in trims(theory) {
        Saving::of(Goal::Trim, step).make(theory, trace);
    }
    // Every saving lowers the size, so this ends. A merge waits until nothing can be shortened,
    // since it might otherwise take in a part that has to go later.
    for round in 1.. {
        budget.phase = Phase::Simplifying(round);
        exhaust(&SHORTENINGS, theory, trace, budget)?;
        if !exhaust(&MERGES, theory, trace, budget)? {
            break;
        }
    }
    Ok(())
}

/// Takes the finders in turn until none finds anything, and tells whether any did.
fn exhaust(
    finders: &[Finder],
    theory: &mut Theory,
    trace: &mut Trace,
    budget: &mut Budget,
) -> Result<bool, StopReason> {
    let at_first = trace.steps.len();
    let mut idle = 0;
    for find in finders.iter().cycle() {
        let members: Vec<usize> = theory.members().map(|(member, _)| member).collect();
        idle += 1;
        for (done, &member) in members.iter().enumerate() {
            budget.progress = (done, members.len());
            budget.spend(theory.take_steps().saturating_add(STEPS_PER_TRY))?;
            if let Some(saving) = find(theory, member) {
                saving.make(theory, trace);
                idle = 0;
            }
        }
        if idle == finders.len() {
            break;
        }
    }
    Ok(trace.steps.len() > at_first)
}

/// What the simplifier could do next. There is nothing at the fixed point.
pub(crate) fn possible_savings(theory: &Theory) -> impl Iterator<Item = Saving> {
    SHORTENINGS.iter().chain(&MERGES).flat_map(move |find| {
        theory
            .members()
            .filter_map(move |(member, _)| find(theory, member))
    })
}

fn trims(theory: &Theory) -> Vec<Step> {
    let mut seen = rustc_hash::FxHashSet::default();
    let untrimmed: Vec<Implication> = theory
        .members()
        .map(|(_, implication)| implication.clone())
        .filter(|implication| {
            let proper = implication.proper();
            !proper.conclusion.is_empty() && theory.find(&proper).is_none() && seen.insert(proper)
        })
        .collect();
    let step = |batch: &[Implication]| {
        let trimmed = batch.iter().map(Implication::proper).collect();
        Step::new(Move::Trim, batch.to_vec(), trimmed)
    };
    untrimmed.chunks(TRIMS_PER_STEP).map(step).collect()
}
