//! The trace: the set, the step that led to it, and the transport.

use std::sync::Arc;

use leptos::prelude::*;

use super::Plain;
use super::change::{ChangeLine, last_change};
use super::frame::FrameListing;
use super::reading::Reading;
use super::summary::{StartCard, Summary};
use super::transport::Transport;
use super::verdict::FaultReport;
use crate::page::app::on_demand::{OnDemand, Part};
use crate::page::app::panels::Picked;
use crate::page::app::reactive::{Edge, after_frame, effect, show_if_stacked};
use crate::page::app::store::{Light, Position, use_store};
use crate::page::app::ui::{SharedListing, Tiles};
use crate::page::teaching::Topic;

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
    let shown = store.base.shown;
    let change = last_change(store);
    let knows_derivations = store.knows(Topic::Derivations);
    let form = store.memo(|state| state.view().form());
    let step = Memo::new(move |_| {
        let (traced, position) = (shown.get()?, store.position());
        position
            .step()
            .and_then(|_| traced.step(traced.at(position)))
    });
    // The list, and how many cards it has.
    let cards = move || -> Option<(SharedListing, usize)> {
        let (traced, position, form) = (shown.get()?, store.position(), form.get());
        if !form.single_conclusions {
            let listing = FrameListing::new(
                traced,
                position,
                form,
                change.get().unwrap_or_default().gained,
            );
            let count = listing.frame.count();
            return Some((Arc::new(listing), count));
        }
        let at = traced.at(position);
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
    let picked = Picked::new(store.view.card(), listing);
    let chosen = picked.index;
    let chosen_light = Memo::new(move |_| {
        let (listing, index) = (listing.get()?, chosen.get()?);
        (index < listing.len()).then(|| listing.light(index))?
    });
    store.light.pin(move || {
        let kind = store.base.current()?.kind();
        chosen_light.get().or_else(|| {
            let step = step
                .get()
                .filter(|step| step.removed.len() <= 2 && !store.position().is_asked())?;
            Some(Light::Implication(
                kind,
                step.added.first().or(step.removed.first())?.clone(),
            ))
        })
    });
    let count = move || {
        (shown.read().as_ref()).map_or(0, |traced| {
            traced.figures(traced.at(store.position())).count
        })
    };
    let empty = Signal::derive(move || match store.base.claims.read().as_ref() {
        Some(claims) if count() == 0 => claims.on_emptiness(),
        _ => "The options hide every implication.".to_owned(),
    });
    let form_note = move || {
        let (form, listed) = (form.get(), cards.read().as_ref()?.1);
        let text = match form.single_conclusions {
            true if count() > MOST_SPLIT => format!(
                "{listed} with single conclusions, from the first {MOST_SPLIT} implications. An export has all."
            ),
            true => format!("{listed} shown, with single conclusions."),
            false => format!("{listed} of {} shown.", count()),
        };
        (form != Default::default()).then(|| view! { <p class="quiet">{text}</p> })
    };
    let card = Memo::new(move |_| match store.position() {
        Position::Result | Position::Interval => Card::Summary,
        _ if step.read().is_some() => Card::Step,
        _ => Card::Start,
    });
    effect(move || {
        if card.get() == Card::Step {
            after_frame(|| show_if_stacked(".trace", Edge::Top));
        }
    });
    // Outside a step there is always an example, so that a sentence comes before any symbol.
    let is_reading = Memo::new(move |_| card.get() != Card::Step || chosen_light.read().is_some());
    view! {
        <div
            class="trace"
            class:on-stage=move || card.get() == Card::Step
            class:moving=move || matches!(store.position(), Position::Stepped(_))
            style=("--half-speeds", move || ((2.0 * store.view.speed().get()) as u32).to_string())
        >
            <FaultReport />
            {move || (card.get() == Card::Step).then(|| view! { <OnDemand part=Part::Step(step) /> })}
            <Tiles
                pointed=store.light.pointed
                label="Implications"
                listing
                empty
                selected=picked.selected()
                on_choose=move |index| {
                    picked.choose((chosen.get_untracked() != Some(index)).then_some(index))
                }
            />
            {form_note}
            <ChangeLine change />
            {move || is_reading.get().then(|| view! { <Reading chosen=chosen_light /> })}
            {move || match card.get() {
                Card::Start => explanation(view! { <StartCard /> }.into_any()),
                Card::Summary if knows_derivations.get() => explanation(view! { <Summary /> }.into_any()),
                _ => ().into_any(),
            }}
            {move || knows_derivations.get().then(|| view! { <Transport step /> })}
        </div>
    }
}

fn explanation(content: AnyView) -> AnyView {
    view! {
        <div class="explanation" tabindex="0" role="group" aria-label="Explanation">
            {content}
        </div>
    }
    .into_any()
}
