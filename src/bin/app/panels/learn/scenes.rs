//! Sets the panels up for a page of a lesson, or for one of the paper's worked examples.

use leptos::prelude::*;
use tribase::basis::{Form, Method};
use tribase::context::Dimension;
use tribase::logic::Kind;
use tribase::teach::{LESSONS, Scene, example};

use crate::store::{Choices, GridView, Panel, StageView, Store};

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
        Scene::Augment => (Panel::Augment, StageView::Trace, None),
        Scene::PseudoFeatures => (Panel::Base, StageView::PseudoFeatures, None),
        Scene::Missing => (Panel::Base, StageView::Missing, None),
        Scene::Steps => (Panel::Base, StageView::Trace, Some(0)),
    };
    store.borrow_for_lesson(example(LESSONS[lesson].example).context());
    store.view.choose(Choices {
        kind: shown.kind,
        method: shown.method,
        panel,
        ..Choices::default()
    });
    store.view.grid.set(GridView::ByCondition);
    store.view.deriving.set(true);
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
