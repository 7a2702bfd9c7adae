//! The browser's storage, as several tabs share it.
//!
//! A tab overwrites only a table that it has seen. What storage refuses stays in the tab, and counts
//! as the table until a retry succeeds.

mod backup;
mod entry;
mod records;
mod wording;

use std::collections::BTreeMap;
use std::sync::Arc;

use rustc_hash::FxHashSet;

pub use backup::{Backup, BackupError};
pub use entry::{Entry, Trouble};
pub use records::Records;
pub use wording::{table_name, unsaved_warning};

use crate::context::Context;

const TABLE_PREFIX: &str = "tribase.table.";

/// Texts by their keys, with the clock and the chance that go into them.
pub trait Storage: Copy {
    fn keys(&self) -> Vec<String>;
    fn get(&self, key: &str) -> Option<String>;
    fn set(&self, key: &str, text: &str) -> Result<(), Trouble>;
    fn remove(&self, key: &str);
    fn fresh_id(&self) -> String;
    /// Milliseconds since 1970.
    fn now(&self) -> u64;
}

/// Another tab has changed the table `from`, so this tab's version of it is now `to`.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Fork {
    pub from: String,
    pub to: String,
}

/// What became of the tables of a backup.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Restored {
    pub added: usize,
    pub already_there: usize,
    /// Those of the added ones that cannot be opened.
    pub unreadable: usize,
}

struct Unsaved {
    entry: Entry,
    /// The stored value that it is meant to overwrite.
    replaces: Option<String>,
}

pub struct SavedTables<S> {
    storage: S,
    /// For each table that this tab has had open, the value that its undo history works from.
    seen: BTreeMap<String, String>,
    unsaved: BTreeMap<String, Unsaved>,
    deleted: Vec<Entry>,
    forks: Vec<Fork>,
}

impl<S: Storage> SavedTables<S> {
    pub fn new(storage: S) -> Self {
        Self {
            storage,
            seen: BTreeMap::new(),
            unsaved: BTreeMap::new(),
            deleted: Vec::new(),
            forks: Vec::new(),
        }
    }

    /// Unreadable ones first, then the newest.
    pub fn entries(&self) -> Vec<Entry> {
        let mut entries: Vec<Entry> = self.unsaved().cloned().collect();
        let keys = self.storage.keys();
        entries.extend(
            (keys.iter().filter_map(|key| key.strip_prefix(TABLE_PREFIX)))
                .filter(|&id| !self.unsaved.contains_key(id))
                .filter_map(|id| self.entry(id)),
        );
        entries.sort_by_key(|entry| entry.content.as_ref().ok().map(|(time, _)| u64::MAX - time));
        entries
    }

    pub fn entry(&self, id: &str) -> Option<Entry> {
        match self.unsaved.get(id) {
            Some(unsaved) => Some(unsaved.entry.clone()),
            None => Some(Entry::read(id.to_owned(), self.storage.get(&key(id))?)),
        }
    }

    /// The tables that closing the tab would lose.
    pub fn unsaved(&self) -> impl Iterator<Item = &Entry> {
        self.unsaved.values().map(|unsaved| &unsaved.entry)
    }

    /// What [`SavedTables::undelete`] would bring back.
    pub fn last_deleted(&self) -> Option<&Entry> {
        self.deleted.last()
    }

    /// The forks since the last call. The undo history must follow them.
    pub fn take_forks(&mut self) -> Vec<Fork> {
        std::mem::take(&mut self.forks)
    }

    /// Whether the table is no longer what this tab last opened or saved.
    pub fn has_changed_elsewhere(&self, id: &str) -> bool {
        let present = match self.unsaved.get(id) {
            Some(unsaved) => Some(unsaved.entry.raw.clone()),
            None => self.storage.get(&key(id)),
        };
        present.is_some_and(|raw| self.seen.get(id) != Some(&raw))
    }

    /// Notes that this tab works from this entry.
    pub fn open(&mut self, entry: &Entry) {
        self.seen.insert(entry.id.clone(), entry.raw.clone());
    }

    /// Like [`SavedTables::save`], but merely coming back to a table is no reason to write it.
    pub fn return_to(&mut self, id: &str, context: Arc<Context>) {
        match self.entry(id) {
            Some(entry) if entry.table() == Some(&context) => self.open(&entry),
            _ => self.save(id, context),
        }
    }

    /// Saves the open table.
    pub fn save(&mut self, id: &str, context: Arc<Context>) {
        let id = if self.has_changed_elsewhere(id) {
            self.fork(id)
        } else {
            id.to_owned()
        };
        let entry = Entry::of(id, self.storage.now(), context);
        self.open(&entry);
        self.put(entry);
    }

