//! How a link says which attribute, condition or object it means.

use rustc_hash::FxHashMap;

use crate::context::{Context, Dimension, Set};

/// An attribute or a condition goes by its symbol. A number is a position, counted from 0.
pub struct Names<'a> {
    /// The table that texts speak of.
    pub(super) table: &'a Context,
    /// The table that values are for, and where each name has gone to in it.
    edited: Option<(&'a Context, [Vec<Option<usize>>; 3])>,
}

impl<'a> Names<'a> {
    pub fn of(table: &'a Context) -> Self {
        Self {
            table,
            edited: None,
        }
    }

    /// Reads texts about `before` as values for `after`.
    pub(super) fn edited(before: &'a Context, after: &'a Context) -> Self {
        let places = Dimension::ALL.map(|side| new_places(before.names(side), after.names(side)));
        Self {
            table: before,
            edited: Some((after, places)),
        }
    }

    pub(super) fn word(&self, side: Dimension, index: usize) -> String {
        let is_word = |symbol: &&String| {
            side != Dimension::Object
                && symbol.chars().all(char::is_alphanumeric)
                && symbol.parse::<usize>().is_err()
        };
        let symbol = self.table.symbols(side).get(index).filter(is_word);
        symbol.cloned().unwrap_or_else(|| index.to_string())
    }

    pub(super) fn index(&self, side: Dimension, word: &str) -> Option<usize> {
        let index = (word.parse().ok())
            .or_else(|| self.table.find_symbol(side, word))
            .filter(|&index| index < self.table.names(side).len())?;
        match &self.edited {
            Some((_, places)) => places[side as usize][index],
            None => Some(index),
        }
    }

    /// As in `a.b.d`.
    pub(super) fn words(&self, side: Dimension, set: &Set) -> String {
        let words: Vec<String> = set.iter().map(|index| self.word(side, index)).collect();
        words.join(".")
    }

    /// Without what the table lacks.
    pub(super) fn set(&self, side: Dimension, text: &str) -> Set {
        let words = text.split('.');
        words.filter_map(|word| self.index(side, word)).collect()
    }

    /// As in `a-P.b-N`.
    pub(super) fn pair_words(&self, pairs: &Set) -> String {
        let pair = |pair: usize| {
            let (attribute, condition) = self.table.unpair(pair);
            let attribute = self.word(Dimension::Attribute, attribute);
            format!("{attribute}-{}", self.word(Dimension::Condition, condition))
        };
        pairs.iter().map(pair).collect::<Vec<_>>().join(".")
    }

    pub(super) fn pairs(&self, text: &str) -> Set {
        let table = self.edited.as_ref().map_or(self.table, |(after, _)| after);
        let pair = |word: &str| {
            let (attribute, condition) = word.split_once('-')?;
            let attribute = self.index(Dimension::Attribute, attribute)?;
            Some(table.pair(attribute, self.index(Dimension::Condition, condition)?))
        };
        text.split('.').filter_map(pair).collect()
    }
}

/// A name that has gone from a list of unchanged length was renamed, and keeps its place.
fn new_places(before: &[String], after: &[String]) -> Vec<Option<usize>> {
    let places: FxHashMap<&String, usize> = after.iter().zip(0..).collect();
    let place = |(index, name): (usize, &String)| {
        let renamed = (before.len() == after.len()).then_some(index);
        places.get(name).copied().or(renamed)
    };
    before.iter().enumerate().map(place).collect()
}
