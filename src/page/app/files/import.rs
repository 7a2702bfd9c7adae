//! Takes files by button, by drop and by paste, and hands them to the preview.

use std::sync::Arc;

use crate::formats::Source;
use crate::page::storage::Backup;
use leptos::ev;
use leptos::prelude::*;

use super::backup::Restorer;
use super::chooser::{Chooser, Sources, file_reader};
use crate::page::app::events::{is_typing, is_within};
use crate::page::app::on_demand::{OnDemand, Part};
use crate::page::app::store::use_store;

#[component]
pub fn OpenButton() -> impl IntoView {
    let (store, restorer) = (use_store(), expect_context::<Restorer>());
    let sources = RwSignal::new(None::<Sources>);
    let read = file_reader(move |read| match read {
        Ok(files) if files.iter().any(|file| Backup::looks_like(&file.bytes)) => {
            restorer.restore(files)
        }
        Ok(files) => sources.set(Some(files)),
        Err(reason) => store.warn(reason),
    });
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
        let is_meant =
            !event.default_prevented() && (!is_typing(&event) || is_within(&event, ".takes-table"));
        let Some(data) = event.clipboard_data().filter(|_| is_meant) else {
            return;
        };
        event.prevent_default();
        store.view.dialog().set(None);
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
    let on_close = Callback::new(move |()| sources.set(None));
    view! {
        <Chooser
            label="Open"
            hint="Open a file. You can also drop one here, or paste from a spreadsheet."
            on_choose=read
        />
        <For
            each=move || sources.get()
            key=|sources| Arc::as_ptr(sources) as usize
            children=move |files| {
                view! { <OnDemand part=Part::Preview(files, on_close) /> }
            }
        />
    }
}
