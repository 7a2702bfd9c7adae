//! Conceptual scaling: from the values of a many-valued attribute to crosses.

mod grades;
mod number;
mod pool;
mod scale;
mod scaled;
mod steps;
mod values;

pub(super) use grades::are_grades;
pub use number::DecimalMark;
pub(super) use number::{as_shown, is_number};
pub(super) use pool::Pool;
pub use scale::{Measure, Scale, ScaleKind};
pub(super) use scaled::Scaled;
pub(super) use values::{ROOM, Values};
