//! Plain sentences for rules, steps, chapters and answers.

mod answers;
mod associations;
mod caveats;
mod certificates;
mod chapters;
mod concepts;
mod exploration;
mod instances;
mod kinds;
mod prose;
mod rules;
mod sets;
mod steps;
mod theories;
mod triadic;

pub use answers::{confidence_text, counterexample_sentence, proof_heading, why_unsupported};
pub use caveats::base_caveat;
pub use concepts::{MeasureText, concept_sentence, least_sizes, names_or_none};
pub use prose::{Phrase, Prose};
pub use rules::reason_text;
