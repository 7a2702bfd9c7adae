//! The search for the optimum, with the way to each better base.

use std::rc::Rc;
use std::sync::Arc;
use std::time::Duration;

use serde::{Deserialize, Serialize};
use web_time::Instant;

use super::{BaseJob, BaseRecipe, BaseUpdate, Failure, Job, Runner};
use crate::basis::{Base, Claims, Found, Options};
use crate::context::Context;
use crate::logic::{Implication, Supports};
use crate::page::playback::Timeline;
use crate::run::Control;

/// A quick search is a few milliseconds of search, on a base of up to this size.
const LARGEST_QUICK_SIZE: usize = 150;
const QUICK_CHECKS: u64 = 40;
/// A search that ends sooner than this reports its result only.
const FIRST_REPORT: Duration = Duration::from_millis(30);
/// The search runs this many times as long as it took to report its last result, before the next.
const SEARCH_SHARE: u32 = 4;

/// The search for the least base, going on from what an earlier one has found.
#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct OptimumJob {
    pub earlier: BaseRecipe,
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

/// Turns what a search finds into what the page does not have yet.
struct Reporter<'a> {
    context: &'a Context,
    simplified: &'a Base,
    /// The base that the page has, and the set that the search had found for it.
    reported: Rc<Base>,
    found: Vec<Implication>,
}

impl<'a> Reporter<'a> {
    fn new(
        context: &'a Context,
        simplified: &'a Base,
        reported: Rc<Base>,
        found: Option<&Found>,
    ) -> Self {
        let found = found
            .map_or(&simplified.implications, |found| &found.implications)
            .clone();
        Self {
            context,
            simplified,
            reported,
            found,
        }
    }

    fn improvement(&mut self, found: Found, control: &Control) -> Result<Improvement, Failure> {
        let mut onward = None;
        if found.implications != self.found {
            let mut better = self.simplified.clone();
            better.adopt(self.context, &found, control)?;
            let (first, supports) = (
                self.simplified.trace.steps.len(),
                Supports::new(self.context, better.kind),
            );
            onward = Some(Timeline::new(better.kind, &better.trace, first, &supports));
            (self.reported, self.found) = (Rc::new(better), found.implications.clone());
        }
        let mut claims = self.reported.claims();
        claims.optimality = Some(found.bound.clone());
        let found = Arc::new(found);
        Ok(Improvement {
            found,
            claims,
            onward,
        })
    }
}

impl Job for OptimumJob {
    type Output = Improvement;

    fn run(self, runner: Runner<'_, Improvement>) -> Result<Improvement, Failure> {
        let (BaseRecipe { job, found }, control) = (&self.earlier, runner.control);
        let simplified = job.base(runner.memory, control)?;
        let earlier = self.earlier.base(runner.memory, control)?;
        let mut reporter = Reporter::new(&job.context, &simplified, earlier, found.as_deref());
        let options = Options {
            time_limit: self.time_limit,
            ..job.options
        };
        let mut next_report = Instant::now() + FIRST_REPORT;
        let mut report = |better: Found| {
            let now = Instant::now();
            if now >= next_report {
                reporter
                    .improvement(better, control)
                    .into_iter()
                    .for_each(runner.emit);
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
        reporter.improvement(best, control)
    }
}

/// A [`BaseJob`], and its optimum if that is proved at once. It spares the page drawing a
/// simplified base that it is about to replace.
#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct QuickOptimumJob(pub BaseJob);

impl Job for QuickOptimumJob {
    type Output = BaseUpdate;

    fn run(self, runner: Runner<'_, BaseUpdate>) -> Result<BaseUpdate, Failure> {
        let (
            Self(job),
            Runner {
                control,
                memory,
                emit,
            },
        ) = (self, runner);
        let mut update = job.clone().run(Runner {
            control,
            memory,
            emit,
        })?;
        let simplified = job.base(memory, control)?;
        if let BaseUpdate::Summary(_, optimum) = &mut update
            && simplified.size() <= LARGEST_QUICK_SIZE
        {
            let quick = control.within_checks(QUICK_CHECKS);
            let found = simplified.search(&job.context, &job.options, None, &quick, &mut |_| {});
            if found.bound.proved {
                let mut reporter =
                    Reporter::new(&job.context, &simplified, simplified.clone(), None);
                *optimum = Some(Box::new(reporter.improvement(found, control)?));
            }
        }
        Ok(update)
    }
}
