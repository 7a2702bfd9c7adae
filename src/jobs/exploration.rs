//! The next question of an exploration.

use std::sync::Arc;

use serde::{Deserialize, Serialize};

use super::{Failure, Job, Runner};
use crate::context::Context;
use crate::exploration::{Response, Survey, hidden_response, survey};
use crate::logic::Implication;

/// All of an exploration is in its table, so a worker that dies loses nothing.
#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct SurveyJob {
    pub context: Arc<Context>,
    /// A question whose answer is being revised.
    pub wished: Option<Implication>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Surveyed {
    pub survey: Survey,
    /// What the hidden table would answer.
    pub hidden: Option<Response>,
}

impl Job for SurveyJob {
    type Output = Surveyed;

    fn run(self, runner: Runner<'_, Surveyed>) -> Result<Surveyed, Failure> {
        let journal = (self.context.journal())
            .ok_or_else(|| Failure::new("this table is not being explored"))?;
        let survey = survey(
            &self.context,
            journal,
            self.wished.as_ref(),
            &mut runner.memory.slices,
            runner.control,
        )?;
        Ok(Surveyed {
            hidden: (survey.question.as_ref())
                .and_then(|question| hidden_response(&self.context, &question.implication)),
            survey,
        })
    }
}
