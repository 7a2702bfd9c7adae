//! Steps that shorten or drop one implication.

use crate::context::Set;
use crate::logic::{Implication, Move, Step, Supposing, Theory};

/// Drops what the other implications accumulate anyway.
pub(super) fn conclusion(theory: &Theory, member: usize) -> Option<Step> {
    let long = theory.get(member)?;
    let skipped = [member];
    let others = Supposing::without(&skipped);
    let mut kept = remainder(theory, long, others).conclusion;
    for element in kept.clone().iter() {
        let rest = kept.without(element);
        let spare = Implication::new(
            &long.premise | &rest,
            Set::single(element),
            long.under.clone(),
        );
        if !rest.is_empty() && theory.would_derive(&spare, others) {
            kept = rest;
        }
    }
    let action = if kept == long.proper().conclusion {
        Move::Trim
    } else {
        Move::ShortenConclusion
    };
    replacement(theory, action, long, long.concluding(kept))
}

/// Drops the conditions under which the others give the implication.
///
/// Where a Biedermann implication could lose a condition, it is redundant as a whole.
pub(super) fn conditions(theory: &Theory, member: usize) -> Option<Step> {
    let long = theory
        .get(member)
        .filter(|long| long.under.len() > 1 && !theory.kind().is_biedermann())?;
    let under = remainder(theory, long, Supposing::without(&[member])).under;
    replacement(theory, Move::DropConditions, long, long.restricted(under))
}

/// Drops the premise elements that the rest of the premise gives.
///
/// An element can be extraneous in no other way once no implication or condition is redundant.
pub(super) fn premise(theory: &Theory, member: usize) -> Option<Step> {
    let long = theory.get(member)?;
    let mut premise = long.premise.clone();
    for element in long.premise.iter() {
        let rest = Implication::new(
            premise.without(element),
            Set::single(element),
            long.under.clone(),
        );
        if theory.derives(&rest) {
            premise = rest.premise;
        }
    }
    replacement(theory, Move::ShortenPremise, long, long.assuming(premise))
}

/// The part of `implication` that would not be derived: what is lacking, and where.
pub fn remainder(
    theory: &Theory,
    implication: &Implication,
    supposing: Supposing<'_>,
) -> Implication {
    let Implication {
        premise,
        conclusion,
        under,
    } = implication;
    let mut remainder = Implication {
        premise: premise.clone(),
        ..Implication::default()
    };
    for level in theory.kind().levels(under) {
        let lacking = conclusion - &theory.close(premise, &level, supposing, Some(conclusion));
        if !lacking.is_empty() {
            remainder.conclusion |= &lacking;
            remainder.under |= &level;
        }
    }
    remainder
}

fn replacement(
    theory: &Theory,
    action: Move,
    long: &Implication,
    short: Implication,
) -> Option<Step> {
    let says_nothing = short.conclusion.is_empty() || short.under.is_empty();
    if !says_nothing && short == *long {
        return None;
    }
    Some(if says_nothing || theory.find(&short).is_some() {
        Step::new(Move::Drop, vec![long.clone()], Vec::new())
    } else {
        Step::rewriting(action, long, short)
    })
}
