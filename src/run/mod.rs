//! Progress, time limits, cancellation, and the reasons why long work stops.

mod control;
mod phase;
mod stop;

pub use control::{Control, Progress};
pub use phase::Phase;
pub use stop::{Limit, Stop, StopReason};
