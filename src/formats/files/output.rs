//! What goes into a writing, what comes out, and what writers share.

use rustc_hash::FxHashSet;
use serde::{Deserialize, Serialize};

use super::error::{shown, shown_few};
use super::{Format, MAX_FILE_BYTES};
use crate::context::{Context, Dimension, MAX_NAME_LENGTH};

/// How to write a context.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct WriteOptions {
    /// Burmeister: the condition whose slice is written.
    pub condition: usize,
    /// Tables: a column per attribute, with conditions in the cells.
    pub by_attribute: bool,
    /// Triples and tables: tabs in place of commas.
    pub tabs: bool,
    /// Triples and tables: begin with a byte-order mark, by which Excel recognises UTF-8.
    pub byte_order_mark: bool,
}

/// A context as text.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Written {
    pub text: String,
    /// What the format could not hold, a sentence each.
    pub losses: Vec<String>,
}

/// Why nothing was written.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize, thiserror::Error)]
pub enum WriteError {
    #[error("the {} format can be read but not written", .0.label())]
    NotWritable(Format),
    #[error("a Burmeister file holds the slice of one condition, and there is no such condition")]
    NoSuchCondition,
    #[error("a Trias file holds only triples, and this context has none")]
    NoTriples,
    #[error("the file would be larger than the limit of {} MiB", MAX_FILE_BYTES >> 20)]
    TooLarge,
}

impl Written {
    pub(super) fn push(&mut self, text: &str) -> Result<(), WriteError> {
        if self.text.len() + text.len() > MAX_FILE_BYTES {
            return Err(WriteError::TooLarge);
        }
        self.text.push_str(text);
        Ok(())
    }

    pub(super) fn line(&mut self, text: &str) -> Result<(), WriteError> {
        self.push(text)?;
        self.push("\n")
    }

    pub(super) fn lose(&mut self, loss: impl Into<String>) {
        self.losses.push(loss.into());
    }

    /// Reports the names that no triple mentions.
    pub(super) fn lose_unused(&mut self, context: &Context) {
        let met = first_appearances(context.shape(), context.triples());
        for (dimension, mut met) in Dimension::ALL.into_iter().zip(met) {
            met.sort_unstable();
            let names = context.names(dimension).iter().enumerate();
            let unused = names.filter(|(index, _)| met.binary_search(index).is_err());
            let unused: Vec<&String> = unused.map(|(_, name)| name).collect();
            if !unused.is_empty() {
                let unused = shown_few(&unused);
                self.lose(format!(
                    "The {dimension}s with no triples are left out: {unused}."
                ));
            }
        }
    }

    /// The names as `respell` makes them fit, still distinct. Changes are reported.
    pub(super) fn respelled(
        &mut self,
        context: &Context,
        dimension: Dimension,
        obstacle: &str,
        respell: impl Fn(&str) -> String,
    ) -> Vec<String> {
        let names = context.names(dimension);
        let mut taken: FxHashSet<String> = names.iter().cloned().collect();
        let mut spelled = names.to_vec();
        let mut changed = Vec::new();
        for (index, name) in names.iter().enumerate() {
            let mut new = respell(name);
            if new == *name {
                continue;
            }
            let stem: String = new.chars().take(MAX_NAME_LENGTH - 8).collect();
            let mut number = index;
            while !taken.insert(new.clone()) {
                number += 1;
                new = format!("{stem}_{number}");
            }
            spelled[index] = new;
            changed.push(index);
        }
        if let Some(&first) = changed.first() {
            self.lose(format!(
                "The format cannot hold {obstacle} in a name, so {} of the {dimension}s changed: {} became {}.",
                changed.len(),
                shown(&names[first]),
                shown(&spelled[first])
            ));
        }
        spelled
    }
}

/// For each dimension, the indices in the order in which a reader of `triples` meets them.
pub(super) fn first_appearances(
    shape: [usize; 3],
    triples: impl Iterator<Item = [usize; 3]>,
) -> [Vec<usize>; 3] {
    let mut seen = shape.map(|size| vec![false; size]);
    let mut order: [Vec<usize>; 3] = Default::default();
    for triple in triples {
        for (side, index) in triple.into_iter().enumerate() {
            if !std::mem::replace(&mut seen[side][index], true) {
                order[side].push(index);
            }
        }
    }
    order
}
