//! The triadic context: three name lists and one bit per triple.

use std::sync::Arc;

use serde::Serialize;

use super::Journal;
use super::default_symbols::derived;
use super::names::{ContextError, Dimension, check_shape, clean_names};
use super::set::Set;

/// The most characters in a description.
pub const MAX_DESCRIPTION_LENGTH: usize = 500;

/// A triadic context: which object has which attribute under which condition.
///
/// Its serde form carries it between the page and its workers and is not a file format.
/// Deserialising checks it as [`Context::new`] does.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize)]
pub struct Context {
    pub(super) title: String,
    // Shared, so that a snapshot for undo copies the bits alone.
    pub(super) names: [Arc<Vec<String>>; 3],
    // A run of whole words per object, with (m, c) at bit c·|M| + m.
    pub(super) bits: Vec<u64>,
    pub(super) description: String,
    // Of attributes and of conditions.
    pub(super) symbols: [Arc<Vec<String>>; 2],
    pub(super) journal: Option<Arc<Journal>>,
}

impl Context {
    /// A context with these names and no triples. Names are trimmed and NFC-normalised.
    pub fn new<S: AsRef<str>>(
        objects: &[S],
        attributes: &[S],
        conditions: &[S],
    ) -> Result<Self, ContextError> {
        check_shape([objects.len(), attributes.len(), conditions.len()].map(|len| len as u64))?;
        Ok(Self::blank([
            clean_names(Dimension::Object, objects)?.into(),
            clean_names(Dimension::Attribute, attributes)?.into(),
            clean_names(Dimension::Condition, conditions)?.into(),
        ]))
    }

    pub(super) fn blank(names: [Arc<Vec<String>>; 3]) -> Self {
        Self {
            title: String::new(),
            description: String::new(),
            symbols: derived(&names),
            bits: no_triples(&names),
            names,
            journal: None,
        }
    }

    /// The name of the whole context, which may be empty.
    pub fn title(&self) -> &str {
        &self.title
    }

    /// Names the whole context. The title is trimmed, and cut to the length of a name.
    pub fn set_title(&mut self, title: &str) {
        let title: String = title.trim().chars().take(super::MAX_NAME_LENGTH).collect();
        title.trim_end().clone_into(&mut self.title);
    }

    /// What the table is about, which may be empty.
    pub fn description(&self) -> &str {
        &self.description
    }

    /// Describes the table. The text becomes one line, and is cut to 500 characters.
    pub fn set_description(&mut self, description: &str) {
        let words: Vec<&str> = (description.split_whitespace())
            .take(MAX_DESCRIPTION_LENGTH)
            .collect();
        let line = words.join(" ");
        let line: String = line.chars().take(MAX_DESCRIPTION_LENGTH).collect();
        line.trim_end().clone_into(&mut self.description);
    }

    /// The names of one dimension, in the table's order.
    pub fn names(&self, dimension: Dimension) -> &[String] {
        &self.names[dimension as usize]
    }

    /// Whether its only condition stands for none, so that its A×CI are plain implications between attributes.
    pub(crate) fn is_dyadic(&self) -> bool {
        self.names(Dimension::Condition) == [super::NO_CONDITION]
    }

    /// The index of a name.
    pub fn find(&self, dimension: Dimension, name: &str) -> Option<usize> {
        self.names(dimension).iter().position(|other| other == name)
    }

    /// The numbers of objects, attributes and conditions.
    #[inline]
    pub fn shape(&self) -> [usize; 3] {
        [
            self.names[0].len(),
            self.names[1].len(),
            self.names[2].len(),
        ]
    }

    /// Whether the triple `[object, attribute, condition]` holds. False outside the table.
    #[inline]
    pub fn has(&self, triple: [usize; 3]) -> bool {
        self.locate(triple)
            .is_some_and(|(word, mask)| self.bits[word] & mask != 0)
    }

    /// Makes a triple hold or not. Does nothing outside the table.
    #[inline]
    pub fn set(&mut self, triple: [usize; 3], holds: bool) {
        match self.locate(triple) {
            Some((word, mask)) if holds => self.bits[word] |= mask,
            Some((word, mask)) => self.bits[word] &= !mask,
            None => {}
        }
    }

