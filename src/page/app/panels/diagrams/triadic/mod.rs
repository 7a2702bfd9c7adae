//! The triadic diagram of the open table, or one of its side diagrams alone.

mod canvas;
mod dots;
mod wing;

use std::sync::Arc;

use crate::context::{Context, Dimension};
use crate::page::jobs::{Drawing, Subject, WriteJob};
use crate::page::layout::Meaning;
use leptos::prelude::*;

use super::footer::Footer;
use super::line_view::{LineQuery, LineView};
use super::{ChoiceSelect, Narrowing};
use crate::page::app::panels::concepts::ConceptCard;
use crate::page::app::reactive::focus_soon;
use crate::page::app::store::use_store;
use crate::page::app::ui::{Fresh, Select, options, rich, sentence_view};
pub use canvas::{Canvas, Remark, TriadicCanvas};

#[component]
pub fn Controls() -> impl IntoView {
    let side = use_store().view.side();
    view! {
        <Select
            label="Part of the diagram"
            hide_label=true
            choices=options(["Whole", "Extents", "Intents", "Modi"])
            value=Signal::derive(move || side.get().map_or(0, |side| side as usize + 1))
            on_choose=move |index: usize| {
                side.set(Dimension::ALL.get(index.wrapping_sub(1)).copied())
            }
        />
        <ChoiceSelect />
    }
}

#[component]
pub fn TriadicView() -> impl IntoView {
    let view = use_store().view;
    let side = Memo::new(move |_| view.side().get());
    move || match side.get() {
        Some(side) => view! { <SideAlone side /> }.into_any(),
        None => view! { <Whole /> }.into_any(),
    }
}

/// The open table, and what it was before its last edit if the two can be compared.
#[derive(Clone, PartialEq)]
struct Edit {
    id: String,
    before: Option<Arc<Context>>,
    after: Arc<Context>,
}

#[component]
fn Whole() -> impl IntoView {
    let store = use_store();
    let edit = Memo::new(move |last: Option<&Edit>| {
        let id = store.peek(|state| state.open_document_id().to_owned());
        let after = store.context.get();
        let is_alike = |before: &Context| {
            Dimension::ALL[1..]
                .iter()
                .all(|&side| before.names(side) == after.names(side))
        };
        let before = last
            .filter(|last| last.id == id && is_alike(&last.after))
            .map(|last| last.after.clone());
        Edit { id, before, after }
    });
    let canvas = Canvas::new(move || {
        let Edit { before, after, .. } = edit.get();
        (after, before, store.view.drawn().get())
    });
    let file = move |format| {
        let drawn = canvas.query.last.get()?;
        let (job, drawing) = (
            &drawn.job,
            Box::new(Drawing::Triadic(canvas.picture.get()?)),
        );
        Some(WriteJob::Drawing(
            store.captioned(&job.context),
            drawing,
            drawn.output.named.caption(),
            format,
            job.spelling,
        ))
    };
    let has_choice = Memo::new(move |_| canvas.chosen.get().is_some());
    view! {
        <Narrowing work=canvas.query.work />
        <Fresh work=canvas.query.work>
            <TriadicCanvas canvas />
            <Footer camera=canvas.camera arrangement=canvas.arrangement name="diagram" file>
                <Remark canvas />
                {move || match has_choice.get() {
                    true => view! { <ConceptCard is_brief=true /> }.into_any(),
                    false => view! { <Standing canvas /> }.into_any(),
                }}
            </Footer>
        </Fresh>
    }
}

/// What the diagram has, and whether it is straight.
#[component]
fn Standing(canvas: Canvas) -> impl IntoView {
    let text = move || {
        let drawn = canvas.query.last.get()?;
        let (named, new) = (&drawn.output.named, drawn.output.new.len());
        Some(match (canvas.shows_obstacle.get(), &named.hindrance, new) {
            (true, Some(hindrance), _) => hindrance.clone(),
            (.., 0) => format!("{} {}", named.tally, named.straightness),
            _ => format!(
                "{} {} New since the last edit: {new}.",
                named.tally, named.straightness
            ),
        })
    };
    let is_bent = Memo::new(move |_| {
        canvas
            .query
            .last
            .read()
            .as_ref()
            .is_some_and(|drawn| drawn.output.named.hindrance.is_some())
    });
    let initials = move || {
        canvas
            .query
            .last
            .get()?
            .output
            .named
            .key
            .as_ref()
            .map(|_| " Objects go by their initials.")
    };
    let why = move || {
        view! {
            <button
                type="button"
                class="link"
                on:click=move |_| canvas.shows_obstacle.toggle()
            >
                {move || if canvas.shows_obstacle.get() { "Back" } else { "Show why" }}
            </button>
        }
    };
    view! {
        <p>{move || text().map(sentence_view)}" "{move || is_bent.get().then(why)}{initials}</p>
        <p class="quiet diagram-help">
            {rich("Point at a dot of the [triadic diagram] to read it. Lines can be dragged.")}
        </p>
    }
}

#[component]
fn SideAlone(side: Dimension) -> impl IntoView {
    let store = use_store();
    let lines = LineQuery::new(move || Subject::Side(side, store.view.drawn().get()));
    store.light.pin(move || Some(lines.meaning()?.0.light()));
    let walk = move |_| {
        if let Some((Meaning::Part(lock), _)) = untrack(|| lines.meaning()) {
            store.choose(|view| view.walk_to(lock));
            focus_soon("#tab-diagrams");
        }
    };
    let help = move || format!("A node has the {side}s at it and below it.");
    view! {
        <Narrowing work=lines.query.work />
        <LineView lines name=side.parts()[1] help=help.into()>
            <p>
                <span role="status">{move || lines.meaning().map(|(_, spoken)| sentence_view(spoken))}</span>
                " "
                <button type="button" class="link" on:click=walk>
                    "Lock it"
                </button>
            </p>
        </LineView>
    }
}
