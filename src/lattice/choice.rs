//! Which concepts a diagram shows.

use std::cmp::Reverse;
use std::collections::BinaryHeap;
use std::ops::ControlFlow::{Break, Continue};

use rustc_hash::FxHashSet;
use serde::{Deserialize, Serialize};

use super::Order;
use crate::concepts::{Concept, ConceptSearch};
use crate::context::{Context, Dimension, Set};
use crate::run::{Control, Limit, Stop, StopReason};

/// A diagram with more dots than this cannot be read.
pub const MAX_DRAWN: usize = 200;

/// Which concepts a diagram has: all of them by default.
///
/// The three corners belong to every choice, since they span the triangle.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct ConceptChoice {
    /// The least numbers of objects, attributes and conditions.
    pub min_size: [usize; 3],
    /// Only so many besides the corners: those with the most cells.
    pub largest: Option<usize>,
}

pub struct Chosen {
    /// By modus, and then by intent.
    pub concepts: Vec<Concept>,
    /// How many were large enough, and not among the largest.
    pub passed_over: u64,
}

/// The concepts in which two sides are whole. They are one concept if the table is full.
fn corners(context: &Context) -> Vec<Concept> {
    let whole = context.shape().map(Set::full);
    let mut corners = Dimension::ALL
        .map(|side| context.completed(whole.clone(), side))
        .to_vec();
    corners.dedup();
    corners
}

fn too_many() -> Stop {
    StopReason::from(Limit::DiagramConcepts { most: MAX_DRAWN }).into()
}

#[doc(hidden)]
impl ConceptChoice {
    pub fn concepts(self, context: &Context, control: &Control) -> Result<Chosen, Stop> {
        let mut concepts = corners(context);
        let room = MAX_DRAWN - concepts.len();
        let most = self.largest.unwrap_or(room).min(room);
        let (mut kept, mut passed_over) = (BinaryHeap::new(), 0);
        let search = ConceptSearch::new(context).at_least(self.min_size);
        search.for_each(control, |concept| {
            if !concepts.contains(concept) {
                let cells: u64 = (concept.sides().iter().map(|side| side.len() as u64)).product();
                kept.push((Reverse(cells), concept.clone()));
            }
            if kept.len() > most {
                kept.pop();
                passed_over += 1;
            }
            match self.largest {
                None if passed_over > 0 => Break(()),
                _ => Continue(()),
            }
        })?;
        if self.largest.is_none() && passed_over > 0 {
            return Err(too_many());
        }
        concepts.extend(kept.into_iter().map(|(_, concept)| concept));
        concepts.sort_by(|a, b| (&a.modus, &a.intent).cmp(&(&b.modus, &b.intent)));
        Ok(Chosen {
            concepts,
            passed_over,
        })
    }

    /// The extents, intents or modi. They may be few enough to draw where the concepts are not.
    pub fn order(
        self,
        context: &Context,
        side: Dimension,
        control: &Control,
    ) -> Result<Order, Stop> {
        let part = |concept: &Concept| concept.sides()[side as usize].clone();
        if self.largest.is_some() {
            return Ok(Order::new(
                self.concepts(context, control)?.concepts.iter().map(part),
            ));
        }
        let mut sets: FxHashSet<Set> = corners(context).iter().map(part).collect();
        let search = ConceptSearch::new(context).at_least(self.min_size);
        search.for_each(control, |concept| {
            sets.insert(part(concept));
            if sets.len() > MAX_DRAWN {
                Break(())
            } else {
                Continue(())
            }
        })?;
        if sets.len() > MAX_DRAWN {
            return Err(too_many());
        }
        Ok(Order::new(sets))
    }
}
