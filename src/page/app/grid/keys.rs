//! The keyboard in the grid, after the ARIA grid pattern.

use crate::context::{Dimension, Set};
use crate::page::layout::{CellStyle, GridLayout};
use leptos::ev::KeyboardEvent;
use leptos::prelude::*;

use super::editor::{Cursor, Editor};
use crate::page::app::events::is_composing;

const PAGE_ROWS: usize = 10;

/// Anywhere in the table's card, Escape lets go of what is selected.
pub fn on_escape(editor: Editor, event: &KeyboardEvent) {
    let is_selected = editor.cursor.get_untracked().is_some();
    if event.key() == "Escape" && is_selected && !is_composing(event) && !is_clicker(editor, event)
    {
        // The tools of a name are about to go, and may have the focus.
        editor.focus_grid();
        editor.deselect();
        event.prevent_default();
    }
}

/// A clicker's keys belong to the talk, wherever the focus is.
fn is_clicker(editor: Editor, event: &KeyboardEvent) -> bool {
    let is_on_trial = |cursor| matches!(cursor, Cursor::Cell(row, _) if editor.is_trial(row));
    untrack(|| {
        let is_editing = !editor.is_locked.get() || editor.cursor.get().is_some_and(is_on_trial);
        editor.store.view.presenting().get() && (!is_editing || event.key().starts_with("Page"))
    })
}

pub fn on_key(editor: Editor, event: &KeyboardEvent) {
    if is_clicker(editor, event) {
        return;
    }
    let (layout, key) = (editor.layout.get_untracked(), event.key());
    let cursor = editor.cursor.get_untracked().unwrap_or(Cursor::Cell(0, 0));
    // Windows reports AltGr, which types letters, as Ctrl with Alt.
    let has_command = event.ctrl_key() && !event.alt_key() || event.meta_key();
    if let (Cursor::Name(side, index), true) = (cursor, event.alt_key() && key.starts_with("Arrow"))
    {
        editor.shift(
            side,
            index,
            matches!(key.as_str(), "ArrowRight" | "ArrowDown"),
        );
    } else if let Some(moved) = moved(&layout, cursor, &key, has_command) {
        editor.go(moved);
    } else if has_command || !act(editor, &layout, cursor, key) {
        return;
    }
    event.prevent_default();
}

/// Counts the headers as row 0 and column 0.
fn moved(layout: &GridLayout, cursor: Cursor, key: &str, has_command: bool) -> Option<Cursor> {
    let (row, column) = match cursor {
        Cursor::Cell(row, column) => (row + 1, column + 1),
        Cursor::Name(Dimension::Object, index) => (index + 1, 0),
        Cursor::Name(side, index) => (0, if side == layout.across { index + 1 } else { 1 }),
    };
    let (row, column) = match key {
        "ArrowUp" => (row.saturating_sub(1), column),
        "ArrowDown" => (row + 1, column),
        "ArrowLeft" => (row, column.saturating_sub(1)),
        "ArrowRight" => (row, column + 1),
        "PageUp" => (row.saturating_sub(PAGE_ROWS).max(1), column),
        "PageDown" => (row + PAGE_ROWS, column),
        "Home" => (if has_command { 1 } else { row }, 1),
        "End" => (if has_command { layout.rows } else { row }, layout.columns),
        _ => return None,
    };
    Some(match (row.min(layout.rows), column.min(layout.columns)) {
        (0, 0) => cursor,
        (0, column) => Cursor::Name(layout.across, column - 1),
        (row, 0) => Cursor::Name(Dimension::Object, row - 1),
        (row, column) => Cursor::Cell(row - 1, column - 1),
    })
}

/// Whether the key means something at the cursor.
fn act(editor: Editor, layout: &GridLayout, cursor: Cursor, key: String) -> bool {
    let is_cross = layout.style == CellStyle::Cross;
    let is_text = key.chars().count() == 1;
    let begins_composition = matches!(key.as_str(), "Process" | "Dead");
    if is_text || begins_composition || matches!(key.as_str(), "Enter" | "F2") {
        editor.go(cursor);
    }
    match (cursor, key.as_str()) {
        (Cursor::Name(..), "Enter" | "F2" | " ") => editor.focus_name(),
        (_, "Delete" | "Backspace") if editor.cursor.get_untracked().is_none() => return false,
        (Cursor::Name(side, index), "Delete") => editor.remove(side, index),
        (Cursor::Name(..), _) => {
            // The letter itself then lands in the field.
            if is_text || begins_composition {
                editor.select_name();
            }
            return false;
        }
        (Cursor::Cell(row, column), "Delete" | "Backspace") => {
            editor.fill(row, column, &Set::new())
        }
        (Cursor::Cell(row, column), " " | "Enter" | "x" | "X") if is_cross => layout
            .members
            .iter()
            .for_each(|member| editor.toggle(row, column, member)),
        _ if is_cross => return false,
        (_, "Enter" | "F2" | " ") => editor.begin(None),
        _ if is_text => editor.begin(Some(key)),
        _ if begins_composition => {
            editor.begin(Some(String::new()));
            return false;
        }
        _ => return false,
    }
    true
}
