//! The link to what is on screen.

use crate::formats::Format;
use leptos::prelude::*;
use wasm_bindgen::prelude::*;

use super::Exporter;
use crate::page::app::store::use_store;
use crate::page::app::ui::Modal;

/// Mail and chat programs cut longer addresses.
const LONGEST_LINK: usize = 8000;

#[component]
pub fn ShareDialog() -> impl IntoView {
    let (store, exporter) = (use_store(), expect_context::<Exporter>());
    let link = store.link();
    let outcome = RwSignal::new("");
    let body = if link.len() > LONGEST_LINK {
        view! {
            <p>
                {format!(
                    "This table is too large for a link, which would have {} characters. Send it as a file instead.",
                    link.len(),
                )}
            </p>
            <div class="line">
                <button
                    type="button"
                    class="primary push"
                    on:click=move |_| exporter.table(Format::Json)
                >
                    "Download the table"
                </button>
            </div>
        }
        .into_any()
    } else {
        let text = link.clone();
        let copy = move |_| {
            let told = move |text: &'static str| {
                Closure::new(move |_: JsValue| {
                    outcome.try_set(text);
                })
            };
            let (copied, refused) = (
                told("Copied."),
                told("The browser refused. Select the link and copy it."),
            );
            // Browsers have a clipboard only on secure origins.
            let clipboard = window().navigator().clipboard();
            if clipboard.is_undefined() {
                return outcome.set("Select the link and copy it.");
            }
            drop(clipboard.write_text(&text).then2(&copied, &refused));
            copied.forget();
            refused.forget();
        };
        let select_all =
            |event: web_sys::FocusEvent| event_target::<web_sys::HtmlInputElement>(&event).select();
        view! {
            <p>
                "The link holds the table and the whole view: the kind, the method, the panel and the step. Nothing is uploaded, and opening it leaves the visitor’s own tables alone."
            </p>
            <input readonly aria-label="Link" prop:value=link on:focus=select_all />
            <div class="line">
                <span role="status" class="quiet">
                    {outcome}
                </span>
                <button type="button" class="primary push" on:click=copy>
                    "Copy link"
                </button>
            </div>
        }
        .into_any()
    };
    view! {
        <Modal title="Share" on_close=move || store.view.dialog().set(None)>
            {body}
        </Modal>
    }
}
