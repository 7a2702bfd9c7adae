//! What this page is, for someone who has just arrived.

use leptos::prelude::*;

use crate::page::app::browser_storage::Browser;
use crate::page::app::reactive::focus_soon;
use crate::page::app::store::{Origin, use_store};
use crate::page::app::ui::{Icon, IconButton};
use crate::page::storage::Storage;

const DISMISSED_KEY: &str = "tribase.welcomed";

#[component]
pub fn Welcome() -> impl IntoView {
    let store = use_store();
    let was_dismissed = Browser::AllTabs.get(DISMISSED_KEY);
    let is_dismissed = RwSignal::new(was_dismissed.is_some());
    let dismiss = move || {
        is_dismissed.set(true);
        Browser::AllTabs.set(DISMISSED_KEY, "1").ok();
        focus_soon("[role=tab][aria-selected=true]");
    };
    // Whoever follows a link has come for what it shows.
    let is_welcome = store.memo(|state| {
        state.origin() != Origin::Link && state.view().lesson.is_none() && !state.view().presenting
    });
    let is_shown = Memo::new(move |_| is_welcome.get() && !is_dismissed.get());
    let start = move |_| store.change(|state| state.open_lesson(0, 0));
    let welcome = move || {
        view! {
            <section class="welcome" aria-label="About Tribase">
                <p>
                    "A "<b>"triadic"</b>" table says which "<span class="object">"objects"</span>
                    " have which "<span class="attribute">"attributes"</span>" under which "
                    <span class="condition">"conditions"</span>
                    ", and Tribase finds a few short implications from which all its others follow."
                </p>
                <button type="button" class="primary" on:click=start>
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
