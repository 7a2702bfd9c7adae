//! What the last edit has done to the base.

use leptos::prelude::*;

use crate::logic::Implication;
use crate::page::app::store::{Store, use_store};
use crate::page::app::ui::implication_view;

/// In a longer base, an edit changes too much for marks to help.
const MOST_COMPARED: usize = 400;
const MOST_LOST: usize = 4;

#[derive(Clone, Default, PartialEq)]
pub struct Change {
    pub gained: Vec<Implication>,
    lost: Vec<Implication>,
}

/// `None` during a derivation, and unless an edit came last.
pub fn last_change(store: Store) -> Memo<Option<Change>> {
    let before = store.memo(|state| state.base_before_edit().cloned());
    Memo::new(move |_| {
        let position = store.view.position().get();
        let [before, now] = [before.get()?, store.base.shown.get()?].map(|traced| {
            let at = traced.at(position);
            (position.step().is_none() && traced.figures(at).count <= MOST_COMPARED)
                .then(|| traced.members(at))
        });
        let only = |own: &[Implication], other: &[Implication]| {
            own.iter()
                .filter(|one| !other.contains(one))
                .cloned()
                .collect()
        };
        let (before, now) = before.zip(now)?;
        Some(Change {
            gained: only(&now, &before),
            lost: only(&before, &now),
        })
    })
}

#[component]
pub fn ChangeLine(change: Memo<Option<Change>>) -> impl IntoView {
    let store = use_store();
    move || {
        let Change { gained, lost } = change.get()?;
        let traced = store.base.shown.get_untracked()?;
        let card = |line| view! { <span class="mention lost">{implication_view(&traced.notation(), line)}</span> };
        let more = lost.len().saturating_sub(MOST_LOST);
        let told = match (gained.len(), lost.len()) {
            (0, 0) => "The edit has left the base as it was.".to_owned(),
            (gained, 0) => format!("With the edit it gained {gained}, marked +."),
            (0, lost) => format!("With the edit it lost {lost}:"),
            (gained, lost) => {
                format!("With the edit it gained {gained}, marked +, and lost {lost}:")
            }
        };
        Some(view! {
            <p class="line change">
                <span class="quiet">{told}</span>
                {lost.iter().take(MOST_LOST).map(card).collect_view()}
                {(more > 0).then(|| view! { <span class="quiet">{format!("and {more} more")}</span> })}
            </p>
        })
    }
}
