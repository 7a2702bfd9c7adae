//! Triadic concepts, features and quasi-features.

mod augment;
mod quasi;
mod triadic;

pub use augment::{Augmentation, Product, Standing, augment, sides};
pub use quasi::{QuasiFeature, quasi_features};
pub use triadic::{Concept, concepts};
