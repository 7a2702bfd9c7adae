//! Diagrams with their names on them, and as files. `diagram` says where their parts go.

mod diagram;
mod file;
mod initials;
pub(crate) mod label;
pub(crate) mod text;
mod triadic;
pub(crate) mod wrap;

pub use diagram::{Diagram, DiagramFormat, Dot};
pub use file::{DrawingFormat, half_dot_path};
pub use text::text_width;
pub use triadic::NamedTriadic;
