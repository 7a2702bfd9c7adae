//! The lattice of conditional theories.

use crate::logic::Implication;
use crate::notation::Notation;
use crate::page::jobs::Subject;
use crate::page::layout::Meaning;
use leptos::prelude::*;

use super::line_view::{LineQuery, LineView};
use crate::page::app::panels::KindSwitch;
use crate::page::app::store::{Light, use_store};
use crate::page::app::ui::{implication_view, rich, sentence_view};

const MOST_IMPLICATIONS: usize = 200;

#[component]
pub fn Controls() -> impl IntoView {
    view! { <KindSwitch is_conditional=true /> }
}

#[component]
pub fn TheoriesView() -> impl IntoView {
    let store = use_store();
    let lines = LineQuery::new(move || Subject::Theories(store.view.kind().get().conditional()));
    store.light.pin(move || Some(lines.meaning()?.0.light()));
    let help = move || {
        let side = store.view.kind().get().dimensions().1;
        rich(&format!(
            "In a [conditional theory], the implications at a node and above it hold for the {side}s at it and below it. Choose a node to see what is new there."
        ))
    };
    let chosen = move || {
        let (Meaning::Theory(kind, theory), heading) = lines.meaning()? else {
            return None;
        };
        let context = lines.query.last.get()?.job.context.clone();
        let shown = theory
            .implications
            .iter()
            .take(if theory.conditions.is_empty() {
                0
            } else {
                MOST_IMPLICATIONS
            });
        let more = theory
            .implications
            .len()
            .checked_sub(MOST_IMPLICATIONS)
            .filter(|&more| more > 0);
        let card = |implication: &Implication| {
            let light = StoredValue::new(Light::Implication(kind, implication.clone()));
            let point =
                move |is_on: bool| store.light.pointed.set(is_on.then(|| light.get_value()));
            view! {
                <li
                    class="tile"
                    tabindex="0"
                    on:pointerenter=move |_| point(true)
                    on:pointerleave=move |_| point(false)
                    on:focus=move |_| point(true)
                    on:blur=move |_| point(false)
                >
                    {implication_view(&Notation::new(&context, kind), implication)}
                </li>
            }
        };
        Some(view! {
            <p role="status">
                {sentence_view(heading)}{more.map(|more| format!(" The last {more} are not shown."))}
            </p>
            <ul class="line new-here">{shown.map(card).collect_view()}</ul>
        })
    };
    view! {
        <LineView lines name="theories" help=help.into()>
            {chosen}
        </LineView>
    }
}
