//! Every change to the open table goes through here, and is saved on its way.

use std::sync::Arc;

use crate::context::{Context, Dimension};
use crate::page::storage::Entry;
use crate::page::teaching::{Example, example};
use leptos::prelude::*;

use super::history::{Document, History, Origin};
use super::storage::{fresh_id, last_open, remember_open};
use super::{Dialog, Panel, Store};

const EXAMPLE_PREFIX: &str = "example:";

impl Store {
    /// The table as it is now, without subscribing to it.
    pub fn table(self) -> Arc<Context> {
        self.history
            .with_untracked(|history| history.present().context.clone())
    }

    /// Replaces the open table by an edited one.
    pub fn edit(self, context: Context) {
        let present = self
            .history
            .with_untracked(|history| history.present().clone());
        if *present.context != context {
            let origin = if present.origin == Origin::Lesson {
                Origin::Lesson
            } else {
                Origin::Own
            };
            self.change(|history| {
                history.push(Document {
                    origin,
                    context: Arc::new(context),
                    ..present
                })
            });
        }
    }

    pub fn edit_with(self, change: impl FnOnce(&mut Context)) {
        let mut context = Context::clone(&self.table());
        change(&mut context);
        self.edit(context);
    }

    /// Opens another table. The one before stays in the library, and undo returns to it.
    pub fn open(self, origin: Origin, context: Context) {
        self.open_document(Document::new(origin, context));
    }

    pub fn open_example(self, example: &'static Example) {
        self.open(Origin::Example(example.id), example.context());
        self.view.kind.set(example.kind);
        self.view.method.set(example.method);
    }

    pub fn open_entry(self, entry: &Entry) {
        let Some(document) = Document::of(entry) else {
            return;
        };
        self.leave_lesson();
        let saved = self.library.saved;
        if saved.read_untracked().has_changed_elsewhere(&entry.id) {
            self.change_histories(|history| history.relocate(&entry.id, &fresh_id()));
        }
        saved.write_untracked().open(entry);
        self.open_document(document);
    }

    pub fn undo(self) {
        self.change(History::undo);
    }

    pub fn redo(self) {
        self.change(History::redo);
    }

    /// Shows a lesson's table, with an undo history of its own.
    pub fn borrow_for_lesson(self, context: Context) {
        if self.set_aside.with_value(Option::is_none) {
            self.set_aside
                .set_value(Some((self.history.get_untracked(), self.view.choices())));
        }
        self.change(|history| *history = History::new(Document::new(Origin::Lesson, context)));
    }

    /// Brings back the user's table and view as they were before the lesson.
    pub fn leave_lesson(self) {
        self.view.lesson.set(None);
        if let Some((own, choices)) = self.set_aside.try_update_value(Option::take).flatten() {
            self.change(|history| *history = own);
            self.view.choose(choices);
        }
    }

    /// Opens what was open last time, and tells of stored data that cannot be read.
    pub(super) fn resume(self) {
        let entries = self.library.saved.read_untracked().entries();
        let last = last_open().unwrap_or_default();
        let entry = entries.iter().find(|entry| entry.id == last);
        if let Some((entry, document)) = entry.zip(entry.and_then(Document::of)) {
            self.library.saved.write_untracked().open(entry);
            if document.context.journal().is_some() {
                self.view.panel.set(Panel::Explore);
            }
            self.history.set(History::new(document));
        } else if let Some(example) = last.strip_prefix(EXAMPLE_PREFIX).map(example) {
            self.view.kind.set(example.kind);
            self.view.method.set(example.method);
            self.history.set(History::new(Document::new(
                Origin::Example(example.id),
                example.context(),
            )));
        }
        if let Some(reason) = entries
            .iter()
            .find_map(|entry| entry.content.as_ref().err())
        {
            let text = format!(
                "A saved table cannot be opened: {reason}. It is kept as it is, and you can download it."
            );
            self.notices.offer(text, "Show", move || {
                self.view.dialog.set(Some(Dialog::Library))
            });
        }
    }

    fn open_document(self, document: Document) {
        self.leave_lesson();
        self.change(|history| history.push(document));
    }

    fn change(self, change: impl FnOnce(&mut History)) {
        let present = || {
            self.history
                .with_untracked(|history| history.present().clone())
        };
        let before = present();
        self.history.update(change);
        let after = present();
        if after == before {
            return;
        }
        let is_other_table = after.id != before.id;
        let renumbered = |side| after.context.names(side) != before.context.names(side);
        self.selections
            .forget(is_other_table, Dimension::ALL.map(renumbered));
        self.light.pointed.set(None);
        if is_other_table {
            self.view.cap.set(None);
        }
        self.keep(after, is_other_table);
    }

    fn keep(self, document: Document, is_other_table: bool) {
        if !matches!(document.origin, Origin::Link | Origin::Lesson) {
            super::link::clear_address();
        }
        let Document { id, context, .. } = document;
        match document.origin {
            Origin::Own if is_other_table => self.shelve(|saved| saved.return_to(&id, context)),
            Origin::Own => self.shelve(|saved| saved.save(&id, context)),
            Origin::Example(id) => remember_open(&format!("{EXAMPLE_PREFIX}{id}")),
            Origin::Link | Origin::Lesson => {}
        }
    }
}
