//! Notes where a step takes back the work of an earlier one, so that its sentence can say so.

use rustc_hash::FxHashMap;

use crate::context::Set;
use crate::logic::{Implication, Move, Step};

/// Sets [`Step::undoes`] throughout a trace.
pub fn mark_undoing(steps: &mut [Step]) {
    let mut by_premise: FxHashMap<Set, Vec<usize>> = FxHashMap::default();
    for index in 0..steps.len() {
        let step = &steps[index];
        let premises = || (step.source().into_iter().chain(&step.added)).map(|one| &one.premise);
        let undone = (premises().filter_map(|premise| by_premise.get(premise)))
            .flatten()
            .copied()
            .filter(|&earlier| undoes(step, &steps[earlier]))
            .max();
        for premise in premises() {
            let touching = by_premise.entry(premise.clone()).or_default();
            if touching.last() != Some(&index) {
                touching.push(index);
            }
        }
        steps[index].undoes = undone.map(|earlier| earlier + 1);
    }
}

fn undoes(step: &Step, earlier: &Step) -> bool {
    if step.added.iter().any(|new| earlier.removed.contains(new)) {
        return true;
    }
    let (Some(source), Some(result)) = (step.source(), step.added.first()) else {
        return false;
    };
    let (Some(was), Some(became)) = (earlier.removed.first(), earlier.added.first()) else {
        return false;
    };
    let puts_back = |side: fn(&Implication) -> &Set| {
        let (gained, lost) = (side(result) - side(source), side(was) - side(became));
        source.premise == became.premise && !gained.is_disjoint(&lost)
    };
    let overlaps = !source.under.is_disjoint(&became.under);
    match (step.action, earlier.action) {
        (Move::LengthenConclusion, Move::ShortenConclusion) => {
            overlaps && puts_back(|one| &one.conclusion)
        }
        (Move::LengthenPremise | Move::ExchangePremise, Move::ShortenPremise) => {
            source == became && puts_back(|one| &one.premise)
        }
        (Move::SplitConditions | Move::DropConditions, Move::Compose)
        | (Move::SplitConclusion, Move::Join) => step.removed.first() == Some(became),
        _ => false,
    }
}
