//! A frame for any SVG drawing, which the mouse, fingers and keys zoom and pan.

use crate::diagram::{Point, Rect, TYPE_SIZE, distance};
use crate::page::layout::Camera;
use leptos::ev::{KeyboardEvent, MouseEvent, PointerEvent, WheelEvent};
use leptos::prelude::*;
use web_sys::Element;

use super::{Icon, IconButton, Viewport};
use crate::page::app::reactive::effect;

const MIDDLE: Point = (0.5, 0.5);
const ZOOM_STEP: f64 = 1.4;
/// In shares of the frame.
const PAN_STEP: f64 = 0.15;
/// The turn of the wheel that comes e times closer. A pinch on a touchpad arrives as small turns with Ctrl.
const WHEEL_PIXELS: f64 = 400.0;
const PINCH_PIXELS: f64 = 100.0;
const PIXELS_PER_LINE: f64 = 33.0;

/// The drawing's units are those in which its type is [`TYPE_SIZE`]. A part of it that has the class
/// `draggable` keeps a single pointer to itself.
#[component]
pub fn ZoomPan(
    label: &'static str,
    /// It is told the size of the frame. Its owner tells it the bounds of the drawing.
    camera: RwSignal<Camera>,
    children: Children,
) -> impl IntoView {
    let viewport = Viewport::new();
    let size = Memo::new(move |_| viewport.size().map(|em| em * TYPE_SIZE));
    effect(move || camera.update(|camera| camera.set_frame(size.get().into())));

    // Each pointer that is down, with its place on the screen.
    let pointers = StoredValue::new(Vec::<(i32, Point)>::new());
    let press = move |event: PointerEvent| {
        let Some(frame) = frame_of(&event).filter(|_| event.button() == 0) else {
            return;
        };
        let part = event_target::<Element>(&event).closest(".draggable");
        pointers.update_value(|pointers| {
            if event.is_primary() {
                pointers.clear();
            }
            pointers.push((event.pointer_id(), on_screen(&event)));
            if pointers.len() > 1 || !matches!(part, Ok(Some(_))) {
                (pointers.iter()).for_each(|&(id, _)| drop(frame.set_pointer_capture(id)));
            }
        });
    };
    let follow = move |event: PointerEvent| {
        let before = pointers.with_value(|pointers| grip(pointers));
        pointers.update_value(|pointers| {
            let own = pointers
                .iter_mut()
                .find(|(id, _)| *id == event.pointer_id());
            own.into_iter().for_each(|own| own.1 = on_screen(&event));
        });
        let after = pointers.with_value(|pointers| grip(pointers));
        if let Some(frame) = frame_of(&event).filter(|f| f.has_pointer_capture(event.pointer_id()))
        {
            let (from, to) = (share(&frame, before.0), share(&frame, after.0));
            camera.update(|camera| {
                camera.zoom_at(after.1 / before.1, from);
                camera.drag((to.0 - from.0, to.1 - from.1));
            });
        }
    };
    let release = move |event: PointerEvent| {
        pointers.update_value(|pointers| pointers.retain(|(id, _)| *id != event.pointer_id()));
    };
    let turn = move |event: WheelEvent| {
        let pixels = match event.delta_mode() {
            WheelEvent::DOM_DELTA_PIXEL => event.delta_y(),
            _ => event.delta_y() * PIXELS_PER_LINE,
        };
        // With everything in view there is no further out to go, and the page may scroll.
        if pixels < 0.0 || event.ctrl_key() || !camera.get_untracked().shows_all() {
            event.prevent_default();
            let unit = if event.ctrl_key() {
                PINCH_PIXELS
            } else {
                WHEEL_PIXELS
            };
            camera.update(|camera| camera.zoom_at((-pixels / unit).exp(), place_in_frame(&event)));
        }
    };
    let key = move |event: KeyboardEvent| {
        let mut moved = camera.get_untracked();
        match (event.key().as_str(), arrow(&event)) {
            _ if event.ctrl_key() || event.meta_key() || event.alt_key() => return,
            ("+" | "=", _) => moved.zoom_at(ZOOM_STEP, MIDDLE),
            ("-" | "_", _) => moved.zoom_at(1.0 / ZOOM_STEP, MIDDLE),
            ("0", _) => moved.show_all(),
            (_, Some((x, y))) if !moved.shows_all() => moved.drag((-PAN_STEP * x, -PAN_STEP * y)),
            _ => return,
        }
        camera.set(moved);
        event.prevent_default();
        event.stop_propagation();
    };
    view! {
        <div
            class="zoom-pan"
            translate="no"
            class:zoomed=move || !camera.get().shows_all()
            node_ref=viewport.element
            tabindex="0"
            role="group"
            aria-label=label
            aria-description="Plus and minus zoom, the arrow keys pan, and 0 shows all."
            on:keydown=key
            on:wheel=turn
            on:pointerdown=press
            on:pointermove=follow
            on:pointerup=release
            on:pointercancel=release
        >
            <svg
                viewBox=move || camera.get().view().view_box()
                font-size=TYPE_SIZE
                style=("--zoom", move || format!("{:.2}", camera.get().zoom()))
            >
                {children()}
            </svg>
        </div>
    }
}

