//! Line diagrams: what they show, and where it is drawn.

mod lattice;
mod layers;

pub use lattice::{Lattice, Node, slice_lattice};
pub use layers::Point;
