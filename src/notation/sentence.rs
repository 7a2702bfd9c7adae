//! Sets and implications as they are read aloud. Sentences are always in names.

use super::{Alphabet, Notation};
use crate::context::{Dimension, Set};
use crate::english::are_predicates;
use crate::logic::Implication;

impl Notation<'_> {
    /// The implication as it is read aloud, as a clause with no capital and no full stop.
    pub fn sentence(&self, implication: &Implication) -> String {
        let Some(under) = self.under else {
            return self.claim(implication, |pairs| spoken_pairs(&self.elements, pairs));
        };
        let (elements, names) = (
            |set: &Set| listed(&self.elements, set),
            listed(&under, &implication.under),
        );
        let (several, together) = (implication.under.len() > 1, self.kind.is_biedermann());
        if !self.kind.is_exchanged() {
            let claim = self.claim(implication, elements);
            return match (several, together) {
                (false, _) => format!("under {names}, {claim}"),
                (true, true) => format!("under {names} together, {claim}"),
                (true, false) => format!("under each of {names}, {claim}"),
            };
        }
        // Here the arrow carries attributes, and leads from conditions to conditions.
        let (opening, held, again) = match (several, together) {
            (true, false) => (
                format!("for each of {names}, "),
                "has it".to_owned(),
                "has it",
            ),
            _ if self.has_predicates() && !implication.under.is_empty() => {
                (String::new(), names, "does so")
            }
            (false, _) => (String::new(), format!("has {names}"), "has it"),
            (true, true) => (String::new(), format!("has {names} together"), "has them"),
        };
        let conclusion = elements(&implication.conclusion);
        if implication.premise.is_empty() {
            format!("{opening}every object {held} under {conclusion}")
        } else {
            let premise = elements(&implication.premise);
            format!("{opening}whatever {held} under {premise} also {again} under {conclusion}")
        }
    }

    /// Whether the attributes are verbs, so that a sentence needs no "has".
    pub(crate) fn has_predicates(&self) -> bool {
        are_predicates(self.elements.context().names(Dimension::Attribute))
    }

    fn claim(&self, implication: &Implication, spoken: impl Fn(&Set) -> String) -> String {
        let has = |set: &Set| match self.has_predicates() && !set.is_empty() {
            true => spoken(set),
            false => format!("has {}", spoken(set)),
        };
        let conclusion = has(&implication.conclusion);
        if implication.premise.is_empty() {
            format!("every object {conclusion}")
        } else {
            format!("whatever {} also {conclusion}", has(&implication.premise))
        }
    }
}

/// "a under P and b under N".
fn spoken_pairs(alphabet: &Alphabet<'_>, pairs: &Set) -> String {
    let context = alphabet.context();
    let name = |side, index| listed(&Alphabet::new(context, side), &Set::single(index));
    let pair = |(m, c)| {
        let (attribute, condition) = (name(Dimension::Attribute, m), name(Dimension::Condition, c));
        format!("{attribute} under {condition}")
    };
    let pairs = pairs.iter().map(|index| context.unpair(index));
    enumerated(pairs.map(pair).collect())
}

/// "a", "a and b", "a, b and c", or "nothing": in names, whatever the spelling.
pub fn listed(alphabet: &Alphabet<'_>, set: &Set) -> String {
    // Where attributes are phrases or verbs, "has hunts at night" needs quotes to be a sentence.
    let needs_quotes = alphabet.dimension() == Some(Dimension::Attribute) && {
        let names = alphabet.context().names(Dimension::Attribute);
        2 * names.iter().filter(|name| name.contains(' ')).count() > names.len()
            || are_predicates(names)
    };
    let name = |index| match alphabet.name(index) {
        name if needs_quotes => format!("“{name}”"),
        name => name.into_owned(),
    };
    enumerated(set.iter().map(name).collect())
}

/// As [`listed`], with the number of the rest in place of what would not fit on about a line.
pub fn briefly_listed(alphabet: &Alphabet<'_>, set: &Set) -> String {
    const MOST_LETTERS: usize = 100;
    let lengths = set.iter().scan(0, |length, index| {
        *length += alphabet.name(index).chars().count() + 2;
        Some(*length)
    });
    let shown = lengths
        .take_while(|&length| length <= MOST_LETTERS)
        .count()
        .max(1);
    if set.len() <= shown + 1 {
        return listed(alphabet, set);
    }
    let first = set
        .iter()
        .take(shown)
        .map(|index| listed(alphabet, &Set::single(index)));
    enumerated(
        first
            .chain([format!("{} more", set.len() - shown)])
            .collect(),
    )
}

pub(crate) fn enumerated(mut items: Vec<String>) -> String {
    match items.pop() {
        None => "nothing".to_owned(),
        Some(last) if items.is_empty() => last,
        Some(last) => format!("{} and {last}", items.join(", ")),
    }
}
