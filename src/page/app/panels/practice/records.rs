//! Where a student's work is kept: in the browser's storage, and in memory where that fails.

use std::collections::HashMap;

use leptos::prelude::*;

use crate::page::app::notices::Notices;
use crate::page::app::store::storage;

const PREFIX: &str = "tribase.practice.";

#[derive(Clone, Copy)]
pub struct Records {
    /// What this tab has written.
    written: RwSignal<HashMap<String, String>>,
    notices: Notices,
}

impl Records {
    pub fn new(notices: Notices) -> Self {
        let written = RwSignal::default();
        Self { written, notices }
    }

    pub fn get(self, name: &str) -> String {
        let stored = || storage()?.get_item(&format!("{PREFIX}{name}")).ok()?;
        (self.written.read().get(name).cloned().or_else(stored)).unwrap_or_default()
    }

    pub fn put(self, name: &str, text: String) {
        let kept =
            storage().and_then(|storage| storage.set_item(&format!("{PREFIX}{name}"), &text).ok());
        if kept.is_none() {
            self.notices.warn("The browser has no room for your practice work, so it lasts only until this tab closes.");
        }
        self.written.write().insert(name.to_owned(), text);
    }
}
