//! A base's life: what is on screen, what is established of it, and what the workers are to do next.

use std::sync::Arc;
use std::time::Duration;

use super::traced::{Computed, Onward};
use super::{Lasts, Position, State, TracedBase};
use crate::basis::{Claims, Found, Options, Stage};
use crate::context::Dimension;
use crate::page::jobs::{BaseJob, BaseRecipe, BaseSummary, Improvement, OptimumJob, VerifyJob};
use crate::page::playback::Timeline;
use crate::page::storage::Storage;
use crate::page::teaching::is_worked_in_the_paper;
use crate::verify::Verification;

/// Each "Search longer" allows this many times the time before.
const LONGER: u32 = 5;
const LONGEST: Duration = Duration::from_secs(1250);

#[derive(Clone, Default)]
pub enum BaseLife {
    /// The first base is being computed.
    #[default]
    Waiting,
    /// Another is being computed, and this one is of an earlier table or choice.
    Stale(Shown),
    /// The computation has failed or was cancelled. What is left on screen is stale.
    Failed(Option<Shown>),
    Searching(Shown),
    /// No search runs, and none has proved it least.
    Simplified(Shown, SearchEnd),
    Proved(Shown),
    /// Proved least, and checked against the table.
    Verified(Shown),
}

#[derive(Clone, Debug, PartialEq)]
pub enum SearchEnd {
    /// The base is too large to be searched from.
    NeverBegun,
    Finished,
    Stopped,
    Failed(String),
}

/// A base, and what is established about it.
#[derive(Clone)]
pub struct Shown {
    pub traced: TracedBase,
    pub claims: Claims,
    pub verification: Option<Verification>,
    /// What the search had found when the claims were made.
    found: Option<Arc<Found>>,
}

impl Shown {
    fn improved(mut self, improvement: Improvement) -> Self {
        let found = improvement.found;
        if let Some(timeline) = improvement.onward {
            let found = found.clone();
            self.traced.onward = Some(Arc::new(Onward { timeline, found }));
            self.verification = None;
        }
        self.claims = improvement.claims;
        self.found = Some(found);
        self
    }

    fn recipe(&self) -> BaseRecipe {
        BaseRecipe {
            found: self.found.clone(),
            ..self.traced.recipe()
        }
    }
}

impl BaseLife {
    /// What is on screen, stale or not.
    pub fn shown(&self) -> Option<&Shown> {
        match self {
            Self::Stale(shown) | Self::Failed(Some(shown)) => Some(shown),
            _ => self.current(),
        }
    }

    /// The base, if it belongs to the table and the choices as they are now.
    pub fn current(&self) -> Option<&Shown> {
        match self {
            Self::Waiting | Self::Stale(_) | Self::Failed(_) => None,
            Self::Searching(shown)
            | Self::Simplified(shown, _)
            | Self::Proved(shown)
            | Self::Verified(shown) => Some(shown),
        }
    }

    pub fn is_searching(&self) -> bool {
        matches!(self, Self::Searching(_))
    }

    fn at_rest(shown: Shown, end: SearchEnd) -> Self {
        let bound = shown.claims.optimality.as_ref();
        match (bound.is_some_and(|bound| bound.proved), &shown.verification) {
            (true, Some(verification)) if verification.is_whole() => Self::Verified(shown),
            (true, _) => Self::Proved(shown),
            (false, _) => Self::Simplified(shown, end),
        }
    }

    /// Changes the base if it is current, and goes to the state that follows from that.
    fn change(&mut self, change: impl FnOnce(Shown) -> Shown) {
        *self = match std::mem::take(self) {
            Self::Searching(shown) => Self::Searching(change(shown)),
            Self::Simplified(shown, end) => Self::at_rest(change(shown), end),
            Self::Proved(shown) | Self::Verified(shown) => {
                Self::at_rest(change(shown), SearchEnd::Finished)
            }
            other => other,
        };
    }
}

#[derive(Default)]
pub(super) struct BaseState {
    life: BaseLife,
    job: Option<BaseJob>,
    /// Counts the jobs, so that an answer to an earlier one is known as such.
    round: u64,
    time_limit: Duration,
    /// It waits here while the user steps through an older derivation.
    better: Option<Shown>,
    /// The base before the last edit, if the two can be compared.
    pub(super) before_edit: Option<TracedBase>,
}

impl<S: Storage> State<S> {
    pub fn base(&self) -> &BaseLife {
        &self.base.life
    }

    /// It changes exactly when another base must be computed.
    pub fn base_round(&self) -> u64 {
        self.base.round
    }

    pub fn time_limit(&self) -> Duration {
        self.base.time_limit
    }

    pub fn base_before_edit(&self) -> Option<&TracedBase> {
        self.base
            .before_edit
            .as_ref()
            .filter(|_| self.base.life.current().is_some())
    }

    /// The base that the list shows at rest, and that is exported: at the interval, the simplified one.
    pub fn base_at_rest(&self) -> Option<Shown> {
        let shown = self.base.life.shown()?;
        Some(match self.position() {
            Position::Interval => Shown {
                traced: shown.traced.clone().before_search(),
                claims: shown.traced.summary().claims.clone(),
                verification: None,
                found: None,
            },
            _ => shown.clone(),
        })
    }

    pub fn has_better_base(&self) -> bool {
        self.base.better.is_some()
    }

    /// What a worker needs to make the base again, with its bound and the table's present names.
    pub fn base_recipe(&self) -> Option<BaseRecipe> {
        let mut recipe = self.base.life.current().and(self.base_at_rest())?.recipe();
        recipe.job.context = self.table().clone();
        Some(recipe)
    }

