//! Notices, and the warning that work is not being saved.

use leptos::prelude::*;
use tribase::formats::Format;

use crate::files::Exporter;
use crate::store::use_store;
use crate::ui::{Icon, IconButton};

#[component]
pub fn StorageWarning() -> impl IntoView {
    let (store, exporter) = (use_store(), expect_context::<Exporter>());
    let trouble = Memo::new(move |_| store.library.trouble.get());
    move || {
        trouble.get().map(|trouble| {
            view! {
                <p class="callout bad" role="alert">
                    <span>
                        {trouble}", so your changes are not being saved. You can go on working."
                    </span>
                    <button type="button" on:click=move |_| exporter.table(Format::Json)>
                        "Download the table"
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
