//! Reshapes one implication, a move at a time, until it serves for another.

use super::draft::Draft;
use crate::logic::{Implication, Move, Step};

/// Ways to bring one part of an implication nearer to the target's: the best that is allowed.
type Reshaping = fn(&Draft<'_>, &Implication, &Implication) -> Vec<Step>;

const RESHAPINGS: [Reshaping; 5] = [conditions, cut_conclusion, premise, join, lengthen];

/// Every draft in which `source` has been reshaped towards `target`, in any order of moves and
/// to any extent, with what has become of `source`. The draft as it is comes first.
pub(super) fn reshaped<'a>(
    draft: &Draft<'a>,
    source: &Implication,
    target: &Implication,
) -> Vec<(Draft<'a>, Implication)> {
    let mut found = vec![(draft.clone(), source.clone(), 0u8)];
    let mut next = 0;
    while let Some((draft, shaped, used)) = found.get(next).cloned() {
        next += 1;
        for (index, reshaping) in RESHAPINGS.iter().enumerate() {
            if used >> index & 1 == 1 {
                continue;
            }
            let mut steps = reshaping(&draft, &shaped, target).into_iter();
            found.extend(steps.find_map(|step| {
                let result = step.added.first()?.clone();
                Some((draft.after(step)?, result, used | 1 << index))
            }));
        }
    }
    (found.into_iter())
        .map(|(draft, shaped, _)| (draft, shaped))
        .collect()
}

fn conditions(_: &Draft<'_>, source: &Implication, target: &Implication) -> Vec<Step> {
    let part = source.restricted(&source.under & &target.under);
    let rest = source.restricted(&source.under - &target.under);
    cuts(
        Move::DropConditions,
        Move::SplitConditions,
        source,
        [part, rest],
    )
}

fn cut_conclusion(_: &Draft<'_>, source: &Implication, target: &Implication) -> Vec<Step> {
    let part = source.concluding(&source.conclusion & &target.conclusion);
    let rest = source.concluding(&source.conclusion - &target.conclusion);
    cuts(
        Move::ShortenConclusion,
        Move::SplitConclusion,
        source,
        [part, rest],
    )
}

/// The rest goes if it can, or is split off. If the source must stay, the part is a copy.
fn cuts(shorten: Move, split: Move, source: &Implication, halves: [Implication; 2]) -> Vec<Step> {
    let part = &halves[0];
    if part == source {
        return Vec::new();
    }
    vec![
        Step::rewriting(shorten, source, part.clone()),
        Step::new(split, vec![source.clone()], halves.to_vec()),
        Step::copying(split, source, part.clone()),
    ]
}

fn premise(draft: &Draft<'_>, source: &Implication, target: &Implication) -> Vec<Step> {
    let (old, new) = (&source.premise, &target.premise);
    let leads_to_old = Implication::new(new.clone(), old.clone(), source.under.clone());
    if old == new || !draft.theory.derives(&leads_to_old) {
        return Vec::new();
    }
    let action = if old.is_subset(new) {
        Move::LengthenPremise
    } else if new.is_subset(old) {
        Move::ShortenPremise
    } else {
        Move::ExchangePremise
    };
    in_place_or_beside(action, source, source.assuming(new.clone()))
}

fn join(draft: &Draft<'_>, source: &Implication, target: &Implication) -> Vec<Step> {
    let wanted = &target.conclusion - &source.conclusion;
    let fits = |other: &&Implication| {
        (&other.premise, &other.under) == (&source.premise, &source.under)
            && !other.conclusion.is_disjoint(&wanted)
    };
    let joined = |other: &Implication| {
        let both = source.concluding(&source.conclusion | &other.conclusion);
        Step::new(Move::Join, vec![source.clone(), other.clone()], vec![both])
    };
    draft.spare().iter().filter(fits).map(joined).collect()
}

fn lengthen(draft: &Draft<'_>, source: &Implication, target: &Implication) -> Vec<Step> {
    let long = source.concluding(&source.conclusion | &(&target.conclusion - &source.premise));
    if long == *source || !draft.theory.derives(&long) {
        return Vec::new();
    }
    in_place_or_beside(Move::LengthenConclusion, source, long)
}

fn in_place_or_beside(action: Move, source: &Implication, result: Implication) -> Vec<Step> {
    vec![
        Step::rewriting(action, source, result.clone()),
        Step::copying(action, source, result),
    ]
}
