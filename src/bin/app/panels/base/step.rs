//! The card of a step: its rule, its instance, and one plain sentence.

use leptos::prelude::*;
use tribase::formats::{Notation, step_sentence};
use tribase::jobs::StepJob;
use tribase::logic::{Derivation, Move, Step, StepProof};

use super::frame::motion;
use crate::engine::Query;
use crate::store::use_store;
use crate::ui::{
    Icon, Modal, Term, WorkStatus, change_view, icon, implication_view, instance_view,
    step_proof_view,
};

#[component]
pub fn StepCard(step: Memo<Option<Step>>, proof: Query<StepJob>) -> impl IntoView {
    let store = use_store();
    let course = store.base.course;
    let shows_proof = RwSignal::new(false);
    let checked = move || {
        proof
            .current()
            .filter(|answered| step.read().as_ref() == Some(&answered.job.step))
    };
    let rule = Memo::new(move |_| step.read().as_ref().map(|step| step.rule));
    let open_proof = move |_| {
        store.player.playing.set(false);
        shows_proof.set(true);
    };
    view! {
        <div class="line">
            <h2 class=move || {
                format!("rule {}", rule.get().map(motion).unwrap_or_default())
            }>{move || rule.get().map(|rule| view! { <Term word=rule.name() /> })}</h2>
            <button
                type="button"
                class="plain checked push"
                class:pending=move || checked().is_none()
                on:click=open_proof
            >
                {icon(Icon::Check)}
                {move || if checked().is_some() { "Checked: see the proof" } else { "Checking…" }}
            </button>
        </div>
        <div class="step-figures">
            {move || Some(
                instance_view(&course.get()?.notation(), heart(&step.get()?, &checked()?.output)?),
            )} {move || Some(change(&course.get()?.notation(), &step.get()?))}
        </div>
        <p class="sentence">
            {move || Some(step_sentence(&course.get()?.notation(), &step.get()?))}
        </p>
        <WorkStatus work=proof.work />
        {move || {
            shows_proof
                .get()
                .then(|| {
                    view! {
                        <Modal
                            title="The proof of this step"
                            on_close=move || shows_proof.set(false)
                        >
                            <p class="quiet">
                                "A checker that shares no logic with the simplifier has replayed every line."
                            </p>
                            {move || Some(
                                step_proof_view(&course.get()?.notation(), &checked()?.output),
                            )}
                        </Modal>
                    }
                })
        }}
    }
}

/// The derivation in which the step's rule does its work.
fn heart<'a>(step: &Step, proof: &'a StepProof) -> Option<&'a Derivation> {
    if matches!(step.rule, Move::Accumulation | Move::Redundancy) {
        proof.removed.first()
    } else {
        proof.added.first()
    }
}

/// What the step does to the set.
fn change(notation: &Notation<'_>, step: &Step) -> AnyView {
    let all = |list: &[_]| {
        list.iter()
            .map(|implication| implication_view(notation, implication))
            .collect_view()
            .into_any()
    };
    let (caption, figure) = match (step.removed.as_slice(), step.added.as_slice()) {
        (removed, []) => (
            "so drop",
            view! { <span class="struck">{all(removed)}</span> }.into_any(),
        ),
        ([], added) => ("so add", all(added)),
        (_, added) if step.rule.is_merge() => ("so merge into", all(added)),
        ([old, ..], [new, ..]) => ("so shorten", change_view(notation, old, new)),
    };
    view! {
        <div class="change">
            <span class="quiet">{caption}</span>
            {figure}
        </div>
    }
    .into_any()
}
