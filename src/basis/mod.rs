//! Bases: canonical, published, simplified and optimal, with their traces.

mod canonical;

pub use canonical::{SliceCache, canonical_bcai, canonical_cai, largest_cap};
