//! Triadic concepts, features and quasi-features.

mod augment;
mod list;
mod quasi;
mod triadic;

pub use augment::{Augmentation, Product, Standing, augment, sides};
pub use list::{Concept, ConceptSearch, ConceptStream, concepts};
pub use quasi::{QuasiFeature, quasi_features};
