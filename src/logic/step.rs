//! A step from one set of implications to an equivalent one, as plain data.

use serde::{Deserialize, Serialize};

use super::{Derivation, Implication, Rule};

/// What a step does, named after the rule at its heart.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub enum Move {
    /// Conclusions lose what their premises hold already.
    Decomposition,
    /// A conclusion loses what other implications give.
    Accumulation,
    /// A premise loses what the rest of it gives.
    Simplification,
    /// An implication loses conditions under which others give it.
    ConditionalDecomposition,
    /// Implications merge across conditions.
    ConditionalComposition,
    /// Implications with one premise and the same conditions merge.
    Additivity,
    /// An implication that follows from the others goes.
    Redundancy,
    /// An implication that follows is added.
    Derivation,
}

impl Move {
    /// The rule of the same name. Redundancy and Derivation may take any rules.
    pub fn rule(self) -> Option<Rule> {
        match self {
            Self::Decomposition => Some(Rule::Decomposition),
            Self::Accumulation => Some(Rule::Accumulation),
            Self::Simplification => Some(Rule::Simplification),
            Self::ConditionalDecomposition => Some(Rule::ConditionalDecomposition),
            Self::ConditionalComposition => Some(Rule::ConditionalComposition),
            Self::Additivity => Some(Rule::Additivity),
            Self::Redundancy | Self::Derivation => None,
        }
    }

    pub fn name(self) -> &'static str {
        match self.rule() {
            Some(rule) => rule.name(),
            None if self == Self::Redundancy => "Redundancy",
            None => "Derivation",
        }
    }

    pub fn is_merge(self) -> bool {
        matches!(self, Self::ConditionalComposition | Self::Additivity)
    }
}

/// Outside merges, `added[i]` takes the place of `removed[i]`. In a merge, `added[0]` is the merged
/// implication and the others are what remains of the removed ones.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Step {
    pub rule: Move,
    pub removed: Vec<Implication>,
    pub added: Vec<Implication>,
}

impl Step {
    /// The set after this step. Added implications stand where the removed ones stood.
    pub fn applied_to(&self, before: &[Implication]) -> Vec<Implication> {
        let mut added = self.added.iter();
        let mut after: Vec<Implication> = before
            .iter()
            .filter_map(|member| {
                if self.removed.contains(member) {
                    added.next()
                } else {
                    Some(member)
                }
            })
            .cloned()
            .collect();
        after.extend(added.cloned());
        after
    }
}

/// The evidence that a step keeps equivalence, one derivation for each of its implications.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct StepProof {
    /// From the set before the step.
    pub added: Vec<Derivation>,
    /// From the set after the step.
    pub removed: Vec<Derivation>,
}

impl StepProof {
    pub fn derivations(&self) -> impl Iterator<Item = &Derivation> {
        self.added.iter().chain(&self.removed)
    }
}
