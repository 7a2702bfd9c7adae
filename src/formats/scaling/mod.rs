//! Conceptual scaling: from the values of a many-valued attribute to crosses.

mod grades;
mod number;
mod scale;
mod scaled;
mod values;

pub(super) use grades::are_grades;
pub(super) use number::{DecimalMark, is_number};
pub use scale::{Measure, Scale, ScaleKind};
pub(super) use scaled::Scaled;
pub(super) use values::Values;
