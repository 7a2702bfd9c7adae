//! The answers so far, the latest first. Each can be revised.

use std::sync::Arc;

use crate::context::{Context, Record};
use crate::exploration::take_back;
use crate::notation::Notation;
use leptos::prelude::*;

use crate::page::app::panels::base::tile_width;
use crate::page::app::reactive::{effect, focus_soon};
use crate::page::app::store::{Light, use_store};
use crate::page::app::ui::{Listing, SharedListing, Tile, Tiles, implication_view, sentence_view};
use crate::page::state::Stated;

/// A table that has a journal.
struct Log(Arc<Context>);

impl Log {
    /// The number of the answer at a place in the list, and its record.
    fn at(&self, index: usize) -> Option<(usize, &Record)> {
        self.0
            .journal()?
            .answered
            .iter()
            .enumerate()
            .nth_back(index)
    }

    fn notation(&self) -> Notation<'_> {
        Notation::new(
            &self.0,
            self.0
                .journal()
                .map(|journal| journal.kind())
                .unwrap_or_default(),
        )
    }
}

impl Listing for Log {
    fn len(&self) -> usize {
        self.0.journal().map_or(0, |journal| journal.answered.len())
    }

    fn width(&self) -> f64 {
        let questions: Vec<_> = (0..self.len())
            .filter_map(|index| Some(self.at(index)?.1.question()))
            .collect();
        tile_width(&self.notation(), questions.iter()) + 16.0
    }

    fn tile(&self, index: usize) -> Tile {
        let (number, record) = self
            .at(index)
            .map(|(number, record)| (number, record.clone()))
            .unwrap_or_default();
        let said = (self.0.journal()).map_or(String::new(), |journal| {
            record.answer_text(&self.0, journal)
        });
        let is_confirmed = !record.holds_under.is_empty();
        let shown = if is_confirmed {
            record.confirmed()
        } else {
            record.question()
        };
        Tile {
            spoken: format!(
                "{}. {} Answer: {said}",
                number + 1,
                self.notation().question(&record.question())
            ),
            view: view! {
                <div class="tile said" class:dropped=!is_confirmed>
                    <span class="quiet">{number + 1}"."</span>
                    {implication_view(&self.notation(), &shown)}
                    <span class="quiet push">{sentence_view(said)}</span>
                </div>
            }
            .into_any(),
        }
    }

    fn light(&self, index: usize) -> Option<Light> {
        Some(Light::Implication(
            self.notation().kind,
            self.at(index)?.1.question(),
        ))
    }
}

#[component]
pub fn Answers() -> impl IntoView {
    let store = use_store();
    let chosen = RwSignal::new(None::<usize>);
    effect(move || {
        store.context.track();
        chosen.set(None);
    });
    let number = move || Some(Log(store.context.get()).at(chosen.get()?)?.0);
    let revise = move |_| {
        let log = Log(store.table());
        if let Some((number, record)) = chosen.get_untracked().and_then(|index| log.at(index)) {
            store.change(|state| state.explore(take_back(&log.0, number)));
            let revised = Stated(log.notation().kind, record.question());
            store.view.revised().set(Some(revised));
            focus_soon("#explore-heading");
        }
    };
    view! {
        <div class="line answers-head">
            <h3>"Answers so far"</h3>
            <span class="quiet" hidden=move || number().is_some()>
                "Solid ones are confirmed. Choose one to revise it."
            </span>
            <button type="button" hidden=move || number().is_none() on:click=revise>
                {move || number().map(|number| format!("Revise answer {}", number + 1))}
            </button>
        </div>
        <Tiles
            pointed=store.light.pointed
            label="Answers"
            one_column=true
            listing=Signal::derive(move || Some(
                Arc::new(Log(store.context.get())) as SharedListing,
            ))
            empty="None yet.".to_owned()
            selected=Signal::derive(move || Vec::from_iter(chosen.get()))
            on_choose=move |index| chosen.set(Some(index))
        />
    }
}
