//! The user's tables in browser storage. `docs/formats.md` fixes the keys and values.
//!
//! Each table has a key of its own, and a tab overwrites only a value that it has seen.

use leptos::prelude::*;
use tribase::context::Context;
use tribase::formats::{UnpackError, pack, unpack};
use web_sys::Storage;

const TABLE_PREFIX: &str = "tribase.table.";
const OPEN_KEY: &str = "tribase.open";
const VERSION: u32 = 1;
/// A larger table may pack well, and still be past the limit for unpacking.
const SURELY_READABLE_CELLS: u64 = 1 << 27;

/// A stored table, readable or not.
#[derive(Clone, PartialEq)]
pub struct Entry {
    pub id: String,
    pub raw: String,
    /// When it was saved, in milliseconds since 1970, and the table.
    pub content: Result<(u64, Context), UnpackError>,
}

#[derive(Clone, Copy)]
pub struct Library {
    /// Why the last change could not be kept.
    pub trouble: RwSignal<Option<&'static str>>,
    /// Fires when this tab or another changes the stored tables.
    pub changed: Trigger,
    /// What this tab has deleted, for undo.
    pub deleted: RwSignal<Vec<Entry>>,
    /// The ids and values that this tab has read or written.
    seen: StoredValue<Vec<(String, String)>>,
}

/// `None` where the browser forbids storage.
pub fn storage() -> Option<Storage> {
    window().local_storage().ok()?
}

fn tab_storage() -> Option<Storage> {
    window().session_storage().ok()?
}

pub fn fresh_id() -> String {
    format!(
        "{:x}-{:x}",
        js_sys::Date::now() as u64,
        (js_sys::Math::random() * f64::from(u32::MAX)) as u32
    )
}

impl Library {
    pub fn new() -> Self {
        Self {
            trouble: RwSignal::new(None),
            changed: Trigger::new(),
            deleted: RwSignal::default(),
            seen: StoredValue::default(),
        }
    }

    /// Unreadable ones first, then the newest.
    pub fn entries(self) -> Vec<Entry> {
        let Some(storage) = storage() else {
            return Vec::new();
        };
        let keys =
            (0..storage.length().unwrap_or(0)).filter_map(|index| storage.key(index).ok()?);
        let saved = |entry: &Entry| entry.content.as_ref().map_or(u64::MAX, |(saved, _)| *saved);
        let mut entries: Vec<Entry> = Vec::new();
        for entry in keys.filter_map(|key| self.entry(key.strip_prefix(TABLE_PREFIX)?)) {
            entries.insert(
                entries.partition_point(|other| saved(other) > saved(&entry)),
                entry,
            );
        }
        entries
    }

    pub fn entry(self, id: &str) -> Option<Entry> {
        let raw = stored(id)?;
        Some(Entry {
            id: id.to_owned(),
            content: decode(&raw),
            raw,
        })
    }

    /// Whether someone else has written this table since this tab last read or wrote it.
    pub fn has_changed_elsewhere(self, id: &str) -> bool {
        stored(id).is_some_and(|raw| !self.seen.read_value().contains(&(id.to_owned(), raw)))
    }

    /// Notes that this tab works from this stored value.
    pub fn acknowledge(self, id: &str, raw: String) {
        self.seen.update_value(|seen| {
            seen.retain(|(other, _)| other != id);
            seen.push((id.to_owned(), raw));
        });
    }

    /// Saves the open table. If that fails, `trouble` says why.
    pub fn save(self, id: &str, context: &Context) -> bool {
        self.put(id, context)
            .map(|raw| self.acknowledge(id, raw))
            .is_some()
    }

    /// Stores a table that is not open, and returns what was written.
    pub fn put(self, id: &str, context: &Context) -> Option<String> {
        let raw = format!("{VERSION} {} {}", js_sys::Date::now() as u64, pack(context));
        let cells: u64 = context.shape().iter().map(|&len| len as u64).product();
        if cells > SURELY_READABLE_CELLS && decode(&raw).is_err() {
            self.trouble
                .set(Some("This table is too large to keep in the browser"));
            return None;
        }
        self.write(id, &raw).then_some(raw)
    }

    pub fn write(self, id: &str, raw: &str) -> bool {
        let trouble = match storage().map(|storage| storage.set_item(&key(id), raw)) {
            None => Some("This browser forbids storage"),
            Some(Err(_)) => Some("The browser’s storage is full"),
            Some(Ok(())) => None,
        };
        self.trouble.set(trouble);
        self.changed.notify();
        trouble.is_none()
    }

    pub fn delete(self, id: &str) {
        storage().and_then(|storage| storage.remove_item(&key(id)).ok());
        self.changed.notify();
    }

    /// What this tab had open before a reload, or else what any tab had open last.
    pub fn last_open(self) -> Option<String> {
        [tab_storage(), storage()]
            .into_iter()
            .find_map(|storage| storage?.get_item(OPEN_KEY).ok()?)
    }

    pub fn remember_open(self, what: &str) {
        for storage in [tab_storage(), storage()].into_iter().flatten() {
            // Failing to note this loses no work.
            storage.set_item(OPEN_KEY, what).ok();
        }
    }
}

fn key(id: &str) -> String {
    format!("{TABLE_PREFIX}{id}")
}

fn stored(id: &str) -> Option<String> {
    storage()?.get_item(&key(id)).ok()?
}

fn decode(raw: &str) -> Result<(u64, Context), UnpackError> {
    let mut fields = raw.splitn(3, ' ');
    match (
        fields
            .next()
            .and_then(|version| version.parse::<u32>().ok()),
        fields.next(),
        fields.next(),
    ) {
        (Some(VERSION), Some(saved), Some(packed)) => Ok((
            saved.parse().map_err(|_| UnpackError::Damaged)?,
            unpack(packed)?,
        )),
        (Some(version), ..) if version > VERSION => Err(UnpackError::NewerVersion),
        _ => Err(UnpackError::Damaged),
    }
}
