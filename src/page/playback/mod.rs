//! A trace as the page plays it: the set at any step, and what moves in that step.

mod board;
mod frame;
mod pace;
mod timeline;

pub use board::{Board, Formula, Run, term_parts};
pub use frame::{Card, Frame, Leaving, Role, Showing};
pub use pace::time_on_screen;
pub use timeline::{Row, Timeline};
