//! The chosen concept: what it says, its measures, and the ways on from it.

use crate::context::Dimension;
use crate::lattice::Lock;
use crate::page::jobs::MeasuresJob;
use crate::wording::MeasureText;
use leptos::prelude::*;

use crate::page::app::reactive::focus_soon;
use crate::page::app::store::{ConceptsView, DiagramView, Light, Panel, use_store};
use crate::page::app::ui::{Term, WorkStatus, product_view, sentence_view};
use crate::page::app::workers::{Answered, Query};

const MEASURES: [&str; 3] = ["Stability", "Separation", "Generators"];
const MOST_GENERATORS: usize = 12;

/// It lights the concept's box. A brief one leaves the sentences on the measures to the list.
#[component]
pub fn ConceptCard(#[prop(optional)] is_brief: bool) -> impl IntoView {
    let store = use_store();
    let query = Query::new(move || {
        Some(MeasuresJob {
            feature: store.view.concept().get()?,
            context: store.context.get(),
        })
    });
    store
        .light
        .pin(move || Some(Light::of_concept(&query.current()?.output.concept)));
    let lock = move |side: Dimension| {
        let walk = move |_| {
            if let Some(found) = query.last.get_untracked() {
                let set = found.output.concept.sides()[side as usize].clone();
                let is_walking = store.view.panel().get_untracked() == Panel::Diagrams
                    && store.view.diagram().get_untracked() == DiagramView::Lattice;
                store.choose(|view| view.walk_to(Lock { side, set }));
                if !is_walking {
                    focus_soon("#tab-diagrams");
                }
            }
        };
        view! {
            <button
                type="button"
                class=format!("link {side}")
                aria-label=format!("Lock its {}", side.parts()[0])
                on:click=walk
            >
                {side.parts()[0]}
            </button>
        }
    };
    let cross_over = move |_| {
        store.view.concepts().set(ConceptsView::List);
        store.view.diagram().set(DiagramView::Triadic);
        store.view.side().set(None);
        store.view.panel().set(if is_brief {
            Panel::Concepts
        } else {
            Panel::Diagrams
        });
        focus_soon("[role=tab][aria-selected=true]");
    };
    let figures = move || {
        let texts = query
            .last
            .get()?
            .output
            .texts
            .clone()
            .filter(|_| is_brief)?;
        let figure = |(word, text): (&'static str, MeasureText)| {
            view! {
                <span>
                    <Term word meaning=text.meaning />
                    " "
                    {text.value}
                </span>
            }
        };
        Some(MEASURES.into_iter().zip(texts).map(figure).collect_view())
    };
    view! {
        <div class="stack concept-card">
            <WorkStatus work=query.work />
            <p role="status">
                {move || query.last.get().map(|found| sentence_view(&found.output.sentence))}
            </p>
            {move || query.last.get().filter(|_| !is_brief).map(|found| measures_view(&found))}
            <p class="line quiet">
                {figures} <span class="line">"Lock its"{Dimension::ALL.map(lock)}</span>
                <button type="button" class="link" on:click=cross_over>
                    {if is_brief { "More in the list" } else { "Show in the diagram" }}
                </button>
            </p>
        </div>
    }
}

fn measures_view(Answered { job, output }: &Answered<MeasuresJob>) -> AnyView {
    let Some(texts) = output.texts.clone() else {
        return view! { <p class="quiet">"With an empty side, it has no measures."</p> }.into_any();
    };
    let row = |(word, text): (&'static str, MeasureText)| {
        view! {
            <dt>{word}" "{text.value}</dt>
            <dd>{sentence_view(text.meaning)}</dd>
        }
    };
    let shown = output.generators.iter().take(MOST_GENERATORS);
    let more = output.generators.len() - shown.len();
    view! {
        <dl class="measures">
            {MEASURES.into_iter().zip(texts).map(row).collect_view()}
            <dd class="line generators">
                {shown
                    .map(|(intent, modus)| product_view(&job.context, intent, modus))
                    .collect_view()} {(more > 0).then(|| format!("and {more} more"))}
            </dd>
        </dl>
    }
    .into_any()
}
