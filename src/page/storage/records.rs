//! Small texts that all windows share. What storage refuses is kept for as long as the tab.

use std::collections::BTreeMap;

use super::{Storage, Trouble};

pub struct Records<S> {
    storage: S,
    refused: BTreeMap<String, String>,
}

impl<S: Storage> Records<S> {
    pub fn new(storage: S) -> Self {
        Self {
            storage,
            refused: BTreeMap::new(),
        }
    }

    /// Read anew each time, since another window may have written it. Empty if there is none.
    pub fn get(&self, key: &str) -> String {
        let refused = self.refused.get(key).cloned();
        refused
            .or_else(|| self.storage.get(key))
            .unwrap_or_default()
    }

    /// An empty text removes the record.
    pub fn put(&mut self, key: &str, text: String) -> Result<(), Trouble> {
        self.refused.remove(key);
        if text.is_empty() {
            self.storage.remove(key);
            return Ok(());
        }
        let stored = self.storage.set(key, &text);
        if stored.is_err() {
            self.refused.insert(key.to_owned(), text);
        }
        stored
    }
}
