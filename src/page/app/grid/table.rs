//! The grid itself, windowed in both directions.

use std::ops::Range;

use crate::context::{Dimension, Set};
use crate::english::counted;
use crate::page::layout::{CellStyle, GridLayout, Mark};
use leptos::prelude::*;

use super::cursor_id;
use super::draft::DraftField;
use super::editor::{Cursor, Editor, FRAME};
use super::keys::on_key;
use super::row::{Header, Row};

#[component]
pub fn Table(editor: Editor) -> impl IntoView {
    let Editor {
        store,
        viewport,
        layout,
        ..
    } = editor;
    let rows = Memo::new(move |_| {
        layout.with(|layout| viewport.visible(1, layout.row_height, layout.rows))
    });
    let columns = Memo::new(move |_| {
        layout.with(|layout| viewport.visible(0, layout.column_width, layout.columns))
    });
    viewport.follow(Memo::new(move |_| layout.read().type_size));
    let across = Memo::new(move |_| layout.read().across);
    let labels = move |side: Signal<Dimension>, shown: Memo<Range<usize>>| {
        Memo::new(move |_| {
            let labels = layout
                .read()
                .headers(&store.context.read(), side.get(), shown.get());
            (shown.read().start, labels)
        })
    };
    let row_labels = labels(Signal::stored(Dimension::Object), rows);
    let column_labels = labels(across.into(), columns);
    let lit_columns = Memo::new(move |_| {
        store
            .light
            .shown
            .read()
            .as_ref()
            .map_or_else(Set::new, |light| {
                light.subjects(&store.context.read(), across.get())
            })
    });
    let column_header = move |(side, column): (Dimension, usize)| {
        let mark =
            Signal::derive(move || lit_columns.read().contains(column).then_some(Mark::Premise));
        view! { <Header editor side index=column labels=column_labels mark /> }
    };
    // The ghost row stays in view below a table that scrolls.
    let drawn_rows = move || {
        let (rows, last) = (rows.get(), layout.read().rows.saturating_sub(1));
        let ghost = (editor.ghost.read().is_some() && !rows.contains(&last)).then_some(last);
        rows.chain(ghost)
    };
    let active_id = move || {
        let is_drawn = match editor.cursor.get()? {
            Cursor::Cell(row, column) => {
                rows.read().contains(&row) && columns.read().contains(&column)
            }
            Cursor::Name(Dimension::Object, row) => rows.read().contains(&row),
            Cursor::Name(side, column) => side == across.get() && columns.read().contains(&column),
        };
        editor.cursor.get().filter(|_| is_drawn).map(cursor_id)
    };
    let class = move || {
        let layout = layout.read();
        let style = match layout.style {
            CellStyle::Places if layout.is_lettered => "places letters",
            CellStyle::Places => "places words",
            CellStyle::List => "lists words",
            CellStyle::Cross => "crosses",
        };
        format!("grid {style} of-{}", layout.within.noun())
    };
    let length = move |of: fn(&GridLayout) -> f64| move || format!("{:.4}em", layout.with(of));
    let places = move || {
        let layout = layout.read();
        layout
            .places
            .iter()
            .map(|width| format!("minmax(0, {width:.2}fr) "))
            .collect::<String>()
    };
    let drafted = Memo::new(move |_| match editor.cursor.get() {
        Some(Cursor::Cell(row, column)) if editor.draft.read().is_some() => Some((row, column)),
        _ => None,
    });
    let beyond = move || {
        let layout = layout.read();
        let columns = counted(layout.columns, layout.across.noun());
        let objects = counted(store.context.read().shape()[0], "object");
        let all = match layout.scrolls {
            [false, false] => return None,
            [false, true] => objects,
            [true, false] => columns,
            [true, true] => format!("{objects} and {columns}"),
        };
        Some(view! { <p class="quiet beyond">{format!("Scroll the table to see all {all}.")}</p> })
    };
    let on_focus = move |event: web_sys::FocusEvent| {
        let is_by_keyboard = event_target::<web_sys::Element>(&event).matches(":focus-visible");
        if editor.cursor.get_untracked().is_none() && is_by_keyboard == Ok(true) {
            editor.go(Cursor::Cell(0, 0))
        }
    };
    view! {
        <div
            class="grid-room"
            node_ref=editor.room.element
            style=(
                "--wished-height",
                move || format!("calc({:.3}rem + {}px)", layout.read().wished_height, FRAME + 1.0),
            )
        >
            <div
                role="grid"
                class=class
                node_ref=viewport.element
                tabindex="0"
                aria-label=move || format!("Objects by {}s", across.get())
                aria-readonly=move || editor.is_locked.get().to_string()
                aria-rowcount=move || layout.read().rows + 1
                aria-colcount=move || layout.read().columns + 1
                aria-activedescendant=active_id
                style=("--type-size", move || format!("{:.4}rem", layout.read().type_size))
                style=("--header-width", length(|layout| layout.header_width))
                style=("--column-width", length(|layout| layout.column_width))
                style=("--header-height", length(|layout| layout.head_height))
                style=("--row-height", length(|layout| layout.row_height))
                style=("--places-width", length(|layout| layout.places.iter().sum()))
                style=("--places", places)
                style=("--rows", move || layout.read().rows.to_string())
                style=("--columns", move || layout.read().columns.to_string())
                on:scroll=move |_| viewport.scrolled()
                on:keydown=move |event| on_key(editor, &event)
                on:focus=on_focus
            >
                <div role="rowgroup" class="grid-canvas">
                    <div role="row" class="row head" aria-rowindex="1">
                        <div role="columnheader" class="corner" aria-colindex="1">
                            <span class="visually-hidden">"Object"</span>
                        </div>
                        <For
                            each=move || columns.get().map(move |column| (across.get(), column))
                            key=|key| *key
                            children=column_header
                        />
                    </div>
                    <For
                        each=drawn_rows
                        key=|row| *row
                        children=move |row| view! { <Row editor row columns labels=row_labels /> }
                    />
                </div>
            </div>
            <For
                each=move || drafted.get()
                key=|cell| *cell
                children=move |(row, column)| view! { <DraftField editor row column /> }
            />
            {beyond}
        </div>
    }
}
