//! The way from a starting set to a base, as data.

use serde::{Deserialize, Serialize};

use crate::context::Set;
use crate::logic::{
    Checker, Implication, Kind, Move, Refusal, Step, StepProof, Supposing, Theory, justify,
};

/// A starting set and the steps taken from it. Derivations are built when they are asked for.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Trace {
    pub start: Vec<Implication>,
    pub steps: Vec<Step>,
}

/// A step, counted from 1, that the checker does not accept.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("the checker refuses step {step}: {refusal}")]
pub struct BadStep {
    pub step: usize,
    pub refusal: Refusal,
}

impl Trace {
    /// The derivations of each step in turn, each one accepted by the checker.
    pub fn replay(
        &self,
        kind: Kind,
        elements: usize,
    ) -> impl Iterator<Item = Result<StepProof, BadStep>> {
        let mut theory = Theory::new(kind, elements, &self.start);
        let mut checker = Checker::new(kind, elements, &self.start);
        self.steps.iter().enumerate().map(move |(index, step)| {
            let proof = justify(&theory, step).unwrap_or_default();
            checker
                .check_step(step, &proof)
                .map_err(|refusal| BadStep {
                    step: index + 1,
                    refusal,
                })?;
            theory.apply(step);
            Ok(proof)
        })
    }
}

/// The steps from the members of `theory` to the equivalent set `target`: each new implication is
/// derived, and then the old ones that it makes redundant are dropped.
pub fn steps_towards(theory: &mut Theory, target: &[Implication]) -> Vec<Step> {
    let wanted: rustc_hash::FxHashSet<&Implication> = target.iter().collect();
    let levels_reach = |old: &Implication| {
        theory
            .kind()
            .levels(&old.under)
            .fold(Set::new(), |all, level| {
                &all | &theory.closure(&old.premise, &level)
            })
    };
    let mut doomed: Vec<(usize, Set)> = theory
        .members()
        .filter(|(_, old)| !wanted.contains(old))
        .map(|(member, old)| (member, levels_reach(old)))
        .collect();
    let fresh: Vec<&Implication> = target
        .iter()
        .filter(|new| theory.find(new).is_none())
        .collect();
    let mut steps = Vec::new();
    // The last round, with nothing new, drops whatever is left.
    for new in fresh.into_iter().map(Some).chain([None]) {
        if let Some(new) = new {
            theory.add_consequence(new.clone());
            steps.push(Step {
                rule: Move::Derivation,
                removed: Vec::new(),
                added: vec![new.clone()],
            });
        }
        doomed.retain(|(member, reach)| {
            let is_redundant = theory.get(*member).is_some_and(|old| {
                new.is_none_or(|new| {
                    !new.under.is_disjoint(&old.under) && new.premise.is_subset(reach)
                }) && theory.would_derive(old, Supposing::without(&[*member]))
            });
            if is_redundant {
                let removed = theory.remove_redundant(*member).into_iter().collect();
                steps.push(Step {
                    rule: Move::Redundancy,
                    removed,
                    added: Vec::new(),
                });
            }
            !is_redundant
        });
    }
    steps
}
