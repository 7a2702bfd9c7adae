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

pub use crate::english::{as_sentence, counted, percent};
pub use completion::{Completion, complete};
pub use export::{
    AnswerReport, BaseReport, Contents, ExportError, JsonSet, ListError, ListFormat,
    export_spelled_table, export_table, legend_lines, tikz, visible, write_exploration, write_json,
    write_theories,
};
pub use files::{
    Alternative, Axis, Cells, Finding, Format, Inspection, MAX_FILE_BYTES, Measure, Note, Offer,
    Outline, ReadError, ReadOptions, Reading, Scale, ScaleKind, Separator, SheetRole, Source,
    Switch, WriteError, WriteOptions, Written, has_extra_concept, inspect, read, read_json, write,
};
pub use notation::{Alphabet, Notation, Spelling};
pub use pack::{UnpackError, pack, unpack};
pub use query::{QueryError, parse_implication, parse_set};
pub use sentence::{briefly_listed, listed};
pub use wording::{
    MeasureText, Phrase, Prose, base_caveat, concept_sentence, confidence_text,
    counterexample_sentence, least_sizes, names_or_none, proof_heading, reason_text,
};
