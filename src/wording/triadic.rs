//! Sentences on the triadic diagram.

use super::{least_sizes, names_or_none};
use crate::context::Context;
use crate::diagram::{Cause, Net, TriadicDiagram};
use crate::english::{as_sentence, counted};
use crate::lattice::ConceptChoice;

#[doc(hidden)]
impl ConceptChoice {
    /// Which concepts a diagram has, as a sentence.
    pub fn tally(self, shown: usize, passed_over: u64) -> String {
        let (concepts, all) = (counted(shown, "concept"), shown as u64 + passed_over);
        match (least_sizes(self.min_size), passed_over) {
            (None, 0) => format!("{concepts}."),
            (None, _) => format!("Only {shown} of {all} concepts: the largest, and the corners."),
            (Some(sizes), 0) => format!("Only {concepts}: those {sizes}, and the corners."),
            (Some(sizes), _) => {
                format!("Only {concepts}: the largest of those {sizes}, and the corners.")
            }
        }
    }
}

impl TriadicDiagram {
    /// Whether it is straight, and if not, how far from it.
    pub fn straightness(&self) -> String {
        let (dots, lie) = match self.bent.len() {
            0 => return "All lines are straight.".to_owned(),
            1 => ("1 hollow dot".to_owned(), "lies"),
            count => (format!("{count} hollow dots"), "lie"),
        };
        let fewest = if self.is_fewest {
            "fewer will not do"
        } else {
            "fewer may do"
        };
        format!(
            "No straight drawing exists: {dots} in the triangle {lie} off the net, and {fewest}."
        )
    }

    /// Why it is not straight.
    pub fn hindrance(&self, context: &Context) -> Option<String> {
        let obstacle = self.obstacle.as_ref()?;
        let dots = counted(obstacle.dots.len(), "dot");
        Some(match obstacle.cause {
            Cause::Tetrahedron => "Four dots form a tetrahedron: every two of them share a line. In a flat net that forces two parallel lines together.".to_owned(),
            Cause::Coincide(a, b) => {
                let side = self.net.locate(a).0;
                let [a, b] = [a, b].map(|line| names_or_none(context, side, self.net.set(line)));
                format!("Straight lines through {dots} and the corners would give two {} the same line: that of {a}, and that of {b}.", side.parts()[1])
            }
            Cause::Disorder => format!("The line of a set must come before that of every larger set. Straight lines through {dots} and the corners would break that order."),
        })
    }
}

impl Net {
    /// A line, the number of its dots, and the sets just below it.
    pub fn line_sentence(&self, context: &Context, line: usize) -> String {
        let (side, index) = self.locate(line);
        let (order, names) = (&self.orders[side as usize], |set| {
            names_or_none(context, side, set)
        });
        let smaller: Vec<String> = order
            .next_smaller(index)
            .map(|at| names(&order.sets[at]))
            .collect();
        let dots = counted(self.dots_on(line).len(), "dot");
        let own = as_sentence(format!(
            "{} of {dots}: {}",
            side.parts()[0],
            names(&order.sets[index])
        ));
        match smaller.is_empty() {
            true => own,
            false => format!("{own} Just below it: {}.", smaller.join("; ")),
        }
    }
}
