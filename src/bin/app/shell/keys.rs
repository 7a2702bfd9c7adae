//! Keys that work anywhere on the page, unless something nearer has used them.

use leptos::ev::{self, KeyboardEvent};
use leptos::prelude::*;

use crate::events::{is_typing, is_within};
use crate::store::{Panel, Position, Store};

pub fn listen(store: Store) {
    window_event_listener(ev::keydown, move |event| {
        if !event.default_prevented()
            && !is_typing(&event)
            && !is_within(&event, "dialog")
            && act(store, &event)
        {
            event.prevent_default();
        }
    });
}

/// Whether the key meant something.
fn act(store: Store, event: &KeyboardEvent) -> bool {
    let key = event.key();
    if event.ctrl_key() || event.meta_key() {
        match key.to_lowercase().as_str() {
            "z" if event.shift_key() => store.redo(),
            "z" => store.undo(),
            "y" => store.redo(),
            _ => return false,
        }
        return true;
    }
    if event.alt_key()
        || store.view.panel.get_untracked() != Panel::Base
        || is_within(event, "select")
    {
        return false;
    }
    let is_presenting = store.view.presenting.get_untracked();
    match key.as_str() {
        "ArrowRight" => store.step_forward(),
        "ArrowLeft" => store.step_back(),
        "PageDown" | "ArrowDown" if is_presenting => store.step_forward(),
        "PageUp" | "ArrowUp" if is_presenting => store.step_back(),
        "Home" if is_presenting => store.player.go(Position::Jumped(0)),
        "End" if is_presenting => store.player.go(Position::Result),
        "Escape" if is_presenting => store.view.presenting.set(false),
        " " if is_within(event, "button, input") => return false,
        " " if is_presenting => store.step_forward(),
        " " => store.toggle_play(),
        _ => return false,
    }
    true
}
