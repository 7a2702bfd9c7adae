//! The questions that panels put to the engine. They live here so that lessons can see the answers.

use std::sync::Arc;

use crate::context::Context;
use crate::logic::Implication;
use crate::notation::{QueryError, parse_implication};
use crate::page::jobs::{AskJob, AugmentJob, DeriveJob, ExplorationJob};
use leptos::prelude::*;

use super::{ConceptsView, Panel, Selections, View};
use crate::page::app::notices::Notices;
use crate::page::app::workers::Query;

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
    pub fn new(
        notices: Notices,
        context: Memo<Arc<Context>>,
        view: View,
        selections: Selections,
    ) -> Self {
        let when_open = move |panel| (view.panel.get() == panel).then(|| context.get());
        let typed = Memo::new(move |_| {
            let text = selections.ask_text.read();
            (!text.trim().is_empty())
                .then(|| parse_implication(&context.read(), view.kind.get(), &text))
        });
        let ask = Query::new(notices, move || {
            let (context, options) = (when_open(Panel::Ask)?, view.options());
            Some(AskJob {
                context,
                options,
                implication: typed.get()?.ok()?,
            })
        });
        let derive = Query::new(notices, move || {
            let context = when_open(Panel::Concepts)
                .filter(|_| view.concepts.get() == ConceptsView::Derive)?;
            Some(DeriveJob {
                context,
                sets: selections.derive_from.get(),
                target: selections.derive_target.get(),
            })
        });
        let augment = Query::new(notices, move || {
            let context = when_open(Panel::Augment)?;
            let (pairs, chosen) = (selections.trial_pairs.get(), selections.trial_product.get());
            (chosen != Default::default()).then_some(AugmentJob {
                context,
                pairs,
                chosen,
            })
        });
        let exploration = Query::new(notices, move || {
            Some(ExplorationJob {
                context: when_open(Panel::Explore).filter(|table| table.journal().is_some())?,
                wished: selections.revised.get(),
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
