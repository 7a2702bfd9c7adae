//! Judges a student's attempt at each task, and says why a wrong one is wrong.

use super::Outcome::{self, Done, Wrong};
use super::Seen;
use crate::basis::{Answer, Completeness, Objective};
use crate::concepts::Standing;
use crate::context::{Dimension, Set};
use crate::english::as_sentence;
use crate::logic::{Implication, Kind, Move, Theory, judge};
use crate::notation::{Alphabet, Notation, listed, parse_implication, parse_set};
use crate::page::teaching::example;
use crate::wording::counterexample_sentence;

fn wrong(why: impl Into<String>) -> Option<Outcome> {
    Some(Wrong(why.into()))
}

fn names(seen: &Seen<'_>, side: Dimension, set: &Set) -> String {
    listed(&Alphabet::new(seen.table, side), set)
}

pub fn rule_is_broken(seen: &Seen<'_>, rule: &str) -> Option<Outcome> {
    let Ok(rule) = parse_implication(seen.table, Kind::Cai, rule) else {
        return wrong("The implication’s names are no longer in the table. Undo brings them back.");
    };
    if !judge(seen.table, Kind::Cai, &rule).is_valid() {
        return Some(Done);
    }
    let first = example("animals").context();
    let age = rule.under.iter().next()?;
    let differs =
        |c: usize| (0..first.shape()[0]).any(|g| first.cell(g, c) != seen.table.cell(g, c));
    let [premise, conclusion] =
        [&rule.premise, &rule.conclusion].map(|set| names(seen, Dimension::Attribute, set));
    let place = names(seen, Dimension::Condition, &rule.under);
    if seen.table.shape() != first.shape() || differs(age) {
        wrong(format!(
            "The implication still holds. An exception must have {premise} and lack {conclusion}, under “{place}”."
        ))
    } else {
        (0..first.shape()[2]).any(differs).then(|| {
            Wrong(format!(
                "The implication still holds: it speaks only of the column “{place}”."
            ))
        })
    }
}

/// The box that the derivation operators show, once attributes and conditions are picked.
fn picked_box<'a>(seen: &Seen<'a>) -> Option<&'a [Set; 3]> {
    seen.derived
        .filter(|[_, attributes, conditions]| !attributes.is_empty() && !conditions.is_empty())
}

pub fn closure_grows(seen: &Seen<'_>) -> Option<Outcome> {
    let [objects, attributes, conditions] = picked_box(seen)?;
    if objects.is_empty() {
        wrong("No animal has that, so there is nobody to share anything.")
    } else if seen.table.intent(objects, conditions) == *attributes {
        wrong(format!(
            "That gives {}, and there is nothing more that all of them have.",
            names(seen, Dimension::Object, objects)
        ))
    } else {
        Some(Done)
    }
}

pub fn widest_lifelong_concept(seen: &Seen<'_>) -> Option<Outcome> {
    let (table, ages) = (seen.table, Set::full(seen.table.shape()[2]));
    if matches!(seen.derived, Some([_, attributes, conditions]) if attributes.is_empty() && *conditions == ages)
    {
        return wrong(
            "With no attribute that is a concept too, but its animals share nothing. Pick one.",
        );
    }
    let [objects, attributes, conditions] = picked_box(seen)?;
    let further = &table.intent(objects, conditions) - attributes;
    let most = (0..table.shape()[1])
        .map(|m| table.extent(&Set::single(m), &ages).len())
        .max()?;
    if *conditions != ages {
        wrong("That box has one age only.")
    } else if objects.len() < most {
        wrong("More animals than that share something all their lives.")
    } else if !further.is_empty() {
        wrong(format!(
            "The box can still grow: its animals also share {}.",
            names(seen, Dimension::Attribute, &further)
        ))
    } else {
        Some(Done)
    }
}

/// A question that is put to the end, of the kind that the page is about.
fn question<'a>(
    seen: &Seen<'a>,
    kind: Kind,
) -> Result<(&'a Implication, &'a Answer), Option<Outcome>> {
    let is_whole = |asked: &Implication| {
        [&asked.premise, &asked.conclusion, &asked.under]
            .iter()
            .all(|set| !set.is_empty())
    };
    let (asked, answer) = seen
        .asked
        .filter(|(asked, _)| is_whole(asked))
        .ok_or(None)?;
    if seen.kind != kind {
        return Err(wrong(format!(
            "That is asked as {}, and this task is about {}.",
            seen.kind.label(),
            kind.label()
        )));
    }
    if asked.conclusion.is_subset(&asked.premise) {
        return Err(wrong(
            "That holds in any table: the conclusion only repeats the premise.",
        ));
    }
    Ok((asked, answer))
}

/// Judges a question with `verdict`, which hears of valid ones only.
pub fn valid(
    seen: &Seen<'_>,
    kind: Kind,
    verdict: impl Fn(&Implication, &Answer) -> Option<Outcome>,
) -> Option<Outcome> {
    question(seen, kind).map_or_else(
        |outcome| outcome,
        |(asked, answer)| match answer.verdict.counterexamples.first() {
            Some(example) => wrong(counterexample_sentence(
                seen.table,
                &Notation::new(seen.table, kind),
                asked,
                example,
            )),
            None => verdict(asked, answer),
        },
    )
}

