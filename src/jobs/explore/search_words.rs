//! What the words of a search ask of a concept.

use crate::concepts::Concept;
use crate::context::{Context, Dimension, Set};
use crate::formats::Alphabet;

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

/// A whole name or a run of one-letter names; failing that, part of a name in any case.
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
    let part = word.to_lowercase();
    let partial = |side| {
        let names = context.names(side).iter().enumerate();
        Meaning::AnyOf(
            side,
            names
                .filter(|(_, name)| name.to_lowercase().contains(&part))
                .map(|(index, _)| index)
                .collect(),
        )
    };
    Dimension::ALL.map(partial).into()
}
