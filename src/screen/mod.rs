//! What the page works out before it draws. It knows no browser, so native tests reach all of it.

mod arrangement;
mod camera;
mod grid;
mod input;
mod lattice;
mod lattice_svg;
mod light;
mod list;
mod text;
mod wrap;

pub use arrangement::CellStyle;
pub use camera::Camera;
pub use grid::{GridLayout, GridRequest, GridView, natural_width};
pub use input::{
    indices_text, lesson_text, read_indices, read_lesson, shortcut_letter, table_from_lists,
};
pub use lattice::{NamedLattice, baselines, half_dot_path, leader_path};
pub use light::{Light, Mark, RowLight};
pub use list::{RowHeights, list_columns};
pub use text::text_width;
