//! The choice of the kind of implication, which most panels offer.

use leptos::prelude::*;

use crate::logic::Kind;
use crate::page::app::store::use_store;
use crate::page::app::ui::{Select, options};
use crate::page::teaching::Topic;

/// In the order of [`Kind::ALL`], where the first two are the conditional ones.
const IN_WORDS: [&str; 5] = [
    "Attributes imply attributes, under each condition (CAI)",
    "Conditions imply conditions, for each attribute (ACI)",
    "Attributes imply attributes, under all conditions at once (BCAI)",
    "Conditions imply conditions, for all attributes at once (BACI)",
    "Attribute–condition pairs imply pairs (A×CI)",
];

#[component]
pub fn KindSwitch(
    /// For what exists only for CAI and ACI.
    #[prop(optional)]
    is_conditional: bool,
) -> impl IntoView {
    let store = use_store();
    let kind = store.view.kind();
    let is_known = store.knows(Topic::Kinds);
    let shown = move || {
        if is_conditional {
            kind.get().conditional()
        } else {
            kind.get()
        }
    };
    let offered = if is_conditional {
        &IN_WORDS[..2]
    } else {
        &IN_WORDS
    };
    view! {
        <div class="kind" hidden=move || !is_known.get()>
            <Select
                label="Kind of implication"
                hide_label=true
                choices=options(offered)
                value=Signal::derive(move || Kind::ALL.iter().position(|&own| own == shown()).unwrap_or(0))
                on_choose=move |choice: usize| kind.set(Kind::ALL[choice.min(4)])
            />
        </div>
    }
}
