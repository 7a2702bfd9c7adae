//! The least set of implications equivalent to a base, as a set cover of its holes.

mod closures;
mod conclusions;
mod cover;
mod draft;
mod model;
mod pool;
mod premises;
mod pricing;
mod problem;
mod record;
mod rounds;
mod search;

pub use record::{Objective, Optimum};
pub use search::optimum;
