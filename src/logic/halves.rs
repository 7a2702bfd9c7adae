//! The two halves of a step: the rule that makes the change, and the one that shows that nothing is lost.

use serde::{Deserialize, Serialize};

use super::{Derivation, Instance, Rule, StepProof};

/// The rules that do the work come before those that only make lines fit each other.
const BY_WEIGHT: [Rule; 11] = [
    Rule::Simplification,
    Rule::Pseudotransitivity,
    Rule::Accumulation,
    Rule::Transitivity,
    Rule::Additivity,
    Rule::ConditionalComposition,
    Rule::Augmentation,
    Rule::Decomposition,
    Rule::ConditionalDecomposition,
    Rule::NonConstraint,
    Rule::Reflexivity,
];

/// What a half of a step shows.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Role {
    /// What is added follows from the set before.
    Makes,
    /// What is removed follows from the set after.
    Restores,
}

/// One direction of a step, as a chain of applications of rules.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Half {
    /// Which direction.
    pub role: Role,
    /// The rule that does its work.
    pub rule: Rule,
    /// Each rests on the set and on earlier ones. There is at least one.
    pub chain: Vec<Instance>,
    /// The index of the first that applies `rule`: the one to show where there is room for one.
    pub key: usize,
}

impl StepProof {
    /// The half that makes, and then the one that restores. A step that only adds or only removes has one.
    pub fn halves(&self) -> Vec<Half> {
        let half = |role, derivations: &[Derivation]| {
            let chain: Vec<Instance> = derivations.iter().flat_map(Derivation::instances).collect();
            let first = |rule: &Rule| chain.iter().position(|one| one.rule == *rule);
            let key = BY_WEIGHT.iter().find_map(first)?;
            Some(Half {
                role,
                rule: chain[key].rule,
                chain,
                key,
            })
        };
        let halves = [
            half(Role::Makes, &self.added),
            half(Role::Restores, &self.removed),
        ];
        halves.into_iter().flatten().collect()
    }
}
