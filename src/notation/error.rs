//! What is wrong with typed text, and where.

use std::ops::Range;

use serde::{Deserialize, Serialize};

use crate::logic::Kind;

/// A mistake in typed text.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize, thiserror::Error)]
#[error("{message}")]
#[non_exhaustive]
pub struct QueryError {
    /// Whole sentences, with the suggestion if there is one.
    pub message: String,
    /// Where the mistake is, in characters.
    pub span: Range<usize>,
    /// What to put there instead.
    pub suggestion: Option<String>,
    /// Another kind of implication, as which the text can be read.
    pub other_kind: Option<Kind>,
}

impl QueryError {
    pub(super) fn at(span: Range<usize>, message: impl Into<String>) -> Self {
        Self {
            message: message.into(),
            span,
            suggestion: None,
            other_kind: None,
        }
    }

    /// The text before, at and after the mistake.
    pub fn split(&self, text: &str) -> [String; 3] {
        let part = |range: Range<usize>| text.chars().take(range.end).skip(range.start).collect();
        [
            part(0..self.span.start),
            part(self.span.clone()),
            part(self.span.end..usize::MAX),
        ]
    }
}
