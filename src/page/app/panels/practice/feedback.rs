//! What the student is told: why a move is refused, a hint, or what the last move did.

use crate::logic::Step;
use crate::page::teaching::{Grade, Notebook};
use leptos::prelude::*;

use super::ladder::open_rung;
use crate::page::app::reactive::focus_soon;
use crate::page::app::store::{TracedBase, use_store};
use crate::page::app::ui::prose_view;

const MOST_CITED: usize = 6;

#[component]
pub fn Feedback(
    traced: StoredValue<TracedBase>,
    notebook: RwSignal<Notebook>,
    rung: Option<usize>,
    #[prop(into)] refusal: Signal<Option<String>>,
    #[prop(into)] on_move: Callback<(Step,)>,
) -> impl IntoView {
    let store = use_store();
    let pointed = store.light.pointed;
    let described = move |step: &Step| {
        let traced = traced.get_value();
        let notation = traced.notation();
        view! {
            <b>{step.action.label()}". "</b>
            {prose_view(&notation, &notation.step(step), MOST_CITED, pointed)}
        }
    };
    let hinted = move |grade: Grade, goal: String, step: &Step| match grade {
        Grade::Where => format!("{goal}. Start from what is now picked.").into_any(),
        Grade::WhichRule => format!(
            "{goal}. Use {} to {}.",
            step.action.label(),
            step.action.effect()
        )
        .into_any(),
        Grade::TheMove => {
            let taken = step.clone();
            let take = move |_| {
                on_move.run((taken.clone(),));
                focus_soon("#hint");
            };
            view! {
                {described(step)}
                " "
                <button type="button" class="link" on:click=take>
                    "Make this move"
                </button>
            }
            .into_any()
        }
    };
    let said = move || {
        let notebook = notebook.read();
        let (class, badge, text) = match (refusal.get(), notebook.hint()) {
            (Some(why), _) => ("badge bad", "Not allowed".to_owned(), why.into_any()),
            (_, Some((grade, goal, step))) => {
                let goal = traced.read_value().notation().goal(goal);
                (
                    "badge",
                    format!("Hint {} of 3", grade as usize + 1),
                    hinted(grade, goal, step),
                )
            }
            _ => (
                "badge good",
                "Accepted".to_owned(),
                described(notebook.moves().last()?).into_any(),
            ),
        };
        Some(view! {
            <span class=class>{badge}</span>
            <span class="prose">{text}</span>
        })
    };
    let first_rung = move || {
        (rung != Some(0)).then(|| {
            view! {
                <span class="quiet">
                    "New to this? "
                    <button type="button" class="link" on:click=move |_| open_rung(store, 0)>
                        "Begin with an exercise of two moves"
                    </button>
                </span>
            }
        })
    };
    view! {
        <p class="feedback" role="status">
            {move || said().map_or_else(|| first_rung().into_any(), IntoAny::into_any)}
        </p>
    }
}
