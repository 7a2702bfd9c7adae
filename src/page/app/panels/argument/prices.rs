//! The second move: each card of the base collects the coins of the holes that it rules out.

use std::sync::Arc;

use leptos::prelude::*;

use super::Priced;
use super::coins::{collection_view, paid_tile};
use crate::basis::Objective;
use crate::english::counted;
use crate::logic::Implication;
use crate::page::app::panels::Picked;
use crate::page::app::panels::base::tile_width;
use crate::page::app::store::{Light, use_store};
use crate::page::app::ui::{Listing, SharedListing, Tile, Tiles};
use crate::page::state::State;

struct PaidCards {
    priced: Priced,
    members: Vec<Implication>,
}

impl Listing for PaidCards {
    fn len(&self) -> usize {
        self.members.len()
    }

    fn width(&self) -> f64 {
        tile_width(&self.priced.traced.notation(), self.members.iter()) + 1.2
    }

    fn tile(&self, index: usize) -> Tile {
        paid_tile(
            &self.priced.traced.notation(),
            &self.priced.certificate,
            &self.members[index],
        )
    }

    fn light(&self, index: usize) -> Option<Light> {
        Some(Light::Implication(
            self.priced.traced.kind(),
            self.members[index].clone(),
        ))
    }
}

#[component]
pub(super) fn Prices(priced: Priced) -> impl IntoView {
    let store = use_store();
    let cards = PaidCards {
        members: priced.traced.best(),
        priced: priced.clone(),
    };
    let listing = Signal::stored(Some(Arc::new(cards) as SharedListing));
    let picked = Picked::new(store.view.card(), listing);
    let collector = store.memo(State::collector);
    let introduction = match (priced.certificate.objective, priced.certificate.denominator) {
        (Objective::Count, 1) => {
            "Some holes carry one coin each, and no valid implication rules out two of them."
        }
        _ => {
            "Tribase has put prices on some holes. Each card collects the coins of the holes that it rules out."
        }
    };
    let certificate = &priced.certificate;
    let total = format!(
        "Any base must rule out every hole, so its cards collect all the coins: {}, on {}. Could cheaper cards collect them? That is the challenge.",
        certificate.price(certificate.total()),
        counted(certificate.holes.len(), "hole")
    );
    let choose = move |index| {
        picked.choose(Some(index));
        // The ghost row is what there is to see.
        store.light.pointed.set(None);
    };
    view! {
        <p>{introduction}</p>
        <For
            each=move || [collector.get()]
            key=Clone::clone
            children=move |card| match card {
                Some(card) => collection_view(&priced, &card),
                None => view! { <p class="inline-stage collection unchosen">"Each card says what it collects of what it costs. Choose one to see its holes."</p> }.into_any(),
            }
        />
        <Tiles
            pointed=store.light.pointed
            label="Paid implications"
            listing
            empty="The base is empty.".to_owned()
            selected=picked.selected()
            on_choose=choose
        />
        <p class="total">{total}</p>
    }
}
