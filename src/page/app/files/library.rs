//! The user's saved tables.

use crate::english::as_sentence;
use crate::page::storage::{Entry, SavedTables};
use leptos::prelude::*;

use super::backup::BackupControls;
use super::{download_as, open_blank};
use crate::page::app::reactive::focus_soon;
use crate::page::app::store::{Dialog, use_store};
use crate::page::app::ui::Modal;

#[component]
pub fn LibraryDialog() -> impl IntoView {
    let store = use_store();
    let saved = store.library.saved;
    let entries = Memo::new(move |_| saved.read().entries());
    let can_undelete = Memo::new(move |_| saved.read().can_undelete());
    // Keyed by place in the library, so that a row keeps the focus while it is renamed.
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
        <Modal title="Your tables" on_close=move || store.view.dialog.set(None)>
            <p class="quiet">
                "Every edit is kept in this browser. An example or a shared table joins the list when you first change it."
            </p>
            <ul class="library">
                <For each=move || ids.get() key=Clone::clone children=row />
            </ul>
            <p role="status">
                {move || {
                    can_undelete
                        .get()
                        .then(|| {
                            view! {
                                "Deleted. "
                                <button
                                    type="button"
                                    class="link"
                                    id="undo-delete"
                                    on:click=move |_| store.shelve(SavedTables::undelete)
                                >
                                    "Undo delete"
                                </button>
                            }
                        })
                }}
            </p>
            <div class="line">
                <button
                    type="button"
                    class="push"
                    on:click=move |_| store.view.dialog.set(Some(Dialog::Random))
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
    let is_open = move || store.history.read().present().id == *id.read_value();
    let context = move || entry.read().as_ref()?.table().cloned();
    let trouble = move || entry.read().as_ref()?.trouble;
    let delete = move |_| {
        focus_soon("#undo-delete");
        store.delete(&id.get_value());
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
    let rename = move |event| store.rename(&id.get_value(), &event_target_value(&event));
    let duplicate = move |_| store.shelve(|saved| saved.duplicate(&id.read_value()));
    let open = move |_| {
        entry
            .get_untracked()
            .inspect(|entry| store.open_entry(entry));
        store.view.dialog.set(None);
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
            <span class="quiet">
                {move || {
                    context().map(|table| table.shape().map(|len| len.to_string()).join(" × "))
                }}
            </span>
            <button type="button" on:click=open>
                "Open"
            </button>
            <button type="button" class="plain" on:click=duplicate>
                "Duplicate"
            </button>
            {delete}
        </li>
    }
    .into_any()
}
