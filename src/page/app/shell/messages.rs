//! Notices, the warning that work is not being saved, and the way back to a table that is set aside.

use crate::formats::Format;
use crate::page::state::{Notice, Remedy, State};
use crate::page::storage::{table_name, unsaved_warning};
use leptos::prelude::*;

use crate::page::app::files::Exporter;
use crate::page::app::store::use_store;
use crate::page::app::ui::{Icon, IconButton, sentence_view};

#[component]
pub fn StorageWarning() -> impl IntoView {
    let (store, exporter) = (use_store(), expect_context::<Exporter>());
    let warning = store.memo(|state| {
        let unsaved: Vec<_> = state.saved().unsaved().collect();
        let is_open_only = unsaved
            .iter()
            .all(|entry| entry.id == state.open_document_id());
        unsaved_warning(&unsaved).map(|text| (text, is_open_only))
    });
    move || {
        warning.get().map(|(text, is_open_only)| {
            let download = move |_| {
                if is_open_only {
                    exporter.table(Format::Json)
                } else {
                    exporter.all_tables()
                }
            };
            view! {
                <p class="callout bad" role="alert">
                    {sentence_view(text)}
                    <button type="button" on:click=download>
                        {if is_open_only { "Download the table" } else { "Download all tables" }}
                    </button>
                </p>
            }
        })
    }
}

/// A lesson has its own way back.
#[component]
pub fn SetAside() -> impl IntoView {
    let store = use_store();
    let name = store.memo(|state| {
        let is_told = state.view().lesson.is_none()
            && !state.view().presenting
            && !state.view().is_rung_offered;
        state.aside_title().filter(|_| is_told).map(table_name)
    });
    let banner = move |name: String| {
        view! {
            <p class="callout set-aside">
                <span>"Set aside, as you left it: "<bdi translate="no">{name}</bdi></span>
                <button type="button" on:click=move |_| store.change(State::leave_visit)>
                    "Back to your table"
                </button>
            </p>
        }
    };
    move || name.get().map(banner)
}

#[component]
pub fn NoticeList(children: Children) -> impl IntoView {
    let store = use_store();
    let notices = store.memo(|state| state.notices().to_vec());
    let notice = move |Notice { text, remedy }: Notice| {
        let text = StoredValue::new(text);
        let dismiss = move || store.change(|state| state.dismiss(&text.get_value()));
        let take = move |_| store.change(|state| state.take_remedy(&text.get_value()));
        let offer = |remedy: Remedy| {
            view! {
                <button type="button" on:click=take>
                    {if remedy == Remedy::Undo { "Undo" } else { "Show" }}
                </button>
            }
        };
        view! {
            <div class="notice" class:undoable=remedy == Some(Remedy::Undo)>
                <p>{sentence_view(text.get_value())}</p>
                {remedy.map(offer)}
                <IconButton shape=Icon::Close label="Dismiss" on_press=dismiss />
            </div>
        }
    };
    view! {
        <div class="notices" role="log" aria-label="Notices">
            <For each=move || notices.get() key=|notice| notice.text.clone() children=notice />
            {children()}
        </div>
    }
}
