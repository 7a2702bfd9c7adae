//! Sets, the triadic context, its derivation operators and its edits.

mod bits;
mod captions;
mod default_symbols;
mod derive;
mod deserialize;
mod edit;
mod journal;
mod names;
mod random;
mod scale_symbols;
mod set;
mod symbols;
mod table;
mod unicode;

pub(crate) use bits::{Bits, with_width};
pub(crate) use default_symbols::is_one_letter;
pub use journal::{Journal, JournalError, Record};
pub use names::{
    ContextError, Dimension, MAX_CELLS, MAX_NAME_LENGTH, NO_CONDITION, check_shape, clean_name,
};
pub use set::Set;
pub use table::{Context, MAX_DESCRIPTION_LENGTH};
pub(crate) use unicode::{composed, decomposed};
