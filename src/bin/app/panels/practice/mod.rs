//! The Practice panel: exercises on whatever table is open.

mod moves;
mod quiz;
mod simplify;

use leptos::prelude::*;
use tribase::logic::{Implication, Kind, Step};

use crate::store::{Dialog, use_store};
use crate::ui::{Fresh, KindSwitch, Segmented};

/// The student's work, which outlasts a visit to another panel.
#[derive(Clone, Copy, Default)]
pub struct Notebook {
    /// The kind and the set that the moves start from.
    start: StoredValue<(Kind, Vec<Implication>)>,
    moves: RwSignal<Vec<Step>>,
    hints: RwSignal<usize>,
    /// Questions answered rightly, and answered at all.
    score: RwSignal<(usize, usize)>,
}

#[component]
pub fn PracticePanel() -> impl IntoView {
    let store = use_store();
    let question = store.view.question;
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
            <button
                type="button"
                class="plain push"
                on:click=move |_| store.view.dialog.set(Some(Dialog::Share))
            >
                "Share exercise"
            </button>
        </div>
        <Fresh work=store
            .base
            .work>
            {move || {
                if is_quiz.get() {
                    view! { <quiz::Quiz /> }.into_any()
                } else {
                    view! { <simplify::Simplify /> }.into_any()
                }
            }}
        </Fresh>
    }
}
