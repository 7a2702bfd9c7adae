//! Simplification to a fixed point, one step at a time.

mod merge;
mod shorten;

pub use shorten::remainder;

use crate::logic::{Implication, Move, Step, Theory};
use crate::run::{Control, Phase, StopReason};

/// Conclusions that repeat their premise are trimmed this many to a step, since it is routine.
const TRIMS_PER_STEP: usize = 24;

/// Looks for a step that makes one member smaller.
type Finder = fn(&Theory, usize) -> Option<Step>;

/// In the paper's order: conclusions, premises, then merging.
const FINDERS: [Finder; 4] = [
    shorten::conclusion,
    shorten::conditions,
    shorten::premise,
    merge::best,
];

/// Simplifies `theory` in place, and notes each step. After a [`StopReason`] both are still consistent.
pub fn simplify(
    theory: &mut Theory,
    steps: &mut Vec<Step>,
    control: &Control,
) -> Result<(), StopReason> {
    for step in trims(theory) {
        theory.apply(&step);
        steps.push(step);
    }
    // Every step lowers the size, so this ends.
    let mut idle = 0;
    for (pass, find) in FINDERS.iter().cycle().enumerate() {
        let phase = Phase::Simplifying(pass / FINDERS.len() + 1);
        let members: Vec<usize> = theory.members().map(|(member, _)| member).collect();
        let before = steps.len();
        for (done, &member) in members.iter().enumerate() {
            control.tick(phase, done, members.len())?;
            if let Some(step) = find(theory, member) {
                theory.apply(&step);
                steps.push(step);
            }
        }
        idle = if steps.len() == before { idle + 1 } else { 0 };
        if idle == FINDERS.len() {
            break;
        }
    }
    Ok(())
}

/// The steps that the simplifier could take next. There are none at the fixed point.
pub fn possible_steps(theory: &Theory) -> impl Iterator<Item = Step> {
    FINDERS.iter().flat_map(move |find| {
        theory
            .members()
            .filter_map(move |(member, _)| find(theory, member))
    })
}

fn trims(theory: &Theory) -> Vec<Step> {
    let mut seen = rustc_hash::FxHashSet::default();
    let untrimmed: Vec<&Implication> = theory
        .members()
        .map(|(_, implication)| implication)
        .filter(|implication| {
            let proper = implication.proper();
            !proper.conclusion.is_empty() && theory.find(&proper).is_none() && seen.insert(proper)
        })
        .collect();
    let step = |batch: &[&Implication]| Step {
        rule: Move::Decomposition,
        removed: batch.iter().copied().cloned().collect(),
        added: batch
            .iter()
            .map(|implication| implication.proper())
            .collect(),
    };
    untrimmed.chunks(TRIMS_PER_STEP).map(step).collect()
}
