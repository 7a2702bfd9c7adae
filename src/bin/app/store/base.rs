//! Keeps the base in step with the table: first the simplified one, then better and better ones.

use std::sync::Arc;
use std::time::Duration;

use leptos::prelude::*;
use tribase::basis::{Bound, Method, Options, Stage, Timeline};
use tribase::jobs::{BaseJob, BaseUpdate, Improvement, OptimumJob};
use tribase::logic::Kind;

use super::course::{Computed, Course};
use super::{Notices, Store};
use crate::engine::Work;
use crate::reactive::effect;

/// Each "Search longer" allows this many times the time before.
const LONGER: u32 = 5;
const LONGEST: Duration = Duration::from_secs(1250);

#[derive(Clone, Copy)]
pub struct BaseState {
    pub work: Work,
    pub search: Work,
    /// What is on screen, and what is proved about it. Stale unless `work` is done.
    pub course: RwSignal<Option<Course>>,
    pub bound: RwSignal<Option<Bound>>,
    /// The best that the search has found. It waits here while the user steps through an older trace.
    pub newest: RwSignal<Option<(Course, Bound)>>,
    pub time_limit: RwSignal<Duration>,
    computed: RwSignal<Option<Arc<Computed>>>,
}

impl BaseState {
    pub fn new(notices: Notices) -> Self {
        Self {
            work: Work::new(notices, true),
            search: Work::new(notices, false),
            course: RwSignal::default(),
            bound: RwSignal::default(),
            newest: RwSignal::default(),
            time_limit: RwSignal::new(Options::default().time_limit),
            computed: RwSignal::default(),
        }
    }

    /// The course, if it belongs to the table as it is now.
    pub fn current(self) -> Option<Course> {
        self.course.get().filter(|_| self.work.is_done())
    }

    pub fn search_longer(self) {
        self.time_limit
            .update(|limit| *limit = (*limit * LONGER).min(LONGEST));
    }
}

impl Store {
    pub(super) fn base_job(self) -> BaseJob {
        let mut options = Options::default();
        options.kind = self.view.kind.get();
        options.method = if options.kind == Kind::Axci {
            Method::Canonical
        } else {
            self.view.method.get()
        };
        options.max_conditions = self.view.cap.get().filter(|_| options.kind.is_biedermann());
        BaseJob {
            context: self.context.get(),
            options,
        }
    }

    pub(super) fn follow_table(self) {
        let base = self.base;
        let job = Memo::new(move |_| self.base_job());
        effect(move || {
            let job = job.get();
            base.computed.set(None);
            self.player.playing.set(false);
            let mut timeline = Timeline::default();
            base.work.start(&job.clone(), move |update| match update {
                BaseUpdate::Piece(piece) => timeline.append(piece),
                BaseUpdate::Summary(summary) => {
                    let computed = Arc::new(Computed {
                        job: job.clone(),
                        summary,
                        timeline: std::mem::take(&mut timeline),
                    });
                    self.player.begin(&job);
                    base.course.set(Some(Course {
                        computed: computed.clone(),
                        onward: None,
                    }));
                    base.bound.set(None);
                    base.computed.set(Some(computed));
                }
            });
        });
        let objective = Memo::new(move |_| self.view.objective.get());
        // Setting the time limit is what starts the search.
        effect(move || {
            objective.get();
            base.computed.track();
            base.newest.set(None);
            base.time_limit.set(Options::default().time_limit);
        });
        effect(move || self.search());
        effect(move || self.adopt_newest());
    }

    fn search(self) {
        let base = self.base;
        let time_limit = base.time_limit.get();
        let Some(computed) = base
            .computed
            .get_untracked()
            .filter(|computed| computed.summary.stage == Stage::Simplified)
        else {
            return base.search.rest();
        };
        let earlier = base.newest.get_untracked();
        let mut course = earlier.as_ref().map_or(
            Course {
                computed,
                onward: None,
            },
            |(course, _)| course.clone(),
        );
        let job = OptimumJob {
            context: course.context().clone(),
            kind: course.kind(),
            objective: self.view.objective.get_untracked(),
            time_limit,
            simplified: course.members(course.simplified()),
            earlier: earlier.map(|(course, bound)| (course.best(), bound.lower_bound)),
        };
        base.search
            .start(&job, move |Improvement { timeline, bound }| {
                course.onward = timeline.map(Arc::new).or(course.onward.take());
                base.newest.set(Some((course.clone(), bound)));
            });
    }

    fn adopt_newest(self) {
        let base = self.base;
        let Some((newest, bound)) = base.newest.get() else {
            return;
        };
        let Some(shown) = base.course.get_untracked() else {
            return;
        };
        if newest != shown {
            // Steps may be appended to a trace that is being stepped through, but never replaced.
            if shown.onward.is_some() && self.player.is_stepping() {
                return;
            }
            base.course.set(Some(newest));
        }
        base.bound.set(Some(bound));
    }
}
