//! Presenting: full screen and large type, for a clicker.

use crate::basis::Method;
use crate::logic::Kind;
use leptos::ev;
use leptos::prelude::*;
use wasm_bindgen::JsCast;

use crate::page::app::reactive::{effect, focus_soon};
use crate::page::app::store::{Panel, Position, StageView, Store, use_store};

pub fn follow(store: Store) {
    let presenting = store.view.presenting;
    let mut was_presenting = false;
    effect(move || {
        if std::mem::replace(&mut was_presenting, presenting.get()) {
            focus_soon(".present");
        }
        if !was_presenting {
            return document()
                .fullscreen_element()
                .map_or((), |_| document().exit_fullscreen());
        }
        untrack(|| {
            store.player.playing.set(false);
            let shows_result = store.view.panel.get() == Panel::Base
                && stage(store) == StageView::Trace
                && store.player.position.get() == Position::Result;
            if shows_result {
                store.player.go(Position::Jumped(0));
            }
        });
        // Otherwise the space bar would press the button that began the presentation.
        document()
            .active_element()
            .map(|element| element.unchecked_into::<web_sys::HtmlElement>().blur());
        // Where full screen is refused, the large layout still fills the window.
        gloo::utils::document_element().request_fullscreen().ok();
    });
    window_event_listener(ev::fullscreenchange, move |_| {
        if document().fullscreen_element().is_none() {
            presenting.set(false);
        }
    });
}

/// A clicker goes through the stages of the construction, and on through the steps.
pub fn forward(store: Store) {
    match StageView::ALL.get(stage(store) as usize + 1) {
        Some(StageView::Trace) => store.player.go(Position::Jumped(0)),
        Some(&next) => store.player.stage.set(next),
        None => store.step_forward(),
    }
}

pub fn back(store: Store) {
    let (stage, step) = (stage(store), store.player.position.get_untracked().step());
    if stage == StageView::Trace && (step != Some(0) || !has_construction(store)) {
        store.step_back();
    } else {
        let before = StageView::ALL[(stage as usize).saturating_sub(1)];
        store.player.stage.set(before);
    }
}

fn has_construction(store: Store) -> bool {
    let traced = store.base.shown.read_untracked();
    (traced.as_ref()).is_some_and(|traced| traced.summary().stages.is_some())
}

fn stage(store: Store) -> StageView {
    match has_construction(store) {
        true => store.player.stage.get_untracked(),
        false => StageView::Trace,
    }
}

/// Says which base is on screen, in place of the switches that choose it.
#[component]
pub fn KindOnScreen() -> impl IntoView {
    let store = use_store();
    move || {
        let is_shown = store.view.presenting.get() && store.view.panel.get() == Panel::Base;
        let traced = is_shown.then(|| store.base.shown.get()).flatten()?;
        let name = match traced.kind() {
            Kind::Cai => "Conditional attribute implications",
            Kind::Aci => "Attributional condition implications",
            Kind::Bcai => "Biedermann’s conditional attribute implications",
            Kind::Baci => "Biedermann’s attributional condition implications",
            Kind::Axci => "Implications between attribute × condition pairs",
        };
        let method = match traced.summary().method {
            Method::Published => "as published",
            method => method.id(),
        };
        Some(view! {
            <p class="kind-on-screen">
                <span class="badge">{traced.kind().label()}</span>
                {format!(" {name}, {method}")}
            </p>
        })
    }
}
