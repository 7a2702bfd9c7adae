//! One saved table. `docs/storage.md` fixes its text, and every later release must read it.

use std::sync::Arc;

use crate::context::Context;
use crate::formats::{UnpackError, pack, unpack};

const VERSION: u32 = 1;
/// A larger table may pack well, and still be past the limit for unpacking.
const SURELY_READABLE_CELLS: u64 = 1 << 27;

/// Why a table is not stored.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
pub enum Trouble {
    #[error("the browser’s storage is full")]
    Full,
    #[error("this browser forbids storage")]
    Forbidden,
    #[error("the table is too large to keep in the browser")]
    TooLarge,
}

/// A saved table, readable or not.
#[derive(Clone, Debug, PartialEq)]
pub struct Entry {
    pub id: String,
    /// Its text in storage.
    pub raw: String,
    /// When it was saved, in milliseconds since 1970, and the table.
    pub content: Result<(u64, Arc<Context>), UnpackError>,
    /// Set while only this tab has it.
    pub trouble: Option<Trouble>,
}

impl Entry {
    pub(super) fn read(id: String, raw: String) -> Self {
        Self {
            id,
            content: decode(&raw),
            raw,
            trouble: None,
        }
    }

    pub(super) fn of(id: String, time: u64, context: Arc<Context>) -> Self {
        let raw = format!("{VERSION} {time} {}", pack(&context));
        let cells: u64 = context.shape().iter().map(|&len| len as u64).product();
        let is_too_large = cells > SURELY_READABLE_CELLS && decode(&raw).is_err();
        Self {
            id,
            raw,
            content: Ok((time, context)),
            trouble: is_too_large.then_some(Trouble::TooLarge),
        }
    }

    pub fn table(&self) -> Option<&Arc<Context>> {
        self.content.as_ref().ok().map(|(_, context)| context)
    }

    /// Empty if it has none, or cannot be read.
    pub fn title(&self) -> &str {
        self.table().map_or("", |context| context.title())
    }

    /// The text without the time of saving.
    pub(super) fn packed(&self) -> &str {
        match self.raw.rsplit_once(' ') {
            Some((_, packed)) if self.content.is_ok() => packed,
            _ => &self.raw,
        }
    }
}

fn decode(raw: &str) -> Result<(u64, Arc<Context>), UnpackError> {
    let mut fields = raw.splitn(3, ' ');
    let version = fields.next().and_then(|version| version.parse().ok());
    match (version, fields.next(), fields.next()) {
        (Some(VERSION), Some(saved), Some(packed)) => Ok((
            saved.parse().map_err(|_| UnpackError::Damaged)?,
            Arc::new(unpack(packed)?),
        )),
        (Some(version), ..) if version > VERSION => Err(UnpackError::NewerVersion),
        _ => Err(UnpackError::Damaged),
    }
}
