//! Changes to the names of a context. Each returns a new context, which makes undo trivial.

use std::sync::Arc;

use super::default_symbols::completed;
use super::names::default_name;
use super::{Context, ContextError, Dimension, Set, check_shape, clean_name};

#[doc(hidden)]
impl Context {
    /// With one more name, and no triples for it, at the end of a dimension.
    pub fn with_added(&self, dimension: Dimension, name: &str) -> Result<Self, ContextError> {
        let mut shape = self.shape().map(|len| len as u64);
        shape[dimension as usize] += 1;
        check_shape(shape)?;
        let name = self.unused(dimension, name, None)?;
        let names = self.names_changed(dimension, |names| names.push(name));
        let symbols = self.symbols_carried(dimension, &names, Some);
        let grown = |hidden: &Self| {
            hidden
                .with_added(dimension, &hidden.fresh_name(dimension))
                .ok()
        };
        Ok(Self {
            journal: (self.journal())
                .map(|journal| Arc::new(journal.clone().with_hidden_changed(dimension, grown))),
            ..self.rebuilt(names, symbols, Some)
        })
    }

    /// With one name replaced. It keeps its symbol, unless that was just the old name.
    pub fn with_renamed(
        &self,
        dimension: Dimension,
        index: usize,
        name: &str,
    ) -> Result<Self, ContextError> {
        let name = self.unused(dimension, name, Some(index))?;
        let names = self.names_changed(dimension, |names| {
            if let Some(slot) = names.get_mut(index) {
                *slot = name;
            }
        });
        let old = self.names(dimension).get(index);
        let is_retaken = old == self.symbols(dimension).get(index)
            && old != names[dimension as usize].get(index);
        let kept = |other| (other != index || !is_retaken).then_some(other);
        Ok(Self {
            symbols: self.symbols_carried(dimension, &names, kept),
            names,
            ..self.clone()
        })
    }

    /// With one symbol replaced.
    pub fn with_symbol(
        &self,
        dimension: Dimension,
        index: usize,
        symbol: &str,
    ) -> Result<Self, ContextError> {
        let mut symbols: Vec<&str> = (self.symbols(dimension).iter().map(String::as_str)).collect();
        if let Some(slot) = symbols.get_mut(index) {
            *slot = symbol;
        }
        let mut changed = self.clone();
        changed.set_symbols(dimension, &symbols)?;
        Ok(changed)
    }

    /// Without one name and its triples.
    pub fn with_removed(&self, dimension: Dimension, index: usize) -> Self {
        self.without(dimension, &Set::single(index))
    }

    /// Without some names and their triples.
    pub fn without(&self, dimension: Dimension, gone: &Set) -> Self {
        let order: Vec<usize> = (0..self.names(dimension).len())
            .filter(|&index| !gone.contains(index))
            .collect();
        self.reordered(dimension, &order)
    }

    /// With the name at `from` moved to position `to`.
    pub fn with_moved(&self, dimension: Dimension, from: usize, to: usize) -> Self {
        let mut order: Vec<usize> = (0..self.names(dimension).len()).collect();
        if from.max(to) < order.len() {
            order.remove(from);
            order.insert(to, from);
        }
        self.reordered(dimension, &order)
    }

    /// The augmentation `K[Z]`: one more object, which has exactly `pairs`.
    pub fn augmented(&self, pairs: &Set) -> Result<Self, ContextError> {
        let mut augmented =
            self.with_added(Dimension::Object, &self.fresh_name(Dimension::Object))?;
        for (m, c) in pairs.iter().map(|pair| self.unpair(pair)) {
            augmented.set([self.shape()[0], m, c], true);
        }
        Ok(augmented)
    }

    /// A short name that this dimension does not have yet, as a name or as a symbol.
    pub fn fresh_name(&self, dimension: Dimension) -> String {
        let taken = self.names(dimension);
        (taken.len()..)
            .map(|index| default_name(dimension, index))
            .find(|name| !taken.contains(name) && !self.symbols(dimension).contains(name))
            .unwrap_or_default()
    }

    fn unused(
        &self,
        dimension: Dimension,
        raw: &str,
        own: Option<usize>,
    ) -> Result<String, ContextError> {
        let name = clean_name(dimension, raw)?;
        match self.find(dimension, &name) {
            Some(index) if Some(index) != own => Err(ContextError::RepeatedName(dimension, name)),
            _ => Ok(name),
        }
    }

    fn names_changed(
        &self,
        dimension: Dimension,
        change: impl FnOnce(&mut Vec<String>),
    ) -> [Arc<Vec<String>>; 3] {
        let mut names = self.names.clone();
        change(Arc::make_mut(&mut names[dimension as usize]));
        names
    }

    /// The symbols for changed names. `source` gives the old index of each that keeps its symbol.
    fn symbols_carried(
        &self,
        dimension: Dimension,
        names: &[Arc<Vec<String>>; 3],
        source: impl Fn(usize) -> Option<usize>,
    ) -> [Arc<Vec<String>>; 2] {
        let (mut symbols, names) = (self.symbols.clone(), &names[dimension as usize]);
        if dimension != Dimension::Object {
            let old = |index| self.symbols(dimension).get(source(index)?).cloned();
            let kept = (0..names.len()).map(old).collect();
            symbols[dimension as usize - 1] = Arc::new(completed(dimension, names, kept));
        }
        symbols
    }

    /// `order` lists the old indices that stay, in their new order.
    pub(crate) fn reordered(&self, dimension: Dimension, order: &[usize]) -> Self {
        let old = self.names(dimension);
        let mut new_index = vec![None; old.len()];
        for (new, &index) in order.iter().enumerate() {
            new_index[index] = Some(new);
        }
        let mut names = self.names.clone();
        names[dimension as usize] =
            Arc::new(order.iter().map(|&index| old[index].clone()).collect());
        let symbols = self.symbols_carried(dimension, &names, |new| order.get(new).copied());
        let journal =
            self.journal().map(|journal| {
                let journal = journal.renumbered(dimension, &new_index);
                Arc::new(journal.with_hidden_changed(dimension, |hidden| {
                    Some(hidden.reordered(dimension, order))
                }))
            });
        let place = |mut triple: [usize; 3]| {
            triple[dimension as usize] = new_index[triple[dimension as usize]]?;
            Some(triple)
        };
        Self {
            journal,
            ..self.rebuilt(names, symbols, place)
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn edits_carry_the_triples_along() {
        let context = Context::random([4, 3, 3], 0.5, 7).unwrap();
        for dimension in Dimension::ALL {
            assert_eq!(
                context
                    .with_moved(dimension, 0, 2)
                    .with_moved(dimension, 2, 0),
                context
            );
            let grown = context.with_added(dimension, "new").unwrap();
            let last = context.names(dimension).len();
            assert_eq!(
                grown
                    .with_moved(dimension, last, 0)
                    .with_removed(dimension, 0),
                context
            );
        }
    }

    #[test]
    fn blank_and_repeated_names_are_refused() {
        let context = Context::random([2, 2, 2], 0.5, 7).unwrap();
        let rename = |name| context.with_renamed(Dimension::Attribute, 0, name);
        assert_eq!(
            rename(" ").unwrap_err().to_string(),
            "every attribute needs a name"
        );
        assert_eq!(
            rename(" b").unwrap_err().to_string(),
            "the attribute “b” exists already"
        );
        assert_eq!(rename("a").unwrap(), context);
    }
}
