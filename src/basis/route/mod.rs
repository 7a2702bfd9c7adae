//! The way between two equivalent sets, one rule at a time.
//!
//! The difference of the two sets falls into *exchanges*, each of which saves something and
//! becomes a chapter. Within one, each new implication is shaped from those that are there.

mod draft;
mod exchanges;
mod plan;
mod shape;
mod undoing;

pub(super) use undoing::mark_undoing;

use super::{Act, Goal, Objective, Trace};
use crate::context::Set;
use crate::logic::{Implication, Move, Purpose, Step, Theory, cite};
use crate::run::{Control, Phase, StopReason};
use exchanges::{Exchange, Exchanges};

/// Takes `theory` towards the equivalent set `target`, as far as that saves anything. So it ends
/// at a set that is at least as good, and that keeps what `target` changes for no gain.
pub(crate) fn route(
    theory: &mut Theory,
    target: &[Implication],
    objective: Objective,
    trace: &mut Trace,
    control: &Control,
) -> Result<(), StopReason> {
    let mut exchanges = Exchanges::new(theory, target, objective);
    while let Some(exchange) = exchanges.next(theory) {
        let (done, total) = exchanges.progress();
        control.tick(Phase::Route, done, total)?;
        carry_out(theory, &exchange, trace);
    }
    Ok(())
}

/// Makes one exchange, as a chapter of `trace`.
fn carry_out(theory: &mut Theory, exchange: &Exchange, trace: &mut Trace) {
    let mut steps: Vec<Step> = (plan::plan(theory, exchange).into_iter())
        .map(|step| take(theory, step))
        .collect();
    let (kind, goal) = (theory.kind(), goal(exchange, &steps));
    for index in 0..steps.len() {
        let step = &steps[index];
        if step.purpose.is_none() && kind.size(&step.added) >= kind.size(&step.removed) {
            steps[index].purpose = purpose(step, &steps[index + 1..]).map(Box::new);
        }
    }
    trace.add_to(Act::Optimum, kind, goal, steps);
}

/// What the first later step does that relies on this one.
fn purpose(step: &Step, later: &[Step]) -> Option<Purpose> {
    let user = (later.iter()).find(|user| user.cited().any(|cited| step.added.contains(cited)))?;
    match leads_to(user) {
        Some(new) => Some(Purpose::Prepares(new.clone())),
        None => user.removed.first().cloned().map(Purpose::Frees),
    }
}

fn leads_to(step: &Step) -> Option<&Implication> {
    match step.purpose.as_deref() {
        Some(Purpose::Prepares(target)) => Some(target),
        _ => step.added.first(),
    }
}

/// Applies a step that keeps equivalence, and returns it with its citations.
pub(crate) fn take(theory: &mut Theory, step: Step) -> Step {
    // Were it unsound after all, it would go into the trace as it is, for the checker to refuse.
    let step = cite(theory, step.clone()).unwrap_or(step);
    theory.apply(&step);
    step
}

fn goal(exchange: &Exchange, steps: &[Step]) -> Goal {
    let is_composed = |new: &&Implication| {
        (steps.iter()).any(|step| step.action == Move::Compose && leads_to(step) == Some(*new))
    };
    let composed: Vec<Implication> = exchange.new.iter().filter(is_composed).cloned().collect();
    if !composed.is_empty() {
        return Goal::SayOnce(composed);
    }
    if steps.iter().all(|step| step.action == Move::Join) {
        return Goal::Joins;
    }
    Goal::Trade {
        old: exchange.old.len(),
        new: exchange.new.len(),
        conclusion: (exchange.new.iter()).fold(Set::new(), |all, new| &all | &new.conclusion),
    }
}
