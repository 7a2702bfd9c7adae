//! "Read the diagram": one side of a marked dot, to be named from the picture alone.

use crate::context::{Context, Dimension, Set};
use crate::diagram::Net;
use crate::lattice::ConceptChoice;
use crate::notation::{Alphabet, listed};

/// More dots would make it an exercise in tracing lines.
pub const READ_CONCEPTS: ConceptChoice = ConceptChoice {
    min_size: [0; 3],
    largest: Some(12),
};

/// Far more than it takes to draw each side of each dot.
const NUMBERS_SEARCHED: u64 = 1000;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct ReadingTask {
    pub dot: usize,
    pub side: Dimension,
}

impl ReadingTask {
    /// The sides take turns. A diagram with nothing but its corners has no task.
    pub fn new(net: &Net, number: u64) -> Option<Self> {
        let inner: Vec<usize> = (0..net.dots.len())
            .filter(|&dot| !net.is_corner(dot))
            .collect();
        let drawn = fastrand::Rng::with_seed(number).u32(..) as usize;
        Some(Self {
            dot: inner[drawn.checked_rem(inner.len())?],
            side: Dimension::ALL[(number.wrapping_sub(1) % 3) as usize],
        })
    }

    /// The next number whose task has not come before, or else just the next.
    pub fn number_after(net: &Net, number: u64) -> u64 {
        let earlier = number.saturating_sub(NUMBERS_SEARCHED).max(1)..=number;
        let met: Vec<Option<Self>> = earlier.map(|number| Self::new(net, number)).collect();
        let mut later = (1..NUMBERS_SEARCHED).map(|step| number.wrapping_add(step).max(1));
        let new = later.find(|&number| !met.contains(&Self::new(net, number)));
        new.unwrap_or(number.wrapping_add(1).max(1))
    }

    pub fn question(self) -> String {
        format!("Which {}s does the marked dot have?", self.side)
    }

    /// Why `picked` is not the answer, if it is not.
    pub fn mistake(self, context: &Context, net: &Net, picked: &Set) -> Option<String> {
        let (side, index) = net.locate(net.dots[self.dot][self.side as usize]);
        let (order, names) = (&net.orders[side as usize], |set: &Set| {
            listed(&Alphabet::new(context, side), set)
        });
        let (extra, missing) = (picked - &order.sets[index], &order.sets[index] - picked);
        let at_the_node = &missing & &order.own(index);
        let way = ["to the right", "to the lower left", "to the upper left"][side as usize];
        if !extra.is_empty() {
            Some(format!(
                "Follow its line {way}. Neither that node nor any that leads up to it has {}.",
                names(&extra)
            ))
        } else if !at_the_node.is_empty() {
            Some(format!(
                "Follow its line {way}: the node there says {}.",
                names(&at_the_node)
            ))
        } else {
            (!missing.is_empty()).then(|| {
                format!(
                    "A node also has the names of all nodes that lead up to it: here {}.",
                    names(&missing)
                )
            })
        }
    }
}
