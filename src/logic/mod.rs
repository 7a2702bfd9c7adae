//! Implications, the rules, proofs, the prover and the independent checker.

mod implication;
mod proof;

pub use implication::{Implication, Kind};
pub use proof::{Derivation, Line, Reason, Rule};
