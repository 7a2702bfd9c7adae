//! What the enumerations of concepts, quasi-features and bases have in common.

mod budget;
mod columns;
mod cube;
mod trie;
mod walk;

pub use budget::{Budget, MAX_BYTES, MAX_STEPS, set_bytes};
pub use columns::Columns;
pub use cube::{Cube, STEPS_PER_TRIPLE};
pub use trie::Trie;
pub use walk::{Candidate, Guide, by_premise, distinct, intents, walk};
