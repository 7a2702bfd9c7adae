//! "Why can it not be shorter?": the certificate of the base, in three moves.

mod challenge;
mod coins;
mod holes;
mod prices;

use std::sync::Arc;

use leptos::prelude::*;

use crate::basis::Certificate;
use crate::logic::Implication;
use crate::page::app::store::{Light, TracedBase, use_store};
use crate::page::app::ui::{Icon, IconButton, Segmented, WorkStatus};
use crate::page::state::Argument;
use crate::page::teaching::{LESSONS, Topic};
pub use coins::paid_tile;

/// A base with its checked prices.
#[derive(Clone, PartialEq)]
struct Priced {
    traced: TracedBase,
    certificate: Arc<Certificate>,
}

#[component]
pub fn ArgumentView() -> impl IntoView {
    let store = use_store();
    let argument = store.memo(|state| state.argument().unwrap_or_default());
    let certificate = store.memo(|state| state.certificate().cloned());
    let priced = Memo::new(move |_| {
        Some(Priced {
            traced: store.base.current()?,
            certificate: Arc::new(certificate.get()?),
        })
    });
    // In the ghost row, the premise that is there and the conclusion that is not.
    let forbidden = store.memo(|state| {
        let Some(hole) = state.hole() else {
            return Some(Light::Implication(state.view().kind, state.collector()?));
        };
        let under = hole.under.clone();
        Some(Light::Trial(
            state.view().kind,
            Implication {
                under,
                ..state.collector()?
            },
        ))
    });
    store.light.pin(move || forbidden.get());
    let why_none = store.memo(|state| {
        let verification = state
            .base()
            .current()
            .and_then(|shown| shown.verification.as_ref());
        match verification.map(|verification| &verification.certificate) {
            _ if state.base().is_searching() => "The search has to end first…".to_owned(),
            Some(Some(Err(stop))) => format!("There is no certificate, because {stop}."),
            Some(None)
                if state
                    .base()
                    .current()
                    .is_some_and(|shown| shown.claims.optimality.is_none()) =>
            {
                "There is no certificate, because the optimum was not sought.".to_owned()
            }
            _ => "Finding the prices…".to_owned(),
        }
    });
    let is_outside_lessons = store.knows(Topic::TheRest);
    let argue = move |argument| store.change(|state| state.argue(argument));
    let learn = move |_| {
        let lesson = LESSONS
            .iter()
            .position(|lesson| lesson.id == "certificates");
        store.change(|state| state.open_lesson(lesson.unwrap_or(0), 0));
    };
    let body = move || match (priced.get(), argument.get()) {
        (None, _) => view! { <p class="callout" role="status">{why_none}</p> }.into_any(),
        (Some(priced), Argument::Hole) => view! { <holes::Holes priced /> }.into_any(),
        (Some(priced), Argument::Prices) => view! { <prices::Prices priced /> }.into_any(),
        (Some(priced), Argument::Challenge) => view! { <challenge::Challenge priced /> }.into_any(),
    };
    view! {
        <div class="trace argument">
            <div class="line" hidden=move || !is_outside_lessons.get()>
                <h2>"Why can it not be shorter?"</h2>
                <Segmented
                    label="Move of the argument"
                    choices=Argument::ALL.into_iter().zip(["1. A hole", "2. The prices", "3. The challenge"]).collect()
                    value=argument
                    on_choose=move |chosen| argue(Some(chosen))
                />
                <span class="push">
                    <IconButton shape=Icon::Close label="Back to the base" on_press=move || argue(None) />
                </span>
            </div>
            <WorkStatus work=store.base.verifying />
            {body}
            <p class="quiet tiny-table" hidden=move || !is_outside_lessons.get()>
                "New to this? "
                <button type="button" class="link" on:click=learn>
                    "Begin with the count, on a tiny table"
                </button>
            </p>
        </div>
    }
}
