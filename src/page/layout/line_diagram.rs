//! Line diagrams with their names: the lattice that a lock leaves, one side of the triadic diagram,
//! and the conditional theories.

use serde::{Deserialize, Serialize};

use super::Light;
use crate::concepts::Concept;
use crate::context::{Context, Dimension};
use crate::diagram::{Facing, Figure, Label, Point, layered};
use crate::drawing::label::{LINE_WIDTH, label, names_label};
use crate::drawing::wrap::wrapped;
use crate::english::{as_sentence, counted};
use crate::lattice::{ConceptChoice, Lock, LockedLattice, Order};
use crate::logic::{Implication, Kind};
use crate::notation::{Alphabet, Notation, Spelling};
use crate::theories::ConditionalTheory;
use crate::wording::{concept_sentence, least_sizes, names_or_none};

/// A node with more new implications shows their number.
const MOST_WRITTEN: usize = 2;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct LineDiagram {
    pub nodes: Vec<Node>,
    /// As (upper, lower).
    pub edges: Vec<(usize, usize)>,
    pub labels: Vec<Label>,
    /// What it shows, as a sentence.
    pub caption: String,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Node {
    pub point: Point,
    /// What it stands for, as a sentence.
    pub spoken: String,
    pub meaning: Meaning,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Meaning {
    Concept(Concept),
    /// An extent, an intent or a modus.
    Part(Lock),
    Theory(Kind, ConditionalTheory),
}

impl Meaning {
    pub fn light(&self) -> Light {
        match self {
            Self::Concept(concept) => Light::of_concept(concept),
            Self::Part(Lock { side, set }) => Light::of_names(*side, set),
            Self::Theory(kind, theory) => Light::of_names(kind.dimensions().1, &theory.conditions),
        }
    }
}

impl LineDiagram {
    /// The smaller sets are at the top, unless `is_upright`.
    fn new(
        order: &Order,
        is_upright: bool,
        caption: String,
        mut node: impl FnMut(usize) -> (Meaning, String, [Option<Label>; 2]),
    ) -> Self {
        let (mut nodes, mut labels) = (Vec::new(), Vec::new());
        for (index, (x, y)) in layered(order.sets.len(), &order.covers)
            .into_iter()
            .enumerate()
        {
            let (meaning, spoken, own) = node(index);
            let point = (x, if is_upright { -y } else { y });
            nodes.push(Node {
                point,
                spoken,
                meaning,
            });
            labels.extend(own.into_iter().flatten());
        }
        let edge = |&(smaller, larger): &(usize, usize)| {
            if is_upright {
                (larger, smaller)
            } else {
                (smaller, larger)
            }
        };
        Self {
            nodes,
            edges: order.covers.iter().map(edge).collect(),
            labels,
            caption,
        }
    }

    /// Columns are the upper labels, and rows the lower ones.
    pub fn of_lock(
        context: &Context,
        lock: &Lock,
        lattice: &LockedLattice,
        spelling: Spelling,
    ) -> Self {
        let [rows, columns] = lock
            .others()
            .map(|side| Alphabet::new(context, side).spelled(spelling));
        let (count, locked) = (
            counted(lattice.concepts.len(), "concept"),
            names_or_none(context, lock.side, &lock.set),
        );
        let word = ["shared by", "with", "under"][lock.side as usize];
        let together = if lock.set.len() > 1 { " together" } else { "" };
        Self::new(
            &lattice.order,
            false,
            format!("{count} {word} {locked}{together}."),
            |dot| {
                let (concept, upper) = (&lattice.concepts[dot], lattice.order.own(dot));
                let labels = [
                    names_label(dot, Facing::Up, &columns, &upper),
                    names_label(dot, Facing::Down, &rows, &lattice.own_rows[dot]),
                ];
                (
                    Meaning::Concept(concept.clone()),
                    concept_sentence(context, concept),
                    labels,
                )
            },
        )
    }

    pub fn of_side(
        context: &Context,
        side: Dimension,
        choice: ConceptChoice,
        order: &Order,
        spelling: Spelling,
    ) -> Self {
        let alphabet = Alphabet::new(context, side).spelled(spelling);
        let parts = side.parts()[usize::from(order.sets.len() != 1)];
        let largest = choice.largest.map(|most| format!("the {most} largest "));
        let sizes = least_sizes(choice.min_size).map(|sizes| format!(" {sizes}"));
        let scope = match (largest, sizes) {
            (None, None) => String::new(),
            (largest, sizes) => format!(
                ", of only {}concepts{} and the corners",
                largest.unwrap_or_default(),
                sizes.unwrap_or_default()
            ),
        };
        Self::new(
            order,
            true,
            format!("{} {parts}{scope}.", order.sets.len()),
            |dot| {
                let set = order.sets[dot].clone();
                let spoken = as_sentence(format!(
                    "{}: {}",
                    side.parts()[0],
                    names_or_none(context, side, &set)
                ));
                let labels = [
                    names_label(dot, Facing::Down, &alphabet, &order.own(dot)),
                    None,
                ];
                (Meaning::Part(Lock { side, set }), spoken, labels)
            },
        )
    }

    /// A node has the conditions that are written at it and below it, and the implications at it and above it.
    pub fn of_theories(
        context: &Context,
        kind: Kind,
        theories: &[ConditionalTheory],
        spelling: Spelling,
    ) -> Self {
        let order = Order::new(theories.iter().map(|theory| theory.conditions.clone()));
        let notation = Notation::new(context, kind).spelled(spelling);
        let places = Alphabet::new(context, kind.dimensions().1).spelled(spelling);
        let formula = |one: &Implication| {
            [&one.premise, &one.conclusion]
                .map(|set| notation.elements.plain(set))
                .join(" → ")
        };
        let mut sorted: Vec<&ConditionalTheory> = theories.iter().collect();
        sorted.sort_by_cached_key(|theory| order.position(&theory.conditions));
        let caption = match theories.len() {
            1 => "1 conditional theory.".to_owned(),
            count => format!("{count} conditional theories."),
        };
        Self::new(&order, true, caption, |dot| {
            let theory = sorted[dot];
            let lines = match theory.implications.len() {
                _ if theory.conditions.is_empty() => Vec::new(),
                ..=MOST_WRITTEN => (theory.implications.iter())
                    .flat_map(|one| wrapped([formula(one)], "", 1.5 * LINE_WIDTH))
                    .collect(),
                count => vec![format!("{count} new")],
            };
            let labels = [
                label(dot, Facing::Up, Some(kind.dimensions().0), lines),
                names_label(dot, Facing::Down, &places, &order.own(dot)),
            ];
            (
                Meaning::Theory(kind, theory.clone()),
                theory.heading(context, kind),
                labels,
            )
        })
    }

    pub fn figure(&self, frame: (f64, f64)) -> Figure {
        let points = self.nodes.iter().map(|node| node.point).collect();
        Figure::new(points, self.edges.clone(), self.labels.clone(), frame)
    }
}
