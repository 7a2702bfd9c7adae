//! The open table, and its undo and redo.

use std::sync::Arc;

use tribase::context::Context;

use super::library::fresh_id;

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
    /// Its place in the library, once it is saved.
    pub id: String,
    pub origin: Origin,
    pub context: Arc<Context>,
}

impl Document {
    pub fn new(origin: Origin, context: Context) -> Self {
        Self {
            id: fresh_id(),
            origin,
            context: Arc::new(context),
        }
    }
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

    pub fn can_undo(&self) -> bool {
        self.present > 0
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

    /// Moves all states of a table to a new place in the library, so that undo leaves the old one alone.
    pub fn detach(&mut self, id: &str) {
        let fresh = fresh_id();
        self.states
            .iter_mut()
            .filter(|state| state.id == id)
            .for_each(|state| state.id.clone_from(&fresh));
    }
}
