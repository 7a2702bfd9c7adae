//! A browser's storage, which several windows can share.

use std::cell::{Cell, RefCell};
use std::collections::BTreeMap;

use tribase::page::storage::{Storage, Trouble};

#[derive(Default)]
pub struct Memory {
    pub values: RefCell<BTreeMap<String, String>>,
    /// No value may grow or be added.
    pub is_full: Cell<bool>,
    clock: Cell<u64>,
}

impl Storage for &Memory {
    fn keys(&self) -> Vec<String> {
        self.values.borrow().keys().cloned().collect()
    }

    fn get(&self, key: &str) -> Option<String> {
        self.values.borrow().get(key).cloned()
    }

    fn set(&self, key: &str, raw: &str) -> Result<(), Trouble> {
        if self.is_full.get() && self.get(key).is_none_or(|old| old.len() < raw.len()) {
            return Err(Trouble::Full);
        }
        self.values.borrow_mut().insert(key.into(), raw.into());
        Ok(())
    }

    fn remove(&self, key: &str) {
        self.values.borrow_mut().remove(key);
    }

    fn fresh_id(&self) -> String {
        format!("fresh-{}", self.now())
    }

    fn now(&self) -> u64 {
        1000 + self.clock.replace(self.clock.get() + 1)
    }
}
