//! Merges of two implications that lower the size.

use std::cmp::Reverse;

use rustc_hash::FxHashSet;

use super::shorten::remainder;
use crate::basis::route::Exchange;
use crate::logic::{Implication, Move, Step, Supposing, Theory};

/// The composition of `member` with one that differs from it in its conditions alone.
pub(super) fn twin(theory: &Theory, member: usize) -> Option<Step> {
    let own = theory
        .get(member)
        .filter(|_| !theory.kind().is_biedermann())?;
    // The newest is the one that earlier twins have merged into.
    let (_, twin) = (theory.with_premise(&own.premise))
        .rfind(|(other, twin)| *other != member && twin.conclusion == own.conclusion)?;
    let merged = own.composed(twin);
    let is_new = theory.find(&merged).is_none();
    is_new.then(|| Step::new(Move::Compose, vec![twin.clone(), own.clone()], vec![merged]))
}

/// The merge of `member` with another that saves most.
pub(super) fn best(theory: &Theory, member: usize) -> Option<Exchange> {
    let kind = theory.kind();
    let merges = partners(theory, member)
        .into_iter()
        .flat_map(|partner| merges(theory, [partner, member]));
    merges.min_by_key(|merge| Reverse(kind.size(&merge.old) - kind.size(&merge.new)))
}

/// A merged implication can only stand in for `member` if it applies to the set at which the
/// others get stuck, so the partners are the implications which that set violates.
fn partners(theory: &Theory, member: usize) -> Vec<usize> {
    let Some(own) = theory.get(member) else {
        return Vec::new();
    };
    let mut found = Vec::new();
    let mut seen = FxHashSet::default();
    for level in theory.kind().levels(&own.under) {
        let stuck = theory.close(&own.premise, &level, Supposing::without(&[member]), None);
        if theory.kind().is_biedermann() {
            theory.violated_on(&level, &stuck, &mut found);
        } else if seen.insert(stuck.clone()) {
            theory.violated_by(&stuck, &mut found);
        }
    }
    // Two with one premise on one level are never stuck at each other's conclusion.
    found.extend(theory.with_premise(&own.premise).map(|(other, _)| other));
    // A Biedermann implication says nothing about other sets of conditions, so it cannot replace theirs.
    let can_merge =
        |other: &Implication| !theory.kind().is_biedermann() || other.under == own.under;
    found.retain(|&other| other != member && theory.get(other).is_some_and(can_merge));
    found.sort_unstable();
    found.dedup();
    found
}

/// The merges of a pair that lower the size.
fn merges(theory: &Theory, pair: [usize; 2]) -> Vec<Exchange> {
    let (Some(first), Some(second)) = (theory.get(pair[0]), theory.get(pair[1])) else {
        return Vec::new();
    };
    let (premise, under) = (
        &first.premise | &second.premise,
        &first.under | &second.under,
    );
    let mut candidates = vec![
        first.composed(second).proper(),
        first.restricted(under.clone()),
        Implication::new(premise, &first.conclusion | &second.conclusion, under).proper(),
    ];
    candidates.dedup();
    let size = theory.kind().size([first, second]);
    candidates.retain(|merged| theory.kind().size([merged]) < size);
    let is_new =
        |merged: &Implication| !merged.conclusion.is_empty() && theory.find(merged).is_none();
    candidates
        .into_iter()
        .filter(|merged| is_new(merged) && theory.derives(merged))
        .filter_map(|merged| replacing(theory, pair, [first, second], merged))
        .collect()
}

/// The exchange that puts `merged`, and what it leaves of the pair, in the pair's place.
fn replacing(
    theory: &Theory,
    members: [usize; 2],
    pair: [&Implication; 2],
    merged: Implication,
) -> Option<Exchange> {
    let supposing = Supposing {
        without: &members,
        with: std::slice::from_ref(&merged),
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
    (kind.size(&added) < kind.size(pair) && is_distinct).then(|| Exchange {
        old: pair.map(Implication::clone).to_vec(),
        new: added,
    })
}
