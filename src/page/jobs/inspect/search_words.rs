//! What the words of a search ask of a concept.

use crate::concepts::Concept;
use crate::context::{Context, Dimension, Set};
use crate::notation::{Alphabet, Spelling};
use crate::page::input::folded;

/// Each word with all that it may mean.
pub struct SearchWords(Vec<Vec<Meaning>>);

impl SearchWords {
    pub fn new(context: &Context, text: &str) -> Self {
        let words = text.split([' ', ',']).filter(|word| !word.is_empty());
        Self(words.map(|word| meanings(context, word)).collect())
    }

    pub fn matches(&self, concept: &Concept) -> bool {
        (self.0.iter()).all(|word| word.iter().any(|meaning| meaning.matches(concept)))
    }
}

/// What a search word may ask of one side of a concept.
enum Meaning {
    AllOf(Dimension, Set),
    AnyOf(Dimension, Set),
}

impl Meaning {
    fn matches(&self, concept: &Concept) -> bool {
        match self {
            Self::AllOf(side, set) => set.is_subset(concept.sides()[*side as usize]),
            Self::AnyOf(side, set) => !set.is_disjoint(concept.sides()[*side as usize]),
        }
    }
}

/// A whole name or a run of one-letter names; failing that, symbols or part of a name in any case.
fn meanings(context: &Context, word: &str) -> Vec<Meaning> {
    let exact = |side| {
        let letters = || {
            word.chars()
                .map(|letter| context.find(side, &letter.to_string()))
                .collect::<Option<Set>>()
        };
        let run = Alphabet::new(context, side)
            .is_compact()
            .then(letters)
            .flatten();
        Some(Meaning::AllOf(
            side,
            context.find(side, word).map(Set::single).or(run)?,
        ))
    };
    let exact: Vec<Meaning> = Dimension::ALL.into_iter().filter_map(exact).collect();
    if !exact.is_empty() {
        return exact;
    }
    // A short run of symbols is no word, but "arts" may be both.
    let in_symbols = |side| {
        let symbol = |letter: char| context.find_symbol(side, &letter.to_string());
        let alphabet = Alphabet::new(context, side).spelled(Spelling::Symbols);
        let run = word.chars().map(symbol).collect::<Option<Set>>();
        let single = context.find_symbol(side, word).map(Set::single);
        Some(Meaning::AllOf(
            side,
            single.or(run.filter(|_| alphabet.is_compact()))?,
        ))
    };
    let mut meanings: Vec<Meaning> = Dimension::ALL.into_iter().filter_map(in_symbols).collect();
    if !meanings.is_empty() && word.chars().count() < 3 {
        return meanings;
    }
    let part = folded(word);
    let partial = |side| {
        let names = context.names(side).iter().enumerate();
        Meaning::AnyOf(
            side,
            names
                .filter(|(_, name)| folded(name).contains(&part))
                .map(|(index, _)| index)
                .collect(),
        )
    };
    meanings.extend(Dimension::ALL.map(partial));
    meanings
}
