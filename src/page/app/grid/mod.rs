//! The table: its heading, its three views, its legend and its editor.

mod cell;
mod draft;
mod editor;
mod heading;
mod keys;
mod legend;
mod row;
mod table;
mod tools;
mod typing;

use crate::notation::Spelling;
use crate::page::layout::GridView;
use leptos::ev;
use leptos::prelude::*;

use crate::context::Dimension;
use crate::page::app::events::{is_within, on_leaving};
use crate::page::app::reactive::{Edge, show_if_stacked};
use crate::page::app::store::use_store;
use crate::page::app::ui::{Select, options};
use crate::page::state::GRIDS;
use crate::page::teaching::Topic;
use editor::{Cursor, Editor};

const MISTAKE_ID: &str = "grid-mistake";
const SPELLINGS: [Spelling; 3] = [Spelling::Fitting, Spelling::Names, Spelling::Symbols];

fn cursor_id(cursor: Cursor) -> String {
    match cursor {
        Cursor::Cell(row, column) => format!("cell-{row}-{column}"),
        Cursor::Name(side, index) => format!("{side}-{index}"),
    }
}

#[component]
pub fn ContextPanel() -> impl IntoView {
    let store = use_store();
    let (editor, view) = (Editor::new(store), store.view);
    // What is half typed when the page goes is an edit too.
    on_leaving(move || {
        editor.commit();
    });
    deselect_from_outside(editor);
    typing::take_pasted_words(editor);
    let knows_slices = store.knows(Topic::Slices);
    let knows_the_rest = store.knows(Topic::TheRest);
    let slice = move || {
        let context = store.context.read();
        let name = context
            .names(Dimension::Condition)
            .get(view.slice().get())
            .cloned();
        let name = name.filter(|_| view.grid().get() == GridView::Slice)?;
        Some(
            view! { <b class="slice-name">"under "<bdi class="condition" translate="no">{name}</bdi></b> },
        )
    };
    let spelling = move || {
        SPELLINGS
            .iter()
            .position(|&own| own == view.spelling().get())
    };
    view! {
        <section
            class="card context"
            id="context"
            class:locked=editor.is_locked
            aria-label="Context"
            on:keydown=move |event| keys::on_escape(editor, &event)
        >
            <heading::Heading />
            <div class="line views" hidden=move || !knows_slices.get()>
                <Select
                    label="View of the table"
                    hide_label=true
                    choices=options(["By condition", "By attribute", "One slice"])
                    value=Signal::derive(move || view.grid().get() as usize)
                    on_choose=move |choice: usize| view.grid().set(GRIDS[choice.min(2)].0)
                />
                {slice}
                <div class="push" hidden=move || !knows_the_rest.get()>
                    <Select
                        label="Names or symbols"
                        hide_label=true
                        choices=options(["Names if they fit", "Names", "Symbols"])
                        value=Signal::derive(move || spelling().unwrap_or(0))
                        on_choose=move |choice: usize| view.spelling().set(SPELLINGS[choice.min(2)])
                    />
                </div>
                <button type="button" class="to-results" on:click=move |_| show_if_stacked(".results", Edge::Top)>
                    "Results ↓"
                </button>
            </div>
            <table::Table editor />
            <legend::Legend editor />
            <tools::Tools editor />
        </section>
    }
}

/// A finger lets go only once its tap has landed, since the legend shrinks and moves what is below.
fn deselect_from_outside(editor: Editor) {
    let is_outside = StoredValue::new(false);
    let deselect = move || {
        if is_outside.try_update_value(std::mem::take) == Some(true) && editor.commit() {
            editor.deselect();
        }
    };
    window_event_listener(ev::pointerdown, move |event| {
        let is_touch = event.pointer_type() == "touch";
        editor.is_touched.set(is_touch);
        is_outside.set_value(!is_within(&event, ".grid-room, .names, .at-cursor, .add"));
        if !is_touch {
            deselect();
        }
    });
    window_event_listener(ev::click, move |_| deselect());
}
