//! The table and the results side by side, and the handle between them.

use crate::page::layout::natural_width;
use leptos::ev::{KeyboardEvent, PointerEvent};
use leptos::html;
use leptos::prelude::*;

use super::tabs::Tabs;
use crate::page::app::grid::ContextPanel;
use crate::page::app::store::use_store;
use crate::page::state::SPLIT_RANGE;

/// What an arrow key moves the handle by, in percent.
const STEP: f64 = 2.0;
/// What the table has until it needs more, in percent, as in `layout.css`.
const USUAL: u8 = 41;

#[component]
pub fn Workspace() -> impl IntoView {
    let store = use_store();
    let split = store.view.split();
    let (workspace, handle) = (NodeRef::<html::Div>::new(), NodeRef::<html::Div>::new());
    let (least, most) = (*SPLIT_RANGE.start(), *SPLIT_RANGE.end());
    let percent_at = move |x: f64| {
        let whole = workspace.get_untracked()?.get_bounding_client_rect();
        Some(100.0 * (x - whole.left()) / whole.width())
    };
    let present = move || {
        let place = handle.get_untracked()?.get_bounding_client_rect();
        percent_at(place.left() + place.width() / 2.0)
    };
    let choose = move |percent: Option<f64>| {
        split.set(percent.map(|percent| (percent.round() as u8).clamp(least, most)));
    };
    let on_press = move |event: PointerEvent| {
        (handle.get_untracked()).map(|handle| handle.set_pointer_capture(event.pointer_id()));
    };
    let on_move = move |event: PointerEvent| {
        let is_held =
            |handle: web_sys::HtmlDivElement| handle.has_pointer_capture(event.pointer_id());
        if handle.get_untracked().is_some_and(is_held) {
            choose(percent_at(f64::from(event.client_x())));
        }
    };
    let on_key = move |event: KeyboardEvent| {
        choose(match event.key().as_str() {
            "ArrowLeft" => present().map(|percent| percent - STEP),
            "ArrowRight" => present().map(|percent| percent + STEP),
            "Home" => Some(0.0),
            "End" => Some(100.0),
            "Enter" => None,
            _ => return,
        });
        event.prevent_default();
    };
    // Until it is dragged, the style sheet places the handle, so it is measured when it is reached.
    let measured = RwSignal::new(USUAL);
    let table_width = Memo::new(move |_| {
        natural_width(&store.context.read(), store.view.spelling().get()).ceil() as u32
    });
    view! {
        <div
            class="workspace"
            class:dragged=move || split.get().is_some()
            node_ref=workspace
            style=("--table-width", move || table_width.get().to_string())
            style=("--split", move || format!("{}%", split.get().unwrap_or(USUAL)))
        >
            <ContextPanel />
            <div
                class="handle"
                role="separator"
                tabindex="0"
                node_ref=handle
                title="Drag to share the width. Double-click to fit the table."
                aria-label="Width of the table"
                aria-orientation="vertical"
                aria-controls="context"
                aria-valuemin=least
                aria-valuemax=most
                aria-valuenow=move || split.get().unwrap_or_else(|| measured.get())
                on:focus=move |_| measured.set(present().map_or(USUAL, |at| at.round() as u8))
                on:pointerdown=on_press
                on:pointermove=on_move
                on:dblclick=move |_| choose(None)
                on:keydown=on_key
            ></div>
            <Tabs />
        </div>
    }
}