pub fn south_stall_refutes(seen: &Seen<'_>) -> Option<Outcome> {
    let south = seen.table.find(Dimension::Object, "south stall")?;
    question(seen, Kind::Cai).map_or_else(
        |outcome| outcome,
        |(_, Answer { verdict, .. })| {
            if verdict.counterexamples.iter().any(|example| example.object == south) {
                Some(Done)
            } else if verdict.support.contains(south) {
                wrong("Where the south stall has your premise, it has the conclusion too. So it supports the implication.")
            } else {
                wrong("The south stall does not have your premise there, so the implication says nothing about it.")
            }
        },
    )
}

pub fn fruit_brings_fruit(seen: &Seen<'_>) -> Option<Outcome> {
    valid(seen, Kind::Bcai, |asked, _| match asked.premise.len() {
        1 => Some(Done),
        _ => wrong("That is valid, but it starts from more than one fruit."),
    })
}

fn tried_block(seen: &Seen<'_>) -> Option<(Standing, usize, usize)> {
    let found = seen.augmented?;
    let cells = (found.product.as_ref()).map_or(usize::MAX, |(goods, suppliers)| {
        goods.len() * suppliers.len()
    });
    (cells > 0).then(|| (found.standing.clone(), cells, found.new_features.len()))
}

const A_FEATURE: &str = "That block is a feature already: the real clients who have it share nothing more. So nothing is new.";
const NO_BLOCK: &str =
    "Those cells are no block: each of the goods must go with each of the suppliers.";

pub fn small_quasi_feature(seen: &Seen<'_>) -> Option<Outcome> {
    match tried_block(seen)? {
        (Standing::QuasiFeature { .. }, 1, _) => Some(Done),
        (Standing::QuasiFeature { .. }, ..) => {
            wrong("That is a quasi-feature. Now find one of a single cell.")
        }
        (Standing::Feature, ..) => wrong(A_FEATURE),
        (Standing::NotAlone, _, new) => wrong(format!(
            "That block creates {new} features, and a quasi-feature creates only itself."
        )),
        _ => wrong(NO_BLOCK),
    }
}

pub fn block_is_not_alone(seen: &Seen<'_>) -> Option<Outcome> {
    match tried_block(seen)? {
        (Standing::NotAlone, ..) => Some(Done),
        (Standing::QuasiFeature { .. }, ..) => wrong(
            "That block creates only itself. Look for one of which a real client has just a part.",
        ),
        (Standing::Feature, ..) => wrong(A_FEATURE),
        _ => wrong(NO_BLOCK),
    }
}

pub fn dropped_for_one_reason(seen: &Seen<'_>) -> Option<Outcome> {
    let (chosen, is_kept) = seen.chosen?;
    let reason = parse_implication(seen.table, Kind::Cai, "-> a @ R").ok()?;
    if is_kept {
        wrong("That one stays: the others do not give it. The dropped ones have dashed frames.")
    } else if chosen.under != reason.under {
        wrong("That one is under another supplier, where an implication under R says nothing.")
    } else if Theory::new(Kind::Cai, seen.table.shape()[1], &[reason]).derives(chosen) {
        Some(Done)
    } else {
        wrong("That one concludes more than a, so its proof needs another implication as well.")
    }
}

pub fn two_cards_merge(seen: &Seen<'_>) -> Option<Outcome> {
    match seen.step?.action {
        Move::Compose => Some(Done),
        action => wrong(as_sentence(format!(
            "not this one: its job is to {}",
            action.effect()
        ))),
    }
}

pub fn widest_aci(seen: &Seen<'_>) -> Option<Outcome> {
    let named = |text| parse_set(seen.table, Dimension::Condition, text).ok();
    valid(seen, Kind::Aci, |asked, answer| {
        if (&asked.premise, &asked.conclusion) != (&named("P")?, &named("K")?) {
            wrong("That is valid, but it is not P → K.")
        } else if asked.under == answer.verdict.holds_under {
            Some(Done)
        } else {
            wrong("That is valid, and stays so under more goods.")
        }
    })
}

pub fn beyond_the_paper(seen: &Seen<'_>) -> Option<Outcome> {
    valid(seen, Kind::Aci, |_, answer| {
        match (
            answer.follows_from_published?,
            answer.verdict.support.is_empty(),
        ) {
            (true, _) => wrong("That is valid, but the published base derives it: see the proof."),
            (false, true) => wrong(
                "The published base does miss that one, but no client supports it. Find the one for books.",
            ),
            (false, false) => Some(Done),
        }
    })
}

pub fn is_completed(seen: &Seen<'_>) -> Option<Outcome> {
    let claims = seen
        .claims
        .filter(|claims| claims.completeness == Completeness::Complete)?;
    match claims.on_pseudo_features() {
        Some(_) => Some(Done),
        None => wrong("That base is complete, but it never looks at a quasi-feature."),
    }
}

pub fn size_rises(seen: &Seen<'_>) -> Option<Outcome> {
    let step = seen.step?;
    match seen
        .kind
        .size(&step.removed)
        .checked_sub(seen.kind.size(&step.added))
    {
        None => Some(Done),
        Some(fall) => wrong(format!("Not this one: the size falls by {fall}.")),
    }
}

pub fn count_is_least(seen: &Seen<'_>) -> Option<Outcome> {
    let bound = seen.claims?.optimality.as_ref()?;
    (bound.proved && bound.objective == Objective::Count).then_some(Done)
}
