//! Bases and derivations for people and for other programs: text, CSV, JSON and LaTeX.

mod concepts;
mod json;
mod latex;
mod listing;
mod plain;

use std::io::{self, Write};

use serde::{Deserialize, Serialize};

pub use concepts::ListError;
pub use json::{JsonBase, JsonImplication, JsonLine, JsonSet, write_json};
pub use latex::{ExportError, export_derivation, export_table};
pub use listing::Listing;
pub use plain::visible;

use crate::basis::Base;
use crate::context::Context;
use crate::logic::Implication;

/// A way to write a list of implications.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum ListFormat {
    Text,
    Csv,
    Json,
    /// A whole document.
    Latex,
}

impl ListFormat {
    pub const ALL: [Self; 4] = [Self::Text, Self::Csv, Self::Json, Self::Latex];

    pub fn label(self) -> &'static str {
        ["Text", "CSV", "JSON", "LaTeX"][self as usize]
    }

    pub fn extension(self) -> &'static str {
        ["txt", "csv", "json", "tex"][self as usize]
    }
}

/// Writes `shown`: the implications of `base`, a selection, or their single conclusions.
/// What is known of the base is claimed only where it carries over to `shown`.
pub fn export_list(
    context: &Context,
    base: &Base,
    shown: &[Implication],
    format: ListFormat,
) -> String {
    let mut bytes = Vec::new();
    // Writing to memory cannot fail, and what is written is UTF-8.
    let written = write_list(&mut bytes, &Listing::new(context, base, shown), format).ok();
    written
        .and_then(|()| String::from_utf8(bytes).ok())
        .unwrap_or_default()
}

/// As [`export_list`], without holding the text, which for a large base is hundreds of megabytes.
pub fn write_list(
    out: &mut impl Write,
    listing: &Listing<'_>,
    format: ListFormat,
) -> io::Result<()> {
    match format {
        ListFormat::Text => plain::text(out, listing),
        ListFormat::Csv => plain::csv(out, listing),
        ListFormat::Json => write_json(out, &JsonBase::new(listing)),
        ListFormat::Latex => out.write_all(latex::list(listing).as_bytes()),
    }
}
