//! The open table, and its undo and redo.

use std::sync::Arc;

use crate::context::Context;

/// Undo forgets its oldest states once they hold this many cells together (128 MB).
const MOST_CELLS: u64 = 1 << 30;

/// Where a table came from. Only the user's own tables are saved; an edit makes a table their own.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Origin {
    Own,
    Example(&'static str),
    Link,
    /// Never saved, edited or not.
    Lesson,
}

#[derive(Clone, PartialEq)]
pub struct Document {
    /// Its key among the saved tables, once it is saved.
    pub id: String,
    pub origin: Origin,
    pub context: Arc<Context>,
}

#[derive(Clone)]
pub struct History {
    states: Vec<Document>,
    present: usize,
}

impl History {
    pub fn new(first: Document) -> Self {
        Self {
            states: vec![first],
            present: 0,
        }
    }

    pub fn present(&self) -> &Document {
        &self.states[self.present]
    }

    /// What undo would lead to.
    pub fn previous(&self) -> Option<&Document> {
        self.states.get(self.present.checked_sub(1)?)
    }

    pub fn can_redo(&self) -> bool {
        self.present + 1 < self.states.len()
    }

    pub fn undo(&mut self) {
        self.present = self.present.saturating_sub(1);
    }

    pub fn redo(&mut self) {
        self.present += usize::from(self.can_redo());
    }

    pub fn push(&mut self, document: Document) {
        self.states.truncate(self.present + 1);
        self.states.push(document);
        let cells = |state: &Document| {
            state
                .context
                .shape()
                .iter()
                .map(|&len| len as u64)
                .product::<u64>()
        };
        while self.states.len() > 2 && self.states.iter().map(cells).sum::<u64>() > MOST_CELLS {
            self.states.remove(0);
        }
        self.present = self.states.len() - 1;
    }

    /// Moves all states of a table to a new key among the saved tables, so that undo leaves the old one alone.
    pub fn relocate(&mut self, from: &str, to: &str) {
        for state in self.states.iter_mut().filter(|state| state.id == from) {
            to.clone_into(&mut state.id);
        }
    }

    /// Follows a table that was renamed while it was closed, so that undo does not rename it back.
    pub fn retitle(&mut self, id: &str, old: &str, new: &str) {
        for state in &mut self.states {
            if state.id == id && state.context.title() == old {
                Arc::make_mut(&mut state.context).set_title(new);
            }
        }
    }
}
