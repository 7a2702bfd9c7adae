//! The list of all concepts.

use leptos::prelude::{Set as _, *};
use tribase::context::{Dimension, Set};
use tribase::formats::{Alphabet, listed};
use tribase::jobs::{ConceptOrder, ConceptsJob, ListedConcept};

use super::min_size::MinSize;
use crate::engine::{Answered, Query};
use crate::reactive::effect;
use crate::store::{Light, use_store};
use crate::ui::{
    Fresh, Listing, MathWidth, Select, SharedListing, Tile, Tiles, options, rich, set_view,
};

const ORDERS: [ConceptOrder; 4] = [
    ConceptOrder::Volume,
    ConceptOrder::Side(Dimension::Object),
    ConceptOrder::Side(Dimension::Attribute),
    ConceptOrder::Side(Dimension::Condition),
];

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
            3.4 + more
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
        let view = view! {
            <div class="tile concept math">
                <span>
                    {extent}{more.map(|more| view! { <small>{format!(" … +{more}")}</small> })}
                </span>
                {intent}
                {modus}
            </div>
        };
        Tile {
            view: view.into_any(),
            spoken: format!(
                "objects {objects}{others}; attributes {attributes}; conditions {conditions}"
            ),
            from: None,
        }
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
    let (search, order, chosen) = (
        store.view.linked("search", String::new()),
        store.view.linked("order", 0_usize),
        store.selections.linked::<usize>("concept"),
    );
    let min_size =
        ["min-objects", "min-attributes", "min-conditions"].map(|name| store.view.linked(name, 0));
    let query = Query::new(store.notices, move || {
        Some(ConceptsJob {
            context: store.context.get(),
            search: search.get(),
            order: ORDERS[order.get().min(3)],
            min_size: min_size.map(|size| size.get()),
        })
    });
    // A link's choice outlasts the first list, and no later one.
    let mut had_list = false;
    effect(move || {
        if std::mem::replace(&mut had_list, query.last.read().is_some()) {
            chosen.set(None);
        }
    });
    store.light.pin(move || {
        query
            .current()
            .zip(chosen.get())
            .filter(|(list, index)| *index < list.len())
            .and_then(|(list, index)| list.light(index))
    });
    let tally = move || (query.last.get()).map(|answered| answered.job.tally(&answered.output));
    view! {
        <div class="line">
            <input
                type="search"
                class="grow"
                aria-label="Search concepts"
                placeholder="Search by name"
                bind:value=search
            />
            <Select
                label="Largest first by"
                choices=options(["cells", "objects", "attributes", "conditions"])
                value=order
                on_choose=move |choice: usize| order.set(choice.min(3))
            />
        </div>
        <MinSize sizes=min_size />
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
                        _ => "No concept has all these names.".to_owned(),
                    }
                })
                selected=Signal::derive(move || Vec::from_iter(chosen.get()))
                on_choose=move |index| chosen.set(Some(index))
            />
        </Fresh>
    }
}
