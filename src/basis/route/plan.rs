//! A short sequence of moves for one exchange, found by a narrow search.
//!
//! A new implication is put together from *pieces*, each under some of its conditions. A piece is
//! a present implication, reshaped, and Conditional composition joins it to those before it.

use super::Exchange;
use super::draft::Draft;
use super::shape::reshaped;
use crate::context::Set;
use crate::logic::{Implication, Move, Purpose, Step, Theory, support};

/// How many drafts are followed at once, and how many new implications each tries next.
const BREADTH: usize = 4;
/// An exchange with more new implications follows a single draft.
const MOST_SEARCHED: usize = 8;
/// How many implications are tried as the source of a piece.
const MOST_SOURCES: usize = 6;

/// The steps, which cite nothing yet.
pub(super) fn plan(theory: &Theory, exchange: &Exchange) -> Vec<Step> {
    let breadth = match exchange.new.len() {
        0..=MOST_SEARCHED => BREADTH,
        _ => 1,
    };
    let mut drafts = vec![Draft::new(theory, exchange)];
    let mut finished: Vec<Draft<'_>> = Vec::new();
    while !drafts.is_empty() {
        let mut next = Vec::new();
        for draft in drafts {
            let mut lacking: Vec<&Implication> = draft.lacking().collect();
            // What is only a remnant of an old implication tends to fall out on the way.
            lacking.sort_by_key(|new| draft.spare().iter().any(|old| is_part(new, old)));
            for target in lacking.iter().take(breadth) {
                next.extend(built(&draft, target, breadth));
            }
            if lacking.is_empty() {
                finished.push(draft);
            }
        }
        next.sort_by_cached_key(Draft::promise);
        next.truncate(breadth);
        drafts = next;
    }
    let Some(best) = finished.into_iter().min_by_key(Draft::promise) else {
        return Vec::new();
    };
    let drop = |old: &Implication| Step::new(Move::Drop, vec![old.clone()], Vec::new());
    let drops: Vec<Step> = best.spare().iter().map(drop).collect();
    [best.steps, drops].concat()
}

fn is_part(part: &Implication, whole: &Implication) -> bool {
    part.premise == whole.premise
        && part.conclusion.is_subset(&whole.conclusion)
        && part.under.is_subset(&whole.under)
}

/// A draft on its way to a target, with the pieces that are composed so far.
type Partial<'a> = (Draft<'a>, Option<Implication>);

/// The most promising drafts that go on from `start` and contain `target`.
fn built<'a>(start: &Draft<'a>, target: &Implication, breadth: usize) -> Vec<Draft<'a>> {
    let mut partials: Vec<Partial<'a>> = vec![(start.clone(), None)];
    let mut done: Vec<Draft<'a>> = Vec::new();
    while !partials.is_empty() {
        let mut next: Vec<Partial<'a>> = Vec::new();
        for (draft, whole) in partials.iter().flat_map(|one| with_a_piece(one, target)) {
            if whole == *target {
                done.push(draft);
            } else if whole.under == target.under {
                let exact = reshaped(&draft, &whole, target).into_iter();
                done.extend(exact.filter_map(|(draft, last)| (last == *target).then_some(draft)));
            } else if draft.would_replace(&whole, target) {
                next.push((draft, Some(whole)));
            }
        }
        next.sort_by_cached_key(|(draft, whole)| {
            draft.promise() + open_conditions(whole.as_ref(), target).len()
        });
        next.truncate(breadth);
        partials = next;
    }
    if done.is_empty() {
        done.extend(start.after(Step::new(Move::Add, Vec::new(), vec![target.clone()])));
    }
    done.sort_by_cached_key(Draft::promise);
    done.truncate(breadth);
    for step in (done.iter_mut()).flat_map(|draft| &mut draft.steps[start.steps.len()..]) {
        if step.added.first() != Some(target) {
            step.purpose = Some(Box::new(Purpose::Prepares(target.clone())));
        }
    }
    done
}

fn open_conditions(so_far: Option<&Implication>, target: &Implication) -> Set {
    so_far.map_or(target.under.clone(), |so_far| &target.under - &so_far.under)
}

/// The ways to add one more piece, each with all the pieces composed.
fn with_a_piece<'a>(
    (draft, so_far): &Partial<'a>,
    target: &Implication,
) -> Vec<(Draft<'a>, Implication)> {
    let serves = |piece: &Implication| {
        piece.under.is_subset(&target.under)
            && piece.premise.is_subset(&target.premise)
            && target.conclusion.is_subset(&piece.conclusion)
    };
    let composed = |(draft, piece): (Draft<'a>, Implication)| match so_far {
        None => Some((draft, piece)),
        Some(so_far) => {
            let (pair, whole) = (vec![so_far.clone(), piece.clone()], so_far.composed(&piece));
            let step = Step::new(Move::Compose, pair, vec![whole.clone()]);
            Some((draft.after(step)?, whole))
        }
    };
    let open = open_conditions(so_far.as_ref(), target);
    (sources(draft, &target.restricted(open)).iter())
        .flat_map(|source| reshaped(draft, source, target))
        .filter(|(_, piece)| serves(piece))
        .filter_map(composed)
        .collect()
}

/// Present implications from which a piece of `wanted` can be shaped, the nearest first.
fn sources(draft: &Draft<'_>, wanted: &Implication) -> Vec<Implication> {
    let (theory, kind) = (draft.theory, draft.theory.kind());
    let reached: Vec<(Set, Set)> = (kind.levels(&wanted.under))
        .map(|level| (theory.closure(&wanted.premise, &level), level))
        .collect();
    let is_usable = |source: &&Implication| {
        !source.conclusion.is_subset(&wanted.premise)
            && draft.contains(source)
            && (reached.iter()).any(|(closure, level)| {
                kind.is_on(&source.under, level) && source.premise.is_subset(closure)
            })
    };
    let proof = support(theory, &[], &[], wanted).unwrap_or_default();
    let mut found: Vec<&Implication> = Vec::new();
    for source in draft.spare().iter().chain(draft.fresh()).chain(&proof) {
        if is_usable(&source) && !found.contains(&source) {
            found.push(source);
        }
    }
    found.sort_by_cached_key(|source| {
        let differences = [
            source.premise != wanted.premise,
            !source.under.is_subset(&wanted.under),
            !source.conclusion.is_subset(&wanted.conclusion),
            !wanted.conclusion.is_subset(&source.conclusion),
            !draft.spare().contains(source),
        ];
        differences.into_iter().filter(|&differs| differs).count()
    });
    found.into_iter().take(MOST_SOURCES).cloned().collect()
}