    /// Every triple that holds: by object, then condition, then attribute.
    pub fn triples(&self) -> impl Iterator<Item = [usize; 3]> + '_ {
        let [objects, attributes, _] = self.shape();
        (0..objects).flat_map(move |object| {
            let pairs: Vec<usize> = self.row(object).iter().collect();
            pairs
                .into_iter()
                .map(move |pair| [object, pair % attributes, pair / attributes])
        })
    }

    /// The number of triples that hold.
    pub fn triple_count(&self) -> usize {
        self.bits
            .iter()
            .map(|word| word.count_ones() as usize)
            .sum()
    }

    /// The attributes that `object` has under `condition`. Both must be in the table.
    #[doc(hidden)]
    pub fn cell(&self, object: usize, condition: usize) -> Set {
        let (row, attributes) = (self.row_words(object), self.names[1].len());
        let words = (0..attributes).step_by(64).map(|offset| {
            let start = condition * attributes + offset;
            let next = row.get(start / 64 + 1).copied().unwrap_or(0);
            let window = (u128::from(next) << 64 | u128::from(row[start / 64])) >> (start % 64);
            window as u64 & u64::MAX >> (64 - (attributes - offset).min(64))
        });
        Set::trimmed(words.collect())
    }

    /// The pairs that `object` has, each as its [`Context::pair`].
    #[doc(hidden)]
    pub fn row(&self, object: usize) -> Set {
        Set::from_words(self.row_words(object))
    }

    /// Gives `object` all of `pairs`, a word at a time. Pairs outside the table are ignored.
    #[doc(hidden)]
    pub fn add_pairs(&mut self, object: usize, pairs: &Set) {
        let (words, width) = (
            self.words_per_object(),
            self.names[1].len() * self.names[2].len(),
        );
        let row = &mut self.bits[object * words..][..words];
        row.iter_mut().zip(pairs.words()).for_each(|(a, b)| *a |= b);
        if let Some(last) = row.last_mut() {
            *last &= u64::MAX >> (words * 64 - width);
        }
    }

    /// The index of (attribute, condition) among all such pairs.
    #[doc(hidden)]
    #[inline]
    pub fn pair(&self, attribute: usize, condition: usize) -> usize {
        condition * self.names[1].len() + attribute
    }

    /// The attribute and the condition of a [`Context::pair`].
    #[doc(hidden)]
    pub fn unpair(&self, pair: usize) -> (usize, usize) {
        let attributes = self.names[1].len().max(1);
        (pair % attributes, pair / attributes)
    }

    /// The context with attributes and conditions exchanged.
    #[doc(hidden)]
    pub fn exchanged(&self) -> Self {
        let [objects, attributes, conditions] = self.names.clone();
        let symbols = [1, 0].map(|side| self.symbols[side].clone());
        self.rebuilt([objects, conditions, attributes], symbols, |[g, m, c]| {
            Some([g, c, m])
        })
    }

    /// The dyadic context (G, M×B), as a context with a single condition.
    #[doc(hidden)]
    pub fn flattened(&self) -> Result<Self, ContextError> {
        let [objects, attributes, conditions] = &self.names;
        check_shape([
            objects.len() as u64,
            (attributes.len() * conditions.len()) as u64,
            1,
        ])?;
        let pairs = conditions
            .iter()
            .flat_map(|c| attributes.iter().map(move |m| format!("{m}:{c}")));
        let names = [
            objects.clone(),
            Arc::new(pairs.collect()),
            Arc::new(vec!["*".to_owned()]),
        ];
        Ok(Self {
            symbols: derived(&names),
            names,
            ..self.without_journal()
        })
    }

    /// A context with other names and no journal, and each triple moved or left out.
    pub(super) fn rebuilt(
        &self,
        names: [Arc<Vec<String>>; 3],
        symbols: [Arc<Vec<String>>; 2],
        place: impl Fn([usize; 3]) -> Option<[usize; 3]>,
    ) -> Self {
        let mut rebuilt = Self {
            title: self.title.clone(),
            description: self.description.clone(),
            bits: no_triples(&names),
            names,
            symbols,
            journal: None,
        };
        self.triples()
            .filter_map(place)
            .for_each(|triple| rebuilt.set(triple, true));
        rebuilt
    }

    #[inline]
    fn words_per_object(&self) -> usize {
        (self.names[1].len() * self.names[2].len()).div_ceil(64)
    }

    fn row_words(&self, object: usize) -> &[u64] {
        let words = self.words_per_object();
        &self.bits[object * words..][..words]
    }

    #[inline]
    fn locate(&self, [g, m, c]: [usize; 3]) -> Option<(usize, u64)> {
        let [objects, attributes, conditions] = self.shape();
        (g < objects && m < attributes && c < conditions).then(|| {
            let pair = self.pair(m, c);
            (g * self.words_per_object() + pair / 64, 1 << (pair % 64))
        })
    }
}

fn no_triples(names: &[Arc<Vec<String>>; 3]) -> Vec<u64> {
    vec![0; names[0].len() * (names[1].len() * names[2].len()).div_ceil(64)]
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn cells_agree_with_triples_at_every_width() {
        for attributes in [1, 7, 63, 64, 65, 130] {
            let context = Context::random([3, attributes, 5], 0.5, 1).unwrap();
            for (g, c) in (0..3).flat_map(|g| (0..5).map(move |c| (g, c))) {
                let expected: Set = (0..attributes)
                    .filter(|&m| context.has([g, m, c]))
                    .collect();
                assert_eq!(context.cell(g, c), expected);
            }
            assert_eq!(context.exchanged().exchanged(), context);
        }
    }
}
