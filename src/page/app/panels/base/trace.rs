//! The trace: the set, the step that led to it, and the transport.

use std::sync::Arc;

use leptos::prelude::*;

use super::Plain;
use super::frame::FrameListing;
use super::reading::Reading;
use super::step::StepCard;
use super::summary::{StartCard, Summary};
use super::transport::Transport;
use super::verdict::FaultReport;
use crate::page::app::store::{Light, Position, use_store};
use crate::page::app::ui::{SharedListing, Tiles};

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
    let (shown, position) = (store.base.shown, store.player.position);
    let step = Memo::new(move |_| {
        let (traced, position) = (shown.get()?, position.get());
        position
            .step()
            .and_then(|_| traced.step(position.within(&traced)))
    });
    // The list, and how many cards it has.
    let cards = move || -> Option<(SharedListing, usize)> {
        let (traced, position, form) = (shown.get()?, position.get(), store.selections.form.get());
        if !form.single_conclusions {
            let listing = FrameListing::new(traced, position, form);
            let count = listing.frame.count();
            return Some((Arc::new(listing), count));
        }
        let at = position.within(&traced);
        let members = traced.timeline(at).members(at).take(MOST_SPLIT);
        let items = form.applied(traced.context(), traced.kind(), members);
        let (context, kind, count) = (traced.context().clone(), traced.kind(), items.len());
        Some((
            Arc::new(Plain {
                context,
                kind,
                items,
            }),
            count,
        ))
    };
    let cards = Memo::new_with_compare(move |_| cards(), |_, _| true);
    let listing = Signal::derive(move || cards.get().map(|(listing, _)| listing));
    let chosen = store.selections.linked::<usize>("card");
    let mut shown_at = position.get_untracked();
    Effect::new(move || {
        // A card's place means nothing at another step.
        if std::mem::replace(&mut shown_at, position.get()) != shown_at {
            chosen.set(None);
        }
    });
    let chosen_light = Memo::new(move |_| {
        let (listing, index) = (listing.get()?, chosen.get()?);
        (index < listing.len()).then(|| listing.light(index))?
    });
    store.light.pin(move || {
        let kind = store.base.current()?.kind();
        chosen_light.get().or_else(|| {
            let step = step.get().filter(|step| step.removed.len() <= 2)?;
            Some(Light::Implication(
                kind,
                step.added.first().or(step.removed.first())?.clone(),
            ))
        })
    });
    let count = move || {
        (shown.read().as_ref()).map_or(0, |traced| {
            traced.figures(position.get().within(traced)).count
        })
    };
    let empty = Signal::derive(move || match store.base.claims.read().as_ref() {
        Some(claims) if count() == 0 => claims.on_emptiness(),
        _ => "The options hide every implication.".to_owned(),
    });
    let form_note = move || {
        let (form, listed) = (store.selections.form.get(), cards.read().as_ref()?.1);
        let text = match form.single_conclusions {
            true if count() > MOST_SPLIT => format!(
                "{listed} with single conclusions, from the first {MOST_SPLIT} implications. An export has all."
            ),
            true => format!("{listed} shown, with single conclusions."),
            false => format!("{listed} of {} shown.", count()),
        };
        (form != Default::default()).then(|| view! { <p class="quiet">{text}</p> })
    };
    let card = Memo::new(move |_| match position.get() {
        Position::Result => Card::Summary,
        _ if step.read().is_some() => Card::Step,
        _ => Card::Start,
    });
    // Outside a step there is always an example, so that a sentence comes before any symbol.
    let is_reading = Memo::new(move |_| card.get() != Card::Step || chosen_light.read().is_some());
    view! {
        <div
            class="trace"
            class:moving=move || matches!(position.get(), Position::Stepped(_))
            style=("--half-speeds", move || ((2.0 * store.player.speed.get()) as u32).to_string())
        >
            <FaultReport />
            <Tiles
                pointed=store.light.pointed
                label="Implications"
                listing
                empty
                selected=Signal::derive(move || Vec::from_iter(chosen.get()))
                on_choose=move |index| {
                    chosen.update(|chosen| *chosen = (*chosen != Some(index)).then_some(index))
                }
            />
            {form_note}
            {move || is_reading.get().then(|| view! { <Reading chosen=chosen_light /> })}
            <div class="explanation" tabindex="0" role="group" aria-label="Explanation">
                {move || match card.get() {
                    Card::Start => view! { <StartCard /> }.into_any(),
                    Card::Step => view! { <StepCard step /> }.into_any(),
                    Card::Summary => view! { <Summary /> }.into_any(),
                }}
            </div>
            <Transport step />
        </div>
    }
}
