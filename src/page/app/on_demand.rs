//! The part of the page that the first screen does without. A release has it in a file of its own.

use std::sync::Arc;

use crate::formats::Source;
use leptos::prelude::*;
use leptos::task::spawn_local;
use wasm_split_helpers::SplitLoaderError;

use crate::logic::Step;
use crate::page::app::store::{Dialog, Panel};

/// All that is drawn only once its code has arrived.
#[derive(Clone)]
pub enum Part {
    Panel(Panel),
    Dialog(Dialog),
    /// The stage, with the step of the derivation that is on it.
    Step(Memo<Option<Step>>),
    /// "Why can it not be shorter?"
    Argument,
    /// A page of a lesson.
    Coach(usize, usize),
    /// Of files that are being opened, with what closes it.
    Preview(Arc<Vec<Source>>, Callback<()>),
}

pub type Draw = fn(Part) -> AnyView;
pub type Loaded = Result<Draw, SplitLoaderError>;

#[derive(Clone, Copy)]
pub struct Loader {
    /// `None` until it is known. An error is the network's.
    outcome: RwSignal<Option<Result<Draw, ()>>>,
    fetch: fn(Self),
}

impl Loader {
    /// `fetch` is to end in [`Loader::await_code`].
    pub fn provide(fetch: fn(Self)) -> Self {
        let outcome = RwSignal::new(None);
        let loader = Self { outcome, fetch };
        provide_context(loader);
        loader
    }

    pub fn await_code(self, code: impl Future<Output = Loaded> + 'static) {
        spawn_local(async move {
            let loaded = code.await.map_err(drop);
            if !self.has_loaded() {
                self.outcome.set(Some(loaded));
            }
        });
    }

    /// Also after a failure.
    pub fn load(self) {
        if !self.has_loaded() {
            self.outcome.set(None);
            (self.fetch)(self);
        }
    }

    fn has_loaded(self) -> bool {
        matches!(self.outcome.get_untracked(), Some(Ok(_)))
    }
}

#[component]
pub fn OnDemand(part: Part) -> impl IntoView {
    let loader = expect_context::<Loader>();
    loader.load();
    move || match loader.outcome.get() {
        Some(Ok(draw)) => untrack(|| draw(part.clone())),
        Some(Err(())) => view! {
            <p class="callout bad" role="alert">
                <span>"This part of the page could not be loaded. Check the connection."</span>
                <button type="button" on:click=move |_| loader.load()>
                    "Try again"
                </button>
            </p>
        }
        .into_any(),
        None => view! {
            <p class="quiet searching" role="status">
                "Loading…"
            </p>
        }
        .into_any(),
    }
}
