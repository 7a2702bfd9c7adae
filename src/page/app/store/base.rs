//! Keeps the base in step with the table: first the simplified one, then better and better ones.

use std::sync::Arc;
use std::time::Duration;

use crate::basis::{Claims, Found, Method, Options, Stage};
use crate::logic::Kind;
use crate::page::jobs::{
    BaseJob, BaseRecipe, BaseUpdate, Improvement, OptimumJob, QuickOptimumJob, VerifyJob,
};
use crate::page::playback::Timeline;
use crate::page::teaching::is_worked_in_the_paper;
use crate::verify::Verification;
use leptos::prelude::*;

use super::Store;
use super::player::Player;
use super::traced::{Computed, Onward, TracedBase};
use super::view::View;
use crate::page::app::notices::Notices;
use crate::page::app::reactive::{after_frame, effect};
use crate::page::app::workers::{Query, Work};

/// Each "Search longer" allows this many times the time before.
const LONGER: u32 = 5;
const LONGEST: Duration = Duration::from_secs(1250);

/// The latest word of the search.
#[derive(Clone)]
pub struct Searched {
    pub traced: TracedBase,
    claims: Claims,
    found: Arc<Found>,
}

impl Searched {
    fn new(
        mut traced: TracedBase,
        Improvement {
            found,
            claims,
            onward,
        }: Improvement,
    ) -> Self {
        if let Some(timeline) = onward {
            let found = found.clone();
            traced.onward = Some(Arc::new(Onward { timeline, found }));
        }
        Self {
            traced,
            claims,
            found,
        }
    }
}

#[derive(Clone, Copy)]
pub struct BaseState {
    pub work: Work,
    pub search: Work,
    /// What is on screen, and what is established about it. Stale unless `work` is done.
    pub shown: RwSignal<Option<TracedBase>>,
    pub claims: RwSignal<Option<Claims>>,
    /// It waits here while the user steps through an older trace.
    pub newest: RwSignal<Option<Searched>>,
    pub time_limit: RwSignal<Duration>,
    /// The independent check of what is on screen.
    pub verification: Query<VerifyJob>,
    /// The simplified base of the present table, if its optimum has yet to be sought.
    unproved: RwSignal<Option<TracedBase>>,
    /// What the search had found when `claims` was set.
    found: StoredValue<Option<Arc<Found>>>,
}

impl BaseState {
    pub fn new(notices: Notices, player: Player) -> Self {
        let (work, search) = (Work::new(notices, true), Work::new(notices, false));
        let shown: RwSignal<Option<TracedBase>> = RwSignal::default();
        // Asking for the verification would delay the frame that shows the base.
        let drawn: RwSignal<Option<TracedBase>> = RwSignal::default();
        effect(move || {
            let traced = shown.get();
            after_frame(move || drawn.set(traced));
        });
        let verification = Query::new(notices, move || {
            // A base that is about to be replaced is not worth it, unless its steps are being read.
            let is_settled = !search.is_running() || player.position.get().step().is_some();
            let traced = shown.get().filter(|_| work.is_done() && is_settled)?;
            (drawn.read().as_ref() == Some(&traced)).then(|| VerifyJob(traced.recipe()))
        });
        Self {
            work,
            search,
            shown,
            claims: RwSignal::default(),
            newest: RwSignal::default(),
            time_limit: RwSignal::new(Options::default().time_limit),
            verification,
            unproved: RwSignal::default(),
            found: StoredValue::default(),
        }
    }

    /// The base, if it belongs to the table as it is now.
    pub fn current(self) -> Option<TracedBase> {
        self.shown.get().filter(|_| self.work.is_done())
    }

    /// What a worker needs to make the current base again, with its bound.
    pub fn recipe(self) -> Option<BaseRecipe> {
        Some(BaseRecipe {
            found: self.found.get_value(),
            ..self.current()?.recipe()
        })
    }

    /// What the verification has confirmed of the base on screen, once it has.
    pub fn verified(self) -> Option<Verification> {
        Some(self.verification.current()?.output.clone())
    }

