//! Why a command ends early.

use std::fmt::Display;
use std::io;

use tribase::{BaseError, QueryError, visible};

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

    /// `given` is the cap that was asked for.
    pub fn of_base(error: BaseError, given: Option<usize>) -> Self {
        let hint = match (&error, given) {
            (BaseError::NeedsCap { cap, .. }, None) => Some(format!("Try --max-conditions {cap}.")),
            (BaseError::NeedsCap { cap, .. }, Some(given)) => {
                Some(format!("Try {cap} in place of {given}."))
            }
            _ => None,
        };
        Self::with_hint(error, hint)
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

/// How to ask for fewer concepts. A flag that was given is not suggested again.
pub fn fewer_concepts(min_size: [usize; 3]) -> String {
    match min_size {
        [0, 0, 0] => "Try only the large concepts, with --min-size G,M,B.".to_owned(),
        [g, m, c] => format!("Try larger sizes than {g},{m},{c}."),
    }
}

/// The mistake, the part of its line around it, and a pointer.
pub fn pointing_at(error: &QueryError, text: &str) -> Vec<String> {
    const AROUND: usize = 60;
    let line = |part: &mut dyn Iterator<Item = char>| {
        String::from_iter(part.take_while(|&c| c != '\n').take(AROUND))
    };
    let [before, at, after] = error.split(text);
    let before: String = line(&mut before.chars().rev()).chars().rev().collect();
    let at = line(&mut at.chars());
    let after = line(&mut after.chars());
    let width = |part: &str| visible(part).chars().count();
    let pointer = " ".repeat(width(&before)) + &"^".repeat(width(&at).max(1));
    vec![error.to_string(), [before, at, after].concat(), pointer]
}
