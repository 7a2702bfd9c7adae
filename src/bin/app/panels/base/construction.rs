//! The paper's construction: quasi-features, pseudo-features, and what they miss.

use std::sync::Arc;

use leptos::prelude::*;
use tribase::basis::{Supported, sort_indices};
use tribase::formats::{as_sentence, counted, listed};
use tribase::jobs::{ProofJob, Stages};

use super::lists::{spoken, tile_width};
use crate::engine::Query;
use crate::reactive::effect;
use crate::store::{Course, Light, StageView, use_store};
use crate::ui::{
    Fresh, Listing, MathWidth, SharedListing, Tile, Tiles, derivation_view, implication_view,
    product_view, rich, support_view,
};

/// One stage's list: indices into the quasi-features, or into the missing implications.
#[derive(Clone, PartialEq)]
struct StageList {
    course: Course,
    stage: StageView,
    order: Vec<usize>,
}

impl StageList {
    fn stages(&self) -> Option<&Stages> {
        self.course.summary().stages.as_ref()
    }

    fn source(&self) -> &[Supported] {
        self.stages().map_or(&[], |stages| {
            if self.stage == StageView::Missing {
                &stages.missing
            } else {
                &stages.quasi_features
            }
        })
    }

    fn item(&self, index: usize) -> &Supported {
        &self.source()[self.order[index]]
    }

    fn is_dropped(&self, source_index: usize) -> bool {
        self.stage == StageView::PseudoFeatures
            && self
                .stages()
                .is_some_and(|stages| !stages.is_pseudo[source_index])
    }
}

impl Listing for StageList {
    fn len(&self) -> usize {
        self.order.len()
    }

    fn width(&self) -> f64 {
        let notation = self.course.notation();
        let product = |listed: &Supported| {
            2.0 + notation.elements.width(&listed.implication.premise)
                + notation
                    .under
                    .map_or(0.0, |under| under.width(&listed.implication.under))
        };
        let products = if self.stage == StageView::QuasiFeatures {
            self.source()
                .iter()
                .rev()
                .take(300)
                .map(product)
                .fold(0.0, f64::max)
        } else {
            0.0
        };
        0.85 * products
            + tile_width(
                &notation,
                self.source().iter().map(|listed| &listed.implication),
            )
    }

    fn tile(&self, index: usize) -> Tile {
        let (notation, listed, is_dropped) = (
            self.course.notation(),
            self.item(index),
            self.is_dropped(self.order[index]),
        );
        let (premise, under) = (&listed.implication.premise, &listed.implication.under);
        let (attributes, conditions) = if self.course.kind().is_exchanged() {
            (under, premise)
        } else {
            (premise, under)
        };
        let product = (self.stage == StageView::QuasiFeatures)
            .then(|| view! { <span class="product">{product_view(self.course.context(), attributes, conditions)}</span> });
        let view = view! {
            <div class="tile" class:dropped=is_dropped class:unsupported=listed.support == 0>
                {product}
                {implication_view(&notation, &listed.implication)}
                {support_view(listed.support)}
            </div>
        };
        Tile {
            view: view.into_any(),
            spoken: format!(
                "{}{}",
                if is_dropped { "dropped: " } else { "" },
                spoken(&notation, listed)
            ),
            from: None,
        }
    }

    fn light(&self, index: usize) -> Option<Light> {
        Some(Light::Implication(
            self.course.kind(),
            self.item(index).implication.clone(),
        ))
    }
}

