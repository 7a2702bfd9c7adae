//! Examples and exercises.

mod examples;
mod practice;
mod quiz;

pub use examples::{EXAMPLES, Example, example};
pub use practice::{Attempt, Exercise};
pub use quiz::question;
