//! Which dot lies on which lines.

use std::ops::Range;

use serde::{Deserialize, Serialize};

use crate::concepts::Concept;
use crate::context::{Dimension, Set};
use crate::lattice::Order;

/// The lines are numbered through the three families: extents, intents, modi.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Net {
    pub orders: [Order; 3],
    /// For each concept, its line of each family.
    pub dots: Vec<[usize; 3]>,
}

impl Net {
    /// The three corners must be among the concepts, so that each family has a least and a greatest set.
    pub fn new(concepts: &[Concept]) -> Self {
        let order = |family: usize| {
            Order::new(
                concepts
                    .iter()
                    .map(|concept| concept.sides()[family].clone()),
            )
        };
        let mut net = Self {
            orders: [0, 1, 2].map(order),
            dots: Vec::new(),
        };
        let line = |concept: &Concept, family: usize| {
            net.lines(family).start
                + net.orders[family]
                    .position(concept.sides()[family])
                    .unwrap_or(0)
        };
        net.dots = (concepts
            .iter()
            .map(|concept| [0, 1, 2].map(|family| line(concept, family))))
        .collect();
        net
    }

    pub fn lines(&self, family: usize) -> Range<usize> {
        let start = self.orders[..family]
            .iter()
            .map(|order| order.sets.len())
            .sum();
        start..start + self.orders[family].sets.len()
    }

    pub fn line_count(&self) -> usize {
        self.lines(2).end
    }

    /// The line of the whole dimension: a side of the triangle.
    pub fn top(&self, family: usize) -> usize {
        self.lines(family).end - 1
    }

    /// The dimension of a line, and its place in that order.
    pub fn locate(&self, line: usize) -> (Dimension, usize) {
        let family = (0..2).find(|&family| line <= self.top(family)).unwrap_or(2);
        (Dimension::ALL[family], line - self.lines(family).start)
    }

    pub fn set(&self, line: usize) -> &Set {
        let (side, index) = self.locate(line);
        &self.orders[side as usize].sets[index]
    }

    /// A line and those of all smaller sets.
    pub fn within(&self, line: usize) -> Set {
        let (side, index) = self.locate(line);
        let within = self.orders[side as usize].within(index);
        within.iter().map(|at| at + line - index).collect()
    }

    pub fn concept(&self, dot: usize) -> Concept {
        let [extent, intent, modus] = self.dots[dot].map(|line| self.set(line).clone());
        Concept {
            extent,
            intent,
            modus,
        }
    }

    /// The covering pairs of lines, as (smaller, larger), sorted by the larger.
    pub fn covers(&self) -> impl Iterator<Item = (usize, usize)> {
        (0..3).flat_map(|family| {
            let start = self.lines(family).start;
            (self.orders[family].covers.iter())
                .map(move |&(smaller, larger)| (start + smaller, start + larger))
        })
    }

    pub fn dot_with(&self, intent: &Set, modus: &Set) -> Option<usize> {
        (self.dots.iter()).position(|dot| (self.set(dot[1]), self.set(dot[2])) == (intent, modus))
    }

    pub fn dots_on(&self, line: usize) -> Set {
        (0..self.dots.len())
            .filter(|&dot| self.dots[dot].contains(&line))
            .collect()
    }

    pub fn is_corner(&self, dot: usize) -> bool {
        (0..3)
            .filter(|&family| self.dots[dot][family] == self.top(family))
            .count()
            >= 2
    }

    /// Lines with their factors. The sum is zero exactly if the dot's lines meet, given that the corners' do.
    pub(super) fn equation(&self, dot: usize) -> [(usize, i64); 5] {
        let [extent, intent, modus] = self.dots[dot];
        [
            (extent, 1),
            (intent, 1),
            (modus, 1),
            (self.top(0), -1),
            (self.top(1), -1),
        ]
    }
}
