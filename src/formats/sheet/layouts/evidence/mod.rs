//! What speaks for or against a layout. Each piece is a question that a trial answers with yes or no.

mod cells;
mod keys;
mod tuples;

pub(super) use {cells::*, keys::*, tuples::*};
