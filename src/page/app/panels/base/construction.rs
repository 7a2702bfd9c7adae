//! The paper's construction: quasi-features, pseudo-features, and what they miss.

use std::sync::Arc;

use crate::basis::Supported;
use crate::english::{as_sentence, counted};
use crate::page::jobs::{ProofJob, Stages};
use leptos::prelude::*;

use super::lists::{spoken, tile_width};
use crate::page::app::panels::Picked;
use crate::page::app::store::{Light, StageView, TracedBase, use_store};
use crate::page::app::ui::{
    Fresh, Listing, MathWidth, SharedListing, Tile, Tiles, implication_view, product_view, rich,
    sentence_view, staged_proof_view, support_view, with_terms,
};
use crate::page::app::workers::Query;

/// One stage's list: indices into the quasi-features, or into the missing implications.
#[derive(Clone, PartialEq)]
struct StageList {
    traced: TracedBase,
    stage: StageView,
    order: Vec<usize>,
}

impl StageList {
    fn stages(&self) -> Option<&Stages> {
        self.traced.summary().stages.as_ref()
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
        let notation = self.traced.notation();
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
            self.traced.notation(),
            self.item(index),
            self.is_dropped(self.order[index]),
        );
        let (premise, under) = (&listed.implication.premise, &listed.implication.under);
        let (attributes, conditions) = if self.traced.kind().is_exchanged() {
            (under, premise)
        } else {
            (premise, under)
        };
        let product = (self.stage == StageView::QuasiFeatures)
            .then(|| view! { <span class="product">{product_view(self.traced.context(), attributes, conditions)}</span> });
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
        }
    }

    fn light(&self, index: usize) -> Option<Light> {
        Some(Light::Implication(
            self.traced.kind(),
            self.item(index).implication.clone(),
        ))
    }
}

#[component]
pub fn ConstructionView(stage: StageView) -> impl IntoView {
    let store = use_store();
    let computed = Memo::new(move |_| store.base.shown.get().map(TracedBase::before_search));
    let form = store.memo(|state| state.view().form());
    let list = Memo::new(move |_| {
        let form = form.get();
        let mut list = StageList {
            traced: computed.get()?,
            stage,
            order: Vec::new(),
        };
        let admitted =
            list.source().iter().enumerate().filter(|(_, listed)| {
                form.admits(list.traced.context(), list.traced.kind(), listed)
            });
        let mut order: Vec<usize> = admitted.map(|(index, _)| index).collect();
        order.sort_by_key(|&index| list.is_dropped(index));
        list.order = order;
        Some(Arc::new(list))
    });
    let listing = Signal::derive(move || list.get().map(|list| list as SharedListing));
    let field = match stage {
        StageView::Missing => store.view.missing(),
        StageView::PseudoFeatures => store.view.pseudo_feature(),
        _ => store.view.quasi_feature(),
    };
    let picked = Picked::new(field, listing);
    // A missing implication that some object supports makes the best first example.
    let first = move || {
        let list = list.get().filter(|_| stage == StageView::Missing)?;
        (0..list.len()).min_by_key(|&index| list.item(index).support == 0)
    };
    let chosen = Memo::new(move |_| picked.index.get().or_else(first));
    let subject = move || {
        list.get()
            .zip(chosen.get())
            .filter(|(list, index)| *index < list.len())
    };
    store.light.pin(move || {
        subject()
            .filter(|_| store.base.current().is_some())
            .and_then(|(list, index)| list.light(index))
    });
    let why = Query::new(move || {
        let (list, index) =
            subject().filter(|(list, index)| list.is_dropped(list.order[*index]))?;
        let members = list.stages()?.pseudo_features().cloned().collect();
        Some(ProofJob {
            kind: list.traced.kind(),
            elements: list.traced.elements(),
            members,
            goal: list.item(index).implication.clone(),
        })
    });
    let proof = move || {
        let traced = computed.get()?;
        Some(staged_proof_view(
            traced.context().clone(),
            traced.kind(),
            why.current()?.output.clone(),
            store.light.pointed,
        ))
    };
    let hidden = move || {
        let list = list.get()?;
        let all = list.source().len();
        let text = format!(
            "{} of {all} shown: the options hide the others.",
            list.len()
        );
        (list.len() < all).then(|| view! { <p class="quiet">{text}</p> })
    };
    let (label, empty) = match stage {
        StageView::Missing => ("Missing implications", "No missing implication to list."),
        StageView::PseudoFeatures => ("Pseudo-features", "No pseudo-feature to list."),
        _ => ("Quasi-features", "No relevant quasi-feature to list."),
    };
    view! {
        <Tiles
            pointed=store.light.pointed
            label
            empty=empty.to_owned()
            listing
            selected=Signal::derive(move || Vec::from_iter(chosen.get()))
            on_choose=move |index| picked.choose(Some(index))
        />
        {hidden}
        <div class="explanation" tabindex="0" role="group" aria-label="Explanation">
            <p>{move || list.get().map(|list| introduction(&list))}</p>
            <p aria-live="polite">{move || subject().map(|(list, index)| sentence_view(about(&list, index)))}</p>
            <p class="quiet">
                {move || subject().map(|(list, _)| list.traced.kind().explanation())}
            </p>
            <Fresh work=why.work>{proof}</Fresh>
        </div>
    }
}

fn introduction(list: &StageList) -> AnyView {
    match list.stage {
        StageView::Missing => {
            let claim = list.traced.summary().claims.on_pseudo_features();
            with_terms(
                &claim.unwrap_or_default(),
                &["canonical base", "pseudo-features"],
            )
        }
        StageView::PseudoFeatures => rich(
            "A quasi-feature that follows from the others is dropped; those that stay are the [pseudo-features]. Choose a dropped one, at the end of the list, to see why it follows.",
        ),
        _ => rich(
            "Each [relevant] [quasi-feature] stands for one implication: from itself to its [closure]. The number is its [support].",
        ),
    }
}

fn about(list: &StageList, index: usize) -> String {
    let (notation, item) = (list.traced.notation(), list.item(index));
    let claim = as_sentence(notation.sentence(&item.implication.proper()));
    match (list.stage, item.support) {
        _ if list.is_dropped(list.order[index]) => {
            format!("{claim} This follows from the pseudo-features:")
        }
        (StageView::PseudoFeatures, _) => {
            format!("{claim} This does not follow from the other pseudo-features, so it stays.")
        }
        (_, 0) => format!("{claim} No object has this premise, so nothing contradicts it."),
        (_, support) => format!(
            "{claim} The table shows it in {}, now lit.",
            counted(support, "row")
        ),
    }
}
