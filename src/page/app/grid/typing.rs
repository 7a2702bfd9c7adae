//! What is being typed into a cell, until it is put there or given up.

use crate::notation::{Alphabet, Spelling, parse_set};
use gloo::events::{EventListener, EventListenerOptions};
use leptos::prelude::{Set as _, *};
use wasm_bindgen::JsCast;
use web_sys::ClipboardEvent;

use super::editor::{Cursor, Editor};
use crate::context::Set;
use crate::page::input::{is_one_cell, means_no};
use crate::page::layout::CellStyle;

impl Editor {
    /// Starts typing into the cell at the cursor: afresh with `first`, or else from what it holds.
    pub fn begin(self, first: Option<String>) {
        let Some(Cursor::Cell(row, column)) = self.cursor.get_untracked() else {
            return;
        };
        if !untrack(|| self.may_fill(row)) {
            self.may_edit();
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

    fn paste(self, cursor: Cursor, text: &str) {
        let layout = self.layout.get_untracked();
        match cursor {
            Cursor::Name(side, index) => {
                if self.may_edit() {
                    self.apply(self.store.table().with_renamed(side, index, text));
                }
            }
            Cursor::Cell(..) if layout.style != CellStyle::Cross => {
                self.begin(Some(text.to_owned()));
                self.commit();
            }
            Cursor::Cell(row, column) if means_no(text) => self.fill(row, column, &Set::new()),
            Cursor::Cell(row, column) => self.fill(row, column, &layout.members),
        }
    }

    pub fn discard(self) {
        self.draft.set(None);
        self.mistake.set(None);
    }
}

/// One line goes to what is selected. The document hears of it before the window, which opens tables.
pub fn take_pasted_words(editor: Editor) {
    let take = move |event: &web_sys::Event| {
        let data = event.unchecked_ref::<ClipboardEvent>().clipboard_data();
        let text = data.and_then(|data| data.get_data("text/plain").ok());
        let is_on_grid =
            (document().active_element()).is_some_and(|own| own.matches(".grid") == Ok(true));
        if let Some((cursor, text)) = editor.cursor.get_untracked().zip(text)
            && is_on_grid
            && is_one_cell(&text)
        {
            event.prevent_default();
            editor.paste(cursor, text.trim());
        }
    };
    let options = EventListenerOptions::enable_prevent_default();
    EventListener::new_with_options(&document(), "paste", options, take).forget();
}
