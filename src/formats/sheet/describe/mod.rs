//! What the header rows and the columns of a table are, said once for all layouts.

mod baskets;
mod beside;
mod body;
mod column;
mod first_row;
mod head;
mod row_names;
mod stacks;
mod two_headers;

pub(super) use baskets::baskets_from;
pub(super) use beside::Beside;
pub(super) use body::Body;
pub(super) use column::{Column, Holding, hold_values, share_names};
pub(super) use first_row::FirstRow;
pub(super) use head::{Head, Shape};
pub(super) use stacks::{Caption, Stacks, title};
