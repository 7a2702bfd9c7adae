//! The least set of implications equivalent to a base, as a set cover of its holes.

mod closures;
mod conclusions;
mod cover;
mod draft;
mod model;
mod premises;
mod problem;
mod search;

pub use search::{Objective, Optimum, optimum};
