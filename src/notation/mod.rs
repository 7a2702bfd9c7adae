//! Sets and implications as text, in both directions: formulas, sentences and what the user types.

mod completion;
mod crosses;
mod error;
mod escapes;
mod formula;
mod list;
mod listed;
mod lookup;
mod query;
mod sentence;
pub(crate) mod tex;
mod tokens;

pub use completion::{Completion, complete};
pub(crate) use crosses::{article, having_crosses, lacking_crosses};
pub use error::QueryError;
pub(crate) use escapes::is_unprintable;
pub use escapes::visible;
pub use formula::{Alphabet, Notation, Spelling};
pub use list::{
    Entry, Lettering, MAX_LIST_BYTES, MAX_MEMBERS, SetError, SetOptions, is_implication_list,
    read_implication,
};
pub(crate) use list::{derivation_lines, read_lists};
pub(crate) use listed::enumerated;
pub use listed::{briefly_listed, listed};
pub use query::{parse_implication, parse_set};
