//! The base of a table, and the search for its optimum.

use std::sync::Arc;
use std::time::Duration;

use serde::{Deserialize, Serialize};

use super::{Failure, Job, Runner};
use crate::basis::{
    BaseError, Bound, Method, Objective, Optimum, Options, Stage, Supported, Timeline, Trace,
    compute, optimum, steps_towards,
};
use crate::context::Context;
use crate::logic::{Implication, Kind, Supports, Theory};

/// Rows in one message: few enough that reading it never holds up the page.
const PIECE_LENGTH: usize = 5_000;

/// A base up to the simplified stage.
#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct BaseJob {
    pub context: Arc<Context>,
    pub options: Options,
}

/// The timeline comes in pieces, and the summary last.
#[derive(Serialize, Deserialize)]
pub enum BaseUpdate {
    Piece(Timeline),
    Summary(BaseSummary),
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct BaseSummary {
    pub method: Method,
    pub stage: Stage,
    pub complete: bool,
    pub cap: Option<usize>,
    pub notes: Vec<String>,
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
        let options = Options {
            stage: self.options.stage.min(Stage::Simplified),
            ..self.options
        };
        let base =
            compute(&self.context, &options, runner.cache, runner.control).map_err(|error| {
                match error {
                    BaseError::NeedsCap { cap, .. } => Failure {
                        cap: Some(cap),
                        ..error.into()
                    },
                    _ => error.into(),
                }
            })?;
        let supports = Supports::new(&self.context, base.kind);
        for piece in Timeline::new(base.kind, &base.trace, &supports).into_pieces(PIECE_LENGTH) {
            (runner.emit)(BaseUpdate::Piece(piece));
        }
        let supported = |list: &[Implication]| {
            list.iter()
                .map(|implication| Supported::new(implication, &supports))
                .collect()
        };
        let complete = base.is_complete();
        let stages = base.construction.map(|construction| Stages {
            quasi_features: supported(&construction.quasi_features),
            missing: supported(&construction.missing),
            is_pseudo: construction.is_pseudo,
        });
        Ok(BaseUpdate::Summary(BaseSummary {
            method: base.method,
            stage: base.stage,
            complete,
            cap: base.cap,
            notes: base.notes,
            stages,
        }))
    }
}

/// The search for the least base equivalent to a simplified one.
#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct OptimumJob {
    pub context: Arc<Context>,
    pub kind: Kind,
    pub objective: Objective,
    pub time_limit: Duration,
    pub simplified: Vec<Implication>,
    /// The best base and the lower bound of an earlier search.
    pub earlier: Option<(Vec<Implication>, usize)>,
}

/// A better base, a better bound, or both.
#[derive(Serialize, Deserialize)]
pub struct Improvement {
    /// From the simplified base to the best one; `None` where that has not changed.
    pub timeline: Option<Timeline>,
    pub bound: Bound,
}

impl Job for OptimumJob {
    type Output = Improvement;

    fn run(self, runner: Runner<'_, Improvement>) -> Result<Improvement, Failure> {
        let (kind, universe) = (self.kind, self.kind.universe(&self.context));
        let supports = Supports::new(&self.context, kind);
        let (incumbent, known_bound) = self
            .earlier
            .as_ref()
            .map_or((&self.simplified, 0), |(best, bound)| (best, *bound));
        let mut sent = (incumbent.len(), kind.size(incumbent));
        let mut improvement = |best: &Optimum| {
            let figures = (best.implications.len(), kind.size(&best.implications));
            let timeline = (std::mem::replace(&mut sent, figures) != figures).then(|| {
                let steps = steps_towards(
                    &mut Theory::new(kind, universe.0, &self.simplified),
                    &best.implications,
                );
                Timeline::new(
                    kind,
                    &Trace {
                        start: self.simplified.clone(),
                        steps,
                    },
                    &supports,
                )
            });
            let mut bound = Bound::of(best, self.objective);
            bound.lower_bound = bound.lower_bound.max(known_bound);
            bound.proved |= bound.lower_bound
                == if self.objective == Objective::Size {
                    figures.1
                } else {
                    figures.0
                };
            Improvement { timeline, bound }
        };
        let timed = runner.control.within(self.time_limit);
        let best = optimum(
            kind,
            universe,
            incumbent,
            self.objective,
            &timed,
            &mut |better| (runner.emit)(improvement(better)),
        );
        Ok(improvement(&best))
    }
}
