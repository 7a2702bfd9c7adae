//! Why a counterexample is refused.

use crate::context::{Context, ContextError, Journal, Set};
use crate::logic::{Implication, Kind};

/// Each implication here is under the one condition that it is about.
#[derive(Clone, Debug, PartialEq)]
pub enum Objection {
    /// The row does not have the question's premise. The conclusion is left out.
    LacksPremise(Implication),
    /// The row has all of the question's conclusion.
    HasConclusion(Implication),
    /// The row breaks what an earlier answer has confirmed.
    BreaksAnswer(Implication),
    /// The row breaks the question where this very answer confirms it.
    BreaksTick(Implication),
    /// The answer confirms nothing and gives no example.
    SaysNothing,
    Name(ContextError),
}

impl Objection {
    pub fn implication(&self) -> Option<&Implication> {
        match self {
            Self::LacksPremise(one)
            | Self::HasConclusion(one)
            | Self::BreaksAnswer(one)
            | Self::BreaksTick(one) => Some(one),
            Self::SaysNothing | Self::Name(_) => None,
        }
    }
}

/// The (attribute, condition) pairs which say that an object has `elements` under `place`.
pub fn pairs(context: &Context, kind: Kind, elements: &Set, place: usize) -> Set {
    let triples = elements
        .iter()
        .map(|element| kind.triple(context, 0, element, place));
    triples.map(|[_, m, c]| context.pair(m, c)).collect()
}

/// The conditions of `implication` under which an object with the pairs of `row` breaks it.
pub fn refuted_under(
    context: &Context,
    journal: &Journal,
    implication: &Implication,
    row: &Set,
) -> Set {
    let has =
        |elements: &Set, place| pairs(context, journal.kind(), elements, place).is_subset(row);
    let is_broken = |&c: &usize| has(&implication.premise, c) && !has(&implication.conclusion, c);
    implication.under.iter().filter(is_broken).collect()
}

/// Checks that a row refutes the question somewhere outside `holds_under`, and breaks nothing else.
pub(super) fn check_row(
    context: &Context,
    journal: &Journal,
    question: &Implication,
    holds_under: &Set,
    row: &Set,
) -> Result<(), Objection> {
    let lacks = |elements: &Set, place: usize| {
        (&pairs(context, journal.kind(), elements, place) - row).len()
    };
    let broken = |implication: &Implication| {
        let place = refuted_under(context, journal, implication, row)
            .iter()
            .next()?;
        Some(implication.restricted(Set::single(place)))
    };
    let denied = question.restricted(&question.under - holds_under);
    if let Some(ticked) = broken(&question.restricted(holds_under.clone())) {
        return Err(Objection::BreaksTick(ticked));
    }
    if broken(&denied).is_none() {
        let nearest = denied
            .under
            .iter()
            .min_by_key(|&c| lacks(&denied.premise, c));
        let place = nearest.ok_or(Objection::SaysNothing)?;
        let meant = denied.restricted(Set::single(place));
        return Err(match lacks(&denied.premise, place) {
            0 => Objection::HasConclusion(meant),
            _ => Objection::LacksPremise(meant.concluding(Set::new())),
        });
    }
    (journal.confirmed().find_map(|confirmed| broken(&confirmed)))
        .map_or(Ok(()), |earlier| Err(Objection::BreaksAnswer(earlier)))
}
