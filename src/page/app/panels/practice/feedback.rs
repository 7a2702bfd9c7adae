//! What the student is told: why a move is refused, a hint, or what the last move did.

use crate::logic::Step;
use crate::page::teaching::{Grade, Notebook};
use leptos::prelude::*;

use crate::english::counted;
use crate::page::app::reactive::focus_soon;
use crate::page::app::store::{TracedBase, use_store};
use crate::page::app::ui::{StagedStep, prose_view, sentence_view, spelling};
use crate::page::app::workers::{Answered, Query};
use crate::page::jobs::StepJob;
use std::sync::Arc;

const MOST_CITED: usize = 6;

#[component]
pub fn Feedback(
    traced: StoredValue<TracedBase>,
    notebook: Memo<Notebook>,
    /// How many moves were given up by starting again, and what brings them back.
    abandoned: Memo<usize>,
    #[prop(into)] on_bring_back: Callback<()>,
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
            <b>{notation.title(step.action)}". "</b>
            {prose_view(&notation, &notation.step(step), MOST_CITED, pointed)}
        }
    };
    let hinted = move |grade: Grade, goal: String, step: &Step| match grade {
        Grade::Where => sentence_view(format!("{goal}. Start from what is now picked.")),
        Grade::WhichRule => sentence_view(format!(
            "{goal}. Use the move “{}”.",
            traced.read_value().notation().title(step.action)
        )),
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
            (Some(why), _) => ("badge bad", "Not allowed".to_owned(), sentence_view(why)),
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
    let way_back = move || {
        view! {
            <span class="quiet">
                "You have started again. "
                <button type="button" class="link" on:click=move |_| on_bring_back.run(())>
                    {format!("Bring back your {}", counted(abandoned.get(), "move"))}
                </button>
            </span>
        }
    };
    let begin = move |_| store.change(|state| state.open_rung(0));
    let first_rung = move || {
        (rung != Some(0)).then(|| {
            view! {
                <span class="quiet">
                    "New to this? "
                    <button type="button" class="link" on:click=begin>
                        "Begin with an exercise of two moves"
                    </button>
                </span>
            }
        })
    };
    // The move that was made or is given away, with its rules.
    let staged = Query::new(move || {
        let notebook = notebook.get();
        let step = match notebook.hint() {
            Some((grade, _, step)) => Some(step).filter(|_| grade == Grade::TheMove),
            None => notebook.moves().last(),
        };
        let traced = traced.get_value();
        Some(StepJob {
            kind: traced.kind(),
            elements: traced.elements(),
            step: step.filter(|_| refusal.read().is_none())?.clone(),
        })
    });
    let board = move |answered: Arc<Answered<StepJob>>| {
        let chosen = RwSignal::new([None; 2]);
        let on_choose =
            Callback::new(move |(half, at): (usize, usize)| chosen.write()[half] = Some(at));
        let halves = move || {
            let traced = traced.get_value();
            let staged = StagedStep {
                notation: traced.notation().spelled(spelling()),
                step: &answered.job.step,
                halves: &answered.output.halves(),
                chosen: chosen.get(),
                on_choose,
                pointed,
                is_question: false,
                most_others: MOST_CITED,
            };
            staged.view()
        };
        view! { <div class="inline-stage">{halves}</div> }
    };
    view! {
        <p class="feedback" role="status">
            {move || match said() {
                Some(said) => said.into_any(),
                None if abandoned.get() > 0 => way_back().into_any(),
                None => first_rung().into_any(),
            }}
        </p>
        {move || staged.last.get().map(board)}
    }
}
