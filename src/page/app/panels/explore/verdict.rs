//! What the hidden table has answered, and whether the class was right.

use crate::context::Record;
use crate::notation::Notation;
use leptos::prelude::*;

use crate::page::app::store::{Light, use_store};
use crate::page::app::ui::implication_view;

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
        let scores = || journal.answered.iter().filter_map(Record::is_foreseen);
        let (class, word) = match last.is_foreseen()? {
            true => ("badge good", "Right"),
            false => ("badge bad", "Not quite"),
        };
        let right = scores().filter(|&is_right| is_right).count();
        Some(view! {
            <p class="asked">{notation.question(&last.question())}</p>
            <p class="line">
                <span class="equation">{implication_view(&notation, &last.question())}</span>
            </p>
            <p class="line prediction" role="status">
                <span class=class>{word}</span>
                <span>{format!("The hidden table says: {}.", last.answer_text(&table, journal))}</span>
                <span class="quiet push">{format!("{right} of {} right", scores().count())}</span>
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
