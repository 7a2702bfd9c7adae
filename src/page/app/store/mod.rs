//! The one store. Data flows one way: edit → store → job → worker → reply → view.

mod base;
mod history;
mod inquiries;
mod library;
mod light;
mod link;
mod linked;
mod player;
mod selections;
mod storage;
mod table;
mod traced;
mod view;

use std::sync::Arc;

use crate::context::Context;
use crate::page::teaching::EXAMPLES;
use leptos::ev;
use leptos::prelude::*;

use crate::page::app::notices::Notices;
pub use crate::page::layout::{GridView, Light};
use base::BaseState;
pub use history::Origin;
use history::{Document, History};
use inquiries::Inquiries;
use library::Library;
use light::Lights;
use player::Player;
pub use player::{Position, StageView};
use selections::Selections;
pub use storage::storage;
pub use traced::TracedBase;
use view::View;
pub use view::{Choices, ConceptsView, DiagramView, Dialog, Panel, SPLIT_RANGE};

#[derive(Clone, Copy)]
pub struct Store {
    pub history: RwSignal<History>,
    /// The open table.
    pub context: Memo<Arc<Context>>,
    pub library: Library,
    pub view: View,
    pub selections: Selections,
    pub base: BaseState,
    pub player: Player,
    pub inquiries: Inquiries,
    pub light: Lights,
    pub notices: Notices,
    /// The user's own table and view, during a lesson.
    set_aside: StoredValue<Option<(History, Choices)>>,
}

impl Store {
    /// Creates the store, opens the first table, and makes the store available to all components.
    pub fn provide() -> Self {
        let first = &EXAMPLES[0];
        let history = RwSignal::new(History::new(Document::new(
            Origin::Example(first.id),
            first.context(),
        )));
        let context = Memo::new(move |_| history.read().present().context.clone());
        let (notices, view) = (Notices::new(), View::new());
        let selections = Selections::new(view);
        let player = Player::new();
        let base = BaseState::new(notices, player);
        let store = Self {
            history,
            context,
            library: Library::new(),
            view,
            selections,
            base,
            player,
            inquiries: Inquiries::new(notices, context, view, selections),
            light: Lights::new(),
            notices,
            set_aside: StoredValue::new(None),
        };
        provide_context(store);
        store.resume();
        store.keep_place();
        store.follow_link();
        window_event_listener(ev::hashchange, move |_| store.follow_link());
        store.watch_storage();
        store.follow_table();
        store.keep_time();
        store
    }
}

pub fn use_store() -> Store {
    expect_context()
}
