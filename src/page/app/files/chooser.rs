//! A button that has the user choose files, and the reading of their bytes.

use std::sync::Arc;

use crate::formats::{MAX_FILE_BYTES, Source};
use gloo::file::{FileList, callbacks::FileReader};
use leptos::html;
use leptos::prelude::*;

pub type Sources = Arc<Vec<Source>>;

/// A function that reads files, and hands on their bytes or a sentence that says why not.
pub fn file_reader(
    on_read: impl Fn(Result<Sources, String>) + Copy + 'static,
) -> impl Fn(FileList) + Copy + 'static {
    // A reader that is dropped stops reading.
    let readers = StoredValue::new_local(Vec::<FileReader>::new());
    let arrived = StoredValue::new(Vec::<Option<Source>>::new());
    move |files: FileList| {
        if files.iter().map(|file| file.size()).sum::<u64>() > MAX_FILE_BYTES as u64 {
            return on_read(Err(format!(
                "That is larger than the limit of {} MiB, so it was not opened.",
                MAX_FILE_BYTES >> 20
            )));
        }
        arrived.set_value(vec![None; files.len()]);
        let reader = |(index, file): (usize, &gloo::file::File)| {
            let name = file.name();
            gloo::file::callbacks::read_as_bytes(file, move |bytes| {
                let Ok(bytes) = bytes else {
                    return on_read(Err(format!("The browser could not read “{name}”.")));
                };
                arrived.update_value(|arrived| {
                    arrived[index] = Some(Source { name, bytes });
                    if arrived.iter().all(Option::is_some) {
                        on_read(Ok(Arc::new(arrived.drain(..).flatten().collect())));
                    }
                });
            })
        };
        readers.set_value(files.iter().enumerate().map(reader).collect());
    }
}

#[component]
pub fn Chooser(
    label: &'static str,
    hint: &'static str,
    on_choose: impl Fn(FileList) + 'static,
) -> impl IntoView {
    let input = NodeRef::<html::Input>::new();
    let on_change = move |_| {
        if let Some(input) = input.get_untracked() {
            if let Some(files) = input.files() {
                on_choose(files.into());
            }
            // So that choosing the same file again is a change too.
            input.set_value("");
        }
    };
    view! {
        <button
            type="button"
            title=hint
            on:click=move |_| {
                if let Some(input) = input.get_untracked() {
                    input.click()
                }
            }
        >
            {label}
        </button>
        <input type="file" multiple hidden node_ref=input on:change=on_change />
    }
}
