//! Notes where a step takes back the work of an earlier one, so that its sentence can say so.

use rustc_hash::FxHashMap;

use crate::context::Set;
use crate::logic::{Implication, Kind, Move, Step};

/// Sets [`Step::undoes`] throughout a trace.
pub fn mark_undoing(kind: Kind, steps: &mut [Step]) {
    let mut by_premise: FxHashMap<Set, Vec<usize>> = FxHashMap::default();
    for index in 0..steps.len() {
        let step = &steps[index];
        let candidates = step.source().and_then(|old| by_premise.get(&old.premise));
        let undone = (candidates.into_iter().flatten().rev())
            .find(|&&earlier| undoes(kind, step, &steps[earlier]))
            .map(|earlier| earlier + 1);
        if let Some(result) = step.added.first() {
            (by_premise.entry(result.premise.clone()).or_default()).push(index);
        }
        steps[index].undoes = undone;
    }
}

/// Whether `step` puts back what `earlier` cut, or parts what it merged. It acts on an implication
/// with the premise that `earlier` arrived at.
fn undoes(kind: Kind, step: &Step, earlier: &Step) -> bool {
    let (Some(source), Some(result)) = (step.source(), step.added.first()) else {
        return false;
    };
    let (Some(was), Some(became)) = (earlier.removed.first(), earlier.added.first()) else {
        return false;
    };
    type Side = fn(&Implication) -> &Set;
    let puts_back = |side: Side| {
        let gained = side(result) - side(source);
        !gained.is_disjoint(&(side(was) - side(became)))
    };
    let parts = |side: Side| {
        let is_apart = |new| (earlier.removed.iter()).any(|old| side(new).is_subset(side(old)));
        step.removed.first() == Some(became) && step.added.iter().all(is_apart)
    };
    match (step.action, earlier.action) {
        (Move::LengthenConclusion, Move::ShortenConclusion) => {
            let mut levels = kind.levels(&source.under);
            levels.any(|level| kind.is_on(&became.under, &level))
                && puts_back(|one| &one.conclusion)
        }
        (Move::LengthenPremise | Move::ExchangePremise, Move::ShortenPremise) => {
            source == became && puts_back(|one| &one.premise)
        }
        (Move::SplitConditions | Move::DropConditions, Move::Compose) => parts(|one| &one.under),
        (Move::SplitConclusion, Move::Join) => parts(|one| &one.conclusion),
        _ => source == became && step.added.contains(was),
    }
}
