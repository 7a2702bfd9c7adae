//! A step: what it does, its rules on the stage, and its sentence.

use std::sync::Arc;

use leptos::prelude::*;

use super::goals::GoalLine;
use super::stage::{Scene, Stage};
use super::verdict::checked_word;
use crate::english::counted;
use crate::logic::Step;
use crate::page::app::store::use_store;
use crate::page::app::ui::{Fresh, Icon, Modal, WorkStatus, icon, prose_view, step_proof_view};
use crate::page::app::workers::Query;
use crate::page::jobs::StepJob;

/// The proof has all that a step cites, and so has every export.
const MOST_CITED: usize = 8;
/// Of a step that changes many implications alike, the stage goes through this many.
const MOST_STAGED: usize = 100;

#[component]
pub fn StepCard(step: Memo<Option<Step>>) -> impl IntoView {
    let store = use_store();
    let shown = store.base.shown;
    let checked = checked_word();
    let shows_proof = RwSignal::new(false);

    let is_asked = Memo::new(move |_| store.position().is_asked());
    let job = Memo::new(move |_| {
        let traced = shown.get()?;
        let mut step = step.get()?;
        step.removed.truncate(MOST_STAGED);
        step.added.truncate(MOST_STAGED);
        Some(StepJob {
            kind: traced.kind(),
            elements: traced.elements(),
            step,
        })
    });
    let proof = Query::new(move || job.get());
    // The last scene stays until the next one's proof is there.
    let scene = Memo::new_with_compare(
        move |last: Option<&Option<Arc<Scene>>>| {
            let fresh = || {
                let position = store.position();
                let answered = proof
                    .last
                    .get()
                    .filter(|answered| job.read().as_ref() == Some(&answered.job))?;
                Some(Arc::new(Scene {
                    traced: shown.get()?,
                    position,
                    step: answered.job.step.clone(),
                    halves: answered.output.halves(),
                }))
            };
            fresh().or(last.cloned().flatten())
        },
        |old, new| {
            old.and_then(Option::as_ref).map(Arc::as_ptr)
                != new.and_then(Option::as_ref).map(Arc::as_ptr)
        },
    );
    let open_proof = move |_| {
        store.view.playing().set(false);
        shows_proof.set(true);
    };
    let title = move || Some(shown.get()?.notation().title(step.read().as_ref()?.action));
    let effect = move || {
        let traced = shown.get().filter(|_| !is_asked.get())?;
        let at = traced.at(store.position());
        let [before, after] = [at.checked_sub(1)?, at].map(|at| traced.figures(at).size);
        let many = step.read().as_ref()?.removed.len();
        let extent = match many {
            0..=2 => String::new(),
            3..=MOST_STAGED => format!("{}, ", counted(many, "implication")),
            _ => format!(
                "{}, the first {MOST_STAGED} on stage, ",
                counted(many, "implication")
            ),
        };
        Some(format!("{extent}size {before} → {after}"))
    };
    let sentence = move || {
        let traced = shown.get().filter(|_| !is_asked.get())?;
        let notation = traced.notation();
        Some(prose_view(
            &notation,
            &notation.step(&step.get()?),
            MOST_CITED,
            store.light.pointed,
        ))
    };
    view! {
        <section class="step">
            <div class="line step-head">
                <h2>{title}</h2>
                <span class="quiet">{effect}</span>
                <button
                    type="button"
                    class="plain checked push"
                    class:pending=move || checked.get() != "Checked"
                    aria-haspopup="dialog"
                    hidden=is_asked
                    on:click=open_proof
                >
                    {move || (checked.get() == "Checked").then(|| icon(Icon::Check))}
                    {move || match checked.get() {
                        "Checked" => "Checked: see the proof",
                        word => word,
                    }}
                </button>
            </div>
            <WorkStatus work=proof.work />
            <Stage scene />
            <div class="step-words" hidden=is_asked>
                <p class="sentence prose">{sentence}</p>
                <GoalLine />
            </div>
            <p class="step-words invitation" hidden=move || !is_asked.get()>
                "Say it, and then go on to see it."
            </p>
            {move || {
                shows_proof
                    .get()
                    .then(|| view! { <StepProof step on_close=move || shows_proof.set(false) /> })
            }}
        </section>
    }
}

#[component]
fn StepProof(step: Memo<Option<Step>>, #[prop(into)] on_close: Callback<()>) -> impl IntoView {
    let store = use_store();
    let proof = Query::new(move || {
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
            <Fresh work=proof.work>{lines}</Fresh>
        </Modal>
    }
}
