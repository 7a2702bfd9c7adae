//! An implication read out in plain words, with its kind explained.

use crate::english::as_sentence;
use leptos::prelude::*;

use crate::page::app::store::{Light, use_store};
use crate::page::app::ui::{implication_view, sentence_view};
use crate::page::teaching::Topic;

/// Reads what is pointed at, or else `chosen`, or else an example.
#[component]
pub fn Reading(chosen: Memo<Option<Light>>) -> impl IntoView {
    let store = use_store();
    let knows_kinds = store.knows(Topic::Kinds);
    let example = Memo::new(move |_| {
        let traced = store.base.shown.get()?;
        let at = traced.at(store.position());
        Some(Light::Implication(
            traced.kind(),
            traced.timeline(at).plainest(at)?.clone(),
        ))
    });
    let subject = Memo::new(move |_| {
        (store.light.pointed.get().or_else(|| chosen.get())).or_else(|| example.get())
    });
    move || {
        let (traced, Light::Implication(_, implication)) =
            (store.base.shown.get()?, subject.get()?)
        else {
            return None;
        };
        let notation = traced.notation();
        Some(view! {
            <div class="reading">
                <p>
                    {implication_view(&notation, &implication)}
                    <span class="quiet">" reads: "</span>
                    {sentence_view(as_sentence(notation.sentence(&implication.proper())))}
                </p>
                <p class="quiet" hidden=move || !knows_kinds.get()>{traced.kind().explanation()}</p>
            </div>
        })
    }
}
