//! Simplification to a fixed point, one step at a time.

mod merge;
mod shorten;

pub use shorten::remainder;

use super::route::{Exchange, carry_out, take};
use super::{Goal, Trace};
use crate::enumeration::Budget;
use crate::logic::{Implication, Move, Step, Theory};
use crate::run::{Phase, StopReason};

/// Conclusions that repeat their premise are trimmed this many to a step, since it is routine.
const TRIMS_PER_STEP: usize = 24;

/// What looking at a member costs apart from its closures.
const STEPS_PER_TRY: usize = 64;

/// A way to make the set smaller.
pub(crate) enum Saving {
    Step(Goal, Step),
    /// A merge, for which the two may have to be reshaped first.
    Merge(Exchange),
}

impl Saving {
    pub fn removed(&self) -> &[Implication] {
        match self {
            Self::Step(_, step) => &step.removed,
            Self::Merge(exchange) => &exchange.old,
        }
    }

    pub fn make(self, theory: &mut Theory, trace: &mut Trace) {
        match self {
            Self::Step(goal, step) => {
                trace.add_chapter(theory.kind(), goal, vec![take(theory, step)]);
            }
            Self::Merge(exchange) => carry_out(theory, &exchange, trace),
        }
    }
}

/// Looks for a saving on one member.
type Finder = fn(&Theory, usize) -> Option<Saving>;

/// In the paper's order: conclusions, premises, then merging, and there the identical ones first.
const FINDERS: [Finder; 5] = [
    |theory, member| {
        Some(Saving::Step(
            Goal::Conclusions,
            shorten::conclusion(theory, member)?,
        ))
    },
    |theory, member| {
        Some(Saving::Step(
            Goal::Conditions,
            shorten::conditions(theory, member)?,
        ))
    },
    |theory, member| {
        Some(Saving::Step(
            Goal::Premises,
            shorten::premise(theory, member)?,
        ))
    },
    |theory, member| Some(Saving::Step(Goal::Twins, merge::twin(theory, member)?)),
    |theory, member| merge::best(theory, member).map(Saving::Merge),
];

/// Simplifies `theory` in place, and notes each step. After a stop both are still consistent.
pub fn simplify(
    theory: &mut Theory,
    trace: &mut Trace,
    budget: &mut Budget,
) -> Result<(), StopReason> {
    for step in trims(theory) {
        Saving::Step(Goal::Trim, step).make(theory, trace);
    }
    // Every saving lowers the size, so this ends.
    let mut idle = 0;
    for (pass, find) in FINDERS.iter().cycle().enumerate() {
        budget.phase = Phase::Simplifying(pass / FINDERS.len() + 1);
        let members: Vec<usize> = theory.members().map(|(member, _)| member).collect();
        let before = trace.steps.len();
        for (done, &member) in members.iter().enumerate() {
            budget.progress = (done, members.len());
            budget.spend(theory.take_steps().saturating_add(STEPS_PER_TRY))?;
            if let Some(saving) = find(theory, member) {
                saving.make(theory, trace);
            }
        }
        idle = if trace.steps.len() == before {
            idle + 1
        } else {
            0
        };
        if idle == FINDERS.len() {
            break;
        }
    }
    Ok(())
}

/// What the simplifier could do next. There is nothing at the fixed point.
pub(crate) fn possible_savings(theory: &Theory) -> impl Iterator<Item = Saving> {
    FINDERS.iter().flat_map(move |find| {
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
