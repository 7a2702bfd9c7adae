//! All that the page holds, and every way to change it. It needs no browser.
//!
//! The view changes through [`State::choose`] and the table through [`State::edit`] and its kin.
//! Each puts right what depends on it, so no panel decides what survives.

mod argument;
mod base;
mod history;
mod link;
mod notices;
mod parameters;
mod place;
mod player;
mod progress;
mod table;
mod traced;
mod view;
mod visits;

use std::sync::Arc;

pub use base::{BaseLife, SearchEnd, Shown};
pub use history::{Document, Origin};
pub use link::{read_link, write_link};
pub use notices::{Notice, Remedy};
pub use parameters::Parameters;
pub use progress::diagram_digest;
pub use traced::TracedBase;
pub use view::*;

use crate::context::Context;
use crate::page::storage::{Records, SavedTables, Storage};
use crate::page::teaching::EXAMPLES;
use base::BaseState;
use history::History;
use visits::Aside;

const DETAILS_KEY: &str = "tribase.details";

pub struct State<S> {
    view: View,
    history: History,
    /// The open table without title and description, which no computation depends on.
    uncaptioned: Arc<Context>,
    /// The user's own table and view, during a lesson or an exercise on another table.
    aside: Option<Aside>,
    base: BaseState,
    storage: S,
    saved: SavedTables<S>,
    records: Records<S>,
    notices: Vec<Notice>,
    has_moved: bool,
    /// The id of the table that is open when nothing was before.
    first_id: String,
}

impl<S: Storage> State<S> {
    /// A page that opens on the table that was open last.
    pub fn new(storage: S) -> Self {
        let first = Document {
            id: storage.fresh_id(),
            origin: Origin::Example(EXAMPLES[0].id),
            context: Arc::new(EXAMPLES[0].context()),
        };
        let mut state = Self {
            view: View::default(),
            first_id: first.id.clone(),
            uncaptioned: first.context.clone(),
            history: History::new(first),
            aside: None,
            base: BaseState::default(),
            storage,
            saved: SavedTables::new(storage),
            records: Records::new(storage),
            notices: Vec::new(),
            has_moved: false,
        };
        state.view.shows_options = storage.get(DETAILS_KEY).is_some();
        state.open_last();
        state
    }

    pub fn view(&self) -> &View {
        &self.view
    }

    /// Changes the view as the user wishes.
    pub fn choose(&mut self, change: impl FnOnce(&mut View)) {
        let before = self.view.clone();
        change(&mut self.view);
        self.follow_view(&before);
    }

    /// Changes the view unasked, so that Back has nothing to take back.
    pub fn adjust(&mut self, change: impl FnOnce(&mut View)) {
        let had_moved = self.has_moved;
        self.choose(change);
        self.has_moved = had_moved;
    }

    /// Opens or closes the methods, stages and options, for later visits too.
    pub fn toggle_details(&mut self) {
        self.view.shows_options = !self.view.shows_options;
        let text = if self.view.shows_options { "1" } else { "" };
        self.records.put(DETAILS_KEY, text.to_owned()).ok();
    }

    /// Whether the user has gone elsewhere since [`State::settle`], which Back should undo.
    pub fn has_moved(&self) -> bool {
        self.has_moved
    }

    pub fn settle(&mut self) {
        self.has_moved = false;
    }

    /// Takes from `view` all that goes as far as `reach`, also what it says of a base yet to come.
    fn show(&mut self, view: &View, reach: Reach) {
        let is_shown = |rule: Rule| rule.reach >= reach;
        self.choose(|own| own.take(view, &is_shown));
        self.view.take(view, &is_shown);
    }

    fn follow_view(&mut self, before: &View) {
        let is_move = |index: usize| View::RULES[index].reach == Reach::Back;
        self.has_moved |= self.view.differences(before).iter().any(is_move);
        let view = &mut self.view;
        // The lock closes again for each exercise or talk.
        view.unlocked &=
            (view.has_lock(), view.presenting) == (before.has_lock(), before.presenting);
        view.playing &= view.panel == before.panel;
        self.follow_base();
    }
}
