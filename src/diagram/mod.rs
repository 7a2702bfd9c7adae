//! Where the parts of a diagram are drawn: line diagrams of any order, and the triadic diagram.

mod figure;
mod geometry;
mod labels;
mod layers;
mod sketch;
mod triadic;

pub use figure::Figure;
pub use geometry::{Point, Rect, Segment, distance, path};
pub use labels::{Anchor, DOT_RADIUS, Facing, LINE_HEIGHT, Label, Place, TYPE_SIZE};
pub use layers::layered;
pub use sketch::{Ink, Pen, Shape, Sketch};
pub use triadic::{Cause, Direction, Heading, Net, Obstacle, Picture, TriadicDiagram};
