//! Proofs as plain data.

use serde::{Deserialize, Serialize};

use super::Implication;

/// The rules of the logic. `docs/theory.md` states each one.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub enum Rule {
    NonConstraint,
    Reflexivity,
    Augmentation,
    Transitivity,
    Decomposition,
    Pseudotransitivity,
    Additivity,
    Accumulation,
    Simplification,
    ConditionalComposition,
    /// Not a rule for BCAI and BACI.
    ConditionalDecomposition,
}

impl Rule {
    pub fn name(self) -> &'static str {
        match self {
            Self::NonConstraint => "Non-constraint",
            Self::Reflexivity => "Reflexivity",
            Self::Augmentation => "Augmentation",
            Self::Transitivity => "Transitivity",
            Self::Decomposition => "Decomposition",
            Self::Pseudotransitivity => "Pseudotransitivity",
            Self::Additivity => "Additivity",
            Self::Accumulation => "Accumulation",
            Self::Simplification => "Simplification",
            Self::ConditionalComposition => "Conditional composition",
            Self::ConditionalDecomposition => "Conditional decomposition",
        }
    }
}

/// Why a line of a derivation holds.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Reason {
    /// It is a member of the set that the derivation starts from.
    Given,
    /// The rule gives it from these earlier lines, counted from 0, in the order of the rule's statement.
    By(Rule, Vec<usize>),
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Line {
    pub implication: Implication,
    pub reason: Reason,
}

/// A proof of its last line.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Derivation {
    pub lines: Vec<Line>,
}

impl Derivation {
    /// What is proved.
    pub fn goal(&self) -> Option<&Implication> {
        self.lines.last().map(|line| &line.implication)
    }

    /// The members of the starting set that are used.
    pub fn givens(&self) -> impl Iterator<Item = &Implication> {
        self.lines
            .iter()
            .filter(|line| line.reason == Reason::Given)
            .map(|line| &line.implication)
    }
}
