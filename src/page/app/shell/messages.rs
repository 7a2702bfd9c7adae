//! Notices, and the warning that work is not being saved.

use crate::formats::Format;
use crate::page::storage::unsaved_warning;
use leptos::prelude::*;

use crate::page::app::files::Exporter;
use crate::page::app::store::use_store;
use crate::page::app::ui::{Icon, IconButton};

#[component]
pub fn StorageWarning() -> impl IntoView {
    let (store, exporter) = (use_store(), expect_context::<Exporter>());
    let warning = Memo::new(move |_| {
        let (saved, history) = (store.library.saved.read(), store.history.read());
        let unsaved: Vec<_> = saved.unsaved().collect();
        let is_open_only = unsaved.iter().all(|entry| entry.id == history.present().id);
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
                    <span>{text}</span>
                    <button type="button" on:click=download>
                        {if is_open_only { "Download the table" } else { "Download all tables" }}
                    </button>
                </p>
            }
        })
    }
}

#[component]
pub fn NoticeList(children: Children) -> impl IntoView {
    let notices = use_store().notices;
    view! {
        <div class="notices" role="log" aria-label="Notices">
            <For each=move || notices.list.get() key=|notice| notice.text.clone() let:notice>
                {
                    let text = StoredValue::new(notice.text);
                    let dismiss = move || notices.dismiss(&text.get_value());
                    let action = notice
                        .action
                        .map(|(label, act)| {
                            view! {
                                <button
                                    type="button"
                                    on:click=move |_| {
                                        act();
                                        dismiss();
                                    }
                                >
                                    {label}
                                </button>
                            }
                        });
                    view! {
                        <div class="notice">
                            <p>{text.get_value()}</p>
                            {action}
                            <IconButton shape=Icon::Close label="Dismiss" on_press=dismiss />
                        </div>
                    }
                }
            </For>
            {children()}
        </div>
    }
}
