//! The user's tables: the saved, kept in step with the undo history and with other tabs.

use crate::page::storage::{Fork, SavedTables};
use crate::page::teaching::EXAMPLES;
use gloo::timers::callback::Interval;
use leptos::ev;
use leptos::prelude::*;

use super::Store;
use super::history::{History, Origin};
use super::storage::{Browser, ask_to_persist, remember_open};

/// No event says that the browser has room again.
const RETRY_MS: u32 = 2000;

#[derive(Clone, Copy)]
pub struct Library {
    /// Change it through [`Store::shelve`]. It also fires when another tab changes the storage.
    pub saved: RwSignal<SavedTables<Browser>>,
    /// Whether the browser has promised to keep the tables. `None` until it is asked.
    pub is_persistent: RwSignal<Option<bool>>,
}

impl Library {
    pub fn new() -> Self {
        Self {
            saved: RwSignal::new(SavedTables::new(Browser)),
            is_persistent: RwSignal::new(None),
        }
    }

    fn has_unsaved(self) -> bool {
        self.saved.read_untracked().unsaved().next().is_some()
    }

    /// Some browsers ask the user, so this waits until there is something to keep.
    fn ask_to_persist(self) {
        if self.is_persistent.get_untracked().is_none() {
            self.is_persistent.set(Some(false));
            ask_to_persist(move |is_granted| self.is_persistent.set(Some(is_granted)));
        }
    }
}

impl Store {
    /// Changes the saved, and has the undo history follow.
    pub fn shelve<T>(self, change: impl FnOnce(&mut SavedTables<Browser>) -> T) -> T {
        let mut saved = self.library.saved.write();
        let (result, forks) = (change(&mut saved), saved.take_forks());
        drop(saved);
        self.follow_shelf(&forks);
        result
    }

    pub fn rename(self, id: &str, title: &str) {
        if self.is_open(id)
            && !self
                .library
                .saved
                .read_untracked()
                .has_changed_elsewhere(id)
        {
            return self.edit_with(|context| context.set_title(title));
        }
        if let Some(old) = self.shelve(|saved| saved.rename(id, title)) {
            self.change_histories(|history| history.retitle(id, &old, title));
        }
    }

    pub fn delete(self, id: &str) {
        if self.is_open(id) {
            self.open_example(&EXAMPLES[0]);
        }
        self.shelve(|saved| saved.delete(id));
    }

    /// Retries what is unsaved, and has the browser ask before that is lost.
    pub(super) fn watch_storage(self) {
        let retry = move || {
            if self.library.has_unsaved() {
                self.shelve(SavedTables::retry);
            }
        };
        Interval::new(RETRY_MS, retry).forget();
        window_event_listener(ev::storage, move |_| {
            retry();
            self.library.saved.notify();
        });
        window_event_listener(ev::beforeunload, move |event| {
            retry();
            if self.library.has_unsaved() {
                event.prevent_default();
            }
        });
    }

    /// Changes the undo history, and the one that a lesson has set aside.
    pub(super) fn change_histories(self, change: impl Fn(&mut History)) {
        self.history.update(&change);
        if let Some((own, _)) = &mut *self.set_aside.write_value() {
            change(own);
        }
    }

    fn is_open(self, id: &str) -> bool {
        self.history.read_untracked().present().id == id
    }

    fn follow_shelf(self, forks: &[Fork]) {
        for Fork { from, to } in forks {
            self.change_histories(|history| history.relocate(from, to));
            self.notices.warn("Another tab has changed this table, so yours is saved as a separate copy. Both are under Tables.");
        }
        let open = self.history.read_untracked().present().clone();
        let is_stored =
            |saved: &SavedTables<Browser>| saved.unsaved().all(|entry| entry.id != open.id);
        if open.origin == Origin::Own && self.library.saved.with_untracked(is_stored) {
            remember_open(&open.id);
            self.library.ask_to_persist();
        }
    }
}
