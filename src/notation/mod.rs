//! Sets and implications as text, in both directions: formulas, sentences and what the user types.

mod completion;
mod escapes;
mod formula;
mod query;
mod sentence;
mod tokens;

pub use completion::{Completion, complete};
pub(crate) use escapes::is_unprintable;
pub use escapes::visible;
pub use formula::{Alphabet, Notation, Spelling};
pub use query::{QueryError, parse_implication, parse_set};
pub(crate) use sentence::enumerated;
pub use sentence::{briefly_listed, listed};
