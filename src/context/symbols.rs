//! The short symbols of attributes and conditions.

use std::sync::Arc;

use rustc_hash::FxHashSet;

use super::default_symbols::{derived, is_symbol};
use super::{Context, ContextError, Dimension, clean_name};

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
