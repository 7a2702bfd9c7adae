//! The user's own words, in formulas and in sentences.

use std::ops::Range;

use crate::context::{Context, Dimension};
use crate::notation::{Alphabet, Spelling};

/// Sentences name the first objects, and a table may have a million.
const MOST_OBJECTS: usize = 2000;

/// The stretches of `text` that are quoted, names of the table, or its symbols; in order, and apart.
/// A translation is to leave them alone.
pub fn names_in_sentence(table: &Context, text: &str) -> Vec<Range<usize>> {
    let is_whole = |found: &Range<usize>| {
        !text[..found.start].ends_with(char::is_alphanumeric)
            && !text[found.end..].starts_with(char::is_alphanumeric)
    };
    let names = Dimension::ALL.map(|side| table.names(side).iter().take(MOST_OBJECTS));
    let named = (names.into_iter().flatten()).flat_map(|name| text.match_indices(name.as_str()));
    let quoted = text.match_indices('“').filter_map(|(start, _)| {
        let length = text[start..].find('”')? + '”'.len_utf8();
        Some(start..start + length)
    });
    let mut found: Vec<Range<usize>> = (named.map(|(start, name)| start..start + name.len()))
        .filter(is_whole)
        .chain(quoted)
        .chain(words(text).filter(|word| is_set_of_symbols(table, &text[word.clone()])))
        .collect();
    found.sort_by_key(|range| range.start);
    found.dedup_by(|later, earlier| {
        let overlaps = later.start < earlier.end;
        if overlaps {
            earlier.end = earlier.end.max(later.end);
        }
        overlaps
    });
    found
}

/// Whether formulas have whole words, and not letters alone.
pub fn has_words(table: &Context, spelling: Spelling) -> bool {
    let is_lettered = |side: &Dimension| Alphabet::new(table, *side).spelled(spelling).is_compact();
    !Dimension::ALL[1..].iter().all(is_lettered)
}

fn words(text: &str) -> impl Iterator<Item = Range<usize>> {
    let pieces = text.split_inclusive(|letter: char| !letter.is_alphanumeric());
    pieces.scan(0, |start, piece| {
        let word = piece.trim_end_matches(|letter: char| !letter.is_alphanumeric());
        let range = *start..*start + word.len();
        *start += piece.len();
        Some(range)
    })
}

/// As in `abd`: symbols of one dimension, in its order.
fn is_set_of_symbols(table: &Context, word: &str) -> bool {
    let is_spelled_by = |side: &Dimension| {
        let symbols = table.symbols(*side).iter();
        let rest = symbols.fold(word, |rest, symbol| {
            rest.strip_prefix(symbol.as_str()).unwrap_or(rest)
        });
        rest.is_empty()
    };
    !word.is_empty() && Dimension::ALL[1..].iter().any(is_spelled_by)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn names_symbols_and_quotations_are_found_as_whole_words() {
        let table = Context::new(&["Red fox", "fox"], &["art", "b", "c"], &["Köln"]).unwrap();
        let symbols = table.symbols(Dimension::Attribute).concat();
        let text = format!("Red fox starts with art in Köln, “My fox” has {symbols}, no foxes.");
        let found = names_in_sentence(&table, &text);
        let found: Vec<&str> = found.into_iter().map(|range| &text[range]).collect();
        assert_eq!(found, ["Red fox", "art", "Köln", "“My fox”", &symbols]);
    }
}
