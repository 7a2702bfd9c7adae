//! Presenting: full screen and large type, for a clicker.

use leptos::ev;
use leptos::prelude::*;
use wasm_bindgen::JsCast;

use crate::reactive::{effect, focus_soon};
use crate::store::{Panel, Position, Store};

pub fn follow(store: Store) {
    let presenting = store.view.presenting;
    let mut was_presenting = false;
    effect(move || {
        if std::mem::replace(&mut was_presenting, presenting.get()) {
            focus_soon(".present");
        }
        if !was_presenting {
            return document()
                .fullscreen_element()
                .map_or((), |_| document().exit_fullscreen());
        }
        store.view.panel.set(Panel::Base);
        let position = store.player.position.get_untracked();
        store.player.go(if position == Position::Result {
            Position::Jumped(0)
        } else {
            position
        });
        // Otherwise the space bar would press the button that began the presentation.
        document()
            .active_element()
            .map(|element| element.unchecked_into::<web_sys::HtmlElement>().blur());
        // Where full screen is refused, the large layout still fills the window.
        gloo::utils::document_element().request_fullscreen().ok();
    });
    window_event_listener(ev::fullscreenchange, move |_| {
        if document().fullscreen_element().is_none() {
            presenting.set(false);
        }
    });
}
