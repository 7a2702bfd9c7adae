//! The short symbols of attributes and conditions.
//!
//! A file that lists no symbols gets those of [`completed`], so its rules are part of the formats.

use std::sync::Arc;

use rustc_hash::FxHashSet;

use super::edit::default_name;
use super::scale_symbols::scale_symbols;
use super::{Context, ContextError, Dimension, clean_name};

/// The most characters in a symbol.
pub const MAX_SYMBOL_LENGTH: usize = 6;
/// Names further down the list do not look for a free letter, which they would hardly find.
const MOST_LETTERED: usize = 64;

impl Context {
    /// A short symbol for each name, unique in its dimension. Objects stand for themselves.
    ///
    /// ```
    /// use tribase::{Context, Dimension};
    ///
    /// let table = Context::new(&["fox"], &["stores fat", "stays near water"], &["winter"])?;
    /// assert_eq!(table.symbols(Dimension::Attribute), ["s", "w"]);
    /// assert_eq!(table.symbols(Dimension::Condition), ["W"]);
    /// # Ok::<(), tribase::ContextError>(())
    /// ```
    pub fn symbols(&self, dimension: Dimension) -> &[String] {
        match dimension {
            Dimension::Object => self.names(dimension),
            _ => &self.symbols[dimension as usize - 1],
        }
    }

    /// The index of the name that has this symbol.
    pub fn find_symbol(&self, dimension: Dimension, symbol: &str) -> Option<usize> {
        (self.symbols(dimension).iter()).position(|other| other == symbol)
    }

    /// Replaces the symbols of the attributes, or of the conditions. Each is a few letters or
    /// digits, and is neither the symbol nor the name of another.
    pub fn set_symbols(
        &mut self,
        dimension: Dimension,
        symbols: &[impl AsRef<str>],
    ) -> Result<(), ContextError> {
        let names = self.names(dimension);
        if dimension == Dimension::Object || symbols.len() != names.len() {
            return Err(ContextError::SymbolCount(dimension, symbols.len()));
        }
        let mut taken: FxHashSet<String> = names.iter().cloned().collect();
        let mut cleaned = Vec::new();
        for (name, raw) in names.iter().zip(symbols) {
            let symbol = clean_name(dimension, raw.as_ref()).unwrap_or_default();
            if !is_symbol(&symbol) {
                let shown = raw.as_ref().trim().chars().take(24).collect();
                return Err(ContextError::BadSymbol(shown));
            }
            if symbol != *name && !taken.insert(symbol.clone()) {
                return Err(ContextError::RepeatedSymbol(dimension, symbol));
            }
            cleaned.push(symbol);
        }
        self.symbols[dimension as usize - 1] = Arc::new(cleaned);
        Ok(())
    }

    /// Whether some symbol is not the one that the names alone would give.
    #[doc(hidden)]
    pub fn has_own_symbols(&self) -> bool {
        self.symbols != derived(&self.names)
    }

    /// Whether it has more than version 1 of the formats can hold.
    #[doc(hidden)]
    pub fn is_annotated(&self) -> bool {
        !self.description.is_empty() || self.has_own_symbols()
    }
}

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

fn is_symbol(text: &str) -> bool {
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
