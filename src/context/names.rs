//! The three dimensions, and what their names and sizes must satisfy.

use std::fmt;

use serde::{Deserialize, Serialize};

use super::composed;

/// The most characters in a name.
pub const MAX_NAME_LENGTH: usize = 256;
/// The most characters in a symbol.
pub const MAX_SYMBOL_LENGTH: usize = 6;
/// The most cells, objects × attributes × conditions, in a context.
pub const MAX_CELLS: u64 = 1 << 30;

/// One of the three sides of a triadic context.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord, Serialize, Deserialize)]
pub enum Dimension {
    /// G
    Object,
    /// M
    Attribute,
    /// B
    Condition,
}

impl Dimension {
    /// Objects, attributes, conditions: the order of every triple and shape.
    pub const ALL: [Self; 3] = [Self::Object, Self::Attribute, Self::Condition];

    /// "object", "attribute" or "condition".
    pub fn noun(self) -> &'static str {
        ["object", "attribute", "condition"][self as usize]
    }

    /// The most names that this dimension may have.
    pub fn limit(self) -> usize {
        if self == Self::Object { 200_000 } else { 1_024 }
    }
}

impl fmt::Display for Dimension {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(self.noun())
    }
}

/// Why a context cannot be built or changed as asked.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum ContextError {
    /// A name is blank.
    #[error("every {0} needs a name")]
    EmptyName(Dimension),
    /// A name stands twice in one dimension.
    #[error("the {0} “{1}” exists already")]
    RepeatedName(Dimension, String),
    /// A name is past the limit; the text is its beginning.
    #[error("the {0} “{1}…” is longer than the limit of {MAX_NAME_LENGTH} characters")]
    LongName(Dimension, String),
    /// A dimension is past its limit.
    #[error("{1} {0}s are more than the limit of {limit}", limit = .0.limit())]
    TooMany(Dimension, u64),
    /// The product of the three sizes is past the limit.
    #[error("{0} cells (objects × attributes × conditions) are more than the limit of 2^30")]
    TooManyCells(u64),
    /// A symbol is blank, too long, or holds punctuation.
    #[error("a symbol is 1 to {MAX_SYMBOL_LENGTH} letters or digits, and “{0}” is not")]
    BadSymbol(String),
    /// A symbol is the symbol or the name of another in its dimension.
    #[error("“{1}” stands for another {0} already")]
    RepeatedSymbol(Dimension, String),
    /// Symbols were given for objects, or not one for each name.
    #[error("each attribute and each condition has one symbol, and {1} were given for the {0}s")]
    SymbolCount(Dimension, usize),
}

/// Numbers for objects, small letters for attributes and capitals for conditions, as in the paper.
pub(super) fn default_name(dimension: Dimension, index: usize) -> String {
    match dimension {
        Dimension::Object => (index + 1).to_string(),
        Dimension::Attribute if index < 26 => char::from(b'a' + index as u8).to_string(),
        Dimension::Condition if index < 26 => {
            char::from(b'A' + (index as u8 + 15) % 26).to_string()
        }
        Dimension::Attribute => format!("m{}", index + 1),
        Dimension::Condition => format!("C{}", index + 1),
    }
}

/// The name of the only condition of a dyadic set of implications, which is never written.
pub const NO_CONDITION: &str = "(no condition)";

/// The name as it is stored: trimmed and NFC-normalised.
pub fn clean_name(dimension: Dimension, raw: &str) -> Result<String, ContextError> {
    let trimmed = raw.trim();
    let name: String = if trimmed.is_ascii() {
        trimmed.chars().take(MAX_NAME_LENGTH + 1).collect()
    } else {
        // No character is composed of more than four, so the rest cannot matter.
        composed(
            &trimmed
                .chars()
                .take(4 * MAX_NAME_LENGTH + 4)
                .collect::<String>(),
        )
    };
    match name.chars().count() {
        0 => Err(ContextError::EmptyName(dimension)),
        1..=MAX_NAME_LENGTH => Ok(name),
        _ => Err(ContextError::LongName(
            dimension,
            name.chars().take(24).collect(),
        )),
    }
}

/// Checks declared sizes, so that nothing is allocated from a count past the limits.
pub fn check_shape(shape: [u64; 3]) -> Result<(), ContextError> {
    for (dimension, count) in Dimension::ALL.into_iter().zip(shape) {
        if count > dimension.limit() as u64 {
            return Err(ContextError::TooMany(dimension, count));
        }
    }
    match shape.iter().product() {
        0..=MAX_CELLS => Ok(()),
        cells => Err(ContextError::TooManyCells(cells)),
    }
}

pub(super) fn clean_names(
    dimension: Dimension,
    raw: &[impl AsRef<str>],
) -> Result<Vec<String>, ContextError> {
    let names: Vec<String> = raw
        .iter()
        .map(|name| clean_name(dimension, name.as_ref()))
        .collect::<Result<_, _>>()?;
    let mut seen = rustc_hash::FxHashSet::default();
    match names.iter().find(|name| !seen.insert(name.as_str())) {
        Some(name) => Err(ContextError::RepeatedName(dimension, name.clone())),
        None => Ok(names),
    }
}
