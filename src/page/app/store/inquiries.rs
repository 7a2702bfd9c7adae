//! The questions that panels put to the engine. They live here so that lessons can see the answers.

use std::sync::Arc;

use crate::context::Context;
use crate::logic::Implication;
use crate::notation::{QueryError, parse_implication};
use crate::page::jobs::{AskJob, AugmentJob, DeriveJob, ExplorationJob};
use leptos::prelude::*;

use super::{ConceptsView, Panel};
use crate::page::app::live::Live;
use crate::page::app::workers::Query;
use crate::page::state::{Argument, Fields};

#[derive(Clone, Copy)]
pub struct Inquiries {
    /// The text of the Ask panel, read; `None` while it is blank.
    pub typed: Memo<Option<Result<Implication, QueryError>>>,
    pub ask: Query<AskJob>,
    pub derive: Query<DeriveJob>,
    pub augment: Query<AugmentJob>,
    pub exploration: Query<ExplorationJob>,
}

impl Inquiries {
    pub fn new(live: Live, context: Memo<Arc<Context>>) -> Self {
        let view = Fields(live);
        let when_open = move |panel| (view.panel().get() == panel).then(|| context.get());
        let typed = Memo::new(move |_| {
            let text = view.ask_text().get();
            (!text.trim().is_empty())
                .then(|| parse_implication(&context.read(), view.kind().get(), &text))
        });
        let ask = Query::new(move || {
            Some(AskJob {
                context: when_open(Panel::Ask).or_else(|| {
                    when_open(Panel::Base)
                        .filter(|_| view.argument().get() == Some(Argument::Challenge))
                })?,
                options: live.read(|state| state.view().options()),
                implication: typed.get()?.ok()?,
            })
        });
        let derive = Query::new(move || {
            let context = when_open(Panel::Concepts)
                .filter(|_| view.concepts().get() == ConceptsView::Derive)?;
            Some(DeriveJob {
                context,
                sets: view.derive_from().get(),
                target: view.derive_target().get(),
            })
        });
        let augment = Query::new(move || {
            let context = when_open(Panel::Augment)?;
            let pairs = view.trial_pairs().get();
            let chosen = view.trial_product().get();
            (chosen != Default::default()).then_some(AugmentJob {
                context,
                pairs,
                chosen,
            })
        });
        let exploration = Query::new(move || {
            Some(ExplorationJob {
                context: when_open(Panel::Explore).filter(|table| table.journal().is_some())?,
                wished: view.revised().get().map(|stated| stated.1),
            })
        });
        Self {
            exploration,
            typed,
            ask,
            derive,
            augment,
        }
    }
}
