//! One family of lines, and its side diagram. The lines can be dragged.

use crate::context::Dimension;
use crate::diagram::{Picture, path};
use crate::english::as_sentence;
use crate::page::layout::Spotlight;
use leptos::ev::{KeyboardEvent, PointerEvent};
use leptos::prelude::*;
use web_sys::Element;

use super::canvas::{Canvas, Target};
use crate::page::app::panels::diagrams::drawing::label_view;
use crate::page::app::ui::{arrow, place_in_frame};

#[component]
pub fn Strokes(canvas: Canvas, side: Dimension) -> impl IntoView {
    let lines = move |picture: &Picture| picture.diagram().net.lines(side as usize);
    let edges = move |picture: &Picture| {
        let covers = picture
            .diagram()
            .net
            .covers()
            .filter(|cover| lines(picture).contains(&cover.0));
        path(covers.map(|(a, b)| [picture.node(a), picture.node(b)]))
    };
    view! {
        <g class=side.noun()>
            <path
                class="net"
                d=move || {
                    canvas.with(|picture| path(lines(picture).map(|line| picture.course(line))))
                }
            />
            <path
                class="guides"
                d=move || {
                    canvas.with(|picture| path(lines(picture).map(|line| picture.guide(line))))
                }
            />
            <path class="edges" d=move || canvas.with(edges) />
        </g>
    }
}

/// One stop for the Tab key. The arrow keys go through its lines, and with Shift they move one.
#[component]
pub fn Nodes(canvas: Canvas, side: Dimension, spotlight: Memo<Option<Spotlight>>) -> impl IntoView {
    let lines = untrack(|| canvas.with(|picture| picture.diagram().net.lines(side as usize)))
        .unwrap_or_default();
    let (first, end) = (lines.start, lines.end);
    let active = move || match canvas.pointed.get() {
        Some(Target::Line(line)) if (first..end).contains(&line) => Some(line),
        _ => None,
    };
    let go = move |line: usize| {
        canvas.pointed.set(Some(Target::Line(line)));
        if let Some(Some(node)) =
            untrack(|| canvas.with(|picture| has(picture, line).then(|| picture.node(line))))
        {
            canvas.camera.update(|camera| camera.reveal(node));
        }
    };
    let on_key = move |event: KeyboardEvent| {
        let Some((across, down)) = arrow(&event) else {
            return;
        };
        // The way in which the sets of this family grow.
        let growth = [(0.01, -1.0), (1.0, 0.5), (-1.0, 0.5)][side as usize];
        let sign = (across * growth.0 + down * growth.1).signum();
        let line = untrack(active).unwrap_or(first);
        if event.shift_key() {
            canvas.picture.update(|picture| {
                picture
                    .iter_mut()
                    .for_each(|picture| _ = picture.nudge(line, sign))
            });
            canvas.keep_arrangement();
        } else {
            go(line
                .saturating_add_signed(sign as isize)
                .clamp(first, end - 1));
        }
        event.prevent_default();
        event.stop_propagation();
    };
    view! {
        <g
            class=format!("wing {side}")
            role="listbox"
            tabindex="0"
            aria-label=as_sentence(side.parts()[1]).trim_end_matches('.').to_owned()
            aria-description="The arrow keys go through the lines. With Shift they move one."
            aria-activedescendant=move || active().map(|line| format!("line-{line}"))
            on:keydown=on_key
            on:focus=move |_| {
                if untrack(active).is_none() {
                    go(first)
                }
            }
            on:blur=move |_| canvas.pointed.set(None)
        >
            {lines.map(|line| view! { <Line canvas line spotlight /> }).collect_view()}
        </g>
    }
}

/// For a moment after an edit, the lines of the old picture look at the new one.
fn has(picture: &Picture, line: usize) -> bool {
    line < picture.diagram().net.line_count()
}

#[component]
fn Line(canvas: Canvas, line: usize, spotlight: Memo<Option<Spotlight>>) -> impl IntoView {
    let drawn = Memo::new(move |_| {
        canvas.with(|picture| {
            let labels = picture.labels().filter(|(label, _)| label.dot == line);
            let labels: Vec<_> = labels
                .map(|(label, place)| (label.clone(), place))
                .collect();
            has(picture, line).then(|| {
                (
                    picture.node(line),
                    picture.node_radius(),
                    path([picture.course(line)]),
                    labels,
                )
            })
        })?
    });
    let (is_named, is_movable) =
        untrack(|| canvas.with(|picture| (picture.has_names(line), picture.is_movable(line))))
            .unwrap_or_default();
    let spoken = untrack(|| {
        canvas
            .query
            .last
            .get()?
            .output
            .named
            .spoken_lines
            .get(line)
            .cloned()
    });
    let taken_at = StoredValue::new(None);
    let grab = move |event: PointerEvent| {
        drop(event_target::<Element>(&event).set_pointer_capture(event.pointer_id()));
        canvas.pointed.set(Some(Target::Line(line)));
        canvas.is_dragging.set(true);
        taken_at.set_value(untrack(|| canvas.with(Picture::coordinates)));
    };
    let release = move |_| {
        canvas.is_dragging.set(false);
        if taken_at.get_value() != untrack(|| canvas.with(Picture::coordinates)) {
            canvas.keep_arrangement();
        }
    };
    let drag = move |event: PointerEvent| {
        if event_target::<Element>(&event).has_pointer_capture(event.pointer_id()) {
            let at = canvas
                .camera
                .get_untracked()
                .point_at(place_in_frame(&event));
            canvas.picture.update(|picture| {
                (picture.iter_mut().filter(|picture| has(picture, line)))
                    .for_each(|picture| picture.drag(line, picture.number_at(line, at)));
            });
        }
    };
    let is_lit = move || {
        spotlight
            .read()
            .as_ref()
            .is_some_and(|lit| lit.nodes.contains(line))
    };
    view! {
        <g
            class="line-node"
            class:lit=is_lit
            class:named=is_named
            class:fixed=!is_movable
            id=format!("line-{line}")
            role="option"
            aria-label=spoken
            aria-selected=move || (canvas.pointed.get() == Some(Target::Line(line))).to_string()
            on:pointerenter=move |_| canvas.pointed.set(Some(Target::Line(line)))
            on:pointerleave=move |event| {
                if event.pointer_type() == "mouse" {
                    canvas.pointed.set(None)
                }
            }
            on:pointerdown=grab
            on:pointermove=drag
            on:lostpointercapture=release
        >
            {move || {
                drawn
                    .read()
                    .as_ref()
                    .map(|drawn| {
                        drawn
                            .3
                            .iter()
                            .map(|(label, place)| label_view(label, *place))
                            .collect_view()
                    })
            }}
            <path
                class="draggable grip"
                d=move || drawn.read().as_ref().map(|drawn| drawn.2.clone())
            />
            <circle
                class="draggable"
                cx=move || drawn.read().as_ref().map(|drawn| drawn.0.0)
                cy=move || drawn.read().as_ref().map(|drawn| drawn.0.1)
                r=move || drawn.read().as_ref().map(|drawn| drawn.1)
            />
        </g>
    }
}
