//! The Concepts panel: all triadic concepts, and the derivation operators by hand.

mod derive;
mod list;
mod min_size;

use leptos::prelude::*;

use crate::store::use_store;
use crate::ui::Segmented;

#[component]
pub fn ConceptsPanel() -> impl IntoView {
    let deriving = use_store().view.deriving;
    view! {
        <div class="line">
            <Segmented
                label="Concepts or operators"
                choices=vec![(false, "All concepts"), (true, "Derive by hand")]
                value=deriving
                on_choose=move |on| deriving.set(on)
            />
        </div>
        {move || {
            if deriving.get() {
                view! { <derive::Derive /> }.into_any()
            } else {
                view! { <list::ConceptList /> }.into_any()
            }
        }}
    }
}
