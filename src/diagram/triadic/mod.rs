//! Lehmann and Wille's triadic diagram.
//!
//! Every extent, intent and modus is a line with a number, and a concept is a dot on its three lines.
//! These meet in a point if their numbers add up to twice the side of the triangle.

mod compact;
mod directions;
mod divisor;
mod net;
mod off_net;
mod picture;
mod side_diagrams;
mod tableau;

use serde::{Deserialize, Serialize};

pub use directions::Direction;
pub use net::Net;
pub use picture::{Heading, Picture};

use crate::context::Set;
use crate::enumeration::{Budget, MAX_STEPS};
use crate::run::{Control, Phase, StopReason};

/// Dots that cannot all lie where their lines meet.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Obstacle {
    pub dots: Set,
    pub cause: Cause,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Cause {
    /// Four dots, of which every two share a line.
    Tetrahedron,
    /// With the corners, they force these two lines together.
    Coincide(usize, usize),
    /// With the corners, they force the line of some set onto that of a superset, or past it.
    Disorder,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct TriadicDiagram {
    pub net: Net,
    /// For each line, from 0 to the side of the triangle.
    pub numbers: Vec<i64>,
    /// The dots whose lines do not meet.
    pub bent: Set,
    /// Whether it is proved that fewer will not do, while the corners stay.
    pub is_fewest: bool,
    /// `None` exactly if the diagram is straight.
    pub obstacle: Option<Obstacle>,
    /// The ways in which lines can move together while the other dots stay on theirs.
    pub directions: Vec<Direction>,
    /// For each line, how far beyond the triangle its node is, in sides.
    pub depths: Vec<f64>,
}

impl TriadicDiagram {
    /// The same net always gives the same diagram.
    pub fn new(net: Net, control: &Control) -> Result<Self, StopReason> {
        let budget = &mut Budget::new(control, Phase::Diagram, MAX_STEPS);
        let found = off_net::search(&net, budget)?;
        let (numbers, directions) = compact::numbers(&net, &found.bent, &found.point, budget)?;
        Ok(Self {
            depths: side_diagrams::depths(&net, &numbers),
            net,
            numbers,
            bent: found.bent,
            is_fewest: found.is_fewest,
            obstacle: found.obstacle,
            directions,
        })
    }

    /// In gaps between lines.
    pub fn side(&self) -> i64 {
        self.numbers[self.net.top(0)]
    }
}
