//! The browser's storage. `docs/formats.md` fixes the keys.

use crate::page::storage::{Storage, Trouble};
use leptos::prelude::window;
use wasm_bindgen::prelude::*;

const TABLE_PREFIX: &str = "tribase.table.";
const OPEN_KEY: &str = "tribase.open";
const PLACE_KEY: &str = "tribase.place";

#[wasm_bindgen]
extern "C" {
    /// Throws on plain http, where browsers have no `navigator.storage`.
    #[wasm_bindgen(js_namespace = ["navigator", "storage"], catch)]
    fn persist() -> Result<js_sys::Promise, JsValue>;
}

/// `None` where the browser forbids storage.
pub fn storage() -> Option<web_sys::Storage> {
    window().local_storage().ok()?
}

pub fn fresh_id() -> String {
    format!(
        "{:x}-{:x}",
        js_sys::Date::now() as u64,
        (js_sys::Math::random() * f64::from(u32::MAX)) as u32
    )
}

/// Asks the browser not to delete this site's storage unasked, and tells whether it agrees.
pub fn ask_to_persist(on_answer: impl Fn(bool) + 'static) {
    let on_answer = Closure::new(move |answer: JsValue| on_answer(answer == JsValue::TRUE));
    if let Ok(promise) = persist() {
        drop(promise.then2(&on_answer, &on_answer));
        on_answer.forget();
    }
}

/// This tab's storage, and then that of all tabs.
fn storages() -> impl Iterator<Item = web_sys::Storage> {
    tab_storage().into_iter().chain(storage())
}

fn tab_storage() -> Option<web_sys::Storage> {
    window().session_storage().ok()?
}

/// Where this tab was before a reload. It is told once.
pub fn take_place() -> Option<String> {
    let storage = tab_storage()?;
    let place = storage.get_item(PLACE_KEY).ok()?;
    storage.remove_item(PLACE_KEY).ok();
    place
}

pub fn remember_place(place: &str) {
    tab_storage().and_then(|storage| storage.set_item(PLACE_KEY, place).ok());
}

/// What this tab had open before a reload, or else what any tab had open last.
pub fn last_open() -> Option<String> {
    storages().find_map(|storage| storage.get_item(OPEN_KEY).ok()?)
}

pub fn remember_open(what: &str) {
    for storage in storages() {
        // Failing to note this loses no work.
        storage.set_item(OPEN_KEY, what).ok();
    }
}

/// Local storage, with a key for each table.
pub struct Browser;

impl Storage for Browser {
    fn ids(&self) -> Vec<String> {
        let Some(storage) = storage() else {
            return Vec::new();
        };
        (0..storage.length().unwrap_or(0))
            .filter_map(|index| storage.key(index).ok()?)
            .filter_map(|key| key.strip_prefix(TABLE_PREFIX).map(str::to_owned))
            .collect()
    }

    fn get(&self, id: &str) -> Option<String> {
        storage()?.get_item(&key(id)).ok()?
    }

    fn set(&self, id: &str, raw: &str) -> Result<(), Trouble> {
        let storage = storage().ok_or(Trouble::Forbidden)?;
        storage.set_item(&key(id), raw).map_err(|_| Trouble::Full)
    }

    fn remove(&self, id: &str) {
        storage().and_then(|storage| storage.remove_item(&key(id)).ok());
    }

    fn fresh_id(&self) -> String {
        fresh_id()
    }

    fn now(&self) -> u64 {
        js_sys::Date::now() as u64
    }
}

fn key(id: &str) -> String {
    format!("{TABLE_PREFIX}{id}")
}
