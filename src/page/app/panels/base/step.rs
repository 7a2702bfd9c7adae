//! The card of a step: its chapter, its rule, and what it does in plain words.

use crate::logic::Step;
use crate::page::jobs::StepJob;
use leptos::prelude::*;

use super::chapters::ChapterLine;
use super::verdict::checked_word;
use crate::page::app::store::{Position, use_store};
use crate::page::app::ui::{Fresh, Icon, Modal, icon, move_term, prose_view, step_proof_view};
use crate::page::app::workers::Query;

/// The proof has all that a step cites, and so has every export.
const MOST_CITED: usize = 8;

#[component]
pub fn StepCard(step: Memo<Option<Step>>) -> impl IntoView {
    let store = use_store();
    let (shown, checked) = (store.base.shown, checked_word());
    let shows_proof = RwSignal::new(false);
    let action = Memo::new(move |_| step.read().as_ref().map(|step| step.action));
    let open_proof = move |_| {
        store.player.playing.set(false);
        shows_proof.set(true);
    };
    let sentence = move || {
        let (traced, step) = (shown.get()?, step.get()?);
        let notation = traced.notation();
        Some(prose_view(
            &notation,
            &notation.step(&step),
            MOST_CITED,
            store.light.pointed,
        ))
    };
    view! {
        <ChapterLine />
        <div class="line">
            <h2 class="rule">{move || action.get().map(move_term)}</h2>
            <span class="quiet">{move || action.get().map(|action| action.effect())}</span>
            <button
                type="button"
                class="plain checked push"
                class:pending=move || checked.get() != "Checked"
                on:click=open_proof
            >
                {move || (checked.get() == "Checked").then(|| icon(Icon::Check))}
                {move || match checked.get() {
                    "Checked" => "Checked: see the proof",
                    word => word,
                }}
            </button>
        </div>
        <p class="sentence prose">{sentence}</p>
        <EndOfPaper />
        {move || {
            shows_proof
                .get()
                .then(|| view! { <StepProof step on_close=move || shows_proof.set(false) /> })
        }}
    }
}

#[component]
fn StepProof(step: Memo<Option<Step>>, #[prop(into)] on_close: Callback<()>) -> impl IntoView {
    let store = use_store();
    let proof = Query::new(store.notices, move || {
        let traced = store.base.shown.get()?;
        Some(StepJob {
            kind: traced.kind(),
            elements: traced.elements(),
            step: step.get()?,
        })
    });
    let lines = move || {
        let (traced, proof) = (store.base.shown.get()?, proof.current()?);
        Some(view! {
            <p class="quiet">
                "A checker that shares no logic with the simplifier has replayed every line."
            </p>
            {step_proof_view(&traced.notation(), &proof.output, store.light.pointed)}
        })
    };
    view! {
        <Modal title="The proof of this step" on_close>
            <p>
                {move || {
                    step.get()
                        .map(|step| {
                            format!("{}: {}.", step.action.label(), step.action.statement())
                        })
                }}
            </p>
            <Fresh work=proof.work>{lines}</Fresh>
        </Modal>
    }
}

/// After the last move of a worked example: where the paper stops, and the way on.
#[component]
fn EndOfPaper() -> impl IntoView {
    let store = use_store();
    move || {
        let traced = store
            .base
            .shown
            .get()
            .filter(|traced| traced.follows_paper())?;
        let end = traced.simplified();
        (store.player.position.get().step() == Some(end)).then(|| {
            let go_on = move |_| store.player.go(Position::Stepped(end + 1));
            view! {
                <p class="invitation">
                    {format!("Here the paper stops, at {}. ", traced.figures(end))}
                    {(traced.steps() > end)
                        .then(|| {
                            view! {
                                <button type="button" class="link" on:click=go_on>
                                    "Go on to the optimum"
                                </button>
                            }
                        })}
                </p>
            }
        })
    }
}
