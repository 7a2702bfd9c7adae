//! Above the grid: the title, the description and the lock.

use crate::context::{MAX_DESCRIPTION_LENGTH, MAX_NAME_LENGTH};
use leptos::ev::KeyboardEvent;
use leptos::prelude::*;

use crate::page::app::events::{is_composing, on_leaving};
use crate::page::app::store::use_store;
use crate::page::app::ui::{Icon, icon};

#[component]
pub fn Heading() -> impl IntoView {
    let store = use_store();
    let view = store.view;
    let lock = move || {
        let is_locked = move || store.is_locked.get();
        view! {
            <button
                type="button"
                class="plain lock"
                on:click=move |_| view.unlocked().toggle()
            >
                {move || icon(if is_locked() { Icon::Locked } else { Icon::Unlocked })}
                {move || if is_locked() { "Unlock" } else { "Lock" }}
            </button>
        }
    };
    let has_lock = store.memo(|state| state.view().has_lock());
    view! {
        <div class="context-head">
            <Caption
                class="title"
                label="Title of the table"
                placeholder="Untitled table"
                most=MAX_NAME_LENGTH
                text=store.memo(|state| state.table().title().to_owned())
                on_change=move |text: String| {
                    store.change(|state| state.caption(|table| table.set_title(&text)))
                }
            />
            {move || has_lock.get().then(lock)}
            <Caption
                class="description"
                label="Description of the table"
                placeholder="Add a description…"
                most=MAX_DESCRIPTION_LENGTH
                text=store.memo(|state| state.table().description().to_owned())
                on_change=move |text: String| {
                    store.change(|state| state.caption(|table| table.set_description(&text)))
                }
            />
        </div>
    }
}

/// One line of text that wraps, and is edited where it stands.
#[component]
fn Caption(
    class: &'static str,
    label: &'static str,
    placeholder: &'static str,
    most: usize,
    text: Memo<String>,
    #[prop(into)] on_change: Callback<(String,)>,
) -> impl IntoView {
    let is_locked = use_store().is_locked;
    let typed = RwSignal::new(None::<String>);
    let shown = move || typed.get().unwrap_or_else(|| text.get());
    let commit = move || {
        if let Some(typed) = typed.try_update(Option::take).flatten() {
            on_change.run((typed.replace(['\n', '\r'], " "),));
        }
    };
    on_leaving(commit);
    let on_key = move |event: KeyboardEvent| {
        match event.key().as_str() {
            _ if is_composing(&event) => return,
            "Enter" => commit(),
            "Escape" if typed.read_untracked().is_some() => typed.set(None),
            _ => return,
        }
        event.prevent_default();
    };
    // The style sheet sizes the field by a hidden copy of its text.
    view! {
        <div class=format!("caption {class}") data-copy=shown>
            <textarea
                translate="no"
                rows="1"
                dir="auto"
                aria-label=label
                placeholder=placeholder
                maxlength=most
                readonly=is_locked
                prop:value=shown
                on:input=move |event| typed.set(Some(event_target_value(&event)))
                on:keydown=on_key
                on:blur=move |_| commit()
            />
        </div>
    }
}
