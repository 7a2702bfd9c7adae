//! Completes the name that is being typed.

use super::query::lookup;
use super::{Alphabet, parse_set};
use crate::context::{Context, Dimension, Set, decomposed};

/// A word this long that begins a name means that name, even if its letters are all symbols.
const SHORTEST_WORD: usize = 3;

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

/// The names that `typed` begins, then those with a word that it begins, then those that hold it.
pub(super) fn ranked(context: &Context, dimension: Dimension, typed: &str) -> Vec<usize> {
    let typed = folded(typed.trim_start_matches(['"', '\'', '“']));
    let rank = |name: &str| {
        let name = folded(name);
        let begins_word = |(at, _): (usize, _)| !name[..at].ends_with(char::is_alphanumeric);
        match name.find(&typed)? {
            0 => Some(0),
            _ if name.match_indices(&typed).any(begins_word) => Some(1),
            _ => (typed.chars().count() >= SHORTEST_WORD).then_some(2),
        }
    };
    let names = context.names(dimension).iter().enumerate();
    let mut ranks: Vec<(u8, usize)> = names
        .filter(|_| !typed.is_empty())
        .filter_map(|(index, name)| Some((rank(name)?, index)))
        .collect();
    ranks.sort_unstable();
    ranks.into_iter().map(|(_, index)| index).collect()
}

/// In small letters, without accents.
fn folded(text: &str) -> String {
    let mut text = text.to_lowercase();
    if !text.is_ascii() {
        text = decomposed(&text);
        text.retain(|letter| !('\u{300}'..='\u{36F}').contains(&letter));
    }
    text
}
