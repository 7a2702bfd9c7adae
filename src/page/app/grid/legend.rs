//! Below the grid: what its symbols stand for, and the names that have no header of their own.

use crate::context::{Dimension, Set};
use crate::drawing::text_width;
use crate::page::layout::{CellStyle, Light};
use leptos::prelude::{Set as _, *};

use super::editor::{Cursor, Editor};
use crate::page::input::folded;

/// Past this many names, a search field chooses which are shown.
const MOST_ENTRIES: usize = 48;
/// Past this many names in all, the legend is set smaller.
const FEW_ENTRIES: usize = 10;

/// What a click on an entry does.
#[derive(Clone, Copy, PartialEq)]
enum Role {
    /// Selects the name, as a click on a header does.
    Name,
    /// Shows that slice.
    Slice,
    /// Toggles the name in this cell, where its own place is missing or too small for a finger.
    Tick(usize, usize),
}

#[component]
pub fn Legend(editor: Editor) -> impl IntoView {
    let store = editor.store;
    // Each side that is listed, and whether with symbols.
    let sides = Memo::new(move |_| {
        let (context, layout) = (store.context.read(), editor.layout.read());
        let has_symbols = |side: Dimension| {
            layout.in_symbols[side as usize]
                || store.view.spelling().get().uses_symbols(&context, side)
        };
        [Dimension::Attribute, Dimension::Condition]
            .map(|side| (side, has_symbols(side)))
            .into_iter()
            .filter(|&(side, has_symbols)| has_symbols || side == layout.within)
            .collect::<Vec<_>>()
    });
    let is_dense = move || {
        let count = |&(side, _): &(Dimension, bool)| store.context.read().names(side).len();
        sides.read().iter().map(count).sum::<usize>() > FEW_ENTRIES
    };
    view! {
        <div class="names" class:dense=is_dense role="group" aria-label="Legend">
            <For
                each=move || sides.get()
                key=|side| *side
                children=move |(side, has_symbols)| view! { <Entries editor side has_symbols /> }
            />
        </div>
    }
}

#[component]
fn Entries(editor: Editor, side: Dimension, has_symbols: bool) -> impl IntoView {
    let store = editor.store;
    let role = Memo::new(move |_| {
        let layout = editor.layout.read();
        let needs_ticks = layout.style == CellStyle::List || editor.is_touched.get();
        match editor.cursor.get() {
            _ if side != layout.within => Role::Name,
            _ if layout.style == CellStyle::Cross => Role::Slice,
            Some(Cursor::Cell(row, column)) if needs_ticks && editor.may_fill(row) => {
                Role::Tick(row, column)
            }
            _ => Role::Name,
        }
    });
    let pressed = Memo::new(move |_| match role.get() {
        Role::Name => None,
        Role::Slice => Some(editor.layout.read().members.clone()),
        Role::Tick(row, column) => Some(editor.content(row, column)),
    });
    let lit = Memo::new(move |_| {
        let light = store.light.shown.read();
        (light.as_ref()).map_or_else(Set::new, |light| {
            light.subjects(&store.context.read(), side)
        })
    });
    let search = RwSignal::new(String::new());
    let count = Memo::new(move |_| store.context.read().names(side).len());
    let is_long = Memo::new(move |_| count.get() > MOST_ENTRIES);
    let found = Memo::new(move |_| {
        let (context, part) = (store.context.read(), folded(&search.read()));
        let names = context.names(side).iter().zip(context.symbols(side));
        names
            .enumerate()
            .filter(|(_, (name, symbol))| {
                !is_long.get() || folded(name).contains(&part) || **symbol == *search.read()
            })
            .map(|(index, (name, symbol))| (index, name.clone(), symbol.clone()))
            .collect::<Vec<_>>()
    });
    let act = move |index: usize| match role.get_untracked() {
        Role::Tick(row, column) => editor.toggle(row, column, index),
        Role::Slice if store.view.slice().get_untracked() != index => {
            editor.deselect();
            store.view.slice().set(index);
        }
        _ if editor.may_edit() => {
            editor.go_to_name(side, index);
            editor.focus_name();
        }
        _ => {}
    };
    let point = move |light: Option<Light>| store.light.pointed.set(light);
    let entry = move |(index, name, symbol): (usize, String, String)| {
        let is_pressed = move || Some(pressed.read().as_ref()?.contains(index).to_string());
        let symbol = (has_symbols && symbol != name).then(|| {
            view! {
                <bdi translate="no" class=format!("symbol {side}")>{symbol}</bdi>
                " "
            }
        });
        view! {
            <button
                type="button"
                class="entry"
                class:lit=move || lit.read().contains(index)
                class:active=move || editor.cursor.get() == Some(Cursor::Name(side, index))
                aria-pressed=is_pressed
                on:click=move |_| act(index)
                on:pointerenter=move |_| point(Some(Light::Name(side, index)))
                on:pointerleave=move |_| point(None)
            >
                {symbol}
                <bdi translate="no" class=(!has_symbols).then(|| format!("symbol {side}"))>{name}</bdi>
            </button>
        }
    };
    let plural = if side == Dimension::Attribute {
        "Attributes"
    } else {
        "Conditions"
    };
    let search_field = move || {
        let rest = move || {
            let rest = found.read().len().saturating_sub(MOST_ENTRIES);
            (rest > 0).then(|| format!("The first {MOST_ENTRIES} are listed, and {rest} are not."))
        };
        view! {
            <div class="line finder">
                <input
                    type="search"
                    aria-label=format!("Find among the {side}s")
                    placeholder=move || format!("Find among {}", count.get())
                    bind:value=search
                />
                <span class="quiet">{rest}</span>
            </div>
        }
    };
    let ticked_cell = move || {
        let Role::Tick(row, column) = role.get() else {
            return None;
        };
        let context = store.context.read();
        let across = editor.layout.read().across;
        let object = context.names(Dimension::Object).get(row);
        let word = if across == Dimension::Condition {
            " under "
        } else {
            " with "
        };
        Some(view! {
            <p class="ticked-cell">
                "Ticks for "
                <bdi translate="no" class="object">{object.map_or("the last row", String::as_str).to_owned()}</bdi>
                {word}
                <bdi translate="no" class=across.noun()>{context.names(across).get(column).cloned()}</bdi>
            </p>
        })
    };
    let widest = move || {
        let found = found.read();
        let widths = found
            .iter()
            .take(MOST_ENTRIES)
            .map(|(_, name, _)| text_width(name));
        format!("{:.1}em", widths.fold(0.0, f64::max))
    };
    view! {
        <div
            class="side"
            class:ticking=move || matches!(role.get(), Role::Tick(..))
            class:symbols=has_symbols
            role="group"
            aria-label=plural
        >
            {ticked_cell}
            <span class="quiet" aria-hidden="true">
                {move || if role.get() == Role::Slice { "Slice" } else { plural }}
            </span>
            <div class="entries" style=("--widest", widest)>
                {move || is_long.get().then(search_field)}
                <For
                    each=move || found.get().into_iter().take(MOST_ENTRIES)
                    key=Clone::clone
                    children=entry
                />
            </div>
        </div>
    }
}
