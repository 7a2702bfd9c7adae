//! Weighted set cover, with exact bounds.

mod local;
mod matrix;
mod reduce;
mod relaxation;
mod solver;
mod task;
mod tree;

pub use matrix::Cover;
pub use reduce::Part;
pub use relaxation::{Relaxation, SCALE, rounded_up};
pub use solver::Solver;
