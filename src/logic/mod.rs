//! Implications, the rules, proofs, the prover and the independent checker.

mod checker;
mod cite;
mod halves;
mod horn;
mod implication;
mod instance;
mod justify;
mod pattern;
mod proof;
mod prover;
mod rounds;
#[cfg(test)]
mod samples;
mod step;
mod theory;
mod verdict;
mod writer;

pub use checker::{Checker, Refusal};
pub use cite::{Unsound, cite, support};
pub use halves::{Half, Role};
pub use implication::{Implication, Kind};
pub use instance::Instance;
pub use justify::justify;
pub use pattern::{Bindings, Pattern, Schema, Term, Variable};
pub use proof::{Derivation, Line, Reason, Rule, Warrant};
pub use prover::prove;
pub use rounds::{Closure, Firing, Round};
pub use step::{Move, Purpose, Step, StepProof};
pub use theory::{MAX_COMPOSED_CONDITIONS, Supposing, Theory};
pub use verdict::{Counterexample, Supports, Verdict, has_all, judge};