/// They stand apart from the frame, so that they cover nothing.
#[component]
pub fn ZoomButtons(camera: RwSignal<Camera>) -> impl IntoView {
    let zoom = move |factor| camera.update(|camera| camera.zoom_at(factor, MIDDLE));
    let shows_all = Signal::derive(move || camera.get().shows_all());
    view! {
        <div class="zoom-buttons" role="group" aria-label="Zoom">
            <IconButton
                shape=Icon::Minus
                label="Zoom out"
                disabled=shows_all
                on_press=move || zoom(1.0 / ZOOM_STEP)
            />
            <IconButton
                shape=Icon::Plus
                label="Zoom in"
                disabled=Signal::derive(move || camera.get().is_closest())
                on_press=move || zoom(ZOOM_STEP)
            />
            <IconButton
                shape=Icon::Fit
                label="Show all"
                disabled=shows_all
                on_press=move || camera.update(Camera::show_all)
            />
        </div>
    }
}

/// Where in its frame an event happened, as [`Camera::point_at`] takes it.
pub fn place_in_frame(event: &MouseEvent) -> Point {
    frame_of(event).map_or(MIDDLE, |frame| share(&frame, on_screen(event)))
}

/// The direction of an arrow key.
pub fn arrow(event: &KeyboardEvent) -> Option<Point> {
    match event.key().as_str() {
        "ArrowLeft" => Some((-1.0, 0.0)),
        "ArrowRight" => Some((1.0, 0.0)),
        "ArrowUp" => Some((0.0, -1.0)),
        "ArrowDown" => Some((0.0, 1.0)),
        _ => None,
    }
}

fn frame_of(event: &MouseEvent) -> Option<Element> {
    event_target::<Element>(event).closest(".zoom-pan").ok()?
}

fn on_screen(event: &MouseEvent) -> Point {
    (event.client_x().into(), event.client_y().into())
}

fn share(frame: &Element, (x, y): Point) -> Point {
    let frame = frame.get_bounding_client_rect();
    let along = |at: f64, start: f64, length: f64| (at - start) / length.max(1.0);
    (
        along(x, frame.left(), frame.width()),
        along(y, frame.top(), frame.height()),
    )
}

/// The middle of the pointers, and how far apart they are.
fn grip(pointers: &[(i32, Point)]) -> (Point, f64) {
    let places: Vec<Point> = pointers.iter().map(|&(_, place)| place).collect();
    let span = Rect::spanning(&places);
    (span.centre(), distance((0.0, 0.0), span.size()).max(1.0))
}
