//! Where on the page an event has happened.

use leptos::ev::KeyboardEvent;
use wasm_bindgen::JsCast;

/// The key code of every key that an input method has taken.
const TAKEN_BY_INPUT_METHOD: u32 = 229;

pub fn is_within(event: &web_sys::Event, selector: &str) -> bool {
    let element = event
        .target()
        .and_then(|target| target.dyn_into::<web_sys::Element>().ok());
    element.is_some_and(|element| element.closest(selector).is_ok_and(|found| found.is_some()))
}

/// Whether the event belongs to a text field.
pub fn is_typing(event: &web_sys::Event) -> bool {
    is_within(event, "textarea, input:not([type=range], [type=checkbox])")
}

/// Whether the key belongs to an input method. Safari ends the composition before its last key.
pub fn is_composing(event: &KeyboardEvent) -> bool {
    event.is_composing() || event.key_code() == TAKEN_BY_INPUT_METHOD
}
