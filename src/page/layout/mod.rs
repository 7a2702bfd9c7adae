//! Where things go on screen, and what lights up.

mod arrangement;
mod camera;
mod grid;
mod light;
mod line_diagram;
mod list;
mod names;
mod spotlight;

pub use arrangement::CellStyle;
pub use camera::Camera;
pub use grid::{GridLayout, GridRequest, GridView, natural_width};
pub use light::{Light, Mark, RowLight};
pub use line_diagram::{LineDiagram, Meaning, Node};
pub use list::{RowHeights, item_width, list_columns};
pub use names::{has_words, names_in_sentence};
pub use spotlight::{Spot, Spotlight};
