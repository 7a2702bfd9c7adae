//! What an event means, and where on the page it has happened.

use leptos::ev::KeyboardEvent;
use leptos::prelude::{document, on_cleanup, window_event_listener_untyped};
use wasm_bindgen::JsCast;

/// The key code of every key that an input method has taken.
const TAKEN_BY_INPUT_METHOD: u32 = 229;

pub fn closest(event: &web_sys::Event, selector: &str) -> Option<web_sys::Element> {
    let element: web_sys::Element = event.target()?.dyn_into().ok()?;
    element.closest(selector).ok()?
}

pub fn is_within(event: &web_sys::Event, selector: &str) -> bool {
    closest(event, selector).is_some()
}

/// Runs `action` whenever the page may be about to end. A phone ends a hidden page with no word.
pub fn on_leaving(action: impl Fn() + Copy + 'static) {
    let going = window_event_listener_untyped("pagehide", move |_| action());
    let hiding = window_event_listener_untyped("visibilitychange", move |_| {
        if document().hidden() {
            action();
        }
    });
    on_cleanup(move || {
        going.remove();
        hiding.remove();
    });
}

/// Whether the event belongs to a text field.
pub fn is_typing(event: &web_sys::Event) -> bool {
    is_within(event, "textarea, input:not([type=range], [type=checkbox])")
}

/// Whether the key belongs to an input method. Safari ends the composition before its last key.
pub fn is_composing(event: &KeyboardEvent) -> bool {
    event.is_composing() || event.key_code() == TAKEN_BY_INPUT_METHOD
}
