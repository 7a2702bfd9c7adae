//! The dots of the triadic diagram. Each keeps its element from one table to the next, and so travels.

use crate::concepts::Product;
use crate::diagram::Picture;
use crate::page::layout::Spotlight;
use leptos::ev::{KeyboardEvent, MouseEvent};
use leptos::prelude::*;
use web_sys::Element;

use super::canvas::{Canvas, Target};
use crate::page::app::store::use_store;
use crate::page::app::ui::{arrow, place_in_frame};

fn feature(picture: &Picture, dot: usize) -> Product {
    let concept = picture.diagram().net.concept(dot);
    (concept.intent, concept.modus)
}

/// One stop for the Tab key. The arrow keys choose the next dot in their direction.
#[component]
pub fn Dots(canvas: Canvas, spotlight: Memo<Option<Spotlight>>, is_inert: bool) -> impl IntoView {
    let chosen = use_store().view.concept();
    let features = Memo::new(move |_| {
        let all = |picture: &Picture| {
            (0..picture.diagram().net.dots.len())
                .map(|dot| feature(picture, dot))
                .collect::<Vec<_>>()
        };
        canvas.with(all).unwrap_or_default()
    });
    let on_key = move |event: KeyboardEvent| {
        let (from, heading) = (canvas.chosen.get_untracked(), arrow(&event));
        let next = |picture: &Picture| {
            let dot = from.map_or(Some(0), |from| picture.next_dot(from, heading?))?;
            Some((feature(picture, dot), picture.dot(dot)))
        };
        match (heading, event.key().as_str()) {
            (Some(_), _) => {
                if let Some((feature, at)) = untrack(|| canvas.with(next)).flatten() {
                    chosen.set(Some(feature));
                    canvas.camera.update(|camera| camera.reveal(at));
                }
            }
            (_, "Escape") if from.is_some() => chosen.set(None),
            _ => return,
        }
        event.prevent_default();
        event.stop_propagation();
    };
    // A finger covers several dots, and means the nearest. A screen reader's click has no place.
    let on_click = move |event: MouseEvent| {
        let at = canvas
            .camera
            .get_untracked()
            .point_at(place_in_frame(&event));
        let named = || {
            event_target::<Element>(&event)
                .closest(".concept-dot")
                .ok()??
                .id()
                .strip_prefix("dot-")?
                .parse()
                .ok()
        };
        let meant = |picture: &Picture| {
            let dot = if event.detail() == 0 {
                named()
            } else {
                picture.nearest_dot(at)
            };
            dot.map(|dot| feature(picture, dot))
        };
        let meant = untrack(|| canvas.with(meant)).flatten();
        chosen.set(meant.filter(|meant| Some(meant) != chosen.get_untracked().as_ref()));
    };
    view! {
        <g
            class="dots"
            role=(!is_inert).then_some("listbox")
            tabindex=(!is_inert).then_some("0")
            aria-hidden=is_inert.then_some("true")
            aria-label=(!is_inert).then_some("Concepts")
            aria-activedescendant=move || {
                canvas.chosen.get().filter(|_| !is_inert).map(|dot| format!("dot-{dot}"))
            }
            on:keydown=on_key
            on:click=on_click
        >
            <For each=move || features.get() key=Clone::clone let:own>
                <Dot canvas own features spotlight />
            </For>
        </g>
    }
}

#[component]
fn Dot(
    canvas: Canvas,
    own: Product,
    features: Memo<Vec<Product>>,
    spotlight: Memo<Option<Spotlight>>,
) -> impl IntoView {
    let own = StoredValue::new(own);
    let index = Memo::new(move |_| {
        features
            .read()
            .iter()
            .position(|other| *other == *own.read_value())
    });
    let is = move |test: fn(&Picture, usize) -> bool| {
        index
            .get()
            .and_then(|dot| canvas.with(|picture| test(picture, dot)))
            == Some(true)
    };
    let place = move || {
        let dot = index.get()?;
        canvas
            .with(|picture| picture.dot(dot))
            .map(|(x, y)| format!("translate({x:.1}px, {y:.1}px)"))
    };
    let is_new = move || {
        index
            .get()
            .zip(canvas.query.last.get())
            .is_some_and(|(dot, drawn)| drawn.output.new.contains(dot))
    };
    let is_chosen = move || index.get().is_some() && canvas.chosen.get() == index.get();
    let radius = move |times: f64| move || canvas.with(|picture| times * picture.dot_radius());
    view! {
        <g
            class="concept-dot draggable"
            class:bent=move || is(|picture, dot| picture.diagram().bent.contains(dot))
            class:new=is_new
            class:lit=move || {
                index.get().zip(spotlight.get()).is_some_and(|(dot, lit)| lit.dots.contains(dot))
            }
            id=move || index.get().map(|dot| format!("dot-{dot}"))
            role="option"
            aria-label=move || {
                canvas.query.last.get()?.output.named.spoken_dots.get(index.get()?).cloned()
            }
            aria-selected=move || is_chosen().to_string()
            style:transform=place
            on:pointerenter=move |_| canvas.pointed.set(index.get_untracked().map(Target::Dot))
            on:pointerleave=move |_| canvas.pointed.set(None)
        >
            <circle class="halo" r=radius(2.2) />
            <circle class="core" r=radius(1.0) />
        </g>
    }
}
