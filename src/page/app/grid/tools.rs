//! At the foot of the table: the tools for the name at the cursor, and for adding names.

use crate::context::Dimension;
use crate::english::counted;
use crate::page::layout::CellStyle;
use leptos::ev::KeyboardEvent;
use leptos::html;
use leptos::prelude::*;

use super::MISTAKE_ID;
use super::editor::{Cursor, Editor};
use crate::page::app::events::{is_composing, on_leaving};
use crate::page::app::reactive::effect;
use crate::page::app::ui::{Icon, IconButton, icon, sentence_view};

#[component]
pub fn Tools(editor: Editor) -> impl IntoView {
    let name = Memo::new(move |_| match editor.cursor.get() {
        Some(Cursor::Name(side, index)) if !editor.is_locked.get() => Some((side, index)),
        _ => None,
    });
    let has_name = Memo::new(move |_| name.get().is_some());
    let hint = move || match (editor.cursor.get(), editor.layout.read().style) {
        _ if editor.is_revealed.get() => "The hidden table reveals these rows.",
        _ if editor.is_locked.get() => "Locked, so that a stray click changes nothing.",
        (_, CellStyle::Cross) => "Click a cell to toggle its cross, and a header to rename.",
        (Some(Cursor::Cell(..)), CellStyle::List) => {
            "Type the cell’s names, or tick them in the legend."
        }
        (_, CellStyle::List) => "Click a cell to fill it, and a header or the legend to rename.",
        (Some(Cursor::Cell(..)), _) if editor.is_touched.get() => {
            "Tap in the cell, or tick in the legend."
        }
        (Some(Cursor::Cell(..)), _) => "Click to toggle, or type the cell’s names or symbols.",
        _ => "Click a dot to fill it, and a header or the legend to rename.",
    };
    // A phone opens its keyboard, and pastes, only in a real field.
    let offers_field = Memo::new(move |_| {
        let is_fillable =
            matches!(editor.cursor.get(), Some(Cursor::Cell(row, _)) if editor.may_fill(row));
        is_fillable && editor.is_touched.get() && editor.layout.read().style != CellStyle::Cross
    });
    let field_button = move || {
        view! {
            " "
            <button type="button" class="link" on:click=move |_| editor.begin(None)>
                "Type"
            </button>
        }
    };
    let size = move |side: Dimension| {
        view! {
            <span class=side
                .noun()>
                {move || counted(editor.store.context.read().names(side).len(), side.noun())}
                <button
                    type="button"
                    class="add"
                    aria-label=format!("Add {side}")
                    title=format!("Add {side}")
                    on:click=move |_| editor.add(side)
                >
                    {icon(Icon::Plus)}
                </button>
            </span>
        }
    };
    view! {
        <div class="grid-tools">
            <div class="at-cursor">
                {move || match has_name.get() {
                    true => view! { <NameTools editor name /> }.into_any(),
                    false => {
                        view! {
                            <p class="quiet hint">
                                {hint}{move || offers_field.get().then(field_button)}
                            </p>
                        }
                            .into_any()
                    }
                }} <p id=MISTAKE_ID class="mistake" role="alert">
                    {move || editor.mistake.get().map(sentence_view)}
                </p>
            </div>
            <p class="line shape">
                {size(Dimension::Object)}" × "{size(Dimension::Attribute)}" × "
                {size(Dimension::Condition)}
            </p>
        </div>
    }
}

#[component]
fn NameTools(editor: Editor, name: Memo<Option<(Dimension, usize)>>) -> impl IntoView {
    let context = editor.store.context;
    let at = move || name.get().unwrap_or((Dimension::Object, 0));
    let has_symbol = Memo::new(move |_| at().0 != Dimension::Object);
    let shift =
        move |later: bool| Callback::new(move |()| untrack(|| editor.shift(at().0, at().1, later)));
    view! {
        <div class="line">
            <NameField editor name is_symbol=false />
            {move || has_symbol.get().then(|| view! { <NameField editor name is_symbol=true /> })}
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
            <button
                type="button"
                class="plain"
                on:click=move |_| untrack(|| editor.remove(at().0, at().1))
            >
                "Delete"
            </button>
        </div>
    }
}

/// Edits the name at the cursor, or its symbol.
#[component]
fn NameField(
    editor: Editor,
    name: Memo<Option<(Dimension, usize)>>,
    is_symbol: bool,
) -> impl IntoView {
    let field: NodeRef<html::Input> = if is_symbol {
        NodeRef::new()
    } else {
        editor.name_field
    };
    let text = Memo::new(move |_| {
        let ((side, index), context) = (name.get()?, editor.store.context.read());
        let texts = if is_symbol {
            context.symbols(side)
        } else {
            context.names(side)
        };
        texts.get(index).cloned()
    });
    // The field may lose the focus after the cursor has moved on, so it remembers whose text it holds.
    let typed = StoredValue::new(None::<((Dimension, usize), String)>);
    let apply = move || {
        let typed = typed.try_update_value(Option::take).flatten();
        typed.is_none_or(|((side, index), text)| {
            let table = editor.store.table();
            editor.apply(match is_symbol {
                true => table.with_symbol(side, index, &text),
                false => table.with_renamed(side, index, &text),
            })
        })
    };
    on_leaving(move || {
        apply();
    });
    on_cleanup(move || {
        apply();
    });
    effect(move || {
        name.track();
        untrack(apply);
    });
    let on_key = move |event: KeyboardEvent| match event.key().as_str() {
        _ if is_composing(&event) => {}
        "Enter" if apply() && editor.mistake.with_untracked(Option::is_none) => editor.focus_grid(),
        "Escape" => typed.set_value(None),
        _ => {}
    };
    let label = move || {
        let side = name.get().map_or("", |(side, _)| side.noun());
        format!("{} of {side}", if is_symbol { "Symbol" } else { "Name" })
    };
    view! {
        <label class="field" class:grow=!is_symbol class:short=is_symbol>
            <span>{if is_symbol { "Symbol" } else { "Name" }}</span>
            <input
                node_ref=field
                aria-label=label
                prop:value=move || text.get().unwrap_or_default()
                autocapitalize="off"
                autocomplete="off"
                spellcheck="false"
                dir="auto"
                aria-describedby=MISTAKE_ID
                aria-invalid=move || editor.mistake.with(Option::is_some).to_string()
                on:input=move |event| {
                    let text = event_target_value(&event);
                    typed.set_value(name.get_untracked().map(|name| (name, text)));
                }
                on:keydown=on_key
                on:blur=move |_| {
                    apply();
                }
            />
        </label>
    }
}
