//! The Diagrams panel: the triadic diagram, the lattices, the conditional theories, and which
//! implication holds under which condition.

mod arrangement;
mod choice;
mod drawing;
mod footer;
mod lattice;
mod line_view;
mod overview;
mod theories;
mod triadic;

use leptos::prelude::*;

use crate::page::app::store::{DiagramView, use_store};
use crate::page::app::ui::Segmented;
use crate::page::teaching::Topic;
pub use choice::{ChoiceSelect, Narrowing};
pub use triadic::{Canvas, Remark, TriadicCanvas};

#[component]
pub fn DiagramsPanel() -> impl IntoView {
    let store = use_store();
    let view = store.view;
    let is_known = store.knows(Topic::TheRest);
    let shown = Memo::new(move |_| view.diagram().get());
    let choices = vec![
        (DiagramView::Triadic, "Triadic"),
        (DiagramView::Lattice, "Lattices"),
        (DiagramView::Theories, "Theories"),
        (DiagramView::Overview, "Base by condition"),
    ];
    view! {
        <div class="line choices" hidden=move || !is_known.get()>
            <Segmented
                label="Diagram"
                choices
                value=shown
                on_choose=move |chosen| view.diagram().set(chosen)
            />
            {move || match shown.get() {
                DiagramView::Triadic => view! { <triadic::Controls /> }.into_any(),
                DiagramView::Theories => view! { <theories::Controls /> }.into_any(),
                _ => ().into_any(),
            }}
        </div>
        {move || match shown.get() {
            DiagramView::Triadic => view! { <triadic::TriadicView /> }.into_any(),
            DiagramView::Lattice => view! { <lattice::LatticeView /> }.into_any(),
            DiagramView::Theories => view! { <theories::TheoriesView /> }.into_any(),
            DiagramView::Overview => view! { <overview::Overview /> }.into_any(),
        }}
    }
}
