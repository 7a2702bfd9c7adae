//! Why a file was refused.

use std::fmt;

use serde::{Deserialize, Serialize};

use super::{MAX_FILE_BYTES, ReadOptions, Switch};
use crate::context::ContextError;

pub(super) type Result<T> = std::result::Result<T, ReadError>;

/// The cause of a refusal, and its place.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize, thiserror::Error)]
#[non_exhaustive]
pub struct ReadError {
    /// A lower-case clause.
    pub cause: String,
    /// Empty for a paste.
    pub file: String,
    /// Empty outside workbooks.
    pub sheet: String,
    /// The line, or the sheet's row, counted from 1.
    pub line: Option<usize>,
    /// An option that may make the file readable.
    pub switch: Option<Switch>,

    /// The readings to choose from, where none is clearly the best.
    pub candidates: Vec<Alternative>,
}

/// One way to read a file that can be read in several.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Alternative {
    /// Such as "triples under a header".
    pub layout: String,
    /// What speaks for it, as a lower-case clause.
    pub reason: String,
    /// All the options that lead to it.
    pub options: ReadOptions,
    /// The sizes that it comes to, or why it fails.
    pub outcome: String,
}

impl Alternative {
    pub(super) fn new(layout: impl Into<String>, reason: &str, options: ReadOptions) -> Self {
        Self {
            layout: layout.into(),
            reason: reason.to_owned(),
            options,
            outcome: String::new(),
        }
    }
}

impl ReadError {
    pub(super) fn new(cause: impl Into<String>) -> Self {
        Self {
            cause: cause.into(),
            file: String::new(),
            sheet: String::new(),
            line: None,
            switch: None,

            candidates: Vec::new(),
        }
    }

    pub(super) fn asking(cause: impl Into<String>, candidates: Vec<Alternative>) -> Self {
        Self {
            candidates,
            ..Self::new(cause)
        }
    }

    pub(super) fn on_line(line: usize, cause: impl Into<String>) -> Self {
        Self::new(cause).at(line)
    }

    pub(super) fn too_large(what: &str) -> Self {
        let limit = MAX_FILE_BYTES >> 20;
        Self::new(format!("{what} is larger than the limit of {limit} MiB"))
    }

    /// Gives the error a line, unless it has one.
    pub(super) fn at(mut self, line: usize) -> Self {
        self.line.get_or_insert(line);
        self
    }

    pub(super) fn suggesting(mut self, switch: Switch) -> Self {
        self.switch = Some(switch);
        self
    }
}

impl From<ContextError> for ReadError {
    fn from(error: ContextError) -> Self {
        Self::new(error.to_string())
    }
}

impl fmt::Display for ReadError {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        let in_sheet = !self.sheet.is_empty();
        let unit = if in_sheet { "row" } else { "line" };
        let place = [
            (!self.file.is_empty()).then(|| self.file.clone()),
            in_sheet.then(|| format!("sheet {}", shown(&self.sheet))),
            self.line.map(|line| format!("{unit} {line}")),
        ];
        let place: Vec<String> = place.into_iter().flatten().collect();
        if !place.is_empty() {
            write!(formatter, "{}: ", place.join(", "))?;
        }
        formatter.write_str(&self.cause)
    }
}

/// A user's text in quotes, cut short enough for a message.
pub(super) fn shown(text: &str) -> String {
    match text.char_indices().nth(48) {
        Some((end, _)) => format!("“{}…”", &text[..end]),
        None => format!("“{text}”"),
    }
}

/// The first few of `names`, and how many more there are.
pub(super) fn shown_few(names: &[impl AsRef<str>]) -> String {
    const FEW: usize = 4;
    let first = names.iter().take(FEW).map(|name| shown(name.as_ref()));
    let first = first.collect::<Vec<_>>().join(", ");
    match names.len().saturating_sub(FEW) {
        0 => first,
        more => format!("{first} and {more} more"),
    }
}
