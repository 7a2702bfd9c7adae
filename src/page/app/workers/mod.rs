//! The page's side of the workers. Nothing here or in a view runs the engine itself.

mod query;
mod thread;
mod work;

pub use query::{Answered, Query};
pub use work::{Status, Work};