    pub fn search_longer(self) {
        self.time_limit
            .update(|limit| *limit = (*limit * LONGER).min(LONGEST));
    }

    fn show(self, traced: TracedBase, claims: Claims, found: Option<Arc<Found>>) {
        if self.shown.read_untracked().as_ref() != Some(&traced) {
            self.shown.set(Some(traced));
        }
        self.found.set_value(found);
        self.claims.set(Some(claims));
    }
}

impl View {
    /// The kind, the method and the objective, as the engine takes them.
    pub fn options(self) -> Options {
        let mut options = Options::default();
        (options.kind, options.objective) = (self.kind.get(), self.objective.get());
        options.method = match options.kind {
            Kind::Axci => Method::Canonical,
            _ => self.method.get(),
        };
        options
    }
}

impl Store {
    pub fn base_job(self) -> BaseJob {
        let (context, mut options) = (self.context.get(), self.view.options());
        options.max_conditions = self.view.cap.get().filter(|_| options.kind.is_biedermann());
        BaseJob {
            follows_paper: self.view.follows_paper.get()
                && is_worked_in_the_paper(&context, options.kind, options.method),
            context,
            options,
        }
    }

    pub(super) fn follow_table(self) {
        let base = self.base;
        let job = Memo::new(move |_| self.base_job());
        let mut has_engine = false;
        effect(move || {
            let job = job.get();
            base.unproved.set(None);
            self.player.playing.set(false);
            let mut timeline = Timeline::default();
            let asked = job.clone();
            let receive = move |update| match update {
                BaseUpdate::Piece(piece) => timeline.append(piece),
                BaseUpdate::Summary(summary, optimum) => {
                    let (claims, is_simplified) =
                        (summary.claims.clone(), summary.stage == Stage::Simplified);
                    let computed = Arc::new(Computed {
                        job: job.clone(),
                        summary: *summary,
                        timeline: std::mem::take(&mut timeline),
                    });
                    let traced = TracedBase {
                        computed,
                        onward: None,
                    };
                    self.player.begin(&job);
                    if let Some(optimum) = optimum {
                        let best = Searched::new(traced, *optimum);
                        return base.show(best.traced, best.claims, Some(best.found));
                    }
                    if is_simplified {
                        base.search.expect();
                        base.unproved.set(Some(traced.clone()));
                    }
                    base.show(traced, claims, None);
                }
            };
            // The first base does not wait for the larger worker, which has the search.
            has_engine |= untrack(|| base.search.is_done());
            if has_engine {
                base.work.start(&QuickOptimumJob(asked), receive);
            } else {
                base.work.start(&asked, receive);
            }
        });
        // Setting the time limit is what starts the search.
        effect(move || {
            base.unproved.track();
            base.newest.set(None);
            base.time_limit.set(Options::default().time_limit);
        });
        effect(move || self.search());
        effect(move || self.adopt_newest());
    }

    fn search(self) {
        let base = self.base;
        let time_limit = base.time_limit.get();
        let Some(simplified) = base.unproved.get_untracked() else {
            return base.search.rest();
        };
        let (mut traced, found) = match base.newest.get_untracked() {
            Some(earlier) => (earlier.traced, Some(earlier.found)),
            None => (simplified, None),
        };
        let earlier = BaseRecipe {
            found,
            ..traced.recipe()
        };
        base.search.start(
            &OptimumJob {
                earlier,
                time_limit,
            },
            move |improvement| {
                let newest = Searched::new(traced.clone(), improvement);
                traced = newest.traced.clone();
                base.newest.set(Some(newest));
            },
        );
    }

    fn adopt_newest(self) {
        let base = self.base;
        let (Some(newest), Some(shown)) = (base.newest.get(), base.shown.get_untracked()) else {
            return;
        };
        // Steps may be appended to a trace that is being stepped through, but never replaced.
        if newest.traced == shown || shown.onward.is_none() || !self.player.is_stepping() {
            base.show(newest.traced, newest.claims, Some(newest.found));
        }
    }
}
