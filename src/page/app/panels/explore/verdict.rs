//! What the hidden table has answered, and whether the class was right.

use crate::notation::Notation;
use leptos::prelude::*;

use crate::page::app::store::{Light, use_store};
use crate::page::app::ui::{implication_view, sentence_view};

#[component]
pub fn Verdict(on_next: Callback<()>) -> impl IntoView {
    let store = use_store();
    store.light.pin(move || {
        let table = store.context.get();
        let journal = table.journal()?;
        Some(Light::Implication(
            journal.kind(),
            journal.answered.last()?.question(),
        ))
    });
    let words = move || {
        let table = store.context.get();
        let journal = table.journal()?;
        let (last, notation) = (
            journal.answered.last()?,
            Notation::new(&table, journal.kind()),
        );
        let (class, word) = match last.is_foreseen()? {
            true => ("badge good", "Right"),
            false => ("badge bad", "Not quite"),
        };
        Some(view! {
            <p class="asked">{sentence_view(notation.question(&last.question()))}</p>
            <p class="line">
                <span class="equation">{implication_view(&notation, &last.question())}</span>
            </p>
            <p class="line prediction" role="status">
                <span class=class>{word}</span>
                {sentence_view(format!("The hidden table says: {}.", last.answer_text(&table, journal)))}
            </p>
        })
    };
    view! {
        <div class="explanation roomy asking">
            <div class="stack">{words}</div>
            <div class="line">
                <button type="button" class="primary" on:click=move |_| on_next.run(())>
                    "Go on"
                </button>
            </div>
        </div>
    }
}
