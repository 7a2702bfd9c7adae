//! Running code later, and moving the focus and the view.

use gloo::timers::callback::Timeout;
use leptos::prelude::{Effect, request_animation_frame};
use wasm_bindgen::JsCast;
use web_sys::{Element, ScrollIntoViewOptions, ScrollLogicalPosition};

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

pub fn all_within(root: &Element, selector: &str) -> Vec<Element> {
    let found = root
        .query_selector_all(selector)
        .map(|list| js_sys::Array::from(&list));
    (found.unwrap_or_default().iter())
        .map(JsCast::unchecked_into)
        .collect()
}

/// Runs what draws the focused button anew, and gives the focus to the one that takes its place.
pub fn refocus(action: impl FnOnce()) {
    let buttons = || all_within(&gloo::utils::document_element(), ".chain button");
    let focused = gloo::utils::document().active_element();
    let place = buttons()
        .iter()
        .position(|button| Some(button) == focused.as_ref());
    action();
    after_frame(move || {
        if let Some(button) = place.and_then(|place| buttons().into_iter().nth(place)) {
            button.unchecked_into::<web_sys::HtmlElement>().focus().ok();
        }
    });
}

/// Where on the screen an element is brought to.
#[derive(Clone, Copy)]
pub enum Edge {
    Top,
    Nearest,
}

/// Scrolls to an element, on a screen so narrow that the table and the panel lie one above the other.
pub fn show_if_stacked(selector: &str, edge: Edge) {
    let is_stacked = gloo::utils::window()
        .match_media("(max-width: 56rem)")
        .is_ok_and(|query| query.is_some_and(|query| query.matches()));
    if let (true, Ok(Some(element))) =
        (is_stacked, gloo::utils::document().query_selector(selector))
    {
        let options = ScrollIntoViewOptions::new();
        options.set_block(match edge {
            Edge::Top => ScrollLogicalPosition::Start,
            Edge::Nearest => ScrollLogicalPosition::Nearest,
        });
        element.scroll_into_view_with_scroll_into_view_options(&options);
    }
}
