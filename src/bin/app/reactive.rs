//! Running code later. Closures are boxed, since Leptos compiles its machinery again for each type.

use gloo::timers::callback::Timeout;
use leptos::prelude::{Effect, request_animation_frame};
use wasm_bindgen::JsCast;

/// Runs `action` now, and again whenever a signal that it has read changes.
pub fn effect(action: impl FnMut() + 'static) {
    #[inline(never)]
    fn boxed(action: Box<dyn FnMut()>) {
        Effect::new(action);
    }
    boxed(Box::new(action));
}

/// Runs `action` in a task of its own after the next frame, so that no one task grows long.
pub fn after_frame(action: impl FnOnce() + 'static) {
    #[inline(never)]
    fn boxed(action: Box<dyn FnOnce()>) {
        request_animation_frame(move || drop(Timeout::new(0, action).forget()));
    }
    boxed(Box::new(action));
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
