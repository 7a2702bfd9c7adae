//! Concepts in their order: which to show, how to find one, and which names none of them needs.

mod choice;
mod navigation;
mod order;
mod reduction;

pub use choice::{Chosen, ConceptChoice, MAX_DRAWN};
pub(crate) use navigation::intersections;
pub use navigation::{Finder, Findings, Lock, LockedLattice};
pub use order::Order;
pub use reduction::{Needless, NeedlessName, needless_names, without_needless};
