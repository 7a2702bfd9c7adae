//! The second half of a double click would act on whatever the first has put under the pointer.

use std::cell::{Cell, RefCell};
use std::rc::Rc;

use gloo::events::{EventListener, EventListenerOptions, EventListenerPhase};
use wasm_bindgen::JsCast;
use web_sys::{Element, Event, KeyboardEvent, MouseEvent, PointerEvent};

use super::events::closest;
use crate::page::input::Press;

/// What stays where it is, and is meant to be pressed again and again.
const REPEATABLE: &str = ".square, .chip, .grid, .add, .names, .zoom-pan, .segmented, .handle, \
    label, input:not(label *), select:not(label *), textarea:not(label *)";

/// Drops such a click, and a key's repeats on a button, before any control hears of them.
pub fn guard() {
    let is_touch = Rc::new(Cell::new(false));
    let last = RefCell::new(None::<(Press, Option<Element>)>);
    intercept("pointerdown", {
        let is_touch = is_touch.clone();
        move |event| {
            is_touch.set(event.unchecked_ref::<PointerEvent>().pointer_type() == "touch");
            false
        }
    });
    intercept("click", move |event| {
        let click = event.unchecked_ref::<MouseEvent>();
        let press = Press {
            time: event.time_stamp(),
            place: (click.client_x().into(), click.client_y().into()),
            count: click.detail(),
            is_touch: is_touch.get(),
        };
        // A chain draws its buttons anew.
        let control = closest(event, ".chain")
            .and(closest(event, "main"))
            .or_else(|| closest(event, REPEATABLE));
        let is_stray = last.borrow().as_ref().is_some_and(|(first, its_control)| {
            press.doubles(*first) && (control.is_none() || control != *its_control)
        });
        if !is_stray && press.count > 0 {
            last.replace(Some((press, control)));
        }
        is_stray
    });
    intercept("keydown", |event| {
        let is_held = |key: &KeyboardEvent| key.repeat() && key.key() == "Enter";
        event.dyn_ref().is_some_and(is_held) && closest(event, ".square, textarea").is_none()
    });
}

fn intercept(name: &'static str, is_dropped: impl Fn(&Event) -> bool + 'static) {
    let options = EventListenerOptions {
        phase: EventListenerPhase::Capture,
        passive: false,
    };
    let listener = move |event: &Event| {
        if is_dropped(event) {
            event.prevent_default();
            event.stop_immediate_propagation();
        }
    };
    EventListener::new_with_options(&gloo::utils::window(), name, options, listener).forget();
}
