//! Bases: canonical, published, simplified and optimal, with their traces.

mod canonical;
mod optimum;

pub use canonical::{SliceCache, canonical_bcai, canonical_cai, largest_cap};
pub use optimum::{Objective, Optimum, optimum};
