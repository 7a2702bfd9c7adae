//! What the checks say when the engine is wrong.

use serde::{Deserialize, Serialize};

use crate::logic::Refusal;

/// A result that fails a check. No table should cause one: it is a defect of Tribase.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize, thiserror::Error)]
#[non_exhaustive]
pub enum Fault {
    /// A member of the starting set, counted from 1, has a counterexample.
    #[error("{FAULT}implication {0} of the starting set does not hold in the table")]
    InvalidStart(usize),
    /// The checker refuses a step, counted from 1.
    #[error("{FAULT}the checker refuses step {0}, because {1}")]
    RefusedStep(usize, Refusal),
    /// The checker refuses a proof.
    #[error("{FAULT}the checker refuses the proof, because {0}")]
    RefusedProof(Refusal),
    /// The prover finds no proof of what must follow.
    #[error("{FAULT}no proof was found of an implication that must follow")]
    NoProof,
    /// The last set of the trace is not the base.
    #[error("{FAULT}the trace does not end at the reported base")]
    WrongEnd,
    /// Some valid implication does not follow, although the base claims so.
    #[error("{FAULT}a set is closed under the base, and not closed in the table")]
    Incomplete,
    /// An implication that is reported as missing is invalid, or does follow.
    #[error("{FAULT}an implication that is reported as missing is invalid, or follows")]
    NotMissing,
    /// The base is below its lower bound, or is called optimal and does not meet it.
    #[error("{FAULT}the base does not agree with its lower bound")]
    WrongBound,
    /// The check refuses the prices that were found.
    #[error("{FAULT}the check refuses the certificate")]
    RefusedCertificate,
}

const FAULT: &str = "this is a fault in Tribase, and not in your table: ";
