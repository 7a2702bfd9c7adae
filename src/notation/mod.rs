//! Sets and implications as text, in both directions: formulas, sentences and what the user types.

mod completion;
mod error;
mod escapes;
mod formula;
mod lookup;
mod query;
mod sentence;
pub(crate) mod tex;
mod tokens;

pub use completion::{Completion, complete};
pub use error::QueryError;
pub(crate) use escapes::is_unprintable;
pub use escapes::visible;
pub use formula::{Alphabet, Notation, Spelling};
pub use query::{parse_implication, parse_set};
pub(crate) use sentence::enumerated;
pub use sentence::{briefly_listed, listed};
