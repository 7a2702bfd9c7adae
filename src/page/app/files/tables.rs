//! The user's saved tables.

use crate::english::as_sentence;
use crate::page::storage::{Entry, SavedTables, table_name};
use leptos::prelude::*;

use super::backup::BackupControls;
use super::{download_as, open_blank};
use crate::page::app::reactive::focus_soon;
use crate::page::app::store::{Dialog, use_store};
use crate::page::app::ui::Modal;
use wasm_bindgen::JsValue;

#[component]
pub fn TablesDialog() -> impl IntoView {
    let store = use_store();
    let entries = store.memo(|state| state.saved().entries());
    let deleted = store.memo(|state| Some(table_name(state.saved().last_deleted()?.title())));
    let undelete = move |_| store.change(|state| state.change_saved(SavedTables::undelete));
    let deletion = move |name: String| {
        view! {
            "Deleted "
            <bdi translate="no">{name}</bdi>
            ". "
            <button type="button" class="link" id="undo-delete" on:click=undelete>
                "Undo delete"
            </button>
        }
    };
    // Keyed by id, so that a row keeps the focus while it is renamed.
    let row = move |id: String| {
        let entry = Memo::new(move |last: Option<&Option<Entry>>| {
            entries
                .read()
                .iter()
                .find(|entry| entry.id == id)
                .cloned()
                .or(last.cloned().flatten())
        });
        entry
            .get_untracked()
            .map(|first| view! { <Row first entry /> })
    };
    // Rows stay where they are, and new ones go on top.
    let ids = Memo::new(move |known: Option<&Vec<String>>| {
        let known = known.cloned().unwrap_or_default();
        let present: Vec<String> = entries
            .read()
            .iter()
            .map(|entry| entry.id.clone())
            .collect();
        let new = present.iter().filter(|id| !known.contains(id));
        new.chain(known.iter().filter(|id| present.contains(id)))
            .cloned()
            .collect()
    });
    view! {
        <Modal title="Your tables" on_close=move || store.view.dialog().set(None)>
            <p class="quiet">
                "Every edit is kept in this browser. An example or a shared table joins the list when you first change it."
            </p>
            <ul class="tables">
                <For each=move || ids.get() key=Clone::clone children=row />
            </ul>
            <p role="status">{move || deleted.get().map(deletion)}</p>
            <div class="line">
                <button
                    type="button"
                    class="push"
                    on:click=move |_| store.view.dialog().set(Some(Dialog::Random))
                >
                    "Random table…"
                </button>
                <button type="button" class="primary" on:click=move |_| open_blank(store)>
                    "New blank table"
                </button>
            </div>
            <BackupControls />
        </Modal>
    }
}

#[component]
fn Row(first: Entry, entry: Memo<Option<Entry>>) -> impl IntoView {
    let store = use_store();
    let id = StoredValue::new(first.id.clone());
    let is_open = move || store.read(|state| state.open_document_id() == *id.read_value());
    let context = move || entry.read().as_ref()?.table().cloned();
    let trouble = move || entry.read().as_ref()?.trouble;
    let delete = move |_| {
        focus_soon("#undo-delete");
        store.change(|state| state.delete(&id.get_value()));
    };
    let delete = view! {
        <button type="button" class="plain" on:click=delete>
            "Delete"
        </button>
    };
    if let Err(reason) = &first.content {
        let text = format!("This table cannot be opened: {reason}.");
        let save = move |_| download_as("table-unreadable.txt", &first.raw);
        return view! {
            <li>
                <span class="grow">{text}</span>
                <button type="button" on:click=save>
                    "Download"
                </button>
                {delete}
            </li>
        }
        .into_any();
    }
    let rename = move |event| {
        store.change(|state| state.rename(&id.get_value(), &event_target_value(&event)))
    };
    let duplicate = move |_| {
        store.change(|state| state.change_saved(|saved| saved.duplicate(&id.get_value())));
    };
    let details = move || {
        let (time, table) = entry.get()?.content.ok()?;
        let time = js_sys::Date::new(&JsValue::from(time as f64));
        let time = time.to_locale_string("default", &JsValue::UNDEFINED);
        let shape = table.shape().map(|len| len.to_string()).join(" × ");
        Some(format!("{shape}, changed {}", String::from(time)))
    };
    let open = move |_| {
        entry
            .get_untracked()
            .inspect(|entry| store.change(|state| state.open_entry(entry)));
        store.view.dialog().set(None);
    };
    view! {
        <li aria-current=move || is_open().then_some("true")>
            <input
                class="grow"
                aria-label="Title"
                placeholder="Untitled table"
                dir="auto"
                maxlength="256"
                prop:value=move || {
                    context().map(|table| table.title().to_owned()).unwrap_or_default()
                }
                on:change=rename
            />
            {move || {
                trouble()
                    .map(|trouble| {
                        view! {
                            <b class="unsaved" title=as_sentence(trouble)>
                                "Not saved"
                            </b>
                        }
                    })
            }}
            <button type="button" on:click=open>
                "Open"
            </button>
            <button type="button" class="plain" on:click=duplicate>
                "Duplicate"
            </button>
            {delete}
            <small class="quiet">{details}</small>
        </li>
    }
    .into_any()
}
