//! The Practice panel: exercises on whatever table is open.

mod feedback;
mod ladder;
mod moves;
mod quiz;
mod records;
mod simplify;
mod worksheet;

use leptos::prelude::*;

use crate::panels::base::FreshBase;
use crate::store::{Dialog, use_store};
use crate::ui::{KindSwitch, Segmented};
pub use records::Records;

#[component]
pub fn PracticePanel() -> impl IntoView {
    let store = use_store();
    let question = store.view.question;
    let is_printing = RwSignal::new(false);
    let is_quiz = Memo::new(move |_| question.get().is_some());
    let choose =
        move |quiz: bool| question.set(quiz.then(|| question.get_untracked().unwrap_or(1)));
    view! {
        <div class="line">
            <Segmented
                label="Exercise"
                choices=vec![(false, "Simplify it yourself"), (true, "Valid or not?")]
                value=is_quiz
                on_choose=choose
            />
            <KindSwitch kind=store.view.kind />
            <button type="button" class="plain push" on:click=move |_| is_printing.set(true)>
                "Worksheet…"
            </button>
            <button
                type="button"
                class="plain"
                on:click=move |_| store.view.dialog.set(Some(Dialog::Share))
            >
                "Share exercise"
            </button>
        </div>
        {move || {
            is_printing
                .get()
                .then(|| view! { <worksheet::WorksheetDialog on_close=move || is_printing.set(false) /> })
        }}
        {move || match is_quiz.get() {
            true => view! { <quiz::Quiz /> }.into_any(),
            false => view! { <FreshBase><simplify::Simplify /></FreshBase> }.into_any(),
        }}
    }
}
