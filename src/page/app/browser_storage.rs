//! The browser's storage. `docs/storage.md` fixes the keys.

use leptos::prelude::window;
use wasm_bindgen::prelude::*;

use crate::page::storage::{Storage, Trouble};

#[wasm_bindgen]
extern "C" {
    /// Throws on plain http, where browsers have no `navigator.storage`.
    #[wasm_bindgen(js_namespace = ["navigator", "storage"], catch)]
    fn persist() -> Result<js_sys::Promise, JsValue>;
}

/// Asks the browser not to delete this site's storage unasked, and tells whether it agrees.
pub fn ask_to_persist(on_answer: impl Fn(bool) + 'static) {
    let on_answer = Closure::new(move |answer: JsValue| on_answer(answer == JsValue::TRUE));
    if let Ok(promise) = persist() {
        drop(promise.then2(&on_answer, &on_answer));
        on_answer.forget();
    }
}

#[derive(Clone, Copy)]
pub enum Browser {
    AllTabs,
    ThisTab,
}

impl Browser {
    /// `None` where the browser forbids storage.
    fn storage(self) -> Option<web_sys::Storage> {
        match self {
            Self::AllTabs => window().local_storage().ok()?,
            Self::ThisTab => window().session_storage().ok()?,
        }
    }
}

impl Storage for Browser {
    fn keys(&self) -> Vec<String> {
        let Some(storage) = self.storage() else {
            return Vec::new();
        };
        (0..storage.length().unwrap_or(0))
            .filter_map(|index| storage.key(index).ok()?)
            .collect()
    }

    fn get(&self, key: &str) -> Option<String> {
        self.storage()?.get_item(key).ok()?
    }

    fn set(&self, key: &str, text: &str) -> Result<(), Trouble> {
        let storage = self.storage().ok_or(Trouble::Forbidden)?;
        storage.set_item(key, text).map_err(|_| Trouble::Full)
    }

    fn remove(&self, key: &str) {
        self.storage().map(|storage| storage.remove_item(key));
    }

    fn fresh_id(&self) -> String {
        let chance = (js_sys::Math::random() * f64::from(u32::MAX)) as u32;
        format!("{:x}-{chance:x}", self.now())
    }

    fn now(&self) -> u64 {
        js_sys::Date::now() as u64
    }
}
