//! Triadic concepts, features and quasi-features.

mod augment;
mod budget;
mod cube;
mod lattice;
mod lattice_layout;
mod quasi;
mod triadic;
mod trie;
mod walk;

pub use augment::{Augmentation, Product, Standing, augment, sides};
pub(crate) use budget::{Budget, MAX_STEPS, set_bytes};
pub(crate) use cube::Cube;
pub use lattice::{Lattice, Node, slice_lattice};
pub use lattice_layout::Point;
pub use quasi::{QuasiFeature, quasi_features};
pub use triadic::{Concept, concepts};
pub(crate) use trie::Trie;
pub(crate) use walk::{Candidate, Guide, by_premise, distinct, intents, walk};
