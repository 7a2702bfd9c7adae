//! What the page works out before it draws. It knows no browser, so native tests reach all of it.

mod arrangement;
mod grid;
mod input;
mod light;
mod list;
mod text;

pub use arrangement::CellStyle;
pub use grid::{GridLayout, GridRequest, GridView, natural_width};
pub use input::{
    indices_text, lesson_text, read_indices, read_lesson, shortcut_letter, table_from_lists,
};
pub use light::{Light, Mark, RowLight};
pub use list::{RowHeights, list_columns};
pub use text::text_width;
