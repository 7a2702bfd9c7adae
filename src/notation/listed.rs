//! Names as a sentence lists them.

use super::Alphabet;
use crate::context::{Dimension, Set};
use crate::english::{are_predicates, begins_with_verb};

/// "a", "a and b", "a, b and c", or "nothing": in names, whatever the spelling.
pub fn listed(alphabet: &Alphabet<'_>, set: &Set) -> String {
    // Where attributes are phrases or verbs, "has hunts at night" needs quotes to be a sentence.
    let are_attributes = alphabet.dimension() == Some(Dimension::Attribute);
    let needs_quotes = are_attributes && {
        let names = alphabet.context().names(Dimension::Attribute);
        2 * names.iter().filter(|name| name.contains(' ')).count() > names.len()
            || are_predicates(names)
    };
    let name = |index| match alphabet.name(index) {
        name if needs_quotes || are_attributes && begins_with_verb(&name) => format!("“{name}”"),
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
