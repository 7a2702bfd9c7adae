//! The least set of implications equivalent to a base, as a set cover of its holes.

mod closures;
mod column_generation;
mod conclusions;
mod cover;
mod draft;
mod holes;
mod incumbent;
mod model;
mod premises;
mod prices;
mod pricing;
mod rounds;
mod search;

pub use incumbent::{Objective, Optimum};
pub(crate) use prices::prices;
pub use search::optimum;
