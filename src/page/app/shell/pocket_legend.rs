//! The legend once more and the way to the table, for a screen so narrow that the table is far above the formulas.

use crate::context::Dimension;
use crate::notation::Alphabet;
use leptos::prelude::*;

use crate::page::app::reactive::{Edge, show_if_stacked};
use crate::page::app::store::use_store;

/// A longer one would cover the formulas that it explains.
const MOST_ENTRIES: usize = 16;

#[component]
pub fn PocketLegend() -> impl IntoView {
    let store = use_store();
    let entries = Memo::new(move |_| {
        let (context, spelling) = (store.context.read(), store.view.spelling().get());
        let of_side = |side| {
            let legend = Alphabet::new(&context, side).spelled(spelling).legend();
            (legend.into_iter())
                .map(move |(symbol, name)| (side, symbol.to_owned(), name.to_owned()))
        };
        let sides = [Dimension::Attribute, Dimension::Condition];
        sides.into_iter().flat_map(of_side).collect::<Vec<_>>()
    });
    let entry = |(side, symbol, name): (Dimension, String, String)| {
        view! {
            <span>
                <bdi translate="no" class=format!("symbol {side}")>{symbol}</bdi>
                " "
                <bdi translate="no">{name}</bdi>
            </span>
        }
    };
    let legend = move || {
        let entries = entries.get();
        (entries.len() <= MOST_ENTRIES).then(|| entries.into_iter().map(entry).collect_view())
    };
    view! {
        <div class="pocket-legend">
            <p aria-hidden="true">{legend}</p>
            <button type="button" on:click=move |_| show_if_stacked(".context", Edge::Top)>
                "Table ↑"
            </button>
        </div>
    }
}
