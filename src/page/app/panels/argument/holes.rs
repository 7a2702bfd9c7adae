//! The first move: a row that no object has, and the implication that forbids it.

use std::sync::Arc;

use leptos::prelude::*;

use super::Priced;
use super::coins::hole_view;
use crate::basis::PricedHole;
use crate::notation::{having_crosses, lacking_crosses, listed};
use crate::page::app::store::{Light, use_store};
use crate::page::app::ui::{
    Listing, MathWidth, SharedListing, Tile, Tiles, implication_view, rich, sentence_view,
};
use crate::page::layout::item_width;
use crate::page::state::State;

struct HoleList(Priced);

impl Listing for HoleList {
    fn len(&self) -> usize {
        self.0.certificate.holes.len()
    }

    fn width(&self) -> f64 {
        let notation = self.0.traced.notation();
        let width = |hole: &PricedHole| {
            2.0 + notation.elements.width(&hole.set)
                + notation
                    .under
                    .map_or(0.0, |under| 2.6 + under.width(&hole.under))
        };
        item_width(self.0.certificate.holes.iter().map(width).collect())
    }

    fn tile(&self, index: usize) -> Tile {
        let notation = self.0.traced.notation();
        let hole = &self.0.certificate.holes[index];
        Tile {
            view: view! { <div class="tile">{hole_view(&notation, hole)}</div> }.into_any(),
            spoken: notation.hole(hole),
        }
    }

    fn light(&self, _: usize) -> Option<Light> {
        None
    }
}

#[component]
pub(super) fn Holes(priced: Priced) -> impl IntoView {
    let store = use_store();
    let list = Arc::new(HoleList(priced.clone()));
    let priced = StoredValue::new(priced);
    let hole = store.memo(|state| state.hole().cloned());
    let member = store.memo(State::collector);
    let place = move || {
        let hole = hole.get()?;
        priced
            .try_get_value()?
            .certificate
            .holes
            .iter()
            .position(|own| *own == hole)
    };
    let choose = move |index: usize| {
        store.change(|state| state.choose_hole(&priced.get_value().certificate.holes[index]));
    };
    let staged = move || {
        let traced = priced.try_get_value()?.traced;
        let notation = traced.notation();
        let hole = hole.get()?;
        let member = member.get()?;
        let pairs = notation
            .kind
            .pairs(traced.context(), &hole.set, &hole.under);
        let lacking = notation.kind.pairs(
            traced.context(),
            &(&member.conclusion - &hole.set),
            &hole.under,
        );
        let place = notation.under.map_or(String::new(), |under| {
            let word = if notation.kind.is_exchanged() {
                "for"
            } else {
                "under"
            };
            format!(" {word} {}", listed(&under, &hole.under))
        });
        let has = match pairs.is_empty() {
            true => format!("has nothing{place}"),
            false => format!(
                "{}, and has nothing else{place}",
                having_crosses(traced.context(), &pairs)
            ),
        };
        let lacks = lacking_crosses(traced.context(), &lacking);
        Some(view! {
            <div class="inline-stage collection" role="status">
                <p class="line">
                    <span class="card-on-stage">{hole_view(&notation, &hole)}</span>
                    <small>"is ruled out by"</small>
                    <span class="card-on-stage added">{implication_view(&notation, &member)}</span>
                </p>
                <p>
                    <small>
                        {sentence_view(format!("Imagine an object that {has}. It has this premise, but it {lacks}."))}
                    </small>
                </p>
            </div>
        })
    };
    view! {
        <p>
            {rich("No object looks like the ghost row under the table. It is a [hole], and any base must forbid it by some implication. The list has those that the proof needs.")}
        </p>
        {staged}
        <Tiles
            pointed=store.light.pointed
            label="Holes"
            listing=Signal::stored(Some(list as SharedListing))
            empty="The base is empty, so there is no hole.".to_owned()
            selected=Signal::derive(move || Vec::from_iter(place()))
            on_choose=choose
        />
    }
}
