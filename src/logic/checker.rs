//! The proof checker. It knows the rules and set operations, and shares no logic with the prover
//! or the simplifier: it computes no closure, and accepts only what it recognises.

use rustc_hash::FxHashSet;
use serde::{Deserialize, Serialize};

use super::{Derivation, Implication, Kind, Reason, Rule, Step, StepProof};
use crate::context::Set;

/// Why the checker refuses a proof. Lines count from 1.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize, thiserror::Error)]
pub enum Refusal {
    #[error("line {0} is not in the set that the derivation starts from")]
    NotGiven(usize),
    #[error("line {0} cites a line that does not come before it")]
    BadCitation(usize),
    #[error("line {0} does not follow by {name}", name = .1.name())]
    Misapplied(usize, Rule),
    #[error("line {0} uses Conditional decomposition, which is not a rule for BCAI and BACI")]
    SplitConditions(usize),
    #[error("a derivation does not end in the implication that it should prove")]
    WrongGoal,
    #[error("the step does not have one derivation for each implication that it adds or removes")]
    MissingDerivation,
    #[error("the step removes an implication that is not in the set")]
    RemovesStranger,
    #[error("the step adds an implication that is in the set already")]
    AddsMember,
}

/// Replays derivations and steps against a set of implications, which each accepted step changes.
pub struct Checker {
    kind: Kind,
    elements: Set,
    members: FxHashSet<Implication>,
}

impl Checker {
    /// `elements` is how many indices premises and conclusions range over.
    pub fn new(kind: Kind, elements: usize, members: &[Implication]) -> Self {
        Self {
            kind,
            elements: Set::full(elements),
            members: members.iter().cloned().collect(),
        }
    }

    /// Whether the present set is exactly this one.
    pub fn holds_exactly(&self, members: &[Implication]) -> bool {
        self.members == members.iter().cloned().collect()
    }

    /// Accepts a derivation of `goal` from the present set.
    pub fn check(&self, derivation: &Derivation, goal: &Implication) -> Result<(), Refusal> {
        self.check_from(
            |implication| self.members.contains(implication),
            derivation,
            goal,
        )
    }

    /// Accepts a step that is proved to keep equivalence, and moves on to the set after it.
    pub fn check_step(&mut self, step: &Step, proof: &StepProof) -> Result<(), Refusal> {
        if proof.added.len() != step.added.len() || proof.removed.len() != step.removed.len() {
            return Err(Refusal::MissingDerivation);
        }
        if !step
            .removed
            .iter()
            .all(|removed| self.members.contains(removed))
        {
            return Err(Refusal::RemovesStranger);
        }
        if step.added.iter().any(|added| self.members.contains(added)) {
            return Err(Refusal::AddsMember);
        }
        for (derivation, goal) in proof.added.iter().zip(&step.added) {
            self.check(derivation, goal)?;
        }
        let is_after = |implication: &Implication| {
            step.added.contains(implication)
                || self.members.contains(implication) && !step.removed.contains(implication)
        };
        for (derivation, goal) in proof.removed.iter().zip(&step.removed) {
            self.check_from(is_after, derivation, goal)?;
        }
        for removed in &step.removed {
            self.members.remove(removed);
        }
        self.members.extend(step.added.iter().cloned());
        Ok(())
    }

    fn check_from(
        &self,
        is_given: impl Fn(&Implication) -> bool,
        derivation: &Derivation,
        goal: &Implication,
    ) -> Result<(), Refusal> {
        for (position, line) in derivation.lines.iter().enumerate() {
            let number = position + 1;
            match &line.reason {
                Reason::Given if is_given(&line.implication) => {}
                Reason::Given => return Err(Refusal::NotGiven(number)),
                Reason::By(Rule::ConditionalDecomposition, _) if self.kind.is_biedermann() => {
                    return Err(Refusal::SplitConditions(number));
                }
                Reason::By(rule, cited) => {
                    let earlier = &derivation.lines[..position];
                    let from: Option<Vec<&Implication>> = cited
                        .iter()
                        .map(|&index| Some(&earlier.get(index)?.implication))
                        .collect();
                    if !self.is_instance(
                        *rule,
                        &from.ok_or(Refusal::BadCitation(number))?,
                        &line.implication,
                    ) {
                        return Err(Refusal::Misapplied(number, *rule));
                    }
                }
            }
        }
        if derivation.goal() == Some(goal) {
            Ok(())
        } else {
            Err(Refusal::WrongGoal)
        }
    }

    fn is_instance(&self, rule: Rule, from: &[&Implication], result: &Implication) -> bool {
        let Implication {
            premise,
            conclusion,
            under,
        } = result;
        let changes_conditions = matches!(
            rule,
            Rule::ConditionalComposition | Rule::ConditionalDecomposition
        );
        if !changes_conditions && from.iter().any(|cited| cited.under != *under) {
            return false;
        }
        match (rule, from) {
            (Rule::NonConstraint, []) => {
                premise.is_empty() && under.is_empty() && *conclusion == self.elements
            }
            (Rule::Reflexivity, []) => premise == conclusion,
            (Rule::Augmentation, [a]) => {
                // If any Z fits, the largest one does.
                let z = premise & conclusion;
                *premise == &a.premise | &z && *conclusion == &a.conclusion | &z
            }
            (Rule::Decomposition, [a]) => {
                *premise == a.premise && conclusion.is_subset(&a.conclusion)
            }
            (Rule::Transitivity, [a, b]) => {
                a.conclusion == b.premise && *premise == a.premise && *conclusion == b.conclusion
            }
            (Rule::Pseudotransitivity, [a, b]) => {
                let z = premise & &b.premise;
                b.premise == &a.conclusion | &z
                    && *premise == &a.premise | &z
                    && *conclusion == b.conclusion
            }
            (Rule::Additivity, [a, b]) => {
                a.premise == b.premise
                    && *premise == a.premise
                    && *conclusion == &a.conclusion | &b.conclusion
            }
            (Rule::Accumulation, [a, b]) => {
                b.premise.is_subset(&a.conclusion)
                    && *premise == a.premise
                    && *conclusion == &a.conclusion | &b.conclusion
            }
            (Rule::Simplification, [a, b]) => {
                a.premise.is_subset(&b.premise)
                    && a.premise.is_disjoint(&a.conclusion)
                    && *premise == &b.premise - &a.conclusion
                    && *conclusion == &b.conclusion - &a.conclusion
            }
            (Rule::ConditionalComposition, [a, b]) => {
                *premise == &a.premise | &b.premise
                    && *conclusion == &a.conclusion & &b.conclusion
                    && *under == &a.under | &b.under
            }
            (Rule::ConditionalDecomposition, [a]) => {
                *premise == a.premise && *conclusion == a.conclusion && under.is_subset(&a.under)
            }
            _ => false,
        }
    }
}
