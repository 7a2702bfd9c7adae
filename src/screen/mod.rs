//! What the page works out before it draws. It knows no browser, so native tests reach all of it.

mod arrangement;
mod camera;
mod drawing_file;
mod grid;
mod initials;
mod input;
mod label;
mod light;
mod line_diagram;
mod list;
mod spotlight;
mod text;
mod triadic;
mod wrap;

pub use arrangement::CellStyle;
pub use camera::Camera;
pub use drawing_file::{DrawingFormat, half_dot_path};
pub use grid::{GridLayout, GridRequest, GridView, natural_width};
pub use input::{
    domain_from_lists, indices_text, lesson_text, read_indices, read_lesson, read_trail,
    shortcut_letter, table_from_lists, trail_text,
};
pub use light::{Light, Mark, RowLight};
pub use line_diagram::{LineDiagram, Meaning, Node};
pub use list::{RowHeights, item_width, list_columns};
pub use spotlight::{Spot, Spotlight};
pub use text::text_width;
pub use triadic::NamedTriadic;
