//! Shows how a file was read, and lets the user change that before anything is opened.

use std::sync::Arc;

use leptos::prelude::*;
use tribase::context::Dimension;
use tribase::formats::{ReadOptions, Reading, Source, Spelling, counted};
use tribase::jobs::ReadJob;

use super::handout::plain_table;
use super::switches::{SwitchFields, Switches};
use crate::engine::Query;
use crate::reactive::after_frame;
use crate::store::{Origin, use_store};
use crate::ui::{Fresh, Modal, provide_spelling};

const PREVIEW_SHAPE: (usize, usize) = (6, 6);

#[component]
pub fn Preview(sources: Arc<Vec<Source>>, #[prop(into)] on_close: Callback<()>) -> impl IntoView {
    let store = use_store();
    // The preview is there to check the names, and has no legend.
    provide_spelling(Spelling::Names);
    let names: Vec<&str> = sources
        .iter()
        .take(5)
        .map(|source| {
            if source.name.is_empty() {
                "Pasted text"
            } else {
                &source.name
            }
        })
        .collect();
    let heading = names.join(", ");
    let title = sources
        .first()
        .map(|source| {
            source
                .name
                .rsplit_once('.')
                .map_or("Pasted table", |(stem, _)| stem)
                .to_owned()
        })
        .unwrap_or_default();
    let asked = RwSignal::new(ReadOptions::default());
    let query = Query::new(store.notices, move || {
        Some(ReadJob {
            sources: sources.clone(),
            options: asked.get(),
        })
    });
    // The last good reading's switches stay on show after a bad choice, so that it can be taken back.
    let good = Memo::new(move |last: Option<&Switches>| {
        query
            .last
            .get()
            .map(|read| Switches::of(&read.output))
            .or(last.cloned())
            .unwrap_or_default()
    });
    let open = move |_| {
        let Some(mut context) = untrack(|| query.current()).map(|read| read.output.context.clone())
        else {
            return;
        };
        if context.title().is_empty() {
            context.set_title(&title);
        }
        on_close.run(());
        after_frame(move || store.open(Origin::Own, context));
    };
    view! {
        <Modal title="Open a table" on_close>
            <p class="quiet">
                <bdi>{heading}</bdi>
            </p>
            <SwitchFields asked good />
            <Fresh work=query
                .work>{move || query.last.get().map(|read| reading_view(&read.output))}</Fresh>
            <div class="line">
                <button type="button" class="push" on:click=move |_| on_close.run(())>
                    "Cancel"
                </button>
                <button
                    type="button"
                    class="primary"
                    disabled=move || query.current().is_none()
                    on:click=open
                >
                    "Open this table"
                </button>
            </div>
        </Modal>
    }
}

fn reading_view(
    Reading {
        context,
        format,
        notes,
        ..
    }: &Reading,
) -> AnyView {
    let [objects, attributes, conditions] =
        Dimension::ALL.map(|side| counted(context.names(side).len(), side.noun()));
    view! {
        <p role="status">
            {format!(
                "Read as {}: {objects}, {attributes}, {conditions}, {}.",
                format.label(),
                counted(context.triple_count(), "triple"),
            )}
        </p>
        <div class="sample" tabindex="0" role="group" aria-label="The first rows">
            {plain_table(context, PREVIEW_SHAPE)}
        </div>
        <ul class="notes">
            {notes.iter().map(|note| view! { <li>{note.text.clone()}</li> }).collect_view()}
        </ul>
    }
    .into_any()
}
