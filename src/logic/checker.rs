//! The proof checker. It knows the patterns of the rules and set operations, and shares no logic with the prover
//! or the simplifier: it computes no closure, and accepts only what it recognises.

use rustc_hash::FxHashSet;
use serde::{Deserialize, Serialize};

use super::{
    Derivation, Implication, Instance, Kind, Move, Reason, Rule, Schema, Step, StepProof, Variable,
};
use crate::context::Set;

/// Why the checker refuses a proof. Lines count from 1.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize, thiserror::Error)]
#[non_exhaustive]
pub enum Refusal {
    /// A line is said to be given, and is not.
    #[error("line {0} is not in the set that the derivation starts from")]
    NotGiven(usize),
    /// A line rests on itself or on a later one.
    #[error("line {0} cites a line that does not come before it")]
    BadCitation(usize),
    /// This rule does not give the line.
    #[error("line {0} is no instance of the rule that it names")]
    Misapplied(usize, Rule),
    /// A line splits the conditions of a Biedermann implication.
    #[error("line {0} uses Conditional decomposition, which is not a rule for BCAI and BACI")]
    SplitConditions(usize),
    /// A derivation proves something else.
    #[error("a derivation does not end in the implication that it should prove")]
    WrongGoal,
    /// A step lacks part of its evidence.
    #[error("the step does not have one derivation for each implication that it adds or removes")]
    MissingDerivation,
    /// A step removes what is not there.
    #[error("the step removes an implication that is not in the set")]
    RemovesStranger,
    /// A step adds what is there.
    #[error("the step adds an implication that is in the set already")]
    AddsMember,
    /// A step relies on what does not stay in the set.
    #[error("the step cites an implication that is not in the set, or that it removes")]
    CitesStranger,
    /// A step changes what its move may not change.
    #[error("the step is no instance of the move that it names")]
    WrongMove,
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

    /// Accepts a derivation of `goal` from the present set.
    pub fn check(&self, derivation: &Derivation, goal: &Implication) -> Result<(), Refusal> {
        self.check_from(
            |implication| self.members.contains(implication),
            derivation,
            goal,
        )
    }