    /// The job of the present round, which may be run again after a failure.
    pub fn start_base(&mut self) -> BaseJob {
        self.await_base();
        self.base.job.clone().unwrap_or_else(|| self.base_job())
    }

    pub fn receive_base(
        &mut self,
        round: u64,
        summary: BaseSummary,
        timeline: Timeline,
        optimum: Option<Improvement>,
    ) {
        let Some(job) = self.base.job.clone().filter(|_| round == self.base.round) else {
            return;
        };
        let is_searchable = summary.stage == Stage::Simplified;
        let shown = Shown {
            claims: summary.claims.clone(),
            traced: TracedBase {
                context: self.uncaptioned.clone(),
                computed: Arc::new(Computed {
                    job,
                    summary,
                    timeline,
                }),
                onward: None,
            },
            verification: None,
            found: None,
        };
        self.base.life = match optimum {
            Some(optimum) => BaseLife::at_rest(shown.improved(optimum), SearchEnd::Finished),
            None if is_searchable => BaseLife::Searching(shown),
            None => BaseLife::at_rest(shown, SearchEnd::NeverBegun),
        };
    }

    pub fn fail_base(&mut self) {
        if self.base.life.current().is_none() {
            self.base.life = BaseLife::Failed(self.base.life.shown().cloned());
        }
    }

    /// While the base is being searched from: the job, which goes on from the best so far.
    pub fn search_job(&self) -> Option<OptimumJob> {
        let BaseLife::Searching(shown) = &self.base.life else {
            return None;
        };
        Some(OptimumJob {
            earlier: self.base.better.as_ref().unwrap_or(shown).recipe(),
            time_limit: self.base.time_limit,
        })
    }

    pub fn receive_improvement(&mut self, round: u64, improvement: Improvement) {
        if let BaseLife::Searching(shown) = &self.base.life
            && round == self.base.round
        {
            let best = self.base.better.take().unwrap_or_else(|| shown.clone());
            self.base.better = Some(best.improved(improvement));
            self.follow_base();
        }
    }

    pub fn end_search(&mut self, end: SearchEnd) {
        if let BaseLife::Searching(shown) = &self.base.life {
            self.base.life = BaseLife::at_rest(shown.clone(), end);
        }
    }

    pub fn search_longer(&mut self) {
        if let BaseLife::Simplified(shown, end) = &self.base.life
            && *end != SearchEnd::NeverBegun
        {
            self.base.time_limit = (self.base.time_limit * LONGER).min(LONGEST);
            self.base.life = BaseLife::Searching(shown.clone());
        }
    }

    /// A base that is about to be replaced is not worth it, unless its steps are being read.
    pub fn verify_job(&self) -> Option<VerifyJob> {
        let is_settled = !self.base.life.is_searching() || self.view.position.step().is_some();
        let shown = self.base.life.current().filter(|_| is_settled)?;
        // The certificate is of the search's last word, and the steps do not depend on that.
        Some(VerifyJob(match self.base.life.is_searching() {
            true => shown.traced.recipe(),
            false => shown.recipe(),
        }))
    }

    pub fn receive_verification(&mut self, job: &VerifyJob, verification: Verification) {
        self.base.life.change(|mut shown| {
            if shown.traced.recipe() == job.0 || shown.recipe() == job.0 {
                if let Some(Ok(certificate)) = &verification.certificate {
                    shown.claims = shown.claims.certified_by(certificate);
                }
                shown.verification = Some(verification);
            }
            shown
        });
    }

    /// Asks for another base if the crosses or the options have changed. New names only relabel it.
    pub(super) fn follow_base(&mut self) {
        let job = self.base_job();
        let is_same = |old: &BaseJob| {
            (old.options, old.follows_paper) == (job.options, job.follows_paper)
                && (Arc::ptr_eq(&old.context, &job.context)
                    || old.context.has_same_crosses(&job.context))
        };
        if !self.base.job.as_ref().is_some_and(is_same) {
            let is_comparable = |traced: &&TracedBase| {
                let names = |side| traced.context().names(side) == job.context.names(side);
                traced.computed.job.options == job.options
                    && Dimension::ALL[1..].iter().copied().all(names)
            };
            let shown = self.base.life.shown().map(|shown| &shown.traced);
            self.base.before_edit = shown.filter(is_comparable).cloned();
            self.base.job = Some(job);
            self.base.round += 1;
            self.view.forget(Lasts::Base);
            return self.await_base();
        }
        let better = self.take_better();
        self.base.life.change(|shown| {
            let mut shown = better.unwrap_or(shown);
            shown.traced.context = job.context;
            shown
        });
    }

    /// Steps may be appended to a derivation that is being stepped through, but never replaced.
    fn take_better(&mut self) -> Option<Shown> {
        let shown = self.base.life.current()?;
        let is_stepping = matches!(
            self.view.position,
            Position::Asked(_) | Position::Stepped(_) | Position::Jumped(_)
        );
        let replaces_steps = |better: &Shown| {
            shown.traced.onward.is_some() && !better.traced.has_same_steps(&shown.traced)
        };
        (self.base.better).take_if(|better| !(is_stepping && replaces_steps(better)))
    }

    fn await_base(&mut self) {
        let shown = self.base.life.shown().cloned();
        self.base.life = shown.map_or(BaseLife::Waiting, BaseLife::Stale);
        self.base.time_limit = Options::default().time_limit;
        self.base.better = None;
    }

    pub fn base_job(&self) -> BaseJob {
        let context = self.uncaptioned.clone();
        let mut options = self.view.options();
        options.max_conditions = self.view.cap.filter(|_| options.kind.is_biedermann());
        BaseJob {
            follows_paper: self.view.follows_paper
                && is_worked_in_the_paper(&context, options.kind, options.method),
            context,
            options,
        }
    }
}
