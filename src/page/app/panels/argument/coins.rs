//! Holes with their coins, and what one implication collects of them.

use leptos::prelude::*;

use super::Priced;
use crate::basis::{Certificate, Objective, PricedHole};
use crate::english::counted;
use crate::logic::Implication;
use crate::notation::Notation;
use crate::page::app::store::use_store;
use crate::page::app::ui::{Tile, implication_view, set_view};

/// A higher price, or one that is not whole, is one coin with its figure.
const MOST_COINS: u64 = 6;
const MOST_HOLES: usize = 24;

pub fn hole_view(notation: &Notation<'_>, hole: &PricedHole) -> AnyView {
    let word = if notation.kind.is_exchanged() {
        " for "
    } else {
        " under "
    };
    let under = (notation.under)
        .map(|under| view! { <small>{word}</small>{set_view(&under, &hole.under)} });
    view! { <span class="math hole-name">{set_view(&notation.elements, &hole.set)}{under}</span> }
        .into_any()
}

fn coins_view(certificate: &Certificate, amount: u64, first: u64) -> AnyView {
    let whole = amount / certificate.denominator;
    let coin = |place: u64, text: String| {
        view! { <span class="coin" style=("--coin", (first + place).min(12).to_string())>{text}</span> }
    };
    let coins: Vec<_> = match amount.is_multiple_of(certificate.denominator) && whole <= MOST_COINS
    {
        true => (0..whole).map(|place| coin(place, String::new())).collect(),
        false => vec![coin(0, certificate.price(amount))],
    };
    view! { <span class="coins" role="img" aria-label=format!("price {}", certificate.price(amount))>{coins}</span> }.into_any()
}

/// A card with what it collects, against what it costs.
pub fn paid_tile(notation: &Notation<'_>, certificate: &Certificate, member: &Implication) -> Tile {
    let payment = certificate.payment(notation.kind, member);
    let [worth, cost] = [payment.worth, payment.cost].map(|amount| certificate.price(amount));
    let view = view! {
        <div class="tile">
            {implication_view(notation, member)}
            <span class="support paid" class:short=payment.worth != payment.cost>
                {format!("{worth} of {cost}")}
            </span>
        </div>
    };
    Tile {
        view: view.into_any(),
        spoken: format!(
            "{}; it collects {worth} and costs {cost}",
            notation.sentence(member)
        ),
    }
}

/// An implication over the holes that it rules out. A click makes one of them the ghost row.
pub fn collection_view(priced: &Priced, collector: &Implication) -> AnyView {
    let store = use_store();
    let certificate = &priced.certificate;
    let notation = priced.traced.notation();
    let payment = certificate.payment(notation.kind, collector);
    let shown = store.memo(|state| state.hole().cloned());
    let mut paid = 0;
    let hole = |&index: &usize| {
        let hole = &certificate.holes[index];
        let own = StoredValue::new(hole.clone());
        let first = paid / certificate.denominator;
        paid += hole.price;
        view! {
            <button
                type="button"
                class="priced-hole"
                aria-pressed=move || (shown.get() == own.try_get_value()).to_string()
                on:click=move |_| store.change(|state| state.choose_hole(&own.get_value()))
            >
                {hole_view(&notation, hole)}
                {coins_view(certificate, hole.price, first)}
            </button>
        }
    };
    let holes = payment
        .holes
        .iter()
        .take(MOST_HOLES)
        .map(hole)
        .collect_view();
    let more = payment.holes.len().saturating_sub(MOST_HOLES);
    let [worth, cost] = [payment.worth, payment.cost].map(|amount| certificate.price(amount));
    let reason = match certificate.objective {
        Objective::Size => "its size",
        Objective::Count => "as any implication does",
    };
    view! {
        <div class="inline-stage collection" role="status">
            <p class="line">
                <span class="card-on-stage added">{implication_view(&notation, collector)}</span>
                <small>{format!("rules out {}", counted(payment.holes.len(), "priced hole"))}</small>
            </p>
            <div class="line">
                {holes}
                {(more > 0).then(|| view! { <small>{format!("and {more} more")}</small> })}
            </div>
            <p>
                <small>"It collects "</small><b class="worth">{worth}</b>
                <small>" and costs "</small><b class="cost">{cost}</b>
                <small>", "{reason}"."</small>
            </p>
        </div>
    }
    .into_any()
}