    /// Accepts a step that is an instance of its move and is proved to keep equivalence, from
    /// what it cites alone. Then it moves on to the set after the step.
    pub fn check_step(&mut self, step: &Step, proof: &StepProof) -> Result<(), Refusal> {
        let is_member = |implication: &Implication| self.members.contains(implication);
        if proof.added.len() != step.added.len() || proof.removed.len() != step.removed.len() {
            return Err(Refusal::MissingDerivation);
        }
        if !step.removed.iter().all(is_member) {
            return Err(Refusal::RemovesStranger);
        }
        if step.added.iter().any(is_member) {
            return Err(Refusal::AddsMember);
        }
        if (step.cited()).any(|cited| !is_member(cited) || step.removed.contains(cited)) {
            return Err(Refusal::CitesStranger);
        }
        if !is_instance_of_its_move(step) {
            return Err(Refusal::WrongMove);
        }
        for (derivations, goals, own, cited) in [
            (&proof.added, &step.added, &step.removed, &step.adding),
            (&proof.removed, &step.removed, &step.added, &step.removing),
        ] {
            let is_given = |given: &Implication| own.contains(given) || cited.contains(given);
            for (derivation, goal) in derivations.iter().zip(goals) {
                self.check_from(is_given, derivation, goal)?;
            }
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
                Reason::By(rule, _) => {
                    let instance = derivation.instance(position);
                    if !self.accepts(&instance.ok_or(Refusal::BadCitation(number))?) {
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

    /// Whether the rule, under the bindings, gives exactly these implications in this order.
    pub fn accepts(&self, instance: &Instance) -> bool {
        let Instance {
            rule,
            from,
            result,
            bindings,
        } = instance;
        let is_allowed = match (
            rule,
            [Variable::X, Variable::Y, Variable::Z].map(|one| bindings.get(one)),
        ) {
            (Rule::Simplification, [Some(x), Some(y), Some(z)]) => {
                x.is_subset(z) && x.is_disjoint(y)
            }
            (Rule::ConditionalDecomposition, _) => !self.kind.is_biedermann(),
            _ => true,
        };
        let gives =
            |schema: &Schema, line| schema.value(bindings, &self.elements).as_ref() == Some(line);
        let pattern = rule.pattern();
        is_allowed
            && pattern.from.len() == from.len()
            && (pattern.from.iter().zip(from)).all(|(schema, line)| gives(schema, line))
            && gives(&pattern.result, result)
    }
}

/// Whether a step changes what its move may change, and nothing else.
fn is_instance_of_its_move(step: &Step) -> bool {
    match (step.action, &step.removed[..], &step.added[..]) {
        (Move::Trim, old, new) => {
            !old.is_empty() && old.iter().map(Implication::proper).eq(new.iter().cloned())
        }
        (Move::Compose, [a, b], [new]) => {
            new.premise == &a.premise | &b.premise
                && new.conclusion == &a.conclusion & &b.conclusion
                && new.under == &a.under | &b.under
        }
        (Move::Join, [a, b], [new]) => {
            (&a.premise, &a.under) == (&b.premise, &b.under)
                && *new == a.concluding(&a.conclusion | &b.conclusion)
        }
        (Move::SplitConclusion, [old], [a, b]) => {
            *a == old.concluding(&old.conclusion - &b.conclusion)
                && *b == old.concluding(&old.conclusion - &a.conclusion)
        }
        (Move::SplitConditions, [old], [a, b]) => {
            *a == old.restricted(&old.under - &b.under)
                && *b == old.restricted(&old.under - &a.under)
        }
        (Move::Drop, [_, ..], []) | (Move::Add, [], [_]) => true,
        (action, [] | [_], [new]) => step.source().is_some_and(|old| {
            let stays = step.removed.is_empty();
            let is_inside = |part: &Set, whole: &Set| part != whole && part.is_subset(whole);
            let only_conclusion = *new == old.concluding(new.conclusion.clone());
            let only_premise = *new == old.assuming(new.premise.clone());
            match action {
                Move::ShortenConclusion | Move::SplitConclusion => {
                    stays == (action == Move::SplitConclusion)
                        && only_conclusion
                        && is_inside(&new.conclusion, &old.conclusion)
                }
                Move::DropConditions | Move::SplitConditions => {
                    stays == (action == Move::SplitConditions)
                        && *new == old.restricted(new.under.clone())
                        && is_inside(&new.under, &old.under)
                }
                Move::LengthenConclusion => {
                    only_conclusion && is_inside(&old.conclusion, &new.conclusion)
                }
                Move::ShortenPremise => only_premise && is_inside(&new.premise, &old.premise),
                Move::LengthenPremise => only_premise && is_inside(&old.premise, &new.premise),
                Move::ExchangePremise => only_premise && !old.premise.is_subset(&new.premise),
                _ => false,
            }
        }),
        _ => false,
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::logic::samples::all;
    use crate::logic::{Theory, cite, justify};

    fn checked(before: &str, step: Step, spoil: fn(&mut Step)) -> Result<(), Refusal> {
        let mut step = cite(&Theory::new(Kind::Cai, 4, &all(before)), step).unwrap();
        let proof = justify(Kind::Cai, 4, &step).unwrap();
        spoil(&mut step);
        Checker::new(Kind::Cai, 4, &all(before)).check_step(&step, &proof)
    }

    #[test]
    fn a_sound_merge_that_is_no_composition_is_refused() {
        let before = ">ad@0 c>b@0 c>abd@1";
        let mut step = Step::new(Move::Compose, all("c>b@0 c>abd@1"), all("c>abd@01"));
        step.adding = all(">ad@0");
        assert_eq!(checked(before, step, |_| {}), Err(Refusal::WrongMove));
    }

    #[test]
    fn a_proof_may_use_only_what_its_step_cites() {
        let step = || Step::new(Move::ShortenConclusion, all("a>bc@0"), all("a>b@0"));
        let before = "a>bc@0 b>c@0";
        assert_eq!(checked(before, step(), |_| {}), Ok(()));
        assert!(matches!(
            checked(before, step(), |step| step.removing.clear()),
            Err(Refusal::NotGiven(_))
        ));
        assert_eq!(
            checked(before, step(), |step| step.removing = all("a>bc@0")),
            Err(Refusal::CitesStranger)
        );
    }
}
