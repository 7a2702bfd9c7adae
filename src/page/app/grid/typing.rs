//! What is being typed into a cell, until it is put there or given up.

use crate::notation::{Alphabet, Spelling, parse_set};
use leptos::prelude::*;

use super::editor::{Cursor, Editor};

impl Editor {
    /// Starts typing into the cell at the cursor: afresh with `first`, or else from what it holds.
    pub fn begin(self, first: Option<String>) {
        let Some(Cursor::Cell(row, column)) = self.cursor.get_untracked() else {
            return;
        };
        if !untrack(|| self.may_fill(row)) && !self.may_edit() {
            return;
        }
        let held = || {
            let (content, layout) = (
                untrack(|| self.content(row, column)),
                self.layout.read_untracked(),
            );
            let spelling = match layout.in_symbols[layout.within as usize] {
                true => Spelling::Symbols,
                false => Spelling::Names,
            };
            if content.is_empty() {
                return String::new();
            }
            (Alphabet::new(&self.store.table(), layout.within).spelled(spelling)).quoted(&content)
        };
        self.write(first.unwrap_or_else(held));
    }

    pub fn write(self, text: String) {
        self.offer_position.set(0);
        self.draft.set(Some(text));
    }

    /// The position of the offer that Enter would take.
    pub fn offer(self) -> Option<usize> {
        (self.completion.read().is_meant).then(|| self.offer_position.get())
    }

    /// The draft, with that offer taken.
    pub fn completed(self) -> Option<String> {
        let taken = |position: usize| Some(self.completion.read().offers.get(position).cloned()?.1);
        untrack(|| self.offer().and_then(taken).or_else(|| self.draft.get()))
    }

    /// Puts the draft into its cell. False if it has a mistake, and then it stays to be mended.
    pub fn commit(self) -> bool {
        let (Some(text), Some(Cursor::Cell(row, column))) =
            (self.completed(), self.cursor.get_untracked())
        else {
            return true;
        };
        match parse_set(
            &self.store.table(),
            self.layout.with_untracked(|layout| layout.within),
            &text,
        ) {
            Ok(content) => {
                self.discard();
                self.fill(row, column, &content);
            }
            Err(error) => self.mistake.set(Some(error.message)),
        }
        self.draft.with_untracked(Option::is_none)
    }

    pub fn discard(self) {
        self.draft.set(None);
        self.mistake.set(None);
    }
}
