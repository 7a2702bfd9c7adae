//! The trace: the set, the step that led to it, and the transport.

use std::sync::Arc;

use leptos::prelude::*;
use tribase::jobs::StepJob;
use tribase::logic::{Derivation, Implication};

use super::Plain;
use super::frame::Frame;
use super::step::StepCard;
use super::summary::{StartCard, Summary};
use super::transport::Transport;
use crate::engine::Query;
use crate::store::{Light, Position, use_store};
use crate::ui::{SharedListing, Tiles};

/// Only this many implications are split into single conclusions on the page.
const MOST_SPLIT: usize = 1500;

#[derive(Clone, Copy, PartialEq)]
enum Card {
    Start,
    Step,
    Summary,
}

#[component]
pub fn TraceView() -> impl IntoView {
    let store = use_store();
    let (course, position) = (store.base.course, store.player.position);
    let step = Memo::new(move |_| {
        let (course, position) = (
            course.get()?,
            Some(position.get()).filter(|&position| position != Position::Result)?,
        );
        let (timeline, local) = course.locate(position.within(&course));
        timeline.step(local)
    });
    let proof = Query::new(store.notices, move || {
        let (course, step) = (course.get()?, step.get()?);
        let (timeline, local) = course.locate(position.get().within(&course));
        let is_relevant = |member: &&Implication| {
            step.removed
                .iter()
                .chain(&step.added)
                .any(|changed| !changed.under.is_disjoint(&member.under))
        };
        let before = timeline
            .members(local.saturating_sub(1))
            .filter(is_relevant)
            .cloned()
            .collect();
        Some(StepJob {
            kind: course.kind(),
            elements: course.elements(),
            before,
            step,
        })
    });
    let reasons = Memo::new(move |_| {
        let givens = proof.current().map(|answered| {
            let step = &answered.job.step;
            let givens = answered.output.derivations().flat_map(Derivation::givens);
            givens
                .filter(|given| !step.removed.contains(given) && !step.added.contains(given))
                .cloned()
                .collect()
        });
        givens.unwrap_or_default()
    });
    store.light.pin(move || {
        let step = step.get().filter(|step| step.removed.len() <= 2)?;
        Some(Light::Implication(
            store.base.current()?.kind(),
            step.added.first().or(step.removed.first())?.clone(),
        ))
    });
    let listing = Signal::derive(move || {
        let (course, position, form) = (course.get()?, position.get(), store.selections.form.get());
        if !form.single_conclusions {
            return Some(Arc::new(Frame::new(course, position, form, reasons)) as SharedListing);
        }
        let (timeline, local) = course.locate(position.within(&course));
        let members = timeline
            .alive(local)
            .into_iter()
            .take(MOST_SPLIT)
            .map(|row| &timeline.rows[row].listed);
        let items = form.applied(course.context(), course.kind(), members);
        Some(Arc::new(Plain {
            context: course.context().clone(),
            kind: course.kind(),
            items,
        }) as SharedListing)
    });
    let listing = Memo::new_with_compare(move |_| listing.get(), |_, _| true);
    let count = move || {
        course
            .read()
            .as_ref()
            .map_or(0, |course| course.figures(position.get().within(course)).0)
    };
    let empty = Signal::derive(move || {
        if count() == 0 {
            "No implication is needed: all that is valid here is trivial."
        } else {
            "The options hide every implication."
        }
        .to_owned()
    });
    let form_note = move || {
        let (form, shown) = (store.selections.form.get(), listing.read().as_ref()?.len());
        let text = match form.single_conclusions {
            true if count() > MOST_SPLIT => format!(
                "{shown} with single conclusions, from the first {MOST_SPLIT} implications. An export has all."
            ),
            true => format!("{shown} shown, with single conclusions."),
            false => format!("{shown} of {} shown.", count()),
        };
        (form != Default::default()).then(|| view! { <p class="quiet">{text}</p> })
    };
    let card = Memo::new(move |_| match position.get() {
        Position::Result => Card::Summary,
        _ if step.read().is_some() => Card::Step,
        _ => Card::Start,
    });
    view! {
        <div
            class="trace"
            class:moving=move || matches!(position.get(), Position::Stepped(_))
            style=("--half-speeds", move || ((2.0 * store.player.speed.get()) as u32).to_string())
        >
            <Tiles pointed=store.light.pointed label="Implications" listing empty />
            {form_note}
            <div class="explanation" tabindex="0" role="group" aria-label="Explanation">
                {move || match card.get() {
                    Card::Start => view! { <StartCard /> }.into_any(),
                    Card::Step => view! { <StepCard step proof /> }.into_any(),
                    Card::Summary => view! { <Summary /> }.into_any(),
                }}
            </div>
            <Transport step />
        </div>
    }
}
