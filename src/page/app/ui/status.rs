//! Shows work in progress, failures, and which results are stale.

use crate::run::Progress;
use gloo::timers::callback::Timeout;
use leptos::prelude::*;

use crate::page::app::reactive::effect;
use crate::page::app::workers::{Status, Work};

/// Work that ends sooner than this does not flash a progress bar.
const PATIENCE_MS: u32 = 200;

/// Progress with a way to cancel, or what went wrong with a way to go on.
#[component]
pub fn WorkStatus(
    work: Work,
    /// Takes up the offer of a cap on the number of conditions.
    #[prop(optional_no_strip)]
    on_cap: Option<Callback<(usize,)>>,
) -> impl IntoView {
    let progress = Memo::new(move |_| {
        work.status.with(|status| {
            if let Status::Running(progress) = status {
                progress.clone()
            } else {
                None
            }
        })
    });
    let (is_running, is_slow) = (Memo::new(move |_| work.is_running()), RwSignal::new(false));
    let mut timer = None;
    effect(move || {
        is_slow.set(false);
        // Replacing a timer cancels it.
        let next = is_running.get().then(|| {
            Timeout::new(PATIENCE_MS, move || {
                is_slow.try_set(true);
            })
        });
        drop(std::mem::replace(&mut timer, next));
    });
    // Progress must not redraw the Cancel button under the pointer.
    let outline = Memo::new(move |_| match work.status.get() {
        Status::Running(_) if is_slow.get() => Status::Running(None),
        Status::Running(_) | Status::Done => Status::Idle,
        status => status,
    });
    let again = move |label: &'static str| {
        view! {
            <button type="button" on:click=move |_| work.retry()>
                {label}
            </button>
        }
    };
    let counted = move || progress.get().filter(|progress| progress.total > 0);
    move || match outline.get() {
        Status::Idle | Status::Done => ().into_any(),
        Status::Running(_) => view! {
            <div class="working">
                <span>
                    {move || {
                        progress
                            .get()
                            .map_or("Working".to_owned(), |progress| progress.phase.to_string())
                    }} "…"
                </span>
                <progress
                    aria-label="Progress"
                    max=move || counted().map(|Progress { total, .. }| total)
                    value=move || counted().map(|Progress { done, .. }| done)
                />
                <button type="button" on:click=move |_| work.cancel()>
                    "Cancel"
                </button>
            </div>
        }
        .into_any(),
        Status::Cancelled => view! {
            <p class="callout" role="status">
                <span>"Cancelled: there is no result for the table as it is now."</span>
                {again("Compute again")}
            </p>
        }
        .into_any(),
        Status::Broken(reason) => view! {
            <p class="callout bad" role="alert">
                <span>{format!("The engine stopped: {reason}. Your table is intact.")}</span>
                {again("Restart the engine")}
            </p>
        }
        .into_any(),
        Status::Failed(failure) => {
            let offer = |(cap, on_cap): (usize, Callback<(usize,)>)| {
                view! {
                    <button type="button" on:click=move |_| on_cap.run((cap,))>
                        {format!("Use sets of at most {cap}")}
                    </button>
                }
            };
            view! {
                <p class="callout bad" role="alert">
                    <span>{failure.message}</span>
                    {failure.cap.zip(on_cap).map(offer)}
                </p>
            }
            .into_any()
        }
    }
}

/// Holds a result, and dims it while it does not match the table.
#[component]
pub fn Fresh(
    work: Work,
    #[prop(into, optional)] on_cap: Option<Callback<(usize,)>>,
    children: Children,
) -> impl IntoView {
    let is_stale = Memo::new(move |_| {
        work.status
            .with(|status| !matches!(status, Status::Done | Status::Idle))
    });
    view! {
        <div class="fresh">
            <WorkStatus work on_cap />
            <div
                class="result"
                class:stale=is_stale
                aria-busy=move || work.is_running().to_string()
                inert=move || is_stale.get() && !work.is_running()
            >
                {children()}
            </div>
        </div>
    }
}
