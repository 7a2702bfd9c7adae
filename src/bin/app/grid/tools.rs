//! Below the grid: the names inside the cells, and the tools for whatever is at the cursor.

use leptos::ev::KeyboardEvent;
use leptos::prelude::*;
use tribase::context::{Dimension, Set};
use tribase::formats::as_sentence;

use super::MISTAKE_ID;
use super::editor::{Cursor, Editor};
use super::layout::CellStyle;
use crate::reactive::effect;
use crate::ui::{Icon, IconButton, Picker, icon};

#[component]
pub fn Tools(editor: Editor) -> impl IntoView {
    let within = Memo::new(move |_| editor.layout.read().within);
    let is_slice = Memo::new(move |_| editor.layout.read().style == CellStyle::Cross);
    let cell = Memo::new(move |_| {
        if let Some(Cursor::Cell(row, column)) = editor.cursor.get() {
            Some((row, column))
        } else {
            None
        }
    });
    let name = Memo::new(move |_| {
        if let Some(Cursor::Name(side, index)) = editor.cursor.get() {
            Some((side, index))
        } else {
            None
        }
    });
    let (has_cell, has_name) = (
        Memo::new(move |_| cell.get().is_some() && !is_slice.get()),
        Memo::new(move |_| name.get().is_some()),
    );
    let chosen = Signal::derive(move || match name.get() {
        _ if is_slice.get() => editor.layout.read().members.clone(),
        Some((side, index)) if side == within.get() => Set::single(index),
        _ => Set::new(),
    });
    let plural = Signal::derive(move || {
        if is_slice.get() {
            "Slice".to_owned()
        } else {
            format!("{}s", as_sentence(within.get()).trim_end_matches('.'))
        }
    });
    let add = move |side: Dimension| {
        view! {
            <button
                type="button"
                class=format!("add {side}")
                aria-label=format!("Add {side}")
                on:click=move |_| editor.add(side)
            >
                {icon(Icon::Plus)}
                {side.noun()}
            </button>
        }
    };
    view! {
        <div class="grid-tools">
            <div class="at-cursor">
                {move || match (has_cell.get(), has_name.get()) {
                    (true, _) => view! { <CellTools editor cell /> }.into_any(),
                    (_, true) => view! { <NameTools editor name /> }.into_any(),
                    _ => {
                        view! {
                            <p class="quiet">
                                "Click in a cell, or type into it. Click a name to rename, move or delete it."
                            </p>
                        }
                            .into_any()
                    }
                }} <p id=MISTAKE_ID class="mistake" role="alert">
                    {move || editor.mistake.get()}
                </p>
            </div>
            <Picker
                label=plural
                dimension=Signal::derive(move || Some(within.get()))
                value=chosen
                on_toggle=move |index| editor.go_to_name(within.get_untracked(), index)
            />
            <div class="line">{Dimension::ALL.map(add)}</div>
        </div>
    }
}

#[component]
fn CellTools(editor: Editor, cell: Memo<Option<(usize, usize)>>) -> impl IntoView {
    let label = Signal::derive(move || {
        let (context, across) = (editor.store.context.read(), editor.layout.read().across);
        let (row, column) = cell.get().unwrap_or_default();
        let name = |side, index: usize| context.names(side).get(index).map_or("Z", String::as_str);
        let (object, other) = (name(Dimension::Object, row), name(across, column));
        if across == Dimension::Condition {
            format!("Under {other}, {object} has")
        } else {
            format!("{object} has {other} under")
        }
    });
    let value = Signal::derive(move || {
        cell.get()
            .map(|(row, column)| editor.content(row, column))
            .unwrap_or_default()
    });
    let toggle = move |member: usize| {
        cell.get_untracked()
            .inspect(|&(row, column)| editor.toggle(row, column, member));
    };
    view! {
        <Picker
            label
            dimension=Signal::derive(move || Some(editor.layout.read().within))
            value
            on_toggle=toggle
        />
    }
}

#[component]
fn NameTools(editor: Editor, name: Memo<Option<(Dimension, usize)>>) -> impl IntoView {
    let context = editor.store.context;
    let at = move || name.get().unwrap_or((Dimension::Object, 0));
    let text = move || {
        context
            .read()
            .names(at().0)
            .get(at().1)
            .cloned()
            .unwrap_or_default()
    };
    // The field may lose the focus after the cursor has moved on, so it remembers whose name it holds.
    let typed = StoredValue::new(None::<(Dimension, usize, String)>);
    let rename = move || {
        typed
            .try_update_value(Option::take)
            .flatten()
            .is_none_or(|(side, index, text)| editor.rename(side, index, &text))
    };
    let hiding = window_event_listener_untyped("pagehide", move |_| {
        rename();
    });
    on_cleanup(move || {
        hiding.remove();
        rename();
    });
    effect(move || {
        name.track();
        untrack(rename);
    });
    let on_key = move |event: KeyboardEvent| match event.key().as_str() {
        "Enter" if rename() && editor.mistake.with_untracked(Option::is_none) => {
            editor.focus_grid()
        }
        "Escape" => {
            typed.set_value(None);
            editor
                .name_field
                .get_untracked()
                .inspect(|field| field.set_value(&untrack(text)));
            editor.discard();
            editor.focus_grid();
        }
        _ => {}
    };
    let shift =
        move |later: bool| Callback::new(move |()| untrack(|| editor.shift(at().0, at().1, later)));
    view! {
        <div class="line">
            <label class="field grow">
                <span>{move || format!("Name of {}", at().0)}</span>
                <input
                    node_ref=editor.name_field
                    prop:value=text
                    autocapitalize="off"
                    autocomplete="off"
                    spellcheck="false"
                    dir="auto"
                    aria-describedby=MISTAKE_ID
                    aria-invalid=move || editor.mistake.with(Option::is_some).to_string()
                    on:input=move |event| {
                        typed
                            .set_value(
                                Some(untrack(|| (at().0, at().1, event_target_value(&event)))),
                            )
                    }
                    on:keydown=on_key
                    on:blur=move |_| {
                        rename();
                    }
                />
            </label>
            <IconButton
                shape=Icon::Back
                label="Move earlier"
                on_press=shift(false)
                disabled=Signal::derive(move || at().1 == 0)
            />
            <IconButton
                shape=Icon::Forward
                label="Move later"
                on_press=shift(true)
                disabled=Signal::derive(move || at().1 + 1 >= context.read().names(at().0).len())
            />
            <button type="button" on:click=move |_| untrack(|| editor.remove(at().0, at().1))>
                "Delete"
            </button>
        </div>
    }
}
