//! Running code later.

use gloo::timers::callback::Timeout;
use leptos::prelude::{Effect, request_animation_frame};
use wasm_bindgen::JsCast;

/// Runs `action` now, and again whenever a signal that it has read changes.
///
/// It is boxed, since Leptos compiles its machinery again for each type of closure.
pub fn effect(action: impl FnMut() + 'static) {
    let action: Box<dyn FnMut()> = Box::new(action);
    Effect::new(action);
}

/// Runs `action` in a task of its own after the next frame, so that no one task grows long.
pub fn after_frame(action: impl FnOnce() + 'static) {
    request_animation_frame(move || drop(Timeout::new(0, action).forget()));
}

/// Gives the focus to an element once it is drawn, where the one that had it is about to go.
pub fn focus_soon(selector: &'static str) {
    after_frame(move || {
        if let Ok(Some(element)) = gloo::utils::document().query_selector(selector) {
            element
                .unchecked_into::<web_sys::HtmlElement>()
                .focus()
                .ok();
        }
    });
}
