//! Reading and writing contexts: a file per format, and their recognition.

mod builder;
mod bundle;
mod cxt;
mod decode;
mod error;
mod format;
mod json;
mod options;
mod output;
mod peeler;
mod read;
mod sheet;
mod slices;
mod write;
mod xlsx;

pub use error::ReadError;
pub use format::{Format, MAX_FILE_BYTES};
pub use json::read_json;
pub use options::{Cells, Note, ReadOptions, Reading, Separator, Source, Switch};
pub use output::{WriteError, WriteOptions, Written};
pub use read::read;
pub(super) use sheet::csv_line;
pub use write::write;
