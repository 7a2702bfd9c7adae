//! The bar at the top.

use crate::page::teaching::{EXAMPLES, Example};
use leptos::prelude::*;

use crate::page::app::files::{ExportMenu, OpenButton, open_blank};
use crate::page::app::store::{Dialog, storage, use_store};
use crate::page::app::ui::{Icon, IconButton, Menu};

const THEME_KEY: &str = "tribase.theme";

#[component]
pub fn Header() -> impl IntoView {
    let store = use_store();
    let show = move |dialog: Dialog| {
        move |_| {
            // The library works on the user's own table, which a lesson has set aside.
            if dialog == Dialog::Library {
                store.leave_lesson();
            }
            store.view.dialog.set(Some(dialog));
        }
    };
    let example = move |example: &'static Example| {
        view! {
            <button type="button" on:click=move |_| store.open_example(example)>
                <b>{example.title}</b>
                <span class="quiet">{example.point}</span>
            </button>
        }
    };
    if let Some(theme) = storage().and_then(|storage| storage.get_item(THEME_KEY).ok()?) {
        set_theme(&theme);
    }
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
            <nav aria-label="Tables">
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
                <button type="button" on:click=show(Dialog::Library)>
                    "Tables"
                </button>
                <OpenButton />
                <ExportMenu />
                <button type="button" on:click=show(Dialog::Share)>
                    "Share"
                </button>
            </nav>
            <div class="actions">
                <IconButton
                    shape=Icon::Undo
                    label="Undo"
                    on_press=move || store.undo()
                    disabled=Signal::derive(move || {
                        store.view.is_locked() || !store.history.read().can_undo()
                    })
                />
                <IconButton
                    shape=Icon::Redo
                    label="Redo"
                    on_press=move || store.redo()
                    disabled=Signal::derive(move || {
                        store.view.is_locked() || !store.history.read().can_redo()
                    })
                />
                <button
                    type="button"
                    class="present"
                    on:click=move |_| store.view.presenting.update(|on| *on = !*on)
                >
                    {move || if store.view.presenting.get() { "End" } else { "Present" }}
                </button>
                <IconButton shape=Icon::Theme label="Light or dark" on_press=switch_theme />
                <button type="button" on:click=show(Dialog::Help)>
                    "Help"
                </button>
            </div>
        </header>
    }
}

fn set_theme(theme: &str) {
    gloo::utils::document_element()
        .set_attribute("data-theme", theme)
        .ok();
}

fn switch_theme() {
    let prefers_dark = || {
        window()
            .match_media("(prefers-color-scheme: dark)")
            .ok()
            .flatten()
            .is_some_and(|query| query.matches())
    };
    let is_dark = gloo::utils::document_element()
        .get_attribute("data-theme")
        .map_or_else(prefers_dark, |theme| theme == "dark");
    let theme = if is_dark { "light" } else { "dark" };
    set_theme(theme);
    storage().map(|storage| storage.set_item(THEME_KEY, theme));
}
