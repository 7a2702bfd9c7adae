//! Weighted set cover, with exact bounds.

mod branch_and_bound;
mod component;
mod local_search;
mod matrix;
mod reduce;
mod relaxation;
mod solver;

pub use matrix::Cover;
pub use reduce::Part;
pub use relaxation::{Relaxation, SCALE, rounded_up};
pub use solver::Solver;
