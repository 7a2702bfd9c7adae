//! The edges, nodes and labels of a line diagram. Its nodes can be moved.

use leptos::ev::{KeyboardEvent, PointerEvent};
use leptos::prelude::*;
use tribase::diagram::{DOT_RADIUS, Figure, Label, Place, Point, TYPE_SIZE};
use tribase::logic::Kind;
use tribase::screen::{Camera, Light, NamedLattice, baselines, half_dot_path, leader_path};
use web_sys::Element;

use crate::ui::{arrow, place_in_frame};

/// Enough for a finger, and little enough to leave room between nodes to pan by.
const GRIP_RADIUS: f64 = 0.75 * TYPE_SIZE;
const KEY_STEP: f64 = TYPE_SIZE / 2.0;

/// What a node stands for.
pub struct Meaning {
    pub spoken: String,
    pub light: Light,
}

#[component]
pub fn Drawing(
    figure: RwSignal<Figure>,
    /// One for each dot of the figure.
    meanings: Vec<Meaning>,
    kind: Kind,
    camera: RwSignal<Camera>,
    pointed: RwSignal<Option<Light>>,
) -> impl IntoView {
    on_cleanup(move || pointed.set(None));
    let node = |(index, meaning)| view! { <Node index meaning figure kind camera pointed /> };
    view! {
        <path class="edges" d=move || figure.read().edge_path() />
        {meanings.into_iter().enumerate().map(node).collect_view()}
    }
}

#[component]
fn Node(
    index: usize,
    meaning: Meaning,
    figure: RwSignal<Figure>,
    kind: Kind,
    camera: RwSignal<Camera>,
    pointed: RwSignal<Option<Light>>,
) -> impl IntoView {
    let dot = Memo::new(move |_| figure.read().dot(index));
    let labels = Memo::new(move |_| {
        let figure = figure.read();
        let own = figure.labels().filter(|(label, _)| label.dot == index);
        own.map(|(label, place)| (label.clone(), place))
            .collect::<Vec<_>>()
    });
    let half = |(label, _): &(Label, Place)| {
        let side = NamedLattice::dimension(kind, label);
        view! { <path class=format!("half {side}") d=half_dot_path(label) /> }
    };
    let halves = labels.read_untracked().iter().map(half).collect_view();
    let put = move |to: Point| figure.update(|figure| figure.move_dot(index, to));
    let pointer =
        move |event: &PointerEvent| camera.get_untracked().point_at(place_in_frame(event));
    // From the pointer to the dot, so that the dot does not jump when it is taken.
    let hold = StoredValue::new((0.0, 0.0));
    let grab = move |event: PointerEvent| {
        let (dot, at) = (dot.get_untracked(), pointer(&event));
        hold.set_value((dot.0 - at.0, dot.1 - at.1));
        drop(event_target::<Element>(&event).set_pointer_capture(event.pointer_id()));
    };
    let drag = move |event: PointerEvent| {
        if event_target::<Element>(&event).has_pointer_capture(event.pointer_id()) {
            let (hold, at) = (hold.get_value(), pointer(&event));
            put((at.0 + hold.0, at.1 + hold.1));
        }
    };
    let reveal = move || camera.update(|camera| camera.reveal(dot.get_untracked()));
    let nudge = move |event: KeyboardEvent| {
        if let Some((across, down)) = arrow(&event) {
            let (x, y) = dot.get_untracked();
            put((x + KEY_STEP * across, y + KEY_STEP * down));
            reveal();
            event.prevent_default();
            event.stop_propagation();
        }
    };
    let light = StoredValue::new(meaning.light);
    let point = move |is_on: bool| pointed.set(is_on.then(|| light.get_value()));
    view! {
        <g
            class="node"
            tabindex="0"
            role="img"
            aria-label=meaning.spoken
            on:keydown=nudge
            on:pointerenter=move |_| point(true)
            on:pointerleave=move |_| point(false)
            on:focus=move |event| {
                point(true);
                if event_target::<Element>(&event).matches(":focus-visible") == Ok(true) {
                    reveal();
                }
            }
            on:blur=move |_| point(false)
        >
            {move || labels.read().iter().map(|own| label_view(kind, own)).collect_view()}
            <g
                class="draggable"
                transform=move || format!("translate({:.1} {:.1})", dot.get().0, dot.get().1)
                on:pointerdown=grab
                on:pointermove=drag
            >
                <circle r=GRIP_RADIUS fill="transparent" />
                <circle class="dot" r=DOT_RADIUS />
                {halves}
            </g>
        </g>
    }
}

fn label_view(kind: Kind, (label, place): &(Label, Place)) -> AnyView {
    let side = NamedLattice::dimension(kind, label).noun();
    let line = |((x, y), line): (Point, &str)| {
        view! {
            <text class=side x=x y=y>
                {line.to_owned()}
            </text>
        }
    };
    view! {
        <g class=format!("label {side}") text-anchor=place.anchor.id()>
            {leader_path(*place).map(|leader| view! { <path class="leader" d=leader /> })}
            {baselines(label, *place).map(line).collect_view()}
        </g>
    }
    .into_any()
}
