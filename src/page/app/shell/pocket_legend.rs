//! The legend once more, for a screen so narrow that the table is far above the formulas.

use crate::context::Dimension;
use crate::notation::Alphabet;
use leptos::prelude::*;

use crate::page::app::store::use_store;

/// A longer one would cover the formulas that it explains.
const MOST_ENTRIES: usize = 16;

#[component]
pub fn PocketLegend() -> impl IntoView {
    let store = use_store();
    let entries = Memo::new(move |_| {
        let (context, spelling) = (store.context.read(), store.view.spelling.get());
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
                <bdi class=format!("symbol {side}")>{symbol}</bdi>
                " "
                <bdi>{name}</bdi>
            </span>
        }
    };
    move || {
        let entries = entries.get();
        (1..=MOST_ENTRIES).contains(&entries.len()).then(|| {
            view! {
                <p class="pocket-legend" aria-hidden="true">
                    {entries.into_iter().map(entry).collect_view()}
                </p>
            }
        })
    }
}
