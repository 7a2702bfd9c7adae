//! Every change to the open table goes through here, and is saved on its way.

use std::sync::Arc;

use super::history::History;
use super::{Document, Lasts, Origin, Panel, Remedy, State};
use crate::context::{Context, Dimension};
use crate::page::storage::{Entry, Fork, SavedTables, Storage};
use crate::page::teaching::{EXAMPLES, Example, example};

const FORKED: &str = "Another tab has changed this table, so yours is saved as a separate copy. Both are under Tables.";

const OPEN_KEY: &str = "tribase.open";
pub(super) const EXAMPLE_PREFIX: &str = "example:";

impl<S: Storage> State<S> {
    pub fn open_document_id(&self) -> &str {
        &self.history.present().id
    }

    pub fn origin(&self) -> Origin {
        self.history.present().origin
    }

    pub fn table(&self) -> &Arc<Context> {
        &self.history.present().context
    }

    /// What computations are given: the table without its title and description.
    pub fn uncaptioned(&self) -> &Arc<Context> {
        &self.uncaptioned
    }

    pub fn saved(&self) -> &SavedTables<S> {
        &self.saved
    }

    /// The table that answers as the expert, which the page must not show.
    pub fn hidden_table(&self) -> Option<&Context> {
        self.table().journal()?.hidden.as_deref()
    }

    /// Whether it is locked against stray edits.
    pub fn is_locked(&self) -> bool {
        self.view.has_lock() && !self.view.unlocked
    }

    /// Whether the grid ends in a row that is no part of the table: Z, a counterexample or a hole.
    pub fn has_trial_row(&self) -> bool {
        let view = &self.view;
        match view.panel {
            Panel::Explore => view.is_refuting && !view.stopped && self.table().journal().is_some(),
            Panel::Base => self.argument().is_some(),
            panel => panel == Panel::Augment,
        }
    }

    /// Replaces the open table by an edited one, which keeps its title and description.
    pub fn edit(&mut self, edited: Context) {
        if self.hidden_table().is_some() && !edited.has_same_crosses(self.table()) {
            return self.warn("These rows come from the hidden table, so they cannot be changed.");
        }
        self.explore(edited);
    }

    /// An edit that an exploration makes itself.
    pub fn explore(&mut self, edited: Context) {
        self.replace_table(edited.captioned_as(self.table()));
    }

    /// An edit that removes something. A notice says what, and offers it back.
    pub fn remove(&mut self, edited: Context, announcement: String) {
        let before = self.table().clone();
        self.edit(edited);
        if before != *self.table() {
            self.tell(announcement, Some(Remedy::Undo));
        }
    }

    /// Changes the title or the description.
    pub fn caption(&mut self, change: impl FnOnce(&mut Context)) {
        let mut table = Context::clone(self.table());
        change(&mut table);
        self.replace_table(table);
    }

    /// Opens a new table. The one before stays among the saved ones, and undo returns to it.
    pub fn open(&mut self, origin: Origin, table: Context) {
        self.open_document(self.document(origin, table));
    }

    pub fn open_example(&mut self, example: &'static Example) {
        self.open(Origin::Example(example.id), example.context());
        self.choose(|view| (view.kind, view.method) = (example.kind, example.method));
    }

    pub fn open_entry(&mut self, entry: &Entry) {
        if let Some(document) = self.take_up(entry) {
            self.open_document(document);
        }
    }

    /// Undo stops short of a table that is hidden.
    pub fn can_undo(&self) -> bool {
        let previous = self.history.previous();
        previous.is_some_and(|previous| !self.would_reveal(previous))
    }

    pub fn can_redo(&self) -> bool {
        self.history.can_redo()
    }

    pub fn undo(&mut self) {
        if self.can_undo() {
            self.change_history(History::undo);
        }
    }

    pub fn redo(&mut self) {
        self.change_history(History::redo);
    }

    pub fn rename(&mut self, id: &str, title: &str) {
        if id == self.open_document_id() && !self.saved.has_changed_elsewhere(id) {
            return self.caption(|table| table.set_title(title));
        }
        if let Some(old) = self.change_saved(|saved| saved.rename(id, title)) {
            self.change_histories(&|history| history.retitle(id, &old, title));
        }
    }

    pub fn delete(&mut self, id: &str) {
        self.leave_visit();
        if id == self.open_document_id() {
            self.open_example(&EXAMPLES[0]);
        }
        self.change_saved(|saved| saved.delete(id));
    }

    /// Changes the saved tables, and has the undo history follow.
    pub fn change_saved<T>(&mut self, change: impl FnOnce(&mut SavedTables<S>) -> T) -> T {
        let result = change(&mut self.saved);
        self.follow_saved();
        result
    }

    pub(super) fn document(&self, origin: Origin, table: Context) -> Document {
        Document {
            id: self.storage.fresh_id(),
            origin,
            context: Arc::new(table),
        }
    }

