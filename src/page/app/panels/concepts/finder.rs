//! Marks names in or out, and shows what the concepts that remain agree on.

use crate::context::Dimension;
use crate::lattice::Finder;
use leptos::prelude::*;

use crate::page::app::store::use_store;
use crate::page::app::ui::Picker;

#[component]
pub fn FinderPickers(#[prop(into)] agreed: Signal<Finder>) -> impl IntoView {
    let store = use_store();
    let finder = store.view.finder();
    let picker = move |side: Dimension| {
        let at = side as usize;
        let state = move |index: usize| {
            let (own, agreed) = (finder.get(), agreed.read());
            let marks = [
                (&own.inside, "in"),
                (&own.outside, "out"),
                (&agreed.inside, "necessarily in"),
                (&agreed.outside, "necessarily out"),
            ];
            let mark = marks.into_iter().find(|(sets, _)| sets[at].contains(index));
            mark.map_or("", |(_, words)| words)
        };
        view! {
            <Picker
                context=store.context
                label=["Objects", "Attributes", "Conditions"][at].to_owned()
                dimension=Some(side)
                value=Signal::derive(move || &finder.get().inside[at] | &finder.get().outside[at])
                state
                on_toggle=move |index| finder.update(|finder| finder.cycle(side, index))
            />
        }
    };
    view! {
        <div class="options finding">
            <p class="quiet">
                "Click a name once for in, and twice for out. A dashed one follows from your marks. "
                <button type="button" class="link" on:click=move |_| finder.set(Finder::default())>
                    "Clear"
                </button>
            </p>
            <div class="pickers">{Dimension::ALL.map(picker)}</div>
        </div>
    }
}
