//! Steps that merge two implications where that lowers the size.

use super::shorten::remainder;
use crate::logic::{Implication, Move, Step, Supposing, Theory};

/// The merge of `member` with another that saves most.
pub(super) fn best(theory: &Theory, member: usize) -> Option<Step> {
    let kind = theory.kind();
    let gain = |step: &Step| kind.size(&step.removed) - kind.size(&step.added);
    let merges = partners(theory, member)
        .into_iter()
        .flat_map(|partner| merges(theory, [partner, member]));
    merges.reduce(|best, step| {
        if gain(&step) > gain(&best) {
            step
        } else {
            best
        }
    })
}

/// A merged implication can only stand in for `member` if it applies to the set at which the
/// others get stuck, so the partners are the implications which that set violates.
fn partners(theory: &Theory, member: usize) -> Vec<usize> {
    let Some(own) = theory.get(member) else {
        return Vec::new();
    };
    let mut found = Vec::new();
    for level in theory.kind().levels(&own.under) {
        theory.violated_by(
            &theory.close(&own.premise, &level, Supposing::without(&[member]), None),
            &mut found,
        );
    }
    // Two with one premise on one level are never stuck at each other's conclusion.
    let first_twin = found.len();
    theory.violated_by(&own.premise, &mut found);
    let is_twin = |other: &usize| {
        theory
            .get(*other)
            .is_some_and(|other| other.premise == own.premise)
    };
    let twins: Vec<usize> = found
        .split_off(first_twin)
        .into_iter()
        .filter(is_twin)
        .collect();
    found.extend(twins);
    // A Biedermann implication says nothing about other sets of conditions, so it cannot replace theirs.
    let can_merge =
        |other: &Implication| !theory.kind().is_biedermann() || other.under == own.under;
    found.retain(|&other| other != member && theory.get(other).is_some_and(can_merge));
    found.sort_unstable();
    found.dedup();
    found
}

/// The merges of a pair that lower the size.
fn merges(theory: &Theory, pair: [usize; 2]) -> Vec<Step> {
    let (Some(first), Some(second)) = (theory.get(pair[0]), theory.get(pair[1])) else {
        return Vec::new();
    };
    let (premise, under) = (
        &first.premise | &second.premise,
        &first.under | &second.under,
    );
    let mut candidates = vec![
        Implication::new(
            premise.clone(),
            &first.conclusion & &second.conclusion,
            under.clone(),
        )
        .proper(),
        Implication {
            under: under.clone(),
            ..first.clone()
        },
        Implication::new(premise, &first.conclusion | &second.conclusion, under).proper(),
    ];
    candidates.dedup();
    let is_new =
        |merged: &Implication| !merged.conclusion.is_empty() && theory.find(merged).is_none();
    candidates
        .into_iter()
        .filter(|merged| is_new(merged) && theory.derives(merged))
        .filter_map(|merged| replacing(theory, pair, [first, second], merged))
        .collect()
}

/// The step that puts `merged`, and what it leaves of the pair, in the pair's place.
fn replacing(
    theory: &Theory,
    members: [usize; 2],
    pair: [&Implication; 2],
    merged: Implication,
) -> Option<Step> {
    let supposing = Supposing {
        without: &members,
        with: Some(&merged),
    };
    let remainders = pair.map(|old| remainder(theory, old, supposing));
    let mut added = vec![merged];
    added.extend(
        remainders
            .into_iter()
            .filter(|rest| !rest.conclusion.is_empty()),
    );
    let kind = theory.kind();
    let is_distinct = added.iter().all(|new| theory.find(new).is_none())
        && !(added.len() == 3 && added[1] == added[2]);
    let rule = if pair[0].under == pair[1].under {
        Move::Additivity
    } else {
        Move::ConditionalComposition
    };
    (kind.size(&added) < kind.size(pair) && is_distinct).then(|| Step {
        rule,
        removed: pair.map(Implication::clone).to_vec(),
        added,
    })
}