    /// A saved table to work on, if it can be read.
    pub(super) fn take_up(&mut self, entry: &Entry) -> Option<Document> {
        let context = entry.table()?.clone();
        if self.saved.has_changed_elsewhere(&entry.id) {
            self.detach(&entry.id);
        }
        self.saved.open(entry);
        Some(Document {
            id: entry.id.clone(),
            origin: Origin::Own,
            context,
        })
    }

    pub(super) fn would_reveal(&self, other: &Document) -> bool {
        let hidden = self.hidden_table();
        other.id != self.open_document_id()
            && hidden.is_some_and(|hidden| hidden.has_same_crosses(&other.context))
    }

    pub(super) fn open_document(&mut self, document: Document) {
        self.leave_visit();
        self.change_history(|history| history.push(document));
        self.has_moved = true;
    }

    /// Opens what was open last, and tells of stored data that cannot be read.
    pub(super) fn open_last(&mut self) {
        let entries = self.saved.entries();
        let last = self.storage.get(OPEN_KEY).unwrap_or_default();
        let entry = entries.iter().find(|entry| entry.id == last);
        if let Some(document) = entry.and_then(|entry| self.take_up(entry)) {
            if document.context.journal().is_some() {
                self.view.panel = Panel::Explore;
            }
            self.history = History::new(document);
        } else if let Some(example) = last.strip_prefix(EXAMPLE_PREFIX).map(example) {
            self.view.kind = example.kind;
            self.view.method = example.method;
            let document = self.document(Origin::Example(example.id), example.context());
            self.history = History::new(document);
        }
        self.follow_table();
        if let Some(reason) = (entries.iter()).find_map(|entry| entry.content.as_ref().err()) {
            let text = format!(
                "A saved table cannot be opened: {reason}. It is kept as it is, and you can download it."
            );
            self.tell(text, Some(Remedy::ShowTables));
        }
    }

    pub(super) fn change_history(&mut self, change: impl FnOnce(&mut History)) {
        let before = self.history.present().clone();
        change(&mut self.history);
        if *self.history.present() != before {
            self.follow_document(&before);
        }
    }

    fn replace_table(&mut self, table: Context) {
        if **self.table() == table {
            return;
        }
        let mut edited = self.history.present().clone();
        edited.context = Arc::new(table);
        if edited.origin != Origin::Lesson {
            edited.origin = Origin::Own;
            self.adopt_visit();
        }
        self.change_history(|history| history.push(edited));
    }

    fn follow_document(&mut self, before: &Document) {
        let after = self.history.present().clone();
        let is_renamed = |side| before.context.names(side) != after.context.names(side);
        if after.id != before.id {
            self.view.forget(Lasts::Table);
        } else if Dimension::ALL.into_iter().any(is_renamed) {
            self.view.follow_names(&before.context, &after.context);
        }
        if !after.context.has_same_crosses(&before.context) {
            self.view.forget(Lasts::Edit);
        }
        self.withdraw_undo();
        self.follow_table();
        if after.id != before.id {
            self.base.before_edit = None;
            self.dismiss(FORKED);
        }
        self.save(before, after);
    }

    fn follow_table(&mut self) {
        let uncaptioned = Context::clone(self.table()).captioned_as(&Context::default());
        if *self.uncaptioned != uncaptioned {
            self.uncaptioned = Arc::new(uncaptioned);
        }
        self.follow_base();
    }

    fn save(&mut self, before: &Document, after: Document) {
        let Document { id, context, .. } = after;
        match after.origin {
            Origin::Own if id == before.id => self.change_saved(|saved| saved.save(&id, context)),
            Origin::Own => self.change_saved(|saved| saved.return_to(&id, context)),
            // All edits of an example or a link are undone, and so is the copy that they made.
            _ if id == before.id && before.origin == Origin::Own => {
                let is_gone = self.saved.unsave(&id);
                if !is_gone {
                    self.detach(&id);
                }
            }
            _ => {}
        }
        if let Origin::Example(id) = after.origin
            && self.aside.is_none()
        {
            self.remember_open(&format!("{EXAMPLE_PREFIX}{id}"));
        }
    }

    fn follow_saved(&mut self) {
        for Fork { from, to } in self.saved.take_forks() {
            self.change_histories(&|history| history.relocate(&from, &to));
            self.warn(FORKED);
        }
        if self.is_stored() {
            self.remember_open(self.open_document_id());
        }
    }

    /// Whether the open table is the user's own, and in the browser's storage.
    pub fn is_stored(&self) -> bool {
        let id = self.open_document_id();
        self.origin() == Origin::Own && self.saved.unsaved().all(|entry| entry.id != id)
    }

    fn remember_open(&self, what: &str) {
        // Failing to note this loses no work.
        self.storage.set(OPEN_KEY, what).ok();
    }

    /// Has undo leave a saved table alone, since another tab has changed it.
    fn detach(&mut self, id: &str) {
        let fresh = self.storage.fresh_id();
        self.change_histories(&|history| history.relocate(id, &fresh));
    }
}
