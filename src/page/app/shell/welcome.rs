//! What this page is, for someone who has just arrived.

use leptos::prelude::*;

use crate::page::app::panels::learn::start_first_lesson;
use crate::page::app::reactive::focus_soon;
use crate::page::app::store::{storage, use_store};
use crate::page::app::ui::{Icon, IconButton};

const DISMISSED_KEY: &str = "tribase.welcomed";

#[component]
pub fn Welcome() -> impl IntoView {
    let store = use_store();
    let was_dismissed = storage().and_then(|storage| storage.get_item(DISMISSED_KEY).ok()?);
    let is_dismissed = RwSignal::new(was_dismissed.is_some());
    let dismiss = move || {
        is_dismissed.set(true);
        storage().map(|storage| storage.set_item(DISMISSED_KEY, "1"));
        focus_soon("[role=tab][aria-selected=true]");
    };
    let is_shown = Memo::new(move |_| {
        !is_dismissed.get() && store.view.lesson.get().is_none() && !store.view.presenting.get()
    });
    let welcome = move || {
        view! {
            <section class="welcome" aria-label="About Tribase">
                <p>
                    "A "<b>"triadic"</b>" table says which "<span class="object">"objects"</span>
                    " have which "<span class="attribute">"attributes"</span>" under which "
                    <span class="condition">"conditions"</span>
                    ", and Tribase finds a few short rules from which all its rules follow."
                </p>
                <button type="button" class="primary" on:click=move |_| start_first_lesson(store)>
                    "Start in three minutes"
                </button>
                <IconButton shape=Icon::Close label="Hide this introduction" on_press=dismiss />
                <p class="quiet citation">"After "<Citation /></p>
            </section>
        }
    };
    move || is_shown.get().then(welcome)
}

/// The paper that Tribase implements.
#[component]
pub fn Citation() -> impl IntoView {
    view! {
        "Kwessy Mouona, Koguep Njionou, Temgoua Alomo, Missaoui and Kwuida, "
        <cite>
            "A construction of an optimal base for conditional attribute and attributional condition implications in triadic contexts"
        </cite>
        ", "
        <a href="https://arxiv.org/abs/2601.01467" target="_blank" rel="noreferrer">
            "arXiv 2601.01467"
        </a>
        "."
    }
}
