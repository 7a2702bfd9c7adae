//! Plain sentences for rules, steps, chapters and answers.

mod answers;
mod chapters;
mod kinds;
mod prose;
mod rules;
mod steps;

pub use answers::{confidence_text, counterexample_sentence, proof_heading};
pub use prose::{Phrase, Prose};
pub use rules::reason_text;
