//! What the enumerations of concepts, quasi-features and bases have in common.

mod budget;
mod close_by_one;
mod columns;
mod cube;
mod trie;

pub use budget::{Budget, MAX_BYTES, MAX_STEPS, set_bytes};
pub use close_by_one::{Candidate, Guide, by_premise, distinct, intents, walk};
pub use columns::Columns;
pub use cube::{Cube, STEPS_PER_TRIPLE};
pub use trie::Trie;
