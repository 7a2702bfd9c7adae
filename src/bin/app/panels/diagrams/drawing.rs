//! A line diagram whose nodes can be dragged. It carries its own colours, so it stands alone as a file.

use std::sync::Arc;

use leptos::ev::{KeyboardEvent, PointerEvent};
use leptos::prelude::{Set as _, *};
use leptos::svg;
use tribase::context::{Dimension, Set};
use tribase::diagram::Node;
use tribase::formats::{Alphabet, listed};
use tribase::jobs::LatticeJob;

use crate::engine::Answered;
use crate::store::{Light, use_store};
use crate::ui::{spelling, text_width};

pub const DRAWING_ID: &str = "lattice";

// Lengths are in the drawing's own units, in which the type is this large.
const TYPE_SIZE: f64 = 19.0;
const LAYER_GAP: f64 = 84.0;
const MARGIN: i32 = 44;
const KEY_STEP: i32 = 8;
const NAMES_IN_A_LABEL: usize = 4;

type Place = (i32, i32);

fn label(alphabet: &Alphabet<'_>, set: &Set) -> String {
    let most = if alphabet.is_compact() {
        3 * NAMES_IN_A_LABEL
    } else {
        NAMES_IN_A_LABEL
    };
    match set.len() {
        0 => String::new(),
        len if len <= most => alphabet.plain(set),
        len => format!(
            "{} +{}",
            alphabet.plain(&set.iter().take(most - 1).collect()),
            len + 1 - most
        ),
    }
}

