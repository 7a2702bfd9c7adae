//! Line diagrams: what they show, and where it is drawn.
//!
//! Only `lattice` knows of concepts. The rest draws any order that is given by its covering pairs.

mod figure;
mod geometry;
mod labels;
mod lattice;
mod layers;

pub use figure::Figure;
pub use geometry::{Point, Rect, distance};
pub use labels::{Anchor, DOT_RADIUS, Label, Place, TYPE_SIZE};
pub use lattice::{Lattice, Node, slice_lattice};
