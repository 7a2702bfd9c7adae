//! The JSON formats: ours, Lattice Miner's, FCA Tools Bundle's and conexp-clj's.

mod concept_list;
mod conexp;
mod document;
mod exploration;
mod read;
mod write;

use crate::context::Dimension;
pub(super) use document::Document;
pub(super) use read::read;
pub use read::read_json;
pub(super) use write::{write_lattice_miner, write_tribase};

/// The newest version of our format. It is written only for a table that needs it.
const VERSION: u64 = 3;
/// What version 3 adds.
const EXPLORATION: &str = "exploration";
/// The version that adds the following.
const ANNOTATED: u64 = 2;
const DESCRIPTION: &str = "description";
const SYMBOLS: [(Dimension, &str); 2] = [
    (Dimension::Attribute, "attribute_symbols"),
    (Dimension::Condition, "condition_symbols"),
];
