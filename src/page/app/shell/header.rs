//! The bar at the top.

use crate::page::teaching::{EXAMPLES, Example, Topic};
use leptos::prelude::*;

use crate::page::app::files::{ExportMenu, OpenButton, open_blank};
use crate::page::app::store::{Dialog, use_store};
use crate::page::app::ui::{Icon, IconButton, Menu};
use crate::page::state::State;

#[component]
pub fn Header() -> impl IntoView {
    let store = use_store();
    let show = move |dialog: Dialog| {
        move |_| {
            // The list works on the user's own table, which a lesson has set aside.
            if dialog == Dialog::Tables {
                store.change(State::leave_visit);
            }
            store.view.dialog().set(Some(dialog));
        }
    };
    let example = move |example: &'static Example| {
        view! {
            <button type="button" on:click=move |_| store.change(|state| state.open_example(example))>
                <b>{example.title}</b>
                <span class="quiet">{example.point}</span>
            </button>
        }
    };
    let is_in_lesson = store.memo(|state| !state.knows(Topic::TheRest));
    view! {
        <header>
            <h1>
                <span class="logo" aria-hidden="true">
                    <i></i>
                    <i></i>
                    <i></i>
                </span>
                "Tribase"
            </h1>
            <nav aria-label="Tables" class:in-lesson=is_in_lesson>
                <Menu label="Examples">
                    {EXAMPLES.iter().map(example).collect_view()} <div class="menu-columns">
                        <button type="button" on:click=move |_| open_blank(store)>
                            <b>"New blank table"</b>
                        </button>
                        <button type="button" on:click=show(Dialog::Random)>
                            <b>"Random table…"</b>
                        </button>
                    </div>
                </Menu>
                <button type="button" on:click=show(Dialog::NewTable)>
                    "New"
                </button>
                <button type="button" on:click=show(Dialog::Tables)>
                    "Tables"
                </button>
                <OpenButton />
                <ExportMenu />
                <button type="button" class="share" on:click=show(Dialog::Share)>
                    "Share"
                </button>
            </nav>
            <div class="actions">
                <IconButton
                    shape=Icon::Undo
                    label="Undo"
                    on_press=move || store.change(State::undo)
                    disabled=store.memo(|state| state.is_locked() || !state.can_undo())
                />
                <IconButton
                    shape=Icon::Redo
                    label="Redo"
                    on_press=move || store.change(State::redo)
                    disabled=store.memo(|state| state.is_locked() || !state.can_redo())
                />
                <button
                    type="button"
                    class="present"
                    on:click=move |_| store.change(|state| state.present(!state.view().presenting))
                >
                    {move || if store.view.presenting().get() { "End" } else { "Present" }}
                </button>
                <button type="button" on:click=show(Dialog::Help)>
                    "Help"
                </button>
            </div>
        </header>
    }
}