    /// Changes the title alone. Returns the old one if the undo history must follow.
    pub fn rename(&mut self, id: &str, title: &str) -> Option<String> {
        let old = self.entry(id)?.table()?.clone();
        let mut renamed = Context::clone(&old);
        renamed.set_title(title);
        let entry = Entry::of(id.to_owned(), self.storage.now(), Arc::new(renamed));
        let is_seen = !self.has_changed_elsewhere(id);
        if is_seen {
            self.open(&entry);
        }
        self.put(entry);
        is_seen.then(|| old.title().to_owned())
    }

    pub fn duplicate(&mut self, id: &str) {
        if let Some(original) = self.entry(id).as_ref().and_then(Entry::table) {
            let mut copy = Context::clone(original);
            copy.set_title(&format!("{} (copy)", original.title()));
            let (id, now) = (self.storage.fresh_id(), self.storage.now());
            self.put(Entry::of(id, now, Arc::new(copy)));
        }
    }

    pub fn delete(&mut self, id: &str) {
        self.deleted.extend(self.entry(id));
        // What another tab has stored meanwhile is not what the user means to delete.
        if !self.is_overtaken(id) {
            self.storage.remove(&key(id));
        }
        self.unsaved.remove(id);
        self.retry();
    }

    /// Removes a table as if it had never been saved, unless another tab has changed it.
    pub fn unsave(&mut self, id: &str) -> bool {
        let is_own = !self.has_changed_elsewhere(id) && !self.is_overtaken(id);
        if is_own {
            self.storage.remove(&key(id));
        }
        self.unsaved.remove(id);
        is_own
    }

    /// Brings back the table that was deleted last, unless an undo has done so.
    pub fn undelete(&mut self) {
        let Some(mut entry) = self.deleted.pop() else {
            return;
        };
        match self.entry(&entry.id) {
            Some(present) if present.packed() == entry.packed() => return,
            Some(_) => entry.id = self.storage.fresh_id(),
            None => {}
        }
        self.put(entry);
    }

    /// Adds the tables that are not there yet, and changes none that are.
    pub fn restore(&mut self, backup: Backup) -> Restored {
        let entries = self.entries();
        let present: FxHashSet<&str> = entries.iter().map(Entry::packed).collect();
        let mut restored = Restored::default();
        for raw in backup.into_values() {
            let entry = Entry::read(self.storage.fresh_id(), raw);
            if present.contains(entry.packed()) {
                restored.already_there += 1;
            } else {
                restored.added += 1;
                restored.unreadable += usize::from(entry.content.is_err());
                self.hold(entry);
            }
        }
        self.retry();
        restored
    }

    /// Tries to store all that is unsaved. Tells whether any of it is stored now.
    pub fn retry(&mut self) -> bool {
        let before = self.unsaved.len();
        for id in self.unsaved.keys().cloned().collect::<Vec<_>>() {
            let is_overtaken = self.is_overtaken(&id);
            let Some(mut unsaved) = self.unsaved.remove(&id) else {
                continue;
            };
            if is_overtaken {
                (unsaved.entry.id, unsaved.replaces) = (self.fork(&id), None);
            }
            let entry = &mut unsaved.entry;
            if entry.trouble != Some(Trouble::TooLarge) {
                entry.trouble = self.storage.set(&key(&entry.id), &entry.raw).err();
            }
            if entry.trouble.is_some() {
                self.unsaved.insert(entry.id.clone(), unsaved);
            }
        }
        self.unsaved.len() < before
    }

    fn put(&mut self, entry: Entry) {
        self.hold(entry);
        self.retry();
    }

    fn hold(&mut self, entry: Entry) {
        let replaces = match self.unsaved.remove(&entry.id) {
            Some(earlier) => earlier.replaces,
            None => self.storage.get(&key(&entry.id)),
        };
        self.unsaved
            .insert(entry.id.clone(), Unsaved { entry, replaces });
    }

    /// Whether another tab has written the table while this one's changes were waiting.
    fn is_overtaken(&self, id: &str) -> bool {
        self.unsaved.get(id).is_some_and(|unsaved| {
            let stored = self.storage.get(&key(id));
            stored.is_some() && stored != unsaved.replaces
        })
    }

    fn fork(&mut self, id: &str) -> String {
        let (from, to) = (id.to_owned(), self.storage.fresh_id());
        if let Some(seen) = self.seen.remove(id) {
            self.seen.insert(to.clone(), seen);
        }
        self.forks.push(Fork {
            from,
            to: to.clone(),
        });
        to
    }
}

fn key(id: &str) -> String {
    format!("{TABLE_PREFIX}{id}")
}
