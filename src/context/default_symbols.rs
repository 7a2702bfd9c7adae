//! The symbols that names get unless the user chooses others.
//!
//! A file that lists no symbols gets those of [`completed`], so its rules are part of the formats.

use std::sync::Arc;

use rustc_hash::FxHashSet;

use super::Dimension;
use super::names::{MAX_SYMBOL_LENGTH, default_name};
use super::scale_symbols::scale_symbols;

/// Names further down the list do not look for a free letter, which they would hardly find.
const MOST_LETTERED: usize = 64;

/// The symbols of a table that has chosen none.
pub(super) fn derived(names: &[Arc<Vec<String>>; 3]) -> [Arc<Vec<String>>; 2] {
    [Dimension::Attribute, Dimension::Condition]
        .map(|side| Arc::new(completed(side, &names[side as usize], Vec::new())))
}

/// Keeps the symbols that are `given`, unless one is another's name, and finds the rest.
pub(super) fn completed(
    dimension: Dimension,
    names: &[String],
    mut given: Vec<Option<String>>,
) -> Vec<String> {
    let mut taken: FxHashSet<String> = names.iter().cloned().collect();
    given.resize(names.len(), None);
    for (name, symbol) in names.iter().zip(&mut given) {
        *symbol = (symbol.take())
            .filter(|symbol| symbol == name || taken.insert(symbol.clone()))
            .or_else(|| is_one_letter(name).then(|| name.clone()));
    }
    // Every name gets its try at one source before any name tries the next.
    let lettered = names.len().min(MOST_LETTERED);
    let mut offer = |candidates: &dyn Fn(&str) -> Vec<String>| {
        for (name, symbol) in names.iter().zip(&mut given).take(lettered) {
            if symbol.is_none() {
                *symbol = (candidates(name).into_iter())
                    .find(|candidate| is_symbol(candidate) && taken.insert(candidate.clone()));
            }
        }
    };
    let letters = |letters: &mut dyn Iterator<Item = char>| {
        (letters.filter_map(|letter| cased(dimension, letter))).collect()
    };
    let alphabet = || (0..26).flat_map(|index| default_name(dimension, index).pop());
    offer(&|name| scale_symbols(name, |word| cased(dimension, initials(word).next()?)));
    offer(&|name| letters(&mut initials(name).take(1)));
    offer(&|name| letters(&mut initials(name).rev()));
    offer(&|name| letters(&mut name.chars()));
    offer(&|_| letters(&mut alphabet()));
    let beyond_letters = |(index, (name, symbol)): (usize, (&String, Option<String>))| {
        symbol
            .or_else(|| is_symbol(name).then(|| name.clone()))
            .unwrap_or_else(|| {
                let initial = initials(name).find_map(|letter| cased(dimension, letter));
                let initial = initial.unwrap_or_else(|| default_name(dimension, 0));
                (index + 1..)
                    .map(|number| format!("{initial}{number}"))
                    .find(|symbol| taken.insert(symbol.clone()))
                    .unwrap_or_default()
            })
    };
    let named = names.iter().zip(given).enumerate();
    named.map(beyond_letters).collect()
}

fn initials(name: &str) -> impl DoubleEndedIterator<Item = char> {
    name.split(|letter: char| !letter.is_alphabetic())
        .filter_map(|word| word.chars().next())
}

/// Small for attributes and capital for conditions, as in the paper.
fn cased(dimension: Dimension, letter: char) -> Option<String> {
    let cased = match dimension {
        Dimension::Condition => letter.to_uppercase().to_string(),
        _ => letter.to_lowercase().to_string(),
    };
    is_one_letter(&cased).then_some(cased)
}

pub(super) fn is_symbol(text: &str) -> bool {
    (1..=MAX_SYMBOL_LENGTH).contains(&text.chars().count())
        && text.chars().all(char::is_alphanumeric)
}

/// Whether such names can be run together, as in `abd`.
pub fn is_one_letter(name: &str) -> bool {
    let mut letters = name.chars();
    // Scripts past Cyrillic join their letters or make words of them, so there `ab` would mislead.
    letters
        .next()
        .is_some_and(|letter| letter.is_alphabetic() && letter < '\u{530}')
        && letters.next().is_none()
}
