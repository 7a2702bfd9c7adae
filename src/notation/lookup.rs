//! Finds the names that a typed word may mean.

use crate::context::{Context, Dimension, clean_name, decomposed};

/// A word this long that begins a name means that name, even if its letters are all symbols.
pub(super) const SHORTEST_WORD: usize = 3;

/// A name, or else a symbol.
pub(super) fn lookup(context: &Context, dimension: Dimension, text: &str) -> Option<usize> {
    let text = clean_name(dimension, text).ok()?;
    (context.find(dimension, &text)).or_else(|| context.find_symbol(dimension, &text))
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
pub(super) fn folded(text: &str) -> String {
    let mut text = text.to_lowercase();
    if !text.is_ascii() {
        text = decomposed(&text);
        text.retain(|letter| !('\u{300}'..='\u{36F}').contains(&letter));
    }
    text
}
