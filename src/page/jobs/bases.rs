//! The base of a table, and its verification.

use std::rc::Rc;
use std::sync::Arc;

use serde::{Deserialize, Serialize};

use super::{Failure, Improvement, Job, Memory, Runner};
use crate::basis::{
    Base, BaseError, Claims, Found, Method, Options, Stage, Supported, compute_before_search,
};
use crate::context::Context;
use crate::logic::{Implication, Supports};
use crate::page::playback::Timeline;
use crate::page::teaching::as_in_the_paper;
use crate::run::Control;
use crate::verify::{Verification, verify};

/// Rows in one message: few enough that reading it never holds up the page.
const PIECE_LENGTH: usize = 5_000;

/// A base up to the simplified stage.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct BaseJob {
    pub context: Arc<Context>,
    pub options: Options,
    /// Whether to take the moves that the paper prints, where it works this case.
    pub follows_paper: bool,
}

impl BaseJob {
    pub(super) fn base(
        &self,
        memory: &mut Memory,
        control: &Control,
    ) -> Result<Rc<Base>, BaseError> {
        memory.shown.of(self, || {
            let mut up_to = |stage| {
                let options = Options {
                    stage,
                    ..self.options
                };
                compute_before_search(&self.context, &options, &mut memory.slices, control)
            };
            let start = self.follows_paper.then(|| up_to(Stage::Start));
            match start
                .transpose()?
                .and_then(|start| as_in_the_paper(&self.context, start))
            {
                Some(worked) => Ok(worked),
                None => up_to(self.options.stage),
            }
        })
    }
}

/// The timeline comes in pieces, and the summary last, with the optimum if that is known already.
#[derive(Serialize, Deserialize)]
pub enum BaseUpdate {
    Piece(Timeline),
    Summary(Box<BaseSummary>, Option<Box<Improvement>>),
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct BaseSummary {
    pub method: Method,
    pub stage: Stage,
    pub claims: Claims,
    /// `None` for the canonical method.
    pub stages: Option<Stages>,
}

/// The paper's construction, with supports.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Stages {
    pub quasi_features: Vec<Supported>,
    pub is_pseudo: Vec<bool>,
    pub missing: Vec<Supported>,
}

impl Stages {
    pub fn pseudo_features(&self) -> impl Iterator<Item = &Implication> {
        self.quasi_features
            .iter()
            .zip(&self.is_pseudo)
            .filter(|(_, is_pseudo)| **is_pseudo)
            .map(|(listed, _)| &listed.implication)
    }
}

impl Job for BaseJob {
    type Output = BaseUpdate;

    fn run(self, runner: Runner<'_, BaseUpdate>) -> Result<BaseUpdate, Failure> {
        let base = (self.base(runner.memory, runner.control)).map_err(|error| match error {
            BaseError::NeedsCap { cap, .. } => Failure {
                cap: Some(cap),
                ..error.into()
            },
            _ => error.into(),
        })?;
        let supports = Supports::new(&self.context, base.kind);
        for piece in Timeline::new(base.kind, &base.trace, 0, &supports).into_pieces(PIECE_LENGTH) {
            (runner.emit)(BaseUpdate::Piece(piece));
        }
        let supported = |list: &[Implication]| {
            list.iter()
                .map(|implication| Supported::new(implication, &supports))
                .collect()
        };
        let summary = BaseSummary {
            method: base.method,
            stage: base.stage,
            claims: base.claims(),
            stages: base.construction.as_ref().map(|construction| Stages {
                quasi_features: supported(&construction.quasi_features),
                missing: supported(&construction.missing),
                is_pseudo: construction.is_pseudo.clone(),
            }),
        };
        Ok(BaseUpdate::Summary(Box::new(summary), None))
    }
}

/// The base on screen. The same job gives the same trace, so only the search's result is sent along.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct BaseRecipe {
    pub job: BaseJob,
    pub found: Option<Arc<Found>>,
}

impl BaseRecipe {
    pub(super) fn base(&self, memory: &mut Memory, control: &Control) -> Result<Rc<Base>, Failure> {
        let mut base = self.job.base(memory, control)?;
        if let Some(found) = &self.found {
            Rc::make_mut(&mut base).adopt(&self.job.context, found, control)?;
        }
        Ok(base)
    }
}

/// Checks the base on screen against its table.
#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct VerifyJob(pub BaseRecipe);

impl Job for VerifyJob {
    type Output = Verification;

    fn run(self, runner: Runner<'_, Verification>) -> Result<Verification, Failure> {
        let base = self.0.base(runner.memory, runner.control)?;
        Ok(verify(&self.0.job.context, &base, runner.control)?)
    }
}
