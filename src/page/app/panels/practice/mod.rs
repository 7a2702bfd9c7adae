//! The Practice panel: exercises on whatever table is open.

mod feedback;
mod ladder;
mod moves;
mod quiz;
mod reading;

mod simplify;
mod worksheet;

use leptos::prelude::*;

use crate::page::app::panels::KindSwitch;
use crate::page::app::panels::base::FreshBase;
use crate::page::app::store::{Dialog, use_store};
use crate::page::app::ui::Segmented;
use crate::page::state::ExerciseView;

#[component]
pub fn PracticePanel() -> impl IntoView {
    let store = use_store();
    let exercise = store.view.exercise();
    let is_printing = RwSignal::new(false);
    view! {
        <div class="line">
            <Segmented
                label="Exercise"
                choices=vec![
                    (ExerciseView::Simplify, "Simplify it yourself"),
                    (ExerciseView::Quiz, "Valid or not?"),
                    (ExerciseView::Reading, "Read the diagram"),
                ]
                value=exercise
                on_choose=move |chosen| store.change(|state| state.open_exercise(chosen))
            />
            {move || {
                (exercise.get() != ExerciseView::Reading).then(|| view! { <KindSwitch /> })
            }}
            <button type="button" class="plain push" on:click=move |_| is_printing.set(true)>
                "Worksheet…"
            </button>
            <button
                type="button"
                class="plain"
                on:click=move |_| store.view.dialog().set(Some(Dialog::Share))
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
        {move || match exercise.get() {
            ExerciseView::Quiz => view! { <quiz::Quiz /> }.into_any(),
            ExerciseView::Reading => view! { <reading::Reading  /> }.into_any(),
            ExerciseView::Simplify => {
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
