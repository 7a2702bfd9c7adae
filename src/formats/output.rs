//! What goes into a writing, what comes out, and what writers share.

use rustc_hash::FxHashSet;
use serde::{Deserialize, Serialize};

use super::error::{shown, shown_few};
use super::{Format, MAX_FILE_BYTES};
use crate::context::{Context, Dimension, MAX_NAME_LENGTH};

/// Bounds the search of [`introductions`] on large tables.
const MAX_VISITS: usize = 20_000_000;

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
    /// The content of the file.
    pub text: String,
    /// What the format could not hold, a sentence each.
    pub losses: Vec<String>,
}

/// Why nothing was written.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize, thiserror::Error)]
#[non_exhaustive]
pub enum WriteError {
    /// The format is for reading alone.
    #[error("the {} format can be read but not written", .0.label())]
    NotWritable(Format),
    /// [`WriteOptions::condition`] is outside the table.
    #[error("a Burmeister file holds the slice of one condition, and there is no such condition")]
    NoSuchCondition,
    /// The format cannot hold a table with no triples.
    #[error("the {} format holds only triples, and this context has none", .0.label())]
    NoTriples(Format),
    /// It could not be read again.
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

    /// For a format of nothing but triples: reports the unused names, and returns all triples in an
    /// order that lets a reader meet the others in theirs. If there is none, that is reported too.
    pub(super) fn ordered_triples<'a>(
        &mut self,
        context: &'a Context,
    ) -> impl Iterator<Item = [usize; 3]> + use<'a> {
        let leading = self.leading_triples(context, context.triples());
        let written: FxHashSet<[usize; 3]> = leading.iter().copied().collect();
        let rest = (context.triples()).filter(move |triple| !written.contains(triple));
        leading.into_iter().chain(rest)
    }

    /// The first of [`Written::ordered_triples`], for a format that otherwise goes object by object as `usual` does.
    pub(super) fn leading_triples(
        &mut self,
        context: &Context,
        usual: impl Iterator<Item = [usize; 3]>,
    ) -> Vec<[usize; 3]> {
        self.lose_unused(context);
        let mut used = first_appearances(context.shape(), usual);
        let misplaced = used.each_ref().map(|order| !order.is_sorted());
        if !misplaced.contains(&true) {
            return Vec::new();
        }
        used.iter_mut().for_each(|order| order.sort_unstable());
        introductions(context, &used).unwrap_or_else(|| {
            let sides = Dimension::ALL.into_iter();
            (sides.filter(|&side| misplaced[side as usize])).for_each(|side| self.lose_order(side));
            Vec::new()
        })
    }

    pub(super) fn lose_order(&mut self, dimension: Dimension) {
        let loss = format!("The order of the {dimension}s is not kept.");
        if !self.losses.contains(&loss) {
            self.lose(loss);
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
fn first_appearances(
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

/// Triples that, written first, let a reader meet the `used` names in their order.
fn introductions(context: &Context, used: &[Vec<usize>; 3]) -> Option<Vec<[usize; 3]>> {
    let (mut met, mut found) = ([0; 3], Vec::new());
    for _ in 0..=MAX_VISITS / context.triple_count().max(1) {
        let known = found.len();
        for triple in context.triples() {
            let due =
                [0, 1, 2].map(|side| used[side].get(met[side]).copied().unwrap_or(usize::MAX));
            // The remaining triples go by object, so objects need no introduction of their own.
            if due[1..] == [usize::MAX; 2] {
                return Some(found);
            }
            let is_due = |side: usize| triple[side] == due[side];
            if (0..3).all(|side| triple[side] <= due[side]) && (0..3).any(is_due) {
                (0..3).for_each(|side| met[side] += usize::from(is_due(side)));
                found.push(triple);
            }
        }
        if found.len() == known {
            break;
        }
    }
    None
}
