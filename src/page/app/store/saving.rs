//! Keeps this tab and the browser's storage in step.

use gloo::timers::callback::Interval;
use leptos::ev;
use leptos::prelude::*;

use super::Store;
use crate::page::app::browser_storage::ask_to_persist;
use crate::page::app::reactive::effect;
use crate::page::storage::SavedTables;

/// No event says that the browser has room again.
const RETRY_MS: u32 = 2000;

impl Store {
    /// Retries what is unsaved, and has the browser ask before that is lost.
    pub(super) fn watch_storage(self) {
        let has_unsaved = move || self.peek(|state| state.saved().unsaved().next().is_some());
        // It also has all that is shown from storage read again.
        let retry = move || {
            self.change(|state| state.change_saved(SavedTables::retry));
        };
        let retry_if_needed = move || {
            if has_unsaved() {
                retry();
            }
        };
        Interval::new(RETRY_MS, retry_if_needed).forget();
        window_event_listener(ev::storage, move |_| retry());
        window_event_listener(ev::beforeunload, move |event| {
            retry_if_needed();
            if has_unsaved() {
                event.prevent_default();
            }
        });
        // Some browsers ask the user, so this waits until there is something to keep.
        let has_stored =
            Memo::new(move |had| had == Some(&true) || self.read(|state| state.is_stored()));
        effect(move || {
            if has_stored.get() {
                ask_to_persist(move |is_granted| self.is_persistent.set(is_granted));
            }
        });
    }
}
