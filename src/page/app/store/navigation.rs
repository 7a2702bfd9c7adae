//! Links, reload, and the browser's Back and Forward. Each entry of its history holds a place.

use gloo::timers::callback::Timeout;
use leptos::ev;
use leptos::prelude::*;
use wasm_bindgen::JsValue;

use super::{Origin, Store};
use crate::page::app::browser_storage::Browser;
use crate::page::app::events::on_leaving;
use crate::page::app::live::PageState;
use crate::page::app::reactive::{Edge, after_frame, effect, show_if_stacked};
use crate::page::state::State;
use crate::page::storage::Storage;

/// Safari allows a hundred changes of the history in half a minute.
const CALM_MS: u32 = 400;
/// An entry cannot be relied on to take a change while its page goes, so the last is kept here too.
const LAST_ENTRY_KEY: &str = "tribase.entry";
const VERSION_1_PLACE_KEY: &str = "tribase.place";

#[derive(Clone, Default)]
struct Entry {
    id: String,
    /// The table that the fragment in the address stands for.
    linked: String,
}

impl Store {
    /// A link to the table and to what is on screen.
    pub fn link(self) -> String {
        address() + &self.peek(State::link)
    }

    pub(super) fn follow_navigation(self) {
        let entry = StoredValue::new(Entry::default());
        let own = entry_text();
        let last = Browser::ThisTab.get(LAST_ENTRY_KEY);
        let is_newer = |last: &String| {
            own.as_ref()
                .is_none_or(|own| parted(own).0 == parted(last).0)
        };
        if let Some(text) = last.filter(is_newer).or(own.clone()) {
            self.change(|state| state.resume(parted(&text).1));
        }
        if let Some(place) = Browser::ThisTab.get(VERSION_1_PLACE_KEY) {
            Browser::ThisTab.remove(VERSION_1_PLACE_KEY);
            self.change(|state| state.resume_version_1(&place));
        }
        entry.set_value(self.arrive(own));
        window_event_listener(ev::popstate, move |_| {
            let own = entry_text();
            if let Some(text) = &own {
                self.change(|state| state.return_to(parted(text).1));
            }
            entry.set_value(self.arrive(own));
        });
        let is_due = StoredValue::new(false);
        effect(move || {
            if self.read(State::has_moved) {
                self.change(State::settle);
                entry.write_value().id = Browser::ThisTab.fresh_id();
                self.note(&entry.get_value(), web_sys::History::push_state_with_url);
            }
            let note = move || {
                is_due.set_value(false);
                // The browser may have moved to another entry, and be about to say so.
                if entry_text().is_some_and(|text| parted(&text).0 == entry.get_value().id) {
                    self.note(&entry.get_value(), web_sys::History::replace_state_with_url);
                }
            };
            if !std::mem::replace(&mut is_due.write_value(), true) {
                Timeout::new(CALM_MS, note).forget();
            }
        });
        // On a phone the table comes first, and a link is about what lies below it.
        let arrived = Memo::new(move |last: Option<&Option<String>>| {
            let is_drawn = |state: &PageState| {
                state.origin() == Origin::Link && state.base().current().is_some()
            };
            let id =
                self.read(|state| is_drawn(state).then(|| state.open_document_id().to_owned()));
            id.or(last.cloned().flatten())
        });
        effect(move || {
            if arrived.read().is_some() {
                after_frame(|| {
                    show_if_stacked(".results:not(:has(.on-stage)), .on-stage", Edge::Top)
                });
            }
        });
        on_leaving(move || {
            let text = self.text_of(&entry.get_value());
            if Browser::ThisTab.set(LAST_ENTRY_KEY, &text).is_err() {
                Browser::ThisTab.remove(LAST_ENTRY_KEY);
            }
        });
    }

    /// An entry with no text is new, and its address may be a link.
    fn arrive(self, text: Option<String>) -> Entry {
        let id = text.map(|text| parted(&text).0.to_owned());
        if id.is_none() {
            self.change(|state| state.follow_link(&fragment()));
        }
        self.change(State::settle);
        let entry = Entry {
            id: id.unwrap_or_else(|| Browser::ThisTab.fresh_id()),
            linked: self.peek(|state| state.open_document_id().to_owned()),
        };
        self.note(&entry, web_sys::History::replace_state_with_url);
        entry
    }

    fn note(self, entry: &Entry, write: Write) {
        let is_linked = self.peek(|state| {
            state.open_document_id() == entry.linked
                && matches!(state.origin(), Origin::Link | Origin::Lesson)
        });
        let address = address() + &if is_linked { fragment() } else { String::new() };
        let text = JsValue::from(self.text_of(entry));
        Browser::ThisTab.remove(LAST_ENTRY_KEY);
        if let Ok(history) = window().history() {
            write(&history, &text, "", Some(&address)).ok();
        }
    }

    fn text_of(self, entry: &Entry) -> String {
        format!("{} {}", entry.id, self.peek(State::place))
    }
}

type Write = fn(&web_sys::History, &JsValue, &str, Option<&str>) -> Result<(), JsValue>;

fn entry_text() -> Option<String> {
    window().history().ok()?.state().ok()?.as_string()
}

/// The id of an entry, and its place.
fn parted(text: &str) -> (&str, &str) {
    text.split_once(' ').unwrap_or_default()
}

fn fragment() -> String {
    window().location().hash().unwrap_or_default()
}

/// The address of the page, with no fragment.
fn address() -> String {
    let href = window().location().href().unwrap_or_default();
    href.split('#').next().unwrap_or_default().to_owned()
}
