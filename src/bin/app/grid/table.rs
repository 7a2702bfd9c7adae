//! The grid itself, windowed in both directions.

use std::ops::Range;

use leptos::prelude::*;
use tribase::context::{Dimension, Set};

use super::cell::Cell;
use super::cursor_id;
use super::editor::{Cursor, Editor};
use super::keys::on_key;
use super::layout::{CellStyle, Layout};
use crate::store::Mark;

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
    let natural_width = viewport.follow(Memo::new(move |_| layout.read().natural_width));
    let across = Memo::new(move |_| layout.read().across);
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
        view! { <Header editor side index=column mark /> }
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
        let style = match layout.read().style {
            CellStyle::Letters => "letters",
            CellStyle::Words => "words",
            CellStyle::Cross => "crosses",
        };
        format!("grid {style} of-{}", layout.read().within.noun())
    };
    // Thousandths, because formatting a float would add much code to the page.
    let length = move |of: fn(&Layout) -> f64| {
        move || format!("calc({}em / 1000)", (1000.0 * layout.with(of)) as u32)
    };
    view! {
        <div
            role="grid"
            class=class
            node_ref=viewport.element
            tabindex="0"
            aria-label=move || format!("Objects by {}s", across.get())
            aria-rowcount=move || layout.read().rows + 1
            aria-colcount=move || layout.read().columns + 1
            aria-activedescendant=active_id
            style=("--header-width", length(|layout| layout.header_width))
            style=("--column-width", length(|layout| layout.column_width))
            style=("--row-height", length(|layout| layout.row_height))
            style=("--natural-width", natural_width)
            style=("--rows", move || layout.read().rows.to_string())
            style=("--columns", move || layout.read().columns.to_string())
            on:scroll=move |_| viewport.scrolled()
            on:keydown=move |event| on_key(editor, &event)
            on:focus=move |_| {
                if editor.cursor.get_untracked().is_none() {
                    editor.go(Cursor::Cell(0, 0))
                }
            }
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
                    each=move || rows.get()
                    key=|row| *row
                    children=move |row| view! { <Row editor row columns /> }
                />
            </div>
        </div>
    }
}

#[component]
fn Row(editor: Editor, row: usize, columns: Memo<Range<usize>>) -> impl IntoView {
    let store = editor.store;
    let is_trial = Memo::new(move |_| editor.is_trial(row));
    let lit = Memo::new(move |_| {
        let light = store.light.shown.read();
        light
            .as_ref()
            .filter(|_| !is_trial.get())
            .map(|light| light.row(&store.context.read(), row))
            .unwrap_or_default()
    });
    view! {
        <div
            role="row"
            class="row"
            class:trial=is_trial
            aria-rowindex=row + 2
            style=("--row", row.to_string())
        >
            {move || {
                if is_trial.get() {
                    view! {
                        <div
                            role="rowheader"
                            class="header object"
                            aria-colindex="1"
                            aria-label="Trial row Z"
                        >
                            <bdi>"Z"</bdi>
                        </div>
                    }
                        .into_any()
                } else {
                    view! {
                        <Header
                            editor
                            side=Dimension::Object
                            index=row
                            mark=Signal::derive(move || lit.read().mark)
                        />
                    }
                        .into_any()
                }
            }}
            <For
                each=move || columns.get()
                key=|column| *column
                children=move |column| view! { <Cell editor row column lit /> }
            />
        </div>
    }
}

#[component]
fn Header(
    editor: Editor,
    side: Dimension,
    index: usize,
    mark: Signal<Option<Mark>>,
) -> impl IntoView {
    let here = Cursor::Name(side, index);
    let name = Memo::new(move |_| {
        editor
            .store
            .context
            .read()
            .names(side)
            .get(index)
            .cloned()
            .unwrap_or_default()
    });
    let is_row = side == Dimension::Object;
    let class = move || {
        let active = if editor.cursor.get() == Some(here) {
            "active"
        } else {
            ""
        };
        format!(
            "header {side} {active} {}",
            mark.get().map_or("", |mark| if mark == Mark::Lacking {
                "refutes"
            } else {
                "lit"
            })
        )
    };
    view! {
        <div
            role=if is_row { "rowheader" } else { "columnheader" }
            class=class
            id=cursor_id(here)
            title=name
            aria-colindex=if is_row { 1 } else { index + 2 }
            style=("--column", index.to_string())
            on:pointerdown=move |_| editor.go(here)
            on:dblclick=move |_| editor.focus_name()
        >
            <bdi>{name}</bdi>
        </div>
    }
}
