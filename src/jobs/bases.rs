//! The base of a table, the search for its optimum, and its verification.

use std::rc::Rc;
use std::sync::Arc;
use std::time::Duration;

use serde::{Deserialize, Serialize};
use web_time::Instant;

use super::{Failure, Job, Memory, Runner};
use crate::basis::{
    Base, BaseError, Claims, Found, Method, Objective, Options, Stage, Supported,
    compute_before_search,
};
use crate::context::Context;
use crate::logic::{Implication, Supports};
use crate::playback::Timeline;
use crate::run::Control;
use crate::teach::as_in_the_paper;
use crate::verify::{Verification, verify};

/// Rows in one message: few enough that reading it never holds up the page.
const PIECE_LENGTH: usize = 5_000;
/// A search that ends sooner than this reports its result only.
const FIRST_REPORT: Duration = Duration::from_millis(30);
/// The search runs this many times as long as it took to report its last result, before the next.
const SEARCH_SHARE: u32 = 4;

/// A base up to the simplified stage.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct BaseJob {
    pub context: Arc<Context>,
    pub options: Options,
    /// Whether to take the moves that the paper prints, where it works this case.
    pub follows_paper: bool,
}

impl BaseJob {
    fn base(&self, memory: &mut Memory, control: &Control) -> Result<Rc<Base>, BaseError> {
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

/// The timeline comes in pieces, and the summary last.
#[derive(Serialize, Deserialize)]
pub enum BaseUpdate {
    Piece(Timeline),
    Summary(Box<BaseSummary>),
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
        Ok(BaseUpdate::Summary(Box::new(BaseSummary {
            method: base.method,
            stage: base.stage,
            claims: base.claims(),
            stages: base.construction.as_ref().map(|construction| Stages {
                quasi_features: supported(&construction.quasi_features),
                missing: supported(&construction.missing),
                is_pseudo: construction.is_pseudo.clone(),
            }),
        })))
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

/// The search for the least base, going on from what an earlier one has found.
#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct OptimumJob {
    pub earlier: BaseRecipe,
    pub objective: Objective,
    pub time_limit: Duration,
}

/// A better base, a better bound, or both.
#[derive(Serialize, Deserialize)]
pub struct Improvement {
    pub found: Arc<Found>,
    pub claims: Claims,
    /// From the simplified base to the best one; `None` where that has not changed.
    pub onward: Option<Timeline>,
}

impl Job for OptimumJob {
    type Output = Improvement;

    fn run(self, runner: Runner<'_, Improvement>) -> Result<Improvement, Failure> {
        let (BaseRecipe { job, found }, control) = (&self.earlier, runner.control);
        let simplified = job.base(runner.memory, control)?;
        let mut reported = self.earlier.base(runner.memory, control)?;
        let mut reported_set = (found.as_ref())
            .map_or(&simplified.implications, |found| &found.implications)
            .clone();
        let mut improvement = |found: Found| -> Result<Improvement, Failure> {
            let mut onward = None;
            if found.implications != reported_set {
                reported = simplified.clone();
                Rc::make_mut(&mut reported).adopt(&job.context, &found, control)?;
                let supports = Supports::new(&job.context, reported.kind);
                let first = simplified.trace.steps.len();
                onward = Some(Timeline::new(
                    reported.kind,
                    &reported.trace,
                    first,
                    &supports,
                ));
                reported_set.clone_from(&found.implications);
            }
            let mut claims = reported.claims();
            claims.optimality = Some(found.bound.clone());
            let found = Arc::new(found);
            Ok(Improvement {
                found,
                claims,
                onward,
            })
        };
        let options = Options {
            objective: self.objective,
            time_limit: self.time_limit,
            ..job.options
        };
        let mut next_report = Instant::now() + FIRST_REPORT;
        let mut report = |better: Found| {
            let now = Instant::now();
            if now >= next_report {
                improvement(better).into_iter().for_each(runner.emit);
                next_report = Instant::now() + SEARCH_SHARE * now.elapsed();
            }
        };
        let best = simplified.search(
            &job.context,
            &options,
            found.as_deref(),
            control,
            &mut report,
        );
        improvement(best)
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
