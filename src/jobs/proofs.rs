//! Jobs that answer with checked derivations.

use std::sync::Arc;

use serde::{Deserialize, Serialize};

use super::{Failure, Job, Runner};
use crate::basis::{Answer, Grounds, checked_proof};
use crate::context::Context;
use crate::logic::{Checker, Derivation, Implication, Kind, Step, StepProof, Theory, justify};
use crate::teach::{Attempt, Exercise, question};

/// Counterexamples past this many are only counted.
const LISTED_COUNTEREXAMPLES: usize = 8;

/// The derivations of one step, accepted by the checker.
#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct StepJob {
    pub kind: Kind,
    pub elements: usize,
    pub before: Vec<Implication>,
    pub step: Step,
}

impl Job for StepJob {
    type Output = StepProof;

    fn run(self, _: Runner<'_, StepProof>) -> Result<StepProof, Failure> {
        let proof = justify(
            &Theory::new(self.kind, self.elements, &self.before),
            &self.step,
        )
        .unwrap_or_default();
        Checker::new(self.kind, self.elements, &self.before).check_step(&self.step, &proof)?;
        Ok(proof)
    }
}

/// A derivation of one implication from a set, accepted by the checker.
#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct ProofJob {
    pub kind: Kind,
    pub elements: usize,
    pub members: Vec<Implication>,
    pub goal: Implication,
}

impl Job for ProofJob {
    type Output = Derivation;

    fn run(self, _: Runner<'_, Derivation>) -> Result<Derivation, Failure> {
        checked_proof(self.kind, self.elements, &self.members, &self.goal)
            .ok_or_else(|| Failure::new("it does not follow"))
    }
}

/// Whether an implication is valid, and why.
#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct AskJob {
    pub context: Arc<Context>,
    pub kind: Kind,
    pub implication: Implication,
    /// Without a base the table still gives its verdict.
    pub grounds: Option<Arc<Grounds>>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Asked {
    /// Its verdict lists the first counterexamples only.
    pub answer: Answer,
    pub counterexamples: usize,
    pub confidence: f64,
}

impl Job for AskJob {
    type Output = Asked;

    fn run(self, _: Runner<'_, Asked>) -> Result<Asked, Failure> {
        let mut answer = match &self.grounds {
            Some(grounds) => grounds.answer(&self.context, &self.implication),
            None => Answer::without_base(&self.context, self.kind, &self.implication),
        };
        let (counterexamples, confidence) = (
            answer.verdict.counterexamples.len(),
            answer.verdict.confidence(),
        );
        answer
            .verdict
            .counterexamples
            .truncate(LISTED_COUNTEREXAMPLES);
        Ok(Asked {
            answer,
            counterexamples,
            confidence,
        })
    }
}

/// A "Valid or not?" question with its answer, and with every object that refutes it.
#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct QuizJob {
    pub context: Arc<Context>,
    pub grounds: Arc<Grounds>,
    pub number: u64,
}

impl Job for QuizJob {
    type Output = (Implication, Answer);

    fn run(self, _: Runner<'_, Self::Output>) -> Result<Self::Output, Failure> {
        let drawn = question(&self.context, self.grounds.kind, self.number);
        let implication = drawn.ok_or_else(|| {
            Failure::new("a question needs at least one attribute and one condition")
        })?;
        let answer = self.grounds.answer(&self.context, &implication);
        Ok((implication, answer))
    }
}

/// A student's move. It fails with the reason why the move is not allowed.
#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct MoveJob {
    pub context: Arc<Context>,
    pub kind: Kind,
    pub members: Vec<Implication>,
    pub attempt: Attempt,
}

impl Job for MoveJob {
    type Output = (Step, StepProof);

    fn run(self, _: Runner<'_, Self::Output>) -> Result<Self::Output, Failure> {
        Exercise {
            context: &self.context,
            kind: self.kind,
            members: &self.members,
        }
        .attempt(&self.attempt)
        .map_err(Failure::new)
    }
}

/// A move towards the best known base.
#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct HintJob {
    pub context: Arc<Context>,
    pub kind: Kind,
    pub members: Vec<Implication>,
    pub best: Vec<Implication>,
}

impl Job for HintJob {
    type Output = (Step, StepProof);

    fn run(self, _: Runner<'_, Self::Output>) -> Result<Self::Output, Failure> {
        let hint = Exercise {
            context: &self.context,
            kind: self.kind,
            members: &self.members,
        }
        .hint(&self.best);
        hint.ok_or_else(|| Failure::new("there is nothing left to improve"))
    }
}
