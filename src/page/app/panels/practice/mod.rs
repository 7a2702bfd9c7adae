//! The Practice panel: exercises on whatever table is open.

mod feedback;
mod ladder;
mod moves;
mod quiz;
mod reading;
mod records;
mod simplify;
mod worksheet;

use leptos::prelude::*;

use crate::page::app::panels::base::FreshBase;
use crate::page::app::store::{Dialog, use_store};
use crate::page::app::ui::{KindSwitch, Segmented};
pub use records::Records;

#[derive(Clone, Copy, PartialEq)]
enum Mode {
    Simplify,
    Quiz,
    Reading,
}

#[component]
pub fn PracticePanel() -> impl IntoView {
    let store = use_store();
    let question = store.view.question;
    let is_printing = RwSignal::new(false);
    // The number of the task in "Read the diagram", or 0.
    let task = store.view.linked("reading", 0_u64);
    let mode = Memo::new(move |_| match (question.get(), task.get()) {
        (Some(_), _) => Mode::Quiz,
        (None, 0) => Mode::Simplify,
        (None, _) => Mode::Reading,
    });
    let choose = move |mode: Mode| {
        question.set((mode == Mode::Quiz).then(|| question.get_untracked().unwrap_or(1)));
        task.update(|task| {
            *task = if mode == Mode::Reading {
                (*task).max(1)
            } else {
                0
            }
        });
    };
    view! {
        <div class="line">
            <Segmented
                label="Exercise"
                choices=vec![
                    (Mode::Simplify, "Simplify it yourself"),
                    (Mode::Quiz, "Valid or not?"),
                    (Mode::Reading, "Read the diagram"),
                ]
                value=mode
                on_choose=choose
            />
            {move || {
                (mode.get() != Mode::Reading).then(|| view! { <KindSwitch kind=store.view.kind /> })
            }}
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
                .then(|| {
                    view! { <worksheet::WorksheetDialog on_close=move || is_printing.set(false) /> }
                })
        }}
        {move || match mode.get() {
            Mode::Quiz => view! { <quiz::Quiz /> }.into_any(),
            Mode::Reading => view! { <reading::Reading number=task /> }.into_any(),
            Mode::Simplify => {
                view! {
                    <FreshBase>
                        <simplify::Simplify />
                    </FreshBase>
                }
                    .into_any()
            }
        }}
    }
}
