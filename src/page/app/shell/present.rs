//! Presenting: full screen and large type, for a clicker.

use crate::basis::Method;
use crate::logic::Kind;
use leptos::ev;
use leptos::prelude::*;
use wasm_bindgen::JsCast;

use crate::page::app::events::{is_typing, is_within};
use crate::page::app::reactive::{after_frame, effect, focus_soon};
use crate::page::app::store::StageView;
use crate::page::app::store::{Panel, Store, use_store};
use crate::page::layout::{has_words, natural_width};

/// In the table's `em`: what its share beside the stage holds.
const WIDEST_BESIDE_STAGE: f64 = 29.0;

pub fn follow(store: Store) {
    let presenting = store.view.presenting();
    let mut was_presenting = presenting.get_untracked();
    effect(move || {
        // After a reload the talk goes on, but only a click can have the full screen.
        if std::mem::replace(&mut was_presenting, presenting.get()) == was_presenting {
            return;
        }
        if !was_presenting {
            focus_soon(".present");
            return document()
                .fullscreen_element()
                .map_or((), |_| document().exit_fullscreen());
        }
        // Otherwise the space bar would press the button that began the presentation.
        blur();
        // Where full screen is refused, the large layout still fills the window.
        gloo::utils::document_element().request_fullscreen().ok();
    });
    // What the mouse has used would keep the clicker's keys for itself.
    let let_go = move |event: &web_sys::Event| {
        let keeps_keys =
            is_typing(event) || is_within(event, "dialog, .context:not(.locked), .trial");
        if presenting.get_untracked() && !keeps_keys {
            after_frame(blur);
        }
    };
    window_event_listener(ev::click, move |event| {
        if event.detail() > 0 && !is_within(&event, "select, .menu, [aria-haspopup]") {
            let_go(&event);
        }
    });
    window_event_listener(ev::change, move |event| {
        if is_within(&event, "select") {
            let_go(&event);
        }
    });
    window_event_listener(ev::fullscreenchange, move |_| {
        if document().fullscreen_element().is_none() {
            presenting.set(false);
        }
    });
}

fn blur() {
    let focused = document().active_element();
    let outside_dialogs = focused.filter(|element| {
        element.matches("dialog *, input:not([type=range], [type=checkbox])") == Ok(false)
    });
    outside_dialogs.map(|element| element.unchecked_into::<web_sys::HtmlElement>().blur());
}

/// Whether the table and the list make way for the stage. They do for formulas in words or of
/// pairs, and a wide table does.
pub fn is_stage_alone(store: Store) -> Memo<bool> {
    store.memo(|state| {
        let view = state.view();
        let is_on_stage = view.presenting
            && view.panel == Panel::Base
            && view.argument.is_none()
            && state.stage() == StageView::Trace
            && view.position.step().is_some_and(|step| step > 0);
        let table = state.table();
        let is_wide = || {
            view.kind == Kind::Axci
                || has_words(table, view.spelling)
                || natural_width(table, view.spelling) > WIDEST_BESIDE_STAGE
        };
        is_on_stage
            && view
                .table_beside_stage
                .map_or_else(is_wide, |is_beside| !is_beside)
    })
}

/// Says which base is on screen, in place of the switches that choose it.
#[component]
pub fn KindOnScreen() -> impl IntoView {
    let store = use_store();
    let is_alone = is_stage_alone(store);
    let is_at_step = store.memo(|state| state.view().position.step().is_some_and(|step| step > 0));
    let switch = move |_| {
        store
            .view
            .table_beside_stage()
            .set(Some(is_alone.get_untracked()))
    };
    move || {
        let is_shown = store.view.presenting().get() && store.view.panel().get() == Panel::Base;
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
                <span class="grow">{format!(" {name}, {method}")}</span>
                <button type="button" class="plain" hidden=move || !is_at_step.get() on:click=switch>
                    {move || if is_alone.get() { "Show the table" } else { "Hide the table" }}
                </button>
            </p>
        })
    }
}
