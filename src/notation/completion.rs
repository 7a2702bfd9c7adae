//! Completes the name that is being typed.

use super::lookup::{SHORTEST_WORD, folded, lookup, ranked};
use super::{Alphabet, parse_set};
use crate::context::{Context, Dimension, Set};

/// The ways to go on with a typed list of names.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Completion {
    /// Each fitting name, best first, with the whole text once that name is taken.
    pub offers: Vec<(usize, String)>,
    /// Whether the first offer is more likely meant than the text as it stands.
    pub is_meant: bool,
}

/// Offers for the last name in `text`, from the names of `dimension` that it does not list yet.
pub fn complete(context: &Context, dimension: Dimension, text: &str) -> Completion {
    let start = text.rfind([',', ';']).map_or(0, |comma| comma + 1);
    let (before, begun) = (&text[..start], text[start..].trim());
    let Ok(listed) = parse_set(context, dimension, before) else {
        return Completion::default();
    };
    let (alphabet, gap) = (
        Alphabet::new(context, dimension),
        if before.is_empty() { "" } else { " " },
    );
    let offer = |index| {
        let name = alphabet.quoted(&Set::single(index));
        (index, format!("{before}{gap}{name}"))
    };
    let offers: Vec<_> = (ranked(context, dimension, begun).into_iter())
        .filter(|&index| !listed.contains(index) && alphabet.name(index) != begun)
        .map(offer)
        .collect();
    let begins = |(index, _): &(usize, String)| {
        begun.chars().count() >= SHORTEST_WORD
            && folded(&alphabet.name(*index)).starts_with(&folded(begun))
    };
    let is_meant = lookup(context, dimension, begun).is_none()
        && (offers.first())
            .is_some_and(|first| begins(first) || parse_set(context, dimension, begun).is_err());
    Completion { offers, is_meant }
}
