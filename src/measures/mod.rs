//! How much a concept stands out.

mod generators;
mod stability;

use serde::{Deserialize, Serialize};

use generators::generators;
pub use stability::Stability;
use stability::stability;

use crate::concepts::{Concept, Product};
use crate::context::{Context, Set};

/// How much a concept stands out. See [`measures`](crate::measures()).
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Measures {
    /// The chance that it survives if each of its objects is kept on the toss of a coin.
    pub stability: Stability,
    /// The crosses of the box, and all those of its objects or over its attributes × conditions.
    pub separation: (u64, u64),
    /// The least (attributes, conditions) that pick out its objects, the smaller ones first.
    pub generators: Vec<(Set, Set)>,
    /// False where their search reached its limit.
    pub has_all_generators: bool,
}

/// How many steps one measure of one concept may take.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Effort {
    /// For sorting a long list.
    Quick = 5_000,
    Thorough = 1_000_000,
}

/// Measures the concepts of one table.
pub struct Gauge<'a> {
    context: &'a Context,
    effort: Effort,
    columns: Vec<Set>,
    row_sizes: Vec<u64>,
}

impl<'a> Gauge<'a> {
    pub fn new(context: &'a Context, effort: Effort) -> Self {
        Self {
            context,
            effort,
            columns: context.pair_extents(),
            row_sizes: (0..context.shape()[0])
                .map(|g| context.row(g).len() as u64)
                .collect(),
        }
    }

    /// `None` for a concept with an empty side.
    pub fn measures(&self, concept: &Concept) -> Option<Measures> {
        let separation = self.separation(concept)?;
        let (generators, has_all_generators) = self.generators(concept);
        Some(Measures {
            stability: self.stability(concept),
            separation,
            generators,
            has_all_generators,
        })
    }

    pub fn stability(&self, concept: &Concept) -> Stability {
        stability(self.context, concept, self.effort as usize)
    }

    pub fn generators(&self, concept: &Concept) -> (Vec<Product>, bool) {
        generators(self.context, &self.columns, concept, self.effort as usize)
    }

    pub fn separation(&self, concept: &Concept) -> Option<(u64, u64)> {
        let cells: u64 = (concept.sides().iter().map(|side| side.len() as u64)).product();
        let pairs = self.context.product(&concept.intent, &concept.modus);
        let in_rows: u64 = concept.extent.iter().map(|g| self.row_sizes[g]).sum();
        let in_columns: u64 = pairs
            .iter()
            .map(|pair| self.columns[pair].len() as u64)
            .sum();
        (cells > 0).then(|| (cells, in_rows + in_columns - cells))
    }
}
