//! The concept lattice of a slice, with reduced labels.

use rustc_hash::FxHashSet;
use serde::{Deserialize, Serialize};

use super::geometry::Point;
use super::layers::layout;
use crate::context::{Context, Set};
use crate::run::{Limit, StopReason};

/// A line diagram of more concepts than this cannot be read.
pub const MAX_LATTICE_CONCEPTS: usize = 200;

/// A concept of the slice.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Node {
    pub extent: Set,
    pub intent: Set,
    /// The objects for which this is the least concept.
    pub own_objects: Set,
    /// The attributes for which this is the greatest concept.
    pub own_attributes: Set,
}

/// A line diagram. Every node comes after those above it.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Lattice {
    pub nodes: Vec<Node>,
    /// The covering relation, as (upper, lower).
    pub edges: Vec<(usize, usize)>,
    /// Where each node is drawn.
    pub points: Vec<Point>,
}

/// The lattice of the slice in which an object has an attribute when it has it under all `conditions`.
pub fn slice_lattice(context: &Context, conditions: &Set) -> Result<Lattice, StopReason> {
    let [objects, attributes, _] = context.shape();
    let rows: Vec<Set> = (0..objects)
        .map(|g| context.slice_row(g, conditions))
        .collect();
    let intents = intents(&rows, attributes)?;
    let mut edges = Vec::new();
    let mut nodes = Vec::new();
    for (lower, intent) in intents.iter().enumerate() {
        let mut covers: Vec<usize> = Vec::new();
        for upper in (0..lower)
            .rev()
            .filter(|&upper| intents[upper].is_subset(intent))
        {
            if !covers
                .iter()
                .any(|&nearer| intents[upper].is_subset(&intents[nearer]))
            {
                covers.push(upper);
            }
        }
        edges.extend(covers.iter().map(|&upper| (upper, lower)));
        nodes.push(Node {
            extent: (0..objects)
                .filter(|&g| intent.is_subset(&rows[g]))
                .collect(),
            intent: intent.clone(),
            own_objects: (0..objects).filter(|&g| rows[g] == *intent).collect(),
            own_attributes: covers
                .iter()
                .fold(intent.clone(), |own, &upper| &own - &intents[upper]),
        });
    }
    Ok(Lattice {
        points: layout(nodes.len(), &edges),
        nodes,
        edges,
    })
}

/// All intersections of rows, the smaller ones first.
fn intents(rows: &[Set], attributes: usize) -> Result<Vec<Set>, StopReason> {
    let mut found: FxHashSet<Set> = [Set::full(attributes)].into_iter().collect();
    for row in rows {
        if !found.contains(row) {
            let meets: Vec<Set> = found.iter().map(|intent| intent & row).collect();
            found.extend(meets);
        }
        if found.len() > MAX_LATTICE_CONCEPTS {
            return Err(Limit::LatticeConcepts {
                most: MAX_LATTICE_CONCEPTS,
            }
            .into());
        }
    }
    let mut intents: Vec<Set> = found.into_iter().collect();
    intents.sort_by(|a, b| (a.len(), a).cmp(&(b.len(), b)));
    Ok(intents)
}
