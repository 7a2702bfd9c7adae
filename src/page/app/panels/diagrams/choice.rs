//! Chooses which concepts the triadic diagram has.

use crate::context::Dimension;
use crate::lattice::ConceptChoice;
use leptos::prelude::*;

use crate::page::app::store::use_store;
use crate::page::app::ui::{MinSize, Select};
use crate::page::app::workers::{Status, Work};

const COUNTS: [usize; 5] = [10, 20, 40, 80, 150];
/// What is offered where all are too many.
const READABLE: usize = 20;
const BY_SIZE: ConceptChoice = ConceptChoice {
    min_size: [2, 2, 1],
    largest: None,
};

fn largest(count: usize) -> ConceptChoice {
    ConceptChoice {
        largest: Some(count),
        ..ConceptChoice::default()
    }
}

#[component]
pub fn ChoiceSelect() -> impl IntoView {
    let drawn = use_store().view.drawn();
    let offered = Memo::new(move |_| {
        let mut offered = vec![ConceptChoice::default()];
        offered.extend(COUNTS.map(largest));
        match drawn.get() {
            own if own.min_size != [0; 3] => offered.push(own),
            own => offered.extend(
                [own, BY_SIZE]
                    .into_iter()
                    .filter(|choice| !offered.contains(choice))
                    .collect::<Vec<_>>(),
            ),
        }
        offered
    });
    let label = |choice: &ConceptChoice| match (choice.min_size, choice.largest) {
        ([0, 0, 0], None) => "All concepts".to_owned(),
        ([0, 0, 0], Some(1)) => "The largest".to_owned(),
        ([0, 0, 0], Some(count)) => format!("The {count} largest"),
        _ => "By least sizes".to_owned(),
    };
    view! {
        <Select
            label="Concepts to draw"
            hide_label=true
            choices=Signal::derive(move || offered.read().iter().map(label).collect())
            value=Signal::derive(move || {
                offered.read().iter().position(|&choice| choice == drawn.get()).unwrap_or(0)
            })
            on_choose=move |index: usize| {
                drawn.set(offered.read_untracked().get(index).copied().unwrap_or_default())
            }
        />
    }
}

/// The least sizes, while they are in use, and the ways out when `work` finds too many concepts.
#[component]
pub fn Narrowing(work: Work) -> impl IntoView {
    let drawn = use_store().view.drawn();
    // The fields stay while they are being emptied.
    let is_by_size = Memo::new(move |was| match drawn.get() {
        choice if choice.min_size != [0; 3] => true,
        choice => was == Some(&true) && choice.largest.is_none(),
    });
    let failure = Memo::new(move |_| match &*work.status.read() {
        Status::Failed(failure) if drawn.get().largest.is_none() => Some(failure.message.clone()),
        _ => None,
    });
    let sizes = move || {
        view! {
            <MinSize
                sizes=Signal::derive(move || drawn.get().min_size)
                on_change=move |side: Dimension, size| {
                    drawn.update(|drawn| drawn.min_size[side as usize] = size)
                }
            />
        }
    };
    let offers = move |message: String| {
        view! {
            <div class="callout too-many">
                <p class="grow" role="alert">
                    {message}
                </p>
                <button
                    type="button"
                    class="primary"
                    on:click=move |_| drawn.set(largest(READABLE))
                >
                    {format!("Draw the {READABLE} largest")}
                </button>
                <button type="button" hidden=is_by_size on:click=move |_| drawn.set(BY_SIZE)>
                    "Choose least sizes"
                </button>
            </div>
        }
    };
    view! {
        {move || is_by_size.get().then(sizes)}
        {move || failure.get().map(offers)}
    }
}
