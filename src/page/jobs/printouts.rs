//! What goes on paper, beyond what the page has on screen.

use std::fmt;
use std::sync::Arc;

use serde::{Deserialize, Serialize};

use super::{AskJob, BaseRecipe, Failure, Job, Runner};
use crate::basis::{Answer, Options, Stage, compute};
use crate::context::Context;
use crate::english::counted;
use crate::logic::{Implication, StepProof};
use crate::page::teaching::{Task, sheet_questions};

/// The derivations of the first steps of a base, accepted by the checker.
#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct StepProofsJob {
    pub recipe: BaseRecipe,
    pub steps: usize,
}

impl Job for StepProofsJob {
    type Output = Vec<StepProof>;

    fn run(self, runner: Runner<'_, Self::Output>) -> Result<Self::Output, Failure> {
        let base = self.recipe.base(runner.memory, runner.control)?;
        let elements = base.kind.universe(&self.recipe.job.context).0;
        let replayed = base.trace.replay(base.kind, elements).take(self.steps);
        replayed.map(|checked| Ok(checked?.1)).collect()
    }
}

/// Exercises on a table, with their answers.
#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct WorksheetJob {
    pub context: Arc<Context>,
    pub options: Options,
    /// Each has other questions.
    pub version: u32,
    pub questions: usize,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Worksheet {
    pub questions: Vec<(Implication, Answer)>,
    /// The set to simplify, or why there is none.
    pub task: Result<Task, Failure>,
}

impl WorksheetJob {
    fn task(&self, runner: &mut Runner<'_, Worksheet>) -> Result<Task, Failure> {
        let options = Options {
            stage: Stage::Start,
            ..self.options
        };
        let start = compute(
            &self.context,
            &options,
            &mut runner.memory.slices,
            runner.control,
        )?;
        if start.implications.is_empty() {
            return Err(Failure::new("the table's starting set is empty"));
        }
        Ok(Task::of(&self.context, start, runner.control)?.checked(&self.context, options.kind)?)
    }
}

impl Job for WorksheetJob {
    type Output = Worksheet;

    fn run(self, mut runner: Runner<'_, Worksheet>) -> Result<Worksheet, Failure> {
        let task = self.task(&mut runner);
        let answered = |implication| {
            let ask = AskJob {
                context: self.context.clone(),
                options: self.options,
                implication,
            };
            let answer = ask.answer(runner.memory, runner.control);
            (ask.implication, answer)
        };
        let drawn = sheet_questions(
            &self.context,
            self.options.kind,
            self.version,
            self.questions,
        );
        let questions = drawn.into_iter().map(answered).collect();
        Ok(Worksheet { questions, task })
    }
}

/// What the sheet holds, as sentences.
impl fmt::Display for Worksheet {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        let questions = counted(self.questions.len(), "question");
        write!(formatter, "The table, {questions} of “Valid or not?”, and ")?;
        match &self.task {
            Ok(task) => {
                let [count, steps] = [task.trace.start.len(), task.trace.steps.len()];
                let (count, steps) = (counted(count, "implication"), counted(steps, "step"));
                write!(formatter, "{count} to simplify in {steps}.")
            }
            Err(failure) => write!(formatter, "nothing to simplify. {}", failure.message),
        }
    }
}
