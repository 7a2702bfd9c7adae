//! Jobs that answer with checked derivations.

use std::sync::Arc;

use serde::{Deserialize, Serialize};

use super::{BaseJob, Failure, Job, Memory, Runner};
use crate::basis::{Answer, Fault, Objective, Options, Trace, answer, checked_proof, proving_base};
use crate::context::Context;
use crate::logic::{Checker, Derivation, Implication, Kind, Step, StepProof, justify};
use crate::page::teaching::{Attempt, Exercise, QuizRecord, new_question};
use crate::run::Control;

/// Counterexamples past this many are only counted.
const LISTED_COUNTEREXAMPLES: usize = 8;

/// The derivations of one step from what it cites, accepted by the checker.
#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct StepJob {
    pub kind: Kind,
    pub elements: usize,
    pub step: Step,
}

impl Job for StepJob {
    type Output = StepProof;

    fn run(self, _: Runner<'_, StepProof>) -> Result<StepProof, Failure> {
        let Self {
            kind,
            elements,
            step,
        } = self;
        let proof = justify(kind, elements, &step).unwrap_or_default();
        let before: Vec<Implication> = step.removed.iter().chain(step.cited()).cloned().collect();
        let checked = Checker::new(kind, elements, &before).check_step(&step, &proof);
        checked.map_err(Fault::RefusedProof)?;
        Ok(proof)
    }
}

/// A derivation of an implication that follows from a set, accepted by the checker.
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
        let proof = checked_proof(self.kind, self.elements, &self.members, &self.goal)?;
        Ok(proof.ok_or(Fault::NoProof)?)
    }
}

/// Whether an implication is valid, and why.
#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct AskJob {
    pub context: Arc<Context>,
    pub options: Options,
    pub implication: Implication,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Asked {
    /// Its verdict lists the first counterexamples only.
    pub answer: Answer,
    pub counterexamples: usize,
}

impl AskJob {
    pub(super) fn answer(&self, memory: &mut Memory, control: &Control) -> Answer {
        answer(&self.context, &self.options, &self.implication, |enough| {
            let key = BaseJob {
                context: self.context.clone(),
                options: *enough,
                follows_paper: false,
            };
            let Memory {
                slices, proving, ..
            } = memory;
            proving.of(&key, || {
                proving_base(&self.context, enough, slices, control)
            })
        })
    }
}

impl Job for AskJob {
    type Output = Asked;

    fn run(self, runner: Runner<'_, Asked>) -> Result<Asked, Failure> {
        let mut answer = self.answer(runner.memory, runner.control);
        let counterexamples = answer.verdict.counterexamples.len();
        (answer.verdict.counterexamples).truncate(LISTED_COUNTEREXAMPLES);
        Ok(Asked {
            answer,
            counterexamples,
        })
    }
}

/// A "Valid or not?" question with its answer, and with every object that refutes it.
#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct QuizJob {
    pub context: Arc<Context>,
    pub options: Options,
    pub number: u64,
    /// The draw to begin with, and the questions to pass over.
    pub draw: u32,
    pub met: QuizRecord,
}

impl Job for QuizJob {
    /// With the draw that gave it.
    type Output = (Implication, Answer, u32);

    fn run(self, runner: Runner<'_, Self::Output>) -> Result<Self::Output, Failure> {
        let first = (self.number, self.draw);
        let (implication, draw) = new_question(&self.context, self.options.kind, first, &self.met)
            .ok_or_else(|| {
                Failure::new("a question needs at least one attribute and one condition")
            })?;
        let ask = AskJob {
            context: self.context,
            options: self.options,
            implication,
        };
        let answer = ask.answer(runner.memory, runner.control);
        Ok((ask.implication, answer, draw))
    }
}

/// A student's move. Its output is the step, or why the move is not allowed.
#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct MoveJob {
    pub context: Arc<Context>,
    pub kind: Kind,
    pub members: Vec<Implication>,
    pub attempt: Attempt,
}

impl Job for MoveJob {
    type Output = Result<Step, String>;

    fn run(self, _: Runner<'_, Self::Output>) -> Result<Self::Output, Failure> {
        let exercise = Exercise {
            context: &self.context,
            kind: self.kind,
            members: &self.members,
        };
        Ok(exercise.attempt(&self.attempt))
    }
}

/// The next chapter on the way to the best known base.
#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct HintJob {
    pub context: Arc<Context>,
    pub kind: Kind,
    pub members: Vec<Implication>,
    pub best: Vec<Implication>,
    pub objective: Objective,
}

impl Job for HintJob {
    type Output = Trace;

    fn run(self, _: Runner<'_, Trace>) -> Result<Trace, Failure> {
        let exercise = Exercise {
            context: &self.context,
            kind: self.kind,
            members: &self.members,
        };
        Ok(exercise.hint(&self.best, self.objective)?)
    }
}
