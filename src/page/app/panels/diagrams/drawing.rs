//! The edges, nodes and labels of a line diagram. Its nodes can be moved.

use crate::context::Dimension;
use crate::diagram::{DOT_RADIUS, Facing, Figure, Label, Place, Point, TYPE_SIZE, path};
use crate::drawing::half_dot_path;
use crate::page::layout::{self, Camera, Light};
use leptos::ev::{KeyboardEvent, PointerEvent};
use leptos::prelude::*;
use web_sys::Element;

use crate::page::app::ui::{arrow, place_in_frame};

/// Enough for a finger, and little enough to leave room between nodes to pan by.
const GRIP_RADIUS: f64 = 0.75 * TYPE_SIZE;
const KEY_STEP: f64 = TYPE_SIZE / 2.0;

#[derive(Clone, Copy)]
pub struct Board {
    pub figure: RwSignal<Figure>,
    pub camera: RwSignal<Camera>,
    pub pointed: RwSignal<Option<Light>>,
    pub chosen: Memo<Option<usize>>,
    pub on_choose: Callback<usize>,
    /// A node was let go.
    pub on_moved: Callback<()>,
}

/// `nodes` has one for each dot of the figure.
#[component]
pub fn Drawing(board: Board, nodes: Vec<layout::Node>) -> impl IntoView {
    on_cleanup(move || board.pointed.set(None));
    let node = |(index, node)| view! { <Node index node board /> };
    view! {
        <path class="edges" d=move || path(board.figure.read().edges().map(|(a, b)| [a, b])) />
        {nodes.into_iter().enumerate().map(node).collect_view()}
    }
}

#[component]
fn Node(index: usize, node: layout::Node, board: Board) -> impl IntoView {
    let Board {
        figure,
        camera,
        pointed,
        chosen,
        on_choose,
        on_moved,
    } = board;
    let dot = Memo::new(move |_| figure.read().dot(index));
    let labels = Memo::new(move |_| {
        let figure = figure.read();
        let own = figure.labels().filter(|(label, _)| label.dot == index);
        own.map(|(label, place)| (label.clone(), place))
            .collect::<Vec<_>>()
    });
    let half = |(label, _): &(Label, Place)| {
        let class = format!("half {}", side_class(label));
        view! { <path class=class d=half_dot_path(label.facing == Facing::Up) /> }
    };
    let halves = labels.read_untracked().iter().map(half).collect_view();
    let put = move |to: Point| figure.update(|figure| figure.move_dot(index, to));
    let pointer =
        move |event: &PointerEvent| camera.get_untracked().point_at(place_in_frame(event));
    // From the pointer to the dot, so that the dot does not jump when it is taken.
    let hold = StoredValue::new((0.0, 0.0));
    let was_dragged = StoredValue::new(false);
    let release = move |_| {
        if was_dragged.try_update_value(std::mem::take) == Some(true) {
            on_moved.run(());
        }
    };
    let grab = move |event: PointerEvent| {
        let (dot, at) = (dot.get_untracked(), pointer(&event));
        hold.set_value((dot.0 - at.0, dot.1 - at.1));
        drop(event_target::<Element>(&event).set_pointer_capture(event.pointer_id()));
    };
    let drag = move |event: PointerEvent| {
        if event_target::<Element>(&event).has_pointer_capture(event.pointer_id()) {
            let (hold, at) = (hold.get_value(), pointer(&event));
            put((at.0 + hold.0, at.1 + hold.1));
            was_dragged.set_value(true);
        }
    };
    let reveal = move || camera.update(|camera| camera.reveal(dot.get_untracked()));
    let on_key = move |event: KeyboardEvent| {
        match (arrow(&event), event.key().as_str()) {
            (Some((across, down)), _) => {
                let (x, y) = dot.get_untracked();
                put((x + KEY_STEP * across, y + KEY_STEP * down));
                on_moved.run(());
                reveal();
            }
            (_, "Enter" | " ") => on_choose.run(index),
            _ => return,
        }
        event.prevent_default();
        event.stop_propagation();
    };
    let light = StoredValue::new(node.meaning.light());
    let point = move |is_on: bool| pointed.set(is_on.then(|| light.get_value()));
    view! {
        <g
            class="node"
            tabindex="0"
            role="button"
            aria-label=node.spoken
            aria-pressed=move || (chosen.get() == Some(index)).to_string()
            on:click=move |_| on_choose.run(index)
            on:keydown=on_key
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
            {move || {
                labels.read().iter().map(|(label, place)| label_view(label, *place)).collect_view()
            }}
            <g
                class="draggable"
                transform=move || format!("translate({:.1} {:.1})", dot.get().0, dot.get().1)
                on:pointerdown=grab
                on:pointermove=drag
                on:lostpointercapture=release
            >
                <circle r=GRIP_RADIUS fill="transparent" />
                <circle class="dot" r=DOT_RADIUS />
                {halves}
            </g>
        </g>
    }
}

fn side_class(label: &Label) -> &'static str {
    label.side.map_or("remark", Dimension::noun)
}

pub fn label_view(label: &Label, place: Place) -> AnyView {
    let line = |((x, y), line): (Point, &str)| {
        view! {
            <text x=x y=y>
                {line.to_owned()}
            </text>
        }
    };
    view! {
        <g class=format!("label {}", side_class(label)) text-anchor=place.anchor.id()>
            {place.leader.map(|(a, b)| view! { <path class="leader" d=path([[a, b]]) /> })}
            {label.baselines(place).map(line).collect_view()}
        </g>
    }
    .into_any()
}
