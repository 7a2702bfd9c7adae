//! Merges of two implications that lower the size.

use std::cmp::Reverse;

use rustc_hash::FxHashSet;

use super::Saving;
use crate::basis::Goal;
use crate::logic::{Implication, Move, Purpose, Step, Supposing, Theory};

/// The composition of `member` with one that differs from it in its conditions alone.
pub(super) fn twins(theory: &Theory, member: usize) -> Option<Saving> {
    let own = theory
        .get(member)
        .filter(|_| !theory.kind().is_biedermann())?;
    // The newest is the one that earlier twins have merged into.
    let (_, twin) = (theory.with_premise(&own.premise))
        .rfind(|(other, twin)| *other != member && twin.conclusion == own.conclusion)?;
    let merged = own.composed(twin);
    let is_new = theory.find(&merged).is_none();
    let step = Step::new(Move::Compose, vec![twin.clone(), own.clone()], vec![merged]);
    is_new.then(|| Saving::of(Goal::Twins, step))
}

/// The union of `member` with one that differs from it in its conclusion alone.
pub(super) fn conclusions(theory: &Theory, member: usize) -> Option<Saving> {
    let own = theory.get(member)?;
    let (_, other) = (theory.with_premise(&own.premise))
        .find(|(number, other)| *number != member && other.under == own.under)?;
    let both = own.concluding(&own.conclusion | &other.conclusion);
    let is_new = theory.find(&both).is_none();
    let step = Step::new(Move::Join, vec![other.clone(), own.clone()], vec![both]);
    is_new.then(|| Saving::of(Goal::Joins, step))
}

/// The composition with `member` that saves most. What the two conclusions do not share is split off.
///
/// A Biedermann implication says nothing about other sets of conditions, so it cannot replace theirs.
pub(super) fn shared(theory: &Theory, member: usize) -> Option<Saving> {
    let own = theory
        .get(member)
        .filter(|_| !theory.kind().is_biedermann())?;
    let compositions = (partners(theory, member, own).into_iter())
        .filter_map(|partner| composition(theory, [partner, member]));
    let (_, saving) = compositions.min_by_key(|(saved, _)| Reverse(*saved))?;
    Some(saving)
}

/// A merged implication can only stand in for `own` if it applies to the set at which the others
/// get stuck, so the partners are the implications which that set violates.
fn partners(theory: &Theory, member: usize, own: &Implication) -> Vec<usize> {
    let mut found = Vec::new();
    let mut seen = FxHashSet::default();
    for level in theory.kind().levels(&own.under) {
        let stuck = theory.close(&own.premise, &level, Supposing::without(&[member]), None);
        if seen.insert(stuck.clone()) {
            theory.violated_by(&stuck, &mut found);
        }
    }
    found.extend(theory.with_premise(&own.premise).map(|(other, _)| other));
    found.retain(|&other| other != member);
    found.sort_unstable();
    found.dedup();
    found
}

/// How much the composition of a pair saves, and its steps. `None` if it saves nothing or loses something.
fn composition(theory: &Theory, members: [usize; 2]) -> Option<(usize, Saving)> {
    let kind = theory.kind();
    let pair = [theory.get(members[0])?, theory.get(members[1])?];
    if pair[0].conclusion.is_disjoint(&pair[1].conclusion) {
        return None;
    }
    let merged = pair[0].composed(pair[1]);
    let pieces = pair.map(|old| old.concluding(merged.conclusion.clone()));
    let rests = pair.map(|old| old.concluding(&old.conclusion - &merged.conclusion));
    let split = || (0..2).filter(|&side| !rests[side].conclusion.is_empty());
    let mut with = vec![merged.clone()];
    with.extend(split().map(|side| rests[side].clone()));
    let saved = kind.size(pair).saturating_sub(kind.size(&with));
    let supposing = Supposing {
        without: &members,
        with: &with,
    };
    let mut written = with.iter().chain(split().map(|side| &pieces[side]));
    let is_possible = saved > 0
        && pieces[0] != pieces[1]
        && !pieces.contains(&merged)
        && written.all(|new| theory.find(new).is_none())
        && pair.iter().all(|old| theory.would_derive(old, supposing));
    if !is_possible {
        return None;
    }
    let splitting = |side: usize| {
        let halves = vec![pieces[side].clone(), rests[side].clone()];
        let mut step = Step::new(Move::SplitConclusion, vec![pair[side].clone()], halves);
        step.purpose = Some(Box::new(Purpose::Prepares(merged.clone())));
        step
    };
    let composing = Step::new(Move::Compose, pieces.to_vec(), vec![merged.clone()]);
    let saving = Saving {
        steps: split().map(splitting).chain([composing]).collect(),
        goal: Goal::SayOnce(vec![merged]),
    };
    Some((saved, saving))
}
