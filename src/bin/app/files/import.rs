//! Takes files by button, by drop and by paste, and hands them to the preview.

use std::sync::Arc;

use gloo::file::{FileList, callbacks::FileReader};
use leptos::prelude::*;
use leptos::{ev, html};
use tribase::formats::{MAX_FILE_BYTES, Source};

use super::preview::Preview;
use crate::events::is_typing;
use crate::store::use_store;

#[component]
pub fn OpenButton() -> impl IntoView {
    let store = use_store();
    let sources = RwSignal::new(None::<Arc<Vec<Source>>>);
    // A reader that is dropped stops reading.
    let readers = StoredValue::new_local(Vec::<FileReader>::new());
    let arrived = StoredValue::new(Vec::<Option<Source>>::new());
    let read = move |files: FileList| {
        if files.iter().map(|file| file.size()).sum::<u64>() > MAX_FILE_BYTES as u64 {
            return store.notices.warn(format!(
                "That is larger than the limit of {} MiB, so it was not opened.",
                MAX_FILE_BYTES >> 20
            ));
        }
        arrived.set_value(vec![None; files.len()]);
        let reader = |(index, file): (usize, &gloo::file::File)| {
            let name = file.name();
            gloo::file::callbacks::read_as_bytes(file, move |bytes| {
                let Ok(bytes) = bytes else {
                    return store
                        .notices
                        .warn(format!("The browser could not read “{name}”."));
                };
                arrived.update_value(|arrived| {
                    arrived[index] = Some(Source { name, bytes });
                    if arrived.iter().all(Option::is_some) {
                        sources.set(Some(Arc::new(arrived.drain(..).flatten().collect())));
                    }
                });
            })
        };
        readers.set_value(files.iter().enumerate().map(reader).collect());
    };
    let carries_files = |event: &ev::DragEvent| {
        event
            .data_transfer()
            .is_some_and(|data| data.types().includes(&"Files".into(), 0))
    };
    window_event_listener(ev::dragover, move |event| {
        if carries_files(&event) {
            event.prevent_default()
        }
    });
    window_event_listener(ev::drop, move |event| {
        if let Some(files) = event
            .data_transfer()
            .and_then(|data| data.files())
            .filter(|_| carries_files(&event))
        {
            event.prevent_default();
            read(files.into());
        }
    });
    window_event_listener(ev::paste, move |event| {
        let Some(data) = event.clipboard_data().filter(|_| !is_typing(&event)) else {
            return;
        };
        match data
            .get_data("text/plain")
            .ok()
            .filter(|text| !text.trim().is_empty())
        {
            Some(text) => sources.set(Some(Arc::new(vec![Source {
                name: String::new(),
                bytes: text.into_bytes(),
            }]))),
            None => data
                .files()
                .into_iter()
                .for_each(|files| read(files.into())),
        }
    });
    let chooser = NodeRef::<html::Input>::new();
    let on_chosen = move |_| {
        if let Some(chooser) = chooser.get_untracked() {
            chooser
                .files()
                .into_iter()
                .for_each(|files| read(files.into()));
            // So that choosing the same file again is a change too.
            chooser.set_value("");
        }
    };
    view! {
        <button
            type="button"
            title="Open a file. You can also drop one here, or paste from a spreadsheet."
            on:click=move |_| {
                if let Some(chooser) = chooser.get_untracked() {
                    chooser.click()
                }
            }
        >
            "Open"
        </button>
        <input type="file" multiple hidden node_ref=chooser on:change=on_chosen />
        <For
            each=move || sources.get()
            key=|sources| Arc::as_ptr(sources) as usize
            children=move |files| {
                view! { <Preview sources=files on_close=move || sources.set(None) /> }
            }
        />
    }
}
