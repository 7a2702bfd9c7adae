//! Proofs as plain data.

use serde::{Deserialize, Serialize};

use super::Implication;

/// The rules of the logic. Unless a rule names conditions, all its implications have the same.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub enum Rule {
    /// ∅ → M holds under no conditions at all.
    NonConstraint,
    /// X → X always holds.
    Reflexivity,
    /// From X → Y, derive X∪Z → Y∪Z.
    Augmentation,
    /// From X → Y and Y → Z, derive X → Z.
    Transitivity,
    /// From X → Y∪Z, derive X → Y.
    Decomposition,
    /// From X → Y and Y∪Z → W, derive X∪Z → W.
    Pseudotransitivity,
    /// From X → Y and X → Z, derive X → Y∪Z.
    Additivity,
    /// From X → Y∪Z and Z → W, derive X → Y∪Z∪W.
    Accumulation,
    /// From X → Y and Z → W, with X ⊆ Z and X∩Y = ∅, derive Z∖Y → W∖Y.
    Simplification,
    /// From X → Y under C₁ and Z → W under C₂, derive X∪Z → Y∩W under C₁∪C₂.
    ConditionalComposition,
    /// From X → Y under C₁∪C₂, derive X → Y under C₁. Not a rule for BCAI and BACI.
    ConditionalDecomposition,
}

impl Rule {
    /// All eleven.
    pub const ALL: [Self; 11] = [
        Self::NonConstraint,
        Self::Reflexivity,
        Self::Augmentation,
        Self::Transitivity,
        Self::Decomposition,
        Self::Pseudotransitivity,
        Self::Additivity,
        Self::Accumulation,
        Self::Simplification,
        Self::ConditionalComposition,
        Self::ConditionalDecomposition,
    ];

    /// The name for programs, such as `conditional-composition`. It never changes.
    pub fn id(self) -> &'static str {
        match self {
            Self::NonConstraint => "non-constraint",
            Self::Reflexivity => "reflexivity",
            Self::Augmentation => "augmentation",
            Self::Transitivity => "transitivity",
            Self::Decomposition => "decomposition",
            Self::Pseudotransitivity => "pseudotransitivity",
            Self::Additivity => "additivity",
            Self::Accumulation => "accumulation",
            Self::Simplification => "simplification",
            Self::ConditionalComposition => "conditional-composition",
            Self::ConditionalDecomposition => "conditional-decomposition",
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

/// What a person gives as the reason for a line, which may leave things open.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Warrant {
    /// It is a member of the set.
    Given,
    /// By this rule, or by any; from these earlier lines, counted from 0, or from any if there is none.
    Derived(Option<Rule>, Vec<usize>),
}

/// A line of a derivation.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Line {
    /// What it states.
    pub implication: Implication,
    /// Why that holds.
    pub reason: Reason,
}

/// A proof of its last line.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Derivation {
    /// Each rests on earlier ones only.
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
