//! The Diagrams panel: the lattice of a slice, and which implication holds under which condition.

mod drawing;
mod lattice;
mod overview;

use leptos::prelude::*;

use crate::store::use_store;
use crate::ui::Segmented;

#[component]
pub fn DiagramsPanel() -> impl IntoView {
    let shows_lattice = use_store().view.linked("line-diagram", true);
    view! {
        <div class="line">
            <Segmented
                label="Diagram"
                choices=vec![(true, "Lattice of a slice"), (false, "Where implications hold")]
                value=shows_lattice
                on_choose=move |on| shows_lattice.set(on)
            />
        </div>
        {move || {
            if shows_lattice.get() {
                view! { <lattice::LatticeView /> }.into_any()
            } else {
                view! { <overview::Overview /> }.into_any()
            }
        }}
    }
}
