//! The list of all concepts.

use crate::context::{Dimension, Set};
use crate::lattice::Finder;
use crate::notation::{Alphabet, listed};
use crate::page::jobs::{ConceptsJob, ListedConcept};
use leptos::prelude::*;

use super::ConceptCard;
use super::finder::FinderPickers;
use crate::page::app::store::{Light, use_store};
use crate::page::app::ui::{
    Fresh, Listing, MathWidth, MinSize, SharedListing, Tile, Tiles, WordSelect, rich, set_view,
};
use crate::page::app::workers::{Answered, Query};
use crate::page::state::CONCEPT_ORDERS;

impl Answered<ConceptsJob> {
    /// Each side with its names; the extent has only its first objects.
    fn sides(&self, concept: &ListedConcept) -> [(Alphabet<'_>, Set); 3] {
        let sets = [
            concept.first_objects.iter().copied().collect(),
            concept.intent.clone(),
            concept.modus.clone(),
        ];
        Dimension::ALL.map(|side| {
            (
                Alphabet::new(&self.job.context, side),
                sets[side as usize].clone(),
            )
        })
    }
}

impl Listing for Answered<ConceptsJob> {
    fn len(&self) -> usize {
        self.output.listed.len()
    }

    fn width(&self) -> f64 {
        let width = |concept: &ListedConcept| {
            let more = if concept.objects > concept.first_objects.len() {
                3.5
            } else {
                0.0
            };
            let measure = concept
                .measure
                .as_ref()
                .map_or(0.0, |text| 1.4 + 0.35 * text.len() as f64);
            3.4 + more
                + measure
                + self
                    .sides(concept)
                    .iter()
                    .map(|(alphabet, set)| alphabet.width(set))
                    .sum::<f64>()
        };
        self.output
            .listed
            .iter()
            .step_by(self.len() / 200 + 1)
            .map(width)
            .fold(0.0, f64::max)
    }

    fn tile(&self, index: usize) -> Tile {
        let concept = &self.output.listed[index];
        let sides = self.sides(concept);
        let more = Some(concept.objects - concept.first_objects.len()).filter(|&more| more > 0);
        let [extent, intent, modus] = sides
            .each_ref()
            .map(|(alphabet, set)| set_view(alphabet, set));
        let [objects, attributes, conditions] = sides
            .each_ref()
            .map(|(alphabet, set)| listed(alphabet, set));
        let others = more
            .map(|more| format!(" and {more} more"))
            .unwrap_or_default();
        let measure = concept
            .measure
            .as_ref()
            .map_or(String::new(), |text| format!("; {text}"));
        let view = view! {
            <div class="tile concept math">
                <span>
                    {extent}{more.map(|more| view! { <small>{format!(" … +{more}")}</small> })}
                </span>
                {intent}
                {modus}
                {concept.measure.clone().map(|text| view! { <span class="support">{text}</span> })}
            </div>
        };
        Tile {
            view: view.into_any(),
            spoken: format!(
                "objects {objects}{others}; attributes {attributes}; conditions {conditions}{measure}"
            ),
        }
    }

    /// Another order or search begins at its top.
    fn spotlight(&self) -> Option<usize> {
        Some(0)
    }

    fn light(&self, index: usize) -> Option<Light> {
        let concept = &self.output.listed[index];
        Some(Light::Box {
            objects: None,
            attributes: concept.intent.clone(),
            conditions: concept.modus.clone(),
        })
    }
}

#[component]
pub fn ConceptList() -> impl IntoView {
    let store = use_store();
    let search = store.view.search();
    let order = store.view.order();
    let chosen = store.view.concept();
    let finder = store.view.finder();
    let is_finding = store.view.is_finding();
    let min_size = store.view.min_size();
    let query = Query::new(move || {
        Some(ConceptsJob {
            context: store.context.get(),
            search: search.get(),
            order: order.get(),
            finder: if is_finding.get() {
                finder.get()
            } else {
                Finder::default()
            },
            min_size: min_size.get(),
        })
    });
    let selected = Memo::new(move |_| {
        let ((intent, modus), list) = (chosen.get()?, query.last.get()?);
        (list.output.listed.iter())
            .position(|concept| concept.intent == intent && concept.modus == modus)
    });
    let choose = move |index: usize| {
        let concept = query
            .last
            .get_untracked()
            .and_then(|list| list.output.listed.get(index).cloned());
        chosen.set(concept.map(|concept| (concept.intent, concept.modus)));
    };
    let has_choice = Memo::new(move |_| selected.get().is_some());
    let agreed = Memo::new(move |_| {
        query
            .last
            .get()
            .map(|list| list.output.agreed.clone())
            .unwrap_or_default()
    });
    let tally = move || (query.last.get()).map(|answered| answered.job.tally(&answered.output));
    view! {
        <div class="line">
            <input
                type="search"
                class="grow"
                aria-label="Search concepts"
                placeholder="Search by name"
                bind:value=search.bound()
            />
            <WordSelect label="Largest first by" words=&CONCEPT_ORDERS field=order />
            <button
                type="button"
                aria-pressed=move || is_finding.get().to_string()
                on:click=move |_| is_finding.toggle()
            >
                "Finder"
            </button>
        </div>
        <MinSize
            sizes=min_size
            on_change=move |side: Dimension, size| min_size.update(|sizes| sizes[side as usize] = size)
        />
        {move || is_finding.get().then(|| view! { <FinderPickers agreed /> })}
        <Fresh work=query.work>
            <div class="line">
                <p class="heading" role="status">
                    {tally}
                </p>
                <p class="quiet">
                    {rich("Each [concept] is a full box: its [extent], [intent] and [modus].")}
                </p>
            </div>
            <Tiles
                pointed=store.light.pointed
                label="Concepts"
                listing=Signal::derive(move || {
                    query.last.get().map(|answered| answered as SharedListing)
                })
                empty=Signal::derive(move || {
                    match query.last.get().map(|answered| answered.output.total) {
                        Some(0) => "No concept is this large.".to_owned(),
                        _ => "No concept fits these names.".to_owned(),
                    }
                })
                selected=Signal::derive(move || Vec::from_iter(selected.get()))
                on_choose=choose
            />
            {move || {
                has_choice
                    .get()
                    .then(|| {
                        view! {
                            <div class="explanation roomy">
                                <ConceptCard />
                            </div>
                        }
                    })
            }}
        </Fresh>
    }
}
