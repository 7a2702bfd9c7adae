//! Why a command ends early.

use std::fmt::Display;
use std::io;

use tribase::BaseError;

pub enum Failure {
    /// Nobody reads the output any more, as after `| head`.
    ClosedPipe,
    /// The cause, and lines that help with it.
    Message(Vec<String>),
}

impl Failure {
    pub fn new(cause: impl Display) -> Self {
        Self::Message(vec![cause.to_string()])
    }

    pub fn with_hint(cause: impl Display, hint: impl Into<Option<String>>) -> Self {
        Self::Message([cause.to_string()].into_iter().chain(hint.into()).collect())
    }
}

/// Errors of reading are worded where they arise, so what is left is writing.
impl From<io::Error> for Failure {
    fn from(error: io::Error) -> Self {
        match error.kind() {
            io::ErrorKind::BrokenPipe => Self::ClosedPipe,
            // The engine's own: a refused step, or a document past its limit.
            io::ErrorKind::Other | io::ErrorKind::InvalidData => Self::new(error),
            _ => Self::new(format!("the output could not be written: {error}")),
        }
    }
}

impl From<BaseError> for Failure {
    fn from(error: BaseError) -> Self {
        let hint = match error {
            BaseError::NeedsCap { cap, .. } => Some(format!("Try --max-conditions {cap}.")),
            _ => None,
        };
        Self::with_hint(error, hint)
    }
}
