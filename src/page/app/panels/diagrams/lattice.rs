//! Locks a set of one dimension, shows the lattice of the other two, and keeps the way back.

use crate::context::{Dimension, Set};
use crate::lattice::Lock;
use crate::notation::Alphabet;
use crate::page::jobs::Subject;
use leptos::prelude::*;

use super::line_view::{LineQuery, LineView};
use crate::page::app::panels::concepts::ConceptCard;
use crate::page::app::reactive::focus_soon;
use crate::page::app::store::use_store;
use crate::page::app::ui::{Picker, Select, options, set_view};

/// So many of the latest locks are offered to go back to.
const MOST_CRUMBS: usize = 6;

#[component]
pub fn LatticeView() -> impl IntoView {
    let store = use_store();
    let lock = store.view.lock();
    let lines = LineQuery::new(move || Subject::Lattice(lock.get()));
    let side = Memo::new(move |_| lock.get().side);
    let choose = move |index: usize| {
        let (side, set) = (Dimension::ALL[index.min(2)], Set::single(0));
        lock.set(Lock { side, set });
    };
    let help = move || {
        view! {
            {reading_rule(&lock.get())}
            <span class="diagram-help">" Choose a node to go on from it, or drag it."</span>
        }
    };
    view! {
        <div class="line choices">
            <Select
                label="Lock"
                choices=options(Dimension::ALL.map(|side| format!("{side}s")))
                value=Signal::derive(move || side.get() as usize)
                on_choose=choose
            />
            <Picker
                context=store.context
                label="all of".to_owned()
                dimension=Signal::derive(move || Some(side.get()))
                value=Signal::derive(move || lock.get().set.clone())
                on_toggle=move |index| lock.update(|lock| lock.set = lock.set.toggled(index))
            />
        </div>
        <Trail />
        <LineView lines name="lattice" help=help.into()>
            <ConceptCard is_brief=true />
        </LineView>
    }
}

fn reading_rule(lock: &Lock) -> String {
    let [rows, columns] = lock.others();
    let subject = match rows {
        Dimension::Object => "An object has",
        _ => "An attribute holds under",
    };
    format!("{subject} the {columns}s at its node and above it.")
}

#[component]
fn Trail() -> impl IntoView {
    let store = use_store();
    let lock = store.view.lock();
    let trail = store.view.trail();
    let crumb = move |(place, earlier): (usize, &Lock)| {
        let go_back = move |_| {
            store.choose(|view| {
                if let Some(earlier) = view.trail.drain(place.min(view.trail.len())..).next() {
                    view.lock = earlier;
                }
            });
            focus_soon(".zoom-pan");
        };
        view! {
            <button type="button" class="link" on:click=go_back>
                {earlier.side.parts()[0]}
                " "
                {set_view(&Alphabet::new(&store.context.read(), earlier.side), &earlier.set)}
            </button>
            <span aria-hidden="true">"›"</span>
        }
    };
    move || {
        let trail = trail.get();
        let hidden = trail.len().saturating_sub(MOST_CRUMBS);
        (!trail.is_empty()).then(|| {
            view! {
                <nav class="line quiet trail" aria-label="The way back">
                    {(hidden > 0).then(|| format!("{hidden} earlier ›"))}
                    {trail.iter().enumerate().skip(hidden).map(crumb).collect_view()}
                    "here"
                    // The card of the chosen concept takes its usual place.
                    <span class="push" hidden=move || store.view.concept().get().is_none()>
                        {move || reading_rule(&lock.get())}
                    </span>
                </nav>
            }
        })
    }
}
