//! The Concepts panel: all triadic concepts, the derivation operators by hand, and needless names.

mod card;
mod derive;
mod finder;
mod list;
mod needless;

use leptos::prelude::*;

use crate::page::app::store::{ConceptsView, use_store};
use crate::page::app::ui::Segmented;
use crate::page::teaching::Topic;
pub use card::ConceptCard;

#[component]
pub fn ConceptsPanel() -> impl IntoView {
    let store = use_store();
    let shown = store.view.concepts();
    let mut choices = vec![
        (ConceptsView::List, "All concepts"),
        (ConceptsView::Derive, "Derive by hand"),
    ];
    if store.peek(|state| state.knows(Topic::TheRest)) {
        choices.push((ConceptsView::Needless, "Needless names"));
    }
    view! {
        <div class="line">
            <Segmented
                label="What to see of the concepts"
                choices
                value=shown
                on_choose=move |chosen| shown.set(chosen)
            />
        </div>
        {move || match shown.get() {
            ConceptsView::List => view! { <list::ConceptList /> }.into_any(),
            ConceptsView::Derive => view! { <derive::Derive /> }.into_any(),
            ConceptsView::Needless => view! { <needless::NeedlessNames /> }.into_any(),
        }}
    }
}
