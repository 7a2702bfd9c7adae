//! What the user is told about saving.

use std::fmt;

use super::{Entry, Restored};
use crate::english::{as_sentence, counted};

const MOST_NAMED: usize = 3;

/// A table in a sentence.
pub fn table_name(title: &str) -> String {
    match title {
        "" => "an untitled table".to_owned(),
        title => format!("“{title}”"),
    }
}

/// Which tables are not saved, and why. `None` if all are.
pub fn unsaved_warning(unsaved: &[&Entry]) -> Option<String> {
    let trouble = unsaved.first()?.trouble?;
    let name = |entry: &&Entry| table_name(entry.title());
    let tables = if unsaved.len() > MOST_NAMED {
        counted(unsaved.len(), "table")
    } else {
        unsaved.iter().map(name).collect::<Vec<_>>().join(" and ")
    };
    Some(as_sentence(format!(
        "{trouble}, so your changes to {tables} are not saved, and last only while this tab is open"
    )))
}

impl fmt::Display for Restored {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(formatter, "Added {}", counted(self.added, "table"))?;
        if self.unreadable > 0 {
            write!(formatter, ", of which {} cannot be opened", self.unreadable)?;
        }
        if self.already_there > 0 {
            write!(formatter, "; you had {} already", self.already_there)?;
        }
        formatter.write_str(".")
    }
}
