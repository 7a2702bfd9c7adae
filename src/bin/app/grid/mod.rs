//! The table: its title, its three views, and its editor.

mod cell;
mod editor;
mod keys;
mod layout;
mod table;
mod tools;

use leptos::prelude::*;
use tribase::context::Dimension;
use tribase::formats::counted;

use tribase::teach::example;

use crate::store::{GridView, Origin, use_store};
use crate::ui::Segmented;
use editor::{Cursor, Editor};
use table::Table;
use tools::Tools;

const MISTAKE_ID: &str = "grid-mistake";

fn cursor_id(cursor: Cursor) -> String {
    match cursor {
        Cursor::Cell(row, column) => format!("cell-{row}-{column}"),
        Cursor::Name(side, index) => format!("{side}-{index}"),
    }
}

#[component]
pub fn ContextPanel() -> impl IntoView {
    let store = use_store();
    let editor = Editor::new(store);
    let title = NodeRef::<leptos::html::Input>::new();
    let retitle = move || {
        if let Some(title) = title.get_untracked() {
            store.edit_with(|context| context.set_title(&title.value()));
        }
    };
    // What is half typed when the page goes is an edit too.
    window_event_listener_untyped("pagehide", move |_| {
        if title
            .get_untracked()
            .is_some_and(|title| title.matches(":focus") == Ok(true))
        {
            retitle();
        }
        editor.commit();
    });
    let views = vec![
        (GridView::ByCondition, "By condition"),
        (GridView::ByAttribute, "By attribute"),
        (GridView::Slice, "One slice"),
    ];
    let size = move |side: Dimension| {
        view! {
            <span class=side
                .noun()>
                {move || counted(store.context.read().names(side).len(), side.noun())}
            </span>
        }
    };
    let point = Memo::new(move |_| match store.history.read().present().origin {
        Origin::Example(id) => Some(example(id).point),
        _ => None,
    });
    view! {
        <section class="card context" aria-label="Context">
            <div class="context-head">
                <input
                    class="title"
                    aria-label="Title of the table"
                    placeholder="Untitled table"
                    dir="auto"
                    maxlength="256"
                    prop:value=move || store.context.read().title().to_owned()
                    on:change=move |_| retitle()
                    node_ref=title
                />
                <p class="shape">
                    {size(Dimension::Object)}" × "{size(Dimension::Attribute)}" × "
                    {size(Dimension::Condition)}
                </p>
            </div>
            <Segmented
                label="View of the table"
                choices=views
                value=store.view.grid
                on_choose=move |view| store.view.grid.set(view)
            />
            <Table editor />
            <Tools editor />
            {move || point.get().map(|point| view! { <p class="point">{point}</p> })}
        </section>
    }
}
