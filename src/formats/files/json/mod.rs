//! The three JSON formats: ours, Lattice Miner's and FCA Tools Bundle's.

mod document;
mod read;
mod write;

pub(super) use document::Document;
pub use read::read_json;
pub(super) use write::{write_lattice_miner, write_tribase};

/// The version of our format that this release writes, and the newest that it reads.
const VERSION: u64 = 1;
