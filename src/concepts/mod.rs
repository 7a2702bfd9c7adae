//! Triadic concepts, features and quasi-features.
