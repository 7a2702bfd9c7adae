//! The next question of an exploration.

use std::sync::Arc;

use serde::{Deserialize, Serialize};

use super::{Failure, Job, Runner};
use crate::context::Context;
use crate::exploration::{ExplorationStatus, Response, hidden_response, status};
use crate::logic::Implication;

/// All of an exploration is in its table, so a worker that dies loses nothing.
#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct ExplorationJob {
    pub context: Arc<Context>,
    /// A question whose answer is being revised.
    pub wished: Option<Implication>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Explored {
    pub status: ExplorationStatus,
    /// What the hidden table would answer.
    pub hidden: Option<Response>,
}

impl Job for ExplorationJob {
    type Output = Explored;

    fn run(self, runner: Runner<'_, Explored>) -> Result<Explored, Failure> {
        let journal = (self.context.journal())
            .ok_or_else(|| Failure::new("this table is not being explored"))?;
        let status = status(
            &self.context,
            journal,
            self.wished.as_ref(),
            &mut runner.memory.slices,
            runner.control,
        )?;
        Ok(Explored {
            hidden: (status.question.as_ref())
                .and_then(|question| hidden_response(&self.context, &question.implication)),
            status,
        })
    }
}
