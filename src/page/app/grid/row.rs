//! One row of the grid, and the header of a row or a column.

use std::ops::Range;

use crate::context::Dimension;
use crate::page::layout::Mark;
use leptos::prelude::*;

use super::cell::Cell;
use super::cursor_id;
use super::editor::{Cursor, Editor};
use crate::page::app::store::Panel;

/// What the headers in view say, from this index on.
type Labels = Memo<(usize, Vec<String>)>;

#[component]
pub fn Row(
    editor: Editor,
    row: usize,
    columns: Memo<Range<usize>>,
    labels: Labels,
) -> impl IntoView {
    let store = editor.store;
    let is_trial = Memo::new(move |_| editor.is_trial(row));
    let trial_name = move || match store.view.panel().get() {
        Panel::Explore => ("?", "New example"),
        Panel::Base => ("hole", "A hole, which no object has"),
        _ => ("Z", "Trial row Z"),
    };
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
            class:hole=move || is_trial.get() && editor.ghost.read().is_some()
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
                            aria-label=move || trial_name().1
                        >
                            <bdi translate="no">{move || trial_name().0}</bdi>
                        </div>
                    }
                        .into_any()
                } else {
                    view! {
                        <Header
                            editor
                            side=Dimension::Object
                            index=row
                            labels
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
pub fn Header(
    editor: Editor,
    side: Dimension,
    index: usize,
    labels: Labels,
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
    let label = Memo::new(move |_| {
        labels.with(|(first, labels)| labels.get(index.checked_sub(*first)?).cloned())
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
            aria-label=move || Some(name.get()).filter(|name| Some(name) != label.read().as_ref())
            aria-colindex=if is_row { 1 } else { index + 2 }
            style=("--column", index.to_string())
            on:pointerdown=move |event| editor.press(here, &event)
            on:click=move |_| editor.go(here)
            on:dblclick=move |_| editor.focus_name()
        >
            <bdi translate="no">{label}</bdi>
        </div>
    }
}
