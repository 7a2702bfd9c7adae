//! Seeded random contexts.

use std::sync::Arc;

use super::names::default_name;
use super::{Context, ContextError, Dimension, check_shape};

impl Context {
    /// A context in which each triple holds with probability `density`. Same seed, same context.
    #[doc(hidden)]
    pub fn random(shape: [usize; 3], density: f64, seed: u64) -> Result<Self, ContextError> {
        check_shape(shape.map(|len| len as u64))?;
        let mut context = Self::blank(Dimension::ALL.map(|dimension| {
            Arc::new(
                (0..shape[dimension as usize])
                    .map(|i| default_name(dimension, i))
                    .collect(),
            )
        }));
        let mut random = fastrand::Rng::with_seed(seed);
        for g in 0..shape[0] {
            for m in 0..shape[1] {
                for c in 0..shape[2] {
                    context.set([g, m, c], random.f64() < density);
                }
            }
        }
        Ok(context)
    }
}
