//! Weighted set cover.

mod matrix;
mod reduce;
mod solver;

pub use matrix::Cover;
pub use solver::Solver;
