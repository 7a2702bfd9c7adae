//! All saved tables as one file. `docs/storage.md` fixes it, and every later release must read it.
//!
//! It holds each table's stored text, so that what cannot be opened today is not lost either.

use serde::{Deserialize, Serialize};

use super::{Entry, Trouble};
use crate::formats::{MAX_FILE_BYTES, Written};

const FORMAT: &str = "tribase-tables";
const VERSION: u32 = 1;
/// The name of the format stands within this many bytes of the start.
const HEAD_BYTES: usize = 64;

#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
pub enum BackupError {
    #[error("this is no file of all tables; use Open for a single table")]
    Foreign,
    #[error("the file has version {0}, from a newer Tribase; this one reads version {VERSION}")]
    NewerVersion(u32),
    #[error("the file is damaged or cut off: {0}")]
    Damaged(String),
    #[error("the tables are larger than the limit of {} MiB for a file; export them one by one", MAX_FILE_BYTES >> 20)]
    TooLarge,
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Backup {
    tables: Vec<Table>,
    /// The titles of tables whose text could not be read again.
    too_large: Vec<String>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
struct Table {
    /// For people who look into the file.
    #[serde(default)]
    title: String,
    value: String,
}

#[derive(Serialize, Deserialize)]
struct File<T> {
    format: String,
    version: u32,
    tables: T,
}

impl Backup {
    pub fn of(entries: &[Entry]) -> Self {
        let (mut tables, mut too_large) = (Vec::new(), Vec::new());
        for entry in entries {
            let (title, value) = (entry.title().to_owned(), entry.raw.clone());
            match entry.trouble {
                Some(Trouble::TooLarge) => too_large.push(title),
                _ => tables.push(Table { title, value }),
            }
        }
        Self { tables, too_large }
    }

    /// Whether a file begins as a backup does.
    pub fn looks_like(bytes: &[u8]) -> bool {
        let head = String::from_utf8_lossy(&bytes[..bytes.len().min(HEAD_BYTES)]);
        let head: String = head.split_whitespace().collect();
        head.contains(&format!("\"format\":\"{FORMAT}\""))
    }

    pub fn write(&self) -> Result<Written, BackupError> {
        let file = File {
            format: FORMAT.to_owned(),
            version: VERSION,
            tables: &self.tables,
        };
        let text = serde_json::to_string_pretty(&file).map_err(damaged)? + "\n";
        if text.len() > MAX_FILE_BYTES {
            return Err(BackupError::TooLarge);
        }
        let loss = |title| format!("“{title}” is too large for this file: export it by itself.");
        let losses = self.too_large.iter().map(loss).collect();
        Ok(Written { text, losses })
    }

    pub fn read(bytes: &[u8]) -> Result<Self, BackupError> {
        let bytes = bytes.strip_prefix("\u{FEFF}".as_bytes()).unwrap_or(bytes);
        // A later version may hold its tables in another way.
        match serde_json::from_slice::<File<Option<serde::de::IgnoredAny>>>(bytes) {
            Ok(file) if file.format != FORMAT => Err(BackupError::Foreign),
            Ok(file) if file.version > VERSION => Err(BackupError::NewerVersion(file.version)),
            Err(_) if !Self::looks_like(bytes) => Err(BackupError::Foreign),
            _ => Ok(Self {
                tables: serde_json::from_slice::<File<_>>(bytes)
                    .map_err(damaged)?
                    .tables,
                too_large: Vec::new(),
            }),
        }
    }

    pub fn append(&mut self, other: Self) {
        self.tables.extend(other.tables);
    }

    pub(super) fn into_values(self) -> impl Iterator<Item = String> {
        self.tables.into_iter().map(|table| table.value)
    }
}

fn damaged(error: serde_json::Error) -> BackupError {
    BackupError::Damaged(error.to_string())
}
