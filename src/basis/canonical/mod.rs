//! Canonical bases: Duquenne–Guigues, slice by slice.

mod bcai;
mod cai;
mod composed;
mod condition_sets;
mod slice;

pub use bcai::canonical_bcai;
pub use cai::{SliceCache, canonical_cai};
pub use condition_sets::largest_cap;
