//! Menus and dialogs.

use leptos::prelude::*;
use leptos::{ev, html};
use wasm_bindgen::JsCast;

use super::{Icon, IconButton, icon};
use crate::page::app::reactive::after_frame;

/// A button that discloses other buttons. It closes on any click, on Escape, and when the focus leaves.
#[component]
pub fn Menu(label: &'static str, children: ChildrenFn) -> impl IntoView {
    let open = RwSignal::new(false);
    let (root, button) = (NodeRef::<html::Div>::new(), NodeRef::<html::Button>::new());
    let close_unless_inside = move |target: Option<web_sys::EventTarget>| {
        let node = target.and_then(|target| target.dyn_into::<web_sys::Node>().ok());
        if open.get_untracked()
            && root
                .get_untracked()
                .is_some_and(|root| !root.contains(node.as_ref()))
        {
            open.set(false);
        }
    };
    window_event_listener(ev::pointerdown, move |event| {
        close_unless_inside(event.target())
    });
    window_event_listener(ev::focusin, move |event| {
        close_unless_inside(event.target())
    });
    let close = move || {
        open.set(false);
        button.get_untracked().map(|button| button.focus());
    };
    view! {
        <div
            class="menu"
            node_ref=root
            on:keydown=move |event| {
                if event.key() == "Escape" {
                    close()
                }
            }
        >
            <button
                type="button"
                node_ref=button
                aria-expanded=move || open.get().to_string()
                on:click=move |_| open.update(|open| *open = !*open)
            >
                {label}
                {icon(Icon::Down)}
            </button>
            {move || {
                open.get()
                    .then(|| {
                        view! {
                            <div class="menu-list" on:click=move |_| close()>
                                {children()}
                            </div>
                        }
                    })
            }}
        </div>
    }
}

/// A modal dialog, open for as long as it is in the page.
#[component]
pub fn Modal(
    title: &'static str,
    #[prop(into)] on_close: Callback<()>,
    children: Children,
) -> impl IntoView {
    let dialog = NodeRef::<html::Dialog>::new();
    let opener = StoredValue::new_local(document().active_element());
    dialog.on_load(|dialog| after_frame(move || drop(dialog.show_modal())));
    on_cleanup(move || {
        let opener = opener
            .try_get_value()
            .flatten()
            .and_then(|opener| opener.dyn_into::<web_sys::HtmlElement>().ok());
        // The opener takes the focus back only once the dialog is gone.
        after_frame(move || drop(opener.map(|opener| opener.focus())));
    });
    view! {
        <dialog
            node_ref=dialog
            aria-label=title
            on:close=move |_| {
                on_close.try_run(());
            }
        >
            <div class="dialog-head">
                <h2>{title}</h2>
                <IconButton shape=Icon::Close label="Close" on_press=on_close />
            </div>
            {children()}
        </dialog>
    }
}
