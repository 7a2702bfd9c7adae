//! The field in which a cell's names are typed, with the names that would complete them.

use leptos::ev::KeyboardEvent;
use leptos::html;
use leptos::prelude::*;

use super::MISTAKE_ID;
use super::editor::{Cursor, Editor};
use crate::page::app::events::is_composing;

const MOST_OFFERS: usize = 5;
const OFFERS_ID: &str = "grid-offers";

/// It lies over its cell, which may be too narrow for a name.
#[component]
pub fn DraftField(editor: Editor, row: usize, column: usize) -> impl IntoView {
    let field = NodeRef::<html::Input>::new();
    field.on_load(|field| drop(field.focus()));
    let offers = Memo::new(move |_| {
        let completion = editor.completion.read();
        let offers = completion.offers.iter().take(MOST_OFFERS);
        offers.cloned().enumerate().collect::<Vec<_>>()
    });
    let offer = move |(position, (index, text)): (usize, (usize, String))| {
        let (table, side) = (editor.store.table(), editor.layout.read_untracked().within);
        let take = move |_| {
            editor.write(text.clone());
            if editor.commit() {
                editor.focus_grid();
            }
        };
        view! {
            <li
                role="option"
                id=format!("{OFFERS_ID}-{position}")
                aria-selected=move || (editor.offer() == Some(position)).to_string()
                on:mousedown=|event| event.prevent_default()
                on:click=take
            >
                <bdi translate="no" class=format!("symbol {side}")>{table.symbols(side).get(index).cloned()}</bdi>
                " "
                <bdi translate="no">{table.names(side).get(index).cloned()}</bdi>
            </li>
        }
    };
    let more = move || {
        let more = editor
            .completion
            .read()
            .offers
            .len()
            .checked_sub(MOST_OFFERS);
        let more = more.filter(|&more| more > 0)?;
        Some(view! { <p class="quiet">{format!("and {more} more: type on")}</p> })
    };
    let corner = move |axis: usize| {
        move || {
            let layout = editor.layout.read();
            let start = match axis {
                0 => layout.header_width + column as f64 * layout.column_width,
                _ => layout.head_height + row as f64 * layout.row_height,
            };
            let start = (start - editor.viewport.offset(axis)) * layout.type_size;
            format!("{start:.2}rem")
        }
    };
    let has_offers = move || !offers.read().is_empty();
    view! {
        <div class="draft" style=("--left", corner(0)) style=("--top", corner(1))>
            <input
                node_ref=field
                role="combobox"
                aria-label="Names in this cell"
                aria-autocomplete="list"
                aria-controls=OFFERS_ID
                aria-expanded=move || has_offers().to_string()
                aria-activedescendant=move || Some(format!("{OFFERS_ID}-{}", editor.offer()?))
                autocapitalize="off"
                autocomplete="off"
                spellcheck="false"
                aria-describedby=MISTAKE_ID
                aria-invalid=move || editor.mistake.with(Option::is_some).to_string()
                prop:value=move || editor.draft.get().unwrap_or_default()
                on:input=move |event| editor.write(event_target_value(&event))
                on:keydown=move |event| on_key(editor, (row, column), &event)
                on:blur=move |_| {
                    editor.commit();
                }
            />
            <ul role="listbox" id=OFFERS_ID aria-label="Names" hidden=move || !has_offers()>
                <For each=move || offers.get() key=Clone::clone children=offer />
            </ul>
            {more}
        </div>
    }
}

fn on_key(editor: Editor, (row, column): (usize, usize), event: &KeyboardEvent) {
    event.stop_propagation();
    let offer = untrack(|| editor.offer());
    let offers = (editor.completion.read_untracked().offers.len()).min(MOST_OFFERS);
    match (event.key().as_str(), offer) {
        _ if is_composing(event) => return,
        (key @ ("ArrowUp" | "ArrowDown"), Some(at)) if offers > 1 => {
            let step = if key == "ArrowUp" { offers - 1 } else { 1 };
            editor.offer_position.set((at + step) % offers);
            return event.prevent_default();
        }
        (",", Some(_)) => {
            editor.write(format!("{}, ", editor.completed().unwrap_or_default()));
            return event.prevent_default();
        }
        ("Escape", _) => editor.discard(),
        ("Enter", _) => {}
        ("ArrowUp", _) => editor.go(Cursor::Cell(row.saturating_sub(1), column)),
        ("ArrowDown", _) => editor.go(Cursor::Cell(row + 1, column)),
        ("Tab", _) => {
            let (rows, columns) =
                (editor.layout).with_untracked(|layout| (layout.rows, layout.columns.max(1)));
            let next = (row * columns + column).saturating_add_signed(if event.shift_key() {
                -1
            } else {
                1
            });
            let next = next.min((rows * columns).saturating_sub(1));
            editor.go(Cursor::Cell(next / columns, next % columns));
        }
        _ => return,
    }
    event.prevent_default();
    if editor.commit() {
        editor.focus_grid();
    }
}
