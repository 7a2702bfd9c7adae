//! What an exploration has come to, at its end or before.

use std::sync::Arc;

use crate::basis::{Method, Supported};
use crate::english::counted;
use crate::logic::Supports;
use leptos::prelude::*;

use crate::page::app::panels::base::Plain;
use crate::page::app::reactive::{effect, focus_soon};
use crate::page::app::store::{DiagramView, Panel, Position, use_store};
use crate::page::app::ui::{SharedListing, Tiles, WorkStatus};
use crate::page::state::View;

#[component]
pub fn Finished() -> impl IntoView {
    let store = use_store();
    let (view, base) = (store.view, store.base);
    let kind = Memo::new(move |_| {
        store
            .context
            .read()
            .journal()
            .map(|journal| journal.kind())
            .unwrap_or_default()
    });
    // The result is the page's usual base, of this kind and by a method that misses nothing.
    effect(move || {
        let kind = kind.get();
        let follow = |view: &mut View| {
            view.kind = kind;
            if view.method == Method::Published {
                view.method = Method::Completed;
            }
        };
        store.change(|state| state.adjust(follow));
    });
    let traced = move || {
        base.current()
            .filter(|traced| traced.kind() == kind.get() && !traced.is_published())
    };
    let summary = move || {
        let claims = traced().and(base.claims.get())?;
        let examples = counted(store.context.read().shape()[0], "example");
        let optimality = claims.on_optimality().unwrap_or_default();
        Some(format!(
            "With {examples}, the table obeys just what follows from the answers. Its base: {}. {} {optimality}",
            claims.figures,
            claims.on_completeness()
        ))
    };
    let listing = Signal::derive(move || {
        let traced = traced()?;
        let items = traced
            .timeline(traced.steps())
            .members(traced.steps())
            .cloned()
            .collect();
        let (context, kind) = (traced.context().clone(), traced.kind());
        Some(Arc::new(Plain {
            context,
            kind,
            items,
        }) as SharedListing)
    });
    let open = move |panel: Panel| {
        view.diagram().set(DiagramView::Theories);
        if panel == Panel::Base {
            store.go(Position::Linked(0));
        }
        view.panel().set(panel);
        focus_soon("[role=tab][aria-selected=true]");
    };
    view! {
        <div class="explanation roomy">
            <WorkStatus work=base.work />
            <p role="status">{summary}</p>
            <div class="line">
                <button type="button" class="primary" on:click=move |_| open(Panel::Base)>
                    "Watch the base being derived"
                </button>
                <button type="button" on:click=move |_| open(Panel::Diagrams)>
                    "See the lattice of theories"
                </button>
            </div>
        </div>
        <Tiles
            pointed=store.light.pointed
            label="The base"
            listing
            empty="The base is empty.".to_owned()
        />
    }
}

#[component]
pub fn StillOpen() -> impl IntoView {
    let store = use_store();
    let query = store.inquiries.exploration;
    let listing = Signal::derive(move || {
        let found = query.last.get()?;
        let (context, kind) = (
            found.job.context.clone(),
            found.job.context.journal()?.kind(),
        );
        let supports = Supports::new(&context, kind);
        let items = (found
            .output
            .status
            .open
            .iter()
            .map(|open| Supported::new(open, &supports)))
        .collect();
        Some(Arc::new(Plain {
            context,
            kind,
            items,
        }) as SharedListing)
    });
    let rest = move || {
        let status = &query.last.get()?.output.status;
        (status.open.len() < status.open_count)
            .then(|| format!(" The first {} are listed.", status.open.len()))
    };
    view! {
        <p class="callout">
            <span>
                "These are still open: no example refutes them, and no answer confirms them. The table’s base takes them for true."
                {rest}
            </span>
        </p>
        <Tiles
            pointed=store.light.pointed
            label="Open implications"
            listing
            empty="Nothing is open.".to_owned()
        />
    }
}
