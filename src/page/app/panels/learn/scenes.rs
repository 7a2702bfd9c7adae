//! Sets the panels up for a page of a lesson, or for one of the paper's worked examples.

use crate::basis::{Form, Method};
use crate::context::Dimension;
use crate::exploration::begin;
use crate::lattice::ConceptChoice;
use crate::logic::Kind;
use crate::page::teaching::{LESSONS, Scene, example};
use leptos::prelude::*;

use crate::page::app::store::{
    Choices, ConceptsView, DiagramView, GridView, Panel, StageView, Store,
};

pub fn start_first_lesson(store: Store) {
    open_page(store, 0, 0);
}

/// Each page begins with its lesson's table as it is built in.
pub fn open_page(store: Store, lesson: usize, page: usize) {
    let shown = &LESSONS[lesson].pages[page];
    let (panel, stage, step) = match shown.scene {
        Scene::Table | Scene::Result => (Panel::Base, StageView::Trace, None),
        Scene::Derive => (Panel::Concepts, StageView::Trace, None),
        Scene::Ask => (Panel::Ask, StageView::Trace, None),
        Scene::Diagram(_) => (Panel::Diagrams, StageView::Trace, None),
        Scene::Explore(_) => (Panel::Explore, StageView::Trace, None),
        Scene::Augment | Scene::AugmentedDiagram => (Panel::Augment, StageView::Trace, None),
        Scene::PseudoFeatures => (Panel::Base, StageView::PseudoFeatures, None),
        Scene::Missing => (Panel::Base, StageView::Missing, None),
        Scene::Steps => (Panel::Base, StageView::Trace, Some(0)),
    };
    let table = example(LESSONS[lesson].example).context();
    store.borrow_for_lesson(match shown.scene {
        Scene::Explore(opening) => begin(&table, shown.kind, opening),
        _ => table,
    });
    store.view.choose(Choices {
        kind: shown.kind,
        method: shown.method,
        panel,
        ..Choices::default()
    });
    store.view.grid.set(GridView::ByCondition);
    store.view.concepts.set(ConceptsView::Derive);
    store.view.diagram.set(DiagramView::Triadic);
    store.view.side.set(None);
    store
        .view
        .augments_diagram
        .set(shown.scene == Scene::AugmentedDiagram);
    store.view.drawn.set(ConceptChoice {
        largest: if let Scene::Diagram(largest) = shown.scene {
            largest
        } else {
            None
        },
        ..ConceptChoice::default()
    });
    store.view.forget_choices(&["rules", "stopped"]);
    store.selections.form.set(Form::default());
    store.selections.derive_target.set(Dimension::Object);
    store.seek(stage, step);
    store.view.lesson.set(Some((lesson, page)));
}

pub fn open_worked_example(store: Store, kind: Kind) {
    store.open_example(example("paper"));
    store.view.choose(Choices {
        kind,
        method: Method::Published,
        ..Choices::default()
    });
    store.view.follows_paper.set(true);
    store.seek(StageView::Trace, Some(0));
}