#[component]
pub fn ConstructionView(stage: StageView) -> impl IntoView {
    let store = use_store();
    let computed = Memo::new(move |_| {
        store.base.course.get().map(|course| Course {
            onward: None,
            ..course
        })
    });
    let list = Memo::new(move |_| {
        let (mut list, form) = (
            StageList {
                course: computed.get()?,
                stage,
                order: Vec::new(),
            },
            store.selections.form.get(),
        );
        let admitted =
            list.source().iter().enumerate().filter(|(_, listed)| {
                form.admits(list.course.context(), list.course.kind(), listed)
            });
        let mut order: Vec<usize> = admitted.map(|(index, _)| index).collect();
        sort_indices(&mut order, &|index| usize::from(list.is_dropped(index)));
        list.order = order;
        Some(Arc::new(list))
    });
    let chosen = RwSignal::new(None::<usize>);
    effect(move || {
        // A missing implication that some object supports makes the best first example.
        let first = |list: &Arc<StageList>| {
            (0..list.len()).min_by_key(|&index| list.item(index).support == 0)
        };
        chosen.set(
            list.read()
                .as_ref()
                .filter(|_| stage == StageView::Missing)
                .and_then(first),
        );
    });
    let subject = move || {
        list.get()
            .zip(chosen.get())
            .filter(|(list, index)| *index < list.len())
    };
    store.light.pin(move || {
        subject()
            .filter(|_| store.base.work.is_done())
            .and_then(|(list, index)| list.light(index))
    });
    let why = Query::new(store.notices, move || {
        let (list, index) =
            subject().filter(|(list, index)| list.is_dropped(list.order[*index]))?;
        let members = list.stages()?.pseudo_features().cloned().collect();
        Some(ProofJob {
            kind: list.course.kind(),
            elements: list.course.elements(),
            members,
            goal: list.item(index).implication.clone(),
        })
    });
    let proof = move || {
        Some(derivation_view(
            &computed.get()?.notation(),
            &why.current()?.output,
        ))
    };
    let (label, empty) = match stage {
        StageView::Missing => (
            "Missing implications",
            "Nothing to list: the pseudo-features derive every valid implication that these options show.",
        ),
        StageView::PseudoFeatures => ("Pseudo-features", "No pseudo-feature to list."),
        _ => ("Quasi-features", "No relevant quasi-feature to list."),
    };
    view! {
        <Tiles
            pointed=store.light.pointed
            label
            empty=empty.to_owned()
            listing=Signal::derive(move || list.get().map(|list| list as SharedListing))
            selected=Signal::derive(move || Vec::from_iter(chosen.get()))
            on_choose=move |index| chosen.set(Some(index))
        />
        <div class="explanation" tabindex="0" role="group" aria-label="Explanation">
            <p>{move || list.get().map(|list| rich(&introduction(&list)))}</p>
            <p aria-live="polite">{move || subject().map(|(list, index)| about(&list, index))}</p>
            <Fresh work=why.work>{proof}</Fresh>
        </div>
    }
}

fn introduction(list: &StageList) -> String {
    let missing = list.stages().map_or(0, |stages| stages.missing.len());
    match list.stage {
        StageView::Missing if missing == 0 => "On this table the pseudo-features are [complete] already.".to_owned(),
        StageView::Missing => format!(
            "The paper’s construction cannot derive {} of the [canonical base]. {}",
            counted(missing, "valid implication"),
            if list.course.is_published() { "“As published” leaves them out, as the paper does." } else { "The completed method adds them." }
        ),
        StageView::PseudoFeatures => {
            "A quasi-feature that follows from the others is dropped; those that stay are the [pseudo-features]. Choose a dropped one, at the end of the list, to see why it follows.".to_owned()
        }
        _ => "Each [relevant] [quasi-feature] stands for one implication: from itself to its [closure]. The number is its [support].".to_owned(),
    }
}

fn about(list: &StageList, index: usize) -> String {
    let (notation, item) = (list.course.notation(), list.item(index));
    let claim = as_sentence(notation.sentence(&item.implication.proper()));
    match (list.stage, item.support) {
        _ if list.is_dropped(list.order[index]) => {
            format!("{claim} This follows from the pseudo-features:")
        }
        (StageView::PseudoFeatures, _) => {
            format!("{claim} This does not follow from the other pseudo-features, so it stays.")
        }
        (_, 0) => format!(
            "{claim} No object has all of {} there, so nothing contradicts it.",
            listed(&notation.elements, &item.implication.premise)
        ),
        (_, support) => format!(
            "{claim} The table shows it in {}, now lit.",
            counted(support, "row")
        ),
    }
}
