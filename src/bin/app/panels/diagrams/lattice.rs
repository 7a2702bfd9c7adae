//! Chooses a slice, and shows its concept lattice.

use std::sync::Arc;

use leptos::prelude::{Set as _, *};
use tribase::context::Set;
use tribase::formats::counted;
use tribase::jobs::LatticeJob;
use tribase::logic::Kind;

use super::drawing::{DRAWING_ID, Drawing};
use crate::engine::Query;
use crate::files::download;
use crate::store::use_store;
use crate::ui::{Fresh, Picker, Segmented, rich};

#[component]
pub fn LatticeView() -> impl IntoView {
    let store = use_store();
    let (under, kind) = (
        store.selections.lattice_under,
        store.selections.lattice_kind,
    );
    let query = Query::new(store.notices, move || {
        Some(LatticeJob {
            context: store.context.get(),
            kind: kind.get(),
            under: under.get(),
        })
    });
    let choose = move |chosen: Kind| {
        kind.set(chosen);
        under.set(Set::single(0));
    };
    let export = move |_| {
        let Some(drawing) = document().get_element_by_id(DRAWING_ID) else {
            return;
        };
        let text = web_sys::XmlSerializer::new()
            .and_then(|serializer| serializer.serialize_to_string(&drawing))
            .unwrap_or_default();
        // XML has no way to write control characters.
        let text = text.replace(
            |letter: char| letter.is_control() || matches!(letter, '\u{FFFE}' | '\u{FFFF}'),
            "\u{FFFD}",
        );
        download(&store.table(), "lattice.svg", &text);
    };
    view! {
        <div class="line">
            <Segmented
                label="Slice by"
                choices=vec![(Kind::Bcai, "Conditions"), (Kind::Baci, "Attributes")]
                value=kind
                on_choose=choose
            />
            <Picker
                context=store.context
                label="under all of".to_owned()
                dimension=Signal::derive(move || Some(kind.get().dimensions().1))
                value=under
                on_toggle=move |index| under.update(|under| *under = under.toggled(index))
            />
        </div>
        <Fresh work=query.work>
            <div class="drawing">
                <For
                    each=move || query.last.get()
                    key=|answered| Arc::as_ptr(answered) as usize
                    children=|answered| view! { <Drawing answered /> }
                />
            </div>
            <div class="line">
                <p class="quiet grow">
                    {move || {
                        query
                            .last
                            .get()
                            .map(|answered| counted(answered.output.nodes.len(), "concept"))
                    }}
                    {rich(
                        " of this [slice]. An object has all that is written above it. Drag a node, or move it with the arrow keys.",
                    )}
                </p>
                <button type="button" disabled=move || query.current().is_none() on:click=export>
                    "Save as SVG"
                </button>
            </div>
        </Fresh>
    }
}
