//! Keys that work anywhere on the page, unless something nearer has used them.

use crate::page::input::shortcut_letter;
use leptos::ev::{self, KeyboardEvent};
use leptos::prelude::*;

use crate::page::app::events::{is_typing, is_within};
use crate::page::app::store::{Panel, Position, Store};
use crate::page::state::State;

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
        match shortcut_letter(&key, &event.code()) {
            _ if store.peek(State::is_locked) => return false,
            Some('z') if event.shift_key() => store.change(State::redo),
            Some('z') => store.change(State::undo),
            Some('y') => store.change(State::redo),
            _ => return false,
        }
        return true;
    }
    let is_presenting = store.view.presenting().get_untracked();
    if is_presenting && key == "Escape" {
        store.change(|state| state.present(false));
        return true;
    }
    if event.alt_key()
        || store.view.panel().get_untracked() != Panel::Base
        || is_within(event, "select")
    {
        return false;
    }
    match key.as_str() {
        "PageDown" | "ArrowDown" | "ArrowRight" if is_presenting => {
            store.change(State::click_forward)
        }
        "PageUp" | "ArrowUp" | "ArrowLeft" if is_presenting => store.change(State::click_back),
        _ if !is_presenting && store.peek(State::argument).is_some() => return false,
        "ArrowRight" => store.change(State::step_forward),
        "ArrowLeft" => store.change(State::step_back),
        "Home" if is_presenting => store.go(Position::Jumped(0)),
        "End" if is_presenting => store.go(Position::Result),
        " " if is_within(event, "button, input") => return false,
        " " if is_presenting => store.change(State::click_forward),
        " " => store.change(State::toggle_play),
        _ => return false,
    }
    true
}
