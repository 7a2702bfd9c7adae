//! Everything with names in it: file formats, notation and exports.

mod files;
mod notation;
mod pack;

pub use files::{
    Cells, Format, MAX_FILE_BYTES, Note, ReadError, ReadOptions, Reading, Separator, Source,
    Switch, WriteError, WriteOptions, Written, read, read_json, write,
};
pub use notation::{Alphabet, Notation, listed};
pub use pack::{UnpackError, pack, unpack};
