//! What components reach the state through. Data flows one way: edit → state → job → worker → view.

mod base;
mod inquiries;
mod light;
mod navigation;
mod saving;

use std::sync::Arc;

use gloo::timers::callback::Timeout;
use leptos::prelude::*;

use super::live::{Live, PageState};
use crate::context::Context;
pub use crate::page::layout::{GridView, Light};
pub use crate::page::state::{
    ConceptsView, DiagramView, Dialog, Origin, Panel, Position, StageView, TracedBase,
};
use crate::page::state::{Fields, State, View};
use crate::page::teaching::Topic;
use base::Base;
use inquiries::Inquiries;
use light::Lights;

#[derive(Clone, Copy)]
pub struct Store {
    live: Live,
    pub view: Fields<Live>,
    /// The open table without its title and description, which is what computations follow.
    pub context: Memo<Arc<Context>>,
    pub is_locked: Memo<bool>,
    pub base: Base,
    pub inquiries: Inquiries,
    pub light: Lights,
    /// Whether the browser has promised to keep the tables.
    pub is_persistent: RwSignal<bool>,
}

impl Store {
    /// Opens the first table, and makes the store available to all components.
    pub fn provide() -> Self {
        let live = Live::provide();
        let context = Memo::new(move |_| live.read(|state| state.uncaptioned().clone()));
        let store = Self {
            live,
            view: Fields(live),
            context,
            is_locked: Memo::new(move |_| live.read(State::is_locked)),
            base: Base::new(live),
            inquiries: Inquiries::new(live, context),
            light: Lights::new(),
            is_persistent: RwSignal::new(false),
        };
        provide_context(store);
        store.follow_navigation();
        store.watch_storage();
        store.keep_time();
        store
    }

    pub fn change<T>(self, change: impl FnOnce(&mut PageState) -> T) -> T {
        let table = || self.peek(|state| state.uncaptioned().clone());
        let before = table();
        let result = self.live.change(change);
        if !Arc::ptr_eq(&before, &table()) {
            self.light.pointed.set(None);
        }
        result
    }

    /// Changes several fields of the view in one move.
    pub fn choose(self, change: impl FnOnce(&mut View)) {
        self.change(|state| state.choose(change));
    }

    /// For a view or a memo: it subscribes to every change.
    pub fn read<T>(self, look: impl FnOnce(&PageState) -> T) -> T {
        self.live.read(look)
    }

    pub fn peek<T>(self, look: impl FnOnce(&PageState) -> T) -> T {
        self.live.peek(look)
    }

    pub fn memo<T: PartialEq + Send + Sync + 'static>(
        self,
        look: impl Fn(&PageState) -> T + Send + Sync + 'static,
    ) -> Memo<T> {
        Memo::new(move |_| self.read(&look))
    }

    /// The table as it is now, with its title, and without subscribing to it.
    pub fn table(self) -> Arc<Context> {
        self.peek(|state| state.table().clone())
    }

    /// A table that a job was given, with the title and the description for an export.
    pub fn captioned(self, context: &Context) -> Arc<Context> {
        Arc::new(context.clone().captioned_as(&self.table()))
    }

    pub fn edit(self, edited: Context) {
        self.change(|state| state.edit(edited));
    }

    pub fn open(self, origin: Origin, table: Context) {
        self.change(|state| state.open(origin, table));
    }

    pub fn warn(self, text: impl Into<String>) {
        self.change(|state| state.warn(text));
    }

    /// The position on screen.
    pub fn position(self) -> Position {
        let position = self.view.position().get();
        (self.base.shown.read().as_ref()).map_or(position, |traced| traced.resolved(position))
    }

    /// Whether a lesson, if one is open, has introduced a topic.
    pub fn knows(self, topic: Topic) -> Memo<bool> {
        self.memo(move |state| state.knows(topic))
    }

    /// Pauses, and shows a position of the derivation. The same step plays again.
    pub fn go(self, position: Position) {
        self.change(|state| state.go(position));
        self.view.position().notify();
    }

    /// While playing, each position sets a timer for the next. Dropping the timer cancels it.
    fn keep_time(self) {
        let wait = self.memo(|state| Some((state.view().position, state.time_left()?)));
        Effect::new(move |_: Option<Option<Timeout>>| {
            let (_, time) = wait.get()?;
            let play_on = move || self.change(State::play_on);
            Some(Timeout::new(time.as_millis() as u32, play_on))
        });
    }
}

pub fn use_store() -> Store {
    expect_context()
}
