//! Everything with names in it: file formats, notation and exports.

mod completion;
mod export;
mod files;
mod notation;
mod pack;
mod query;
mod sentence;
mod tokens;
mod wording;

pub use completion::{Completion, complete};
pub use export::{
    ExportError, JsonBase, JsonImplication, JsonLine, JsonSet, ListError, ListFormat, Listing,
    export_derivation, export_list, export_table, visible, write_json, write_list,
};
pub use files::{
    Cells, Format, MAX_FILE_BYTES, Note, ReadError, ReadOptions, Reading, Separator, Source,
    Switch, WriteError, WriteOptions, Written, read, read_json, write,
};
pub use notation::{Alphabet, Notation, Spelling};
pub use pack::{UnpackError, pack, unpack};
pub use query::{QueryError, parse_implication, parse_set};
pub use sentence::listed;
pub use wording::{
    as_sentence, bound_text, counted, counterexample_sentence, reason_text, rule_statement,
    step_sentence,
};
