//! Picks a set by toggling names.

use std::sync::Arc;

use crate::context::{Context, Dimension, Set};
use crate::notation::Alphabet;
use leptos::prelude::*;

use super::spelling;
use crate::page::input::folded;

/// Past this many names, a search field chooses which are shown.
const MOST_CHIPS: usize = 36;

#[component]
pub fn Picker(
    /// The table whose names are offered.
    #[prop(into)]
    context: Signal<Arc<Context>>,
    #[prop(into)] label: Signal<String>,
    /// `None` for (attribute, condition) pairs.
    #[prop(into)]
    dimension: Signal<Option<Dimension>>,
    #[prop(into)] value: Signal<Set>,
    #[prop(into)] on_toggle: Callback<(usize,)>,
    /// Offer only these.
    #[prop(into, optional)]
    among: Option<Signal<Set>>,
    /// Where a name has more states than two: the words for its state, which are its classes too.
    #[prop(into, optional)]
    state: Option<Callback<(usize,), &'static str>>,
) -> impl IntoView {
    let value = Memo::new(move |_| value.get());
    let search = RwSignal::new(String::new());
    let offered = Memo::new(move |_| {
        let [objects, attributes, conditions] = context.read().shape();
        let count = dimension.get().map_or(attributes * conditions, |side| {
            [objects, attributes, conditions][side as usize]
        });
        among.map_or_else(|| Set::full(count), |among| among.get())
    });
    let is_long = Memo::new(move |_| offered.read().len() > MOST_CHIPS);
    let chips = Memo::new(move |_| {
        let context = context.read();
        let alphabet = dimension.get().map_or(Alphabet::pairs(&context), |side| {
            Alphabet::new(&context, side)
        });
        let alphabet = alphabet.spelled(spelling());
        let part = if is_long.get() {
            folded(&search.read())
        } else {
            String::new()
        };
        let offered = offered.read();
        let named = |index: usize| {
            let [label, name] = [alphabet.label(index), alphabet.name(index)].map(String::from);
            (index, label, name)
        };
        let mut chips: Vec<(usize, String, String)> = offered
            .iter()
            .map(named)
            .filter(|(_, label, name)| folded(name).contains(&part) || folded(label) == part)
            .take(MOST_CHIPS)
            .collect();
        if is_long.get() {
            // What is picked stays in reach, whatever the search.
            let shown: Set = chips.iter().map(|chip| chip.0).collect();
            chips.splice(
                ..0,
                (&(&*value.read() & &offered) - &shown)
                    .iter()
                    .take(MOST_CHIPS)
                    .map(named),
            );
        }
        chips
    });
    let chip = move |(index, label, name): (usize, String, String)| {
        let meaning = (label != name).then_some(name);
        let state = move || {
            state
                .map(|state| state.run((index,)))
                .filter(|words| !words.is_empty())
        };
        view! {
            <button
                type="button"
                class=move || {
                    let side = dimension.get().map_or("pairs", Dimension::noun);
                    format!("chip {side} {}", state().unwrap_or_default())
                }
                aria-description=state
                title=meaning
                aria-pressed=move || value.read().contains(index).to_string()
                on:click=move |_| on_toggle.run((index,))
            >
                <bdi translate="no">{label}</bdi>
            </button>
        }
    };
    let search_field = move || {
        view! {
            <input
                type="search"
                aria-label=move || format!("Find a name for: {}", label.get())
                placeholder=move || format!("Find among {}", offered.read().len())
                bind:value=search
            />
        }
    };
    view! {
        <div class="picker" role="group" aria-label=label>
            <span class="picker-label">{label}</span>
            <div class="chips">
                {move || is_long.get().then(search_field)}
                <For each=move || chips.get() key=Clone::clone children=chip />
                {move || {
                    chips.read().is_empty().then(|| view! { <span class="quiet">"none"</span> })
                }}
            </div>
        </div>
    }
}
