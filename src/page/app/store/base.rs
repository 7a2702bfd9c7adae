//! Has the workers do what the base's life asks for next, and hands it their answers.

use leptos::prelude::*;

use super::TracedBase;
use crate::basis::Claims;
use crate::page::app::live::Live;
use crate::page::app::reactive::{after_frame, effect};
use crate::page::app::workers::{Query, Status, Work};
use crate::page::jobs::{BaseUpdate, Failure, QuickOptimumJob, VerifyJob};
use crate::page::playback::Timeline;
use crate::page::state::{SearchEnd, State};
use crate::verify::Verification;

#[derive(Clone, Copy)]
pub struct Base {
    pub work: Work,
    pub verifying: Work,
    /// What is on screen, and what is established about it. It may be stale.
    pub shown: Memo<Option<TracedBase>>,
    pub claims: Memo<Option<Claims>>,
    /// What the independent check has confirmed, once it has.
    pub verification: Memo<Option<Verification>>,
    is_current: Memo<bool>,
}

impl Base {
    pub fn new(live: Live) -> Self {
        // The first base does not wait for the larger worker, which has the search.
        let has_engine = StoredValue::new(false);
        let work = compute(live, has_engine);
        search(live, has_engine);
        Self {
            work,
            verifying: verify(live),
            shown: Memo::new(move |_| {
                live.read(|state| Some(state.base().shown()?.traced.clone()))
            }),
            claims: Memo::new(move |_| {
                live.read(|state| Some(state.base().shown()?.claims.clone()))
            }),
            verification: Memo::new(move |_| {
                live.read(|state| state.base().shown()?.verification.clone())
            }),
            is_current: Memo::new(move |_| live.read(|state| state.base().current().is_some())),
        }
    }

    /// The base, if it belongs to the table and the choices as they are now.
    pub fn current(self) -> Option<TracedBase> {
        self.shown.get().filter(|_| self.is_current.get())
    }
}

fn compute(live: Live, has_engine: StoredValue<bool>) -> Work {
    let work = Work::keeping_its_worker();
    let round = Memo::new(move |_| live.read(State::base_round));
    effect(move || {
        let round = round.get();
        let job = live.change(State::start_base);
        let mut timeline = Timeline::default();
        let receive = move |update| match update {
            BaseUpdate::Piece(piece) => timeline.append(piece),
            BaseUpdate::Summary(summary, optimum) => {
                let timeline = std::mem::take(&mut timeline);
                let optimum = optimum.map(|optimum| *optimum);
                live.change(|state| state.receive_base(round, *summary, timeline, optimum));
            }
        };
        if has_engine.get_value() {
            work.start(&QuickOptimumJob(job), receive);
        } else {
            work.start(&job, receive);
        }
    });
    effect(move || {
        if let Status::Cancelled | Status::Failed(_) | Status::Broken(_) = work.status.get() {
            live.change(State::fail_base);
        }
    });
    work
}

fn search(live: Live, has_engine: StoredValue<bool>) {
    let work = Work::new();
    let wanted = Memo::new(move |_| {
        live.read(|state| {
            (state.base().is_searching()).then(|| (state.base_round(), state.time_limit()))
        })
    });
    effect(move || {
        let Some(((round, _), job)) = wanted.get().zip(live.peek(State::search_job)) else {
            return work.rest();
        };
        work.start(&job, move |improvement| {
            live.change(|state| state.receive_improvement(round, improvement));
            if untrack(|| work.is_done()) {
                has_engine.set_value(true);
                live.change(|state| state.end_search(SearchEnd::Finished));
            }
        });
    });
    effect(move || {
        if let Status::Failed(Failure { message, .. }) | Status::Broken(message) = work.status.get()
        {
            live.change(|state| state.end_search(SearchEnd::Failed(message)));
        }
    });
}

fn verify(live: Live) -> Work {
    let wanted = Memo::new(move |_| live.read(State::verify_job));
    // Asking for the verification would delay the frame that shows the base.
    let drawn = RwSignal::new(None::<VerifyJob>);
    effect(move || {
        let job = wanted.get();
        after_frame(move || drawn.set(job));
    });
    let query = Query::new(move || {
        wanted
            .get()
            .filter(|job| drawn.read().as_ref() == Some(job))
    });
    effect(move || {
        if let Some(answered) = query.current() {
            live.change(|state| state.receive_verification(&answered.job, answered.output.clone()));
        }
    });
    query.work
}