#[component]
pub fn Drawing(answered: Arc<Answered<LatticeJob>>) -> impl IntoView {
    let pointed = use_store().light.pointed;
    let Answered { job, output } = &*answered;
    let side = job.kind.dimensions().0;
    let (objects, elements) = (
        Alphabet::new(&job.context, Dimension::Object),
        Alphabet::new(&job.context, side).spelled(spelling()),
    );
    let labels: Vec<[String; 2]> = output
        .nodes
        .iter()
        .map(|node| {
            [
                label(&elements, &node.own_attributes),
                label(&objects, &node.own_objects),
            ]
        })
        .collect();
    let gap = labels
        .iter()
        .flatten()
        .map(|text| TYPE_SIZE * text_width(text))
        .fold(1.3 * LAYER_GAP, f64::max)
        .min(260.0);
    let start: Vec<Place> = output
        .points
        .iter()
        .map(|(x, y)| (((x + 0.6) * gap) as i32, (y * LAYER_GAP) as i32 + MARGIN))
        .collect();
    let size = start.iter().fold((0, 0), |(width, height), (x, y)| {
        (width.max(x + (0.6 * gap) as i32), height.max(y + MARGIN))
    });
    // Room to drag in, and a ceiling on how much a small diagram is magnified.
    let size_shown = (size.0.max(400), size.1.max(340));
    let places: Arc<Vec<RwSignal<Place>>> = Arc::new(
        start
            .iter()
            .map(|(x, y)| {
                RwSignal::new((
                    x + (size_shown.0 - size.0) / 2,
                    y + (size_shown.1 - size.1) / 2,
                ))
            })
            .collect(),
    );
    let canvas = NodeRef::<svg::Svg>::new();

    let edge = |&(upper, lower): &(usize, usize)| {
        let (a, b) = (places[upper], places[lower]);
        view! {
            <line
                x1=move || a.get().0
                y1=move || a.get().1
                x2=move || b.get().0
                y2=move || b.get().1
            />
        }
    };
    let node = |(index, (node, [above, below])): (usize, (&Node, [String; 2]))| {
        let place = places[index];
        let neighbours = |of: fn(&(usize, usize)) -> (usize, usize)| -> Vec<RwSignal<Place>> {
            output
                .edges
                .iter()
                .map(of)
                .filter(|edge| edge.0 == index)
                .map(|edge| places[edge.1])
                .collect()
        };
        let bounds = StoredValue::new((
            neighbours(|edge| (edge.1, edge.0)),
            neighbours(|edge| *edge),
        ));
        // A node stays below its upper neighbours and above its lower ones, or the diagram would lie.
        let put = move |(x, y): Place| {
            bounds.with_value(|(uppers, lowers)| {
                let top = uppers
                    .iter()
                    .map(|upper| upper.get_untracked().1 + KEY_STEP)
                    .fold(MARGIN / 2, i32::max);
                let bottom = lowers
                    .iter()
                    .map(|lower| lower.get_untracked().1 - KEY_STEP)
                    .fold(size_shown.1 - MARGIN / 2, i32::min);
                place.set((
                    x.clamp(KEY_STEP, size_shown.0 - KEY_STEP),
                    y.max(top).min(bottom),
                ));
            });
        };
        let grab = |event: PointerEvent| {
            drop(event_target::<web_sys::Element>(&event).set_pointer_capture(event.pointer_id()))
        };
        let drag = move |event: PointerEvent| {
            let Some(frame) = canvas.get_untracked().filter(|_| {
                event_target::<web_sys::Element>(&event).has_pointer_capture(event.pointer_id())
            }) else {
                return;
            };
            let frame = frame.get_bounding_client_rect();
            let scale = (frame.width() / f64::from(size_shown.0))
                .min(frame.height() / f64::from(size_shown.1));
            let along = |at: i32, start: f64, length: f64, units: i32| {
                ((f64::from(at) - start - length / 2.0) / scale) as i32 + units / 2
            };
            put((
                along(event.client_x(), frame.left(), frame.width(), size_shown.0),
                along(event.client_y(), frame.top(), frame.height(), size_shown.1),
            ));
        };
        let nudge = move |event: KeyboardEvent| {
            let (x, y) = place.get_untracked();
            match event.key().as_str() {
                "ArrowLeft" => put((x - KEY_STEP, y)),
                "ArrowRight" => put((x + KEY_STEP, y)),
                "ArrowUp" => put((x, y - KEY_STEP)),
                "ArrowDown" => put((x, y + KEY_STEP)),
                _ => return,
            }
            event.prevent_default();
        };
        let (attributes, conditions) = if job.kind.is_exchanged() {
            (&job.under, &node.intent)
        } else {
            (&node.intent, &job.under)
        };
        let light = StoredValue::new(Light::Box {
            objects: None,
            attributes: attributes.clone(),
            conditions: conditions.clone(),
        });
        let first_objects: Set = node.extent.iter().take(20).collect();
        let spoken = format!(
            "{} of the objects ({}) with {}",
            node.extent.len(),
            listed(&objects, &first_objects),
            listed(&elements, &node.intent)
        );
        view! {
            <g
                class="node"
                tabindex="0"
                role="img"
                aria-label=spoken
                transform=move || format!("translate({} {})", place.get().0, place.get().1)
                on:pointerdown=grab
                on:pointermove=drag
                on:keydown=nudge
                on:pointerenter=move |_| pointed.set(Some(light.get_value()))
                on:pointerleave=move |_| pointed.set(None)
                on:focus=move |_| pointed.set(Some(light.get_value()))
                on:blur=move |_| pointed.set(None)
            >
                <circle r="20" fill="transparent" />
                <circle class="dot" r="8" fill="#fff" stroke="#222" stroke-width="2" />
                <text
                    class=side.noun()
                    y="-15"
                    font-style="italic"
                    fill=if side == Dimension::Attribute { "#0b5cad" } else { "#a84300" }
                >
                    {above}
                </text>
                <text class="object" y="28" fill="#0a6b55">
                    {below}
                </text>
            </g>
        }
    };
    on_cleanup(move || pointed.set(None));
    view! {
        <svg
            id=DRAWING_ID
            node_ref=canvas
            role="group"
            aria-label="Line diagram"
            viewBox=format!("0 0 {} {}", size_shown.0, size_shown.1)
            font-family="'STIX Two Text', serif"
            font-size=TYPE_SIZE as i32
            text-anchor="middle"
        >
            <g class="edges" stroke="#777" stroke-width="1.5">
                {output.edges.iter().map(edge).collect_view()}
            </g>
            {output.nodes.iter().zip(labels).enumerate().map(node).collect_view()}
        </svg>
    }
}
