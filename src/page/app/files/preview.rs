//! Shows how a file was read, and lets the user change that before anything is opened.

use std::sync::Arc;

use crate::formats::{Finding, Format, Marking, ReadOptions, Source};
use crate::notation::Spelling;
use crate::page::jobs::ReadJob;
use leptos::prelude::*;

use super::handout::plain_table;
use super::markings::Markings;
use super::offers::offers_view;
use super::roles::Roles;
use super::scales::Scales;
use super::switches::{SwitchFields, Switches};
use crate::page::app::reactive::{after_frame, focus_soon};
use crate::page::app::store::{Origin, use_store};
use crate::page::app::ui::{Fresh, Modal, provide_spelling};
use crate::page::app::workers::Query;

const PREVIEW_SHAPE: (usize, usize) = (5, 6);

#[component]
pub fn Preview(sources: Arc<Vec<Source>>, #[prop(into)] on_close: Callback<()>) -> impl IntoView {
    let store = use_store();
    // The preview is there to check the names, and has no legend.
    provide_spelling(Spelling::Names);
    let heading = file_names(&sources);
    let title = table_title(&sources);
    let asked = RwSignal::new(ReadOptions::default());
    let marking = RwSignal::new(Marking::default());
    let query = Query::new(move || {
        Some(ReadJob {
            sources: sources.clone(),
            options: asked.get(),
            marking: marking.get(),
        })
    });
    // A switch stays on show after a choice that the reader cannot follow, so that it can be taken back.
    let found = Memo::new(move |last: Option<&Switches>| {
        let read = query.last.get();
        let switches = read.map(|read| Switches::of(&read.output, last));
        switches.or(last.cloned()).unwrap_or_default()
    });
    let outline = Signal::derive(move || query.last.get()?.output.outline.clone());
    // Lists after a colon have no outline, and may have to be split in another way.
    let is_sheet = Signal::derive(move || {
        (query.last.get()).is_some_and(|read| {
            read.output.outline.is_some() || read.output.choices.format == Some(Format::Oal)
        })
    });
    let measures = Signal::derive(move || {
        let read = query.last.get();
        read.map(|read| read.output.measures.clone())
            .unwrap_or_default()
    });
    let table = move || match &query.current()?.output.finding {
        Finding::Table { context, .. } => Some(context.clone()),
        _ => None,
    };
    let has_table = move || {
        (query.current()).is_some_and(|read| matches!(read.output.finding, Finding::Table { .. }))
    };
    let open = move |_| {
        let Some(mut context) = untrack(table) else {
            return;
        };
        if context.title().is_empty() {
            context.set_title(&title);
        }
        on_close.run(());
        after_frame(move || store.open(Origin::Own, *context));
    };
    // The button that was pressed is about to go.
    let choose = Callback::new(move |options| {
        asked.set(options);
        focus_soon(".import-result");
    });
    let is_untouched =
        move || *asked.read() == ReadOptions::default() && *marking.read() == Marking::default();
    let start_again = move |_| {
        marking.set(Marking::default());
        choose.run(ReadOptions::default());
    };
    let finding = move || (query.last.get()).map(|read| finding_view(&read.output.finding, choose));
    view! {
        <Modal title="Open a table" on_close>
            <div class="import">
                <p class="quiet">
                    <bdi>{heading}</bdi>
                </p>
                <section class="import-result" tabindex="-1" aria-label="As it is read">
                    <Fresh work=query.work>{finding}</Fresh>
                </section>
                <Scales asked measures />
                <Roles asked marking outline />
                <Markings asked marking is_sheet />
                <SwitchFields asked found />
            </div>
            <div class="line">
                <button
                    type="button"
                    class="plain"
                    hidden=is_untouched
                    on:click=start_again
                >
                    "Start again"
                </button>
                <button type="button" class="push" on:click=move |_| on_close.run(())>
                    "Cancel"
                </button>
                <button type="button" class="primary" disabled=move || !has_table() on:click=open>
                    "Open this table"
                </button>
            </div>
        </Modal>
    }
}

fn file_names(sources: &[Source]) -> String {
    const SHOWN: usize = 5;
    let names = sources
        .iter()
        .take(SHOWN)
        .map(|source| match &*source.name {
            "" => "Pasted text",
            name => name,
        });
    let names = names.collect::<Vec<_>>().join(", ");
    match sources.len().saturating_sub(SHOWN) {
        0 => names,
        more => format!("{names} and {more} more"),
    }
}

fn table_title(sources: &[Source]) -> String {
    let parts = sources
        .first()
        .and_then(|source| source.name.rsplit_once('.'));
    parts.map_or("Pasted table", |(stem, _)| stem).to_owned()
}

fn finding_view(finding: &Finding, choose: Callback<ReadOptions>) -> AnyView {
    match finding {
        Finding::Table {
            context,
            summary,
            notes,
        } => view! {
            <p role="status">{summary.clone()}</p>
            <div class="sample" tabindex="0" role="group" aria-label="The first rows">
                {plain_table(context, PREVIEW_SHAPE)}
            </div>
            <ul class="notes">
                {notes.iter().map(|note| view! { <li>{note.clone()}</li> }).collect_view()}
            </ul>
        }
        .into_any(),
        Finding::Question { text, offers } => offers_view(text, offers, choose),
        Finding::Refusal { text, remedy } => {
            let button = |(label, options): (String, Box<ReadOptions>)| {
                view! {
                    <button type="button" on:click=move |_| choose.run((*options).clone())>
                        {label}
                    </button>
                }
            };
            view! {
                <p class="callout bad" role="alert">
                    <span>{text.clone()}</span>
                    {remedy.clone().map(button)}
                </p>
            }
            .into_any()
        }
    }
}
