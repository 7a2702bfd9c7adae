//! One cell of the grid.

use leptos::ev::{KeyboardEvent, PointerEvent};
use leptos::html;
use leptos::prelude::{Set as _, *};
use tribase::context::Set;
use tribase::formats::{Alphabet, listed};

use super::editor::{Cursor, Editor};
use super::layout::CellStyle;
use super::{MISTAKE_ID, cursor_id};
use crate::store::{Mark, RowLight};

const MOST_WORDS: usize = 40;

/// One name in a cell, as it is drawn.
#[derive(Clone, PartialEq)]
struct Member {
    index: usize,
    name: String,
    holds: bool,
    mark: Option<Mark>,
}

#[component]
pub fn Cell(editor: Editor, row: usize, column: usize, lit: Memo<RowLight>) -> impl IntoView {
    let here = Cursor::Cell(row, column);
    let is_active = Memo::new(move |_| editor.cursor.get() == Some(here));
    let is_typing = Memo::new(move |_| is_active.get() && editor.draft.with(Option::is_some));
    let drawn = Memo::new(move |_| {
        let (context, layout, content) = (
            editor.store.context.read(),
            editor.layout.read(),
            editor.content(row, column),
        );
        let (lit, names) = (lit.read(), context.names(layout.within));
        let light = editor.store.light.shown.read();
        let mark = |index| {
            let (m, c) = layout.pair(column, index);
            light.as_ref()?.mark(&context, &lit, [row, m, c])
        };
        let is_drawn = |index: &usize| {
            layout.style != CellStyle::Words
                || content.contains(*index)
                || mark(*index) == Some(Mark::Lacking)
        };
        let member = |index: usize| Member {
            index,
            name: names[index].clone(),
            holds: content.contains(index),
            mark: mark(index),
        };
        let members: Vec<Member> = layout
            .members
            .iter()
            .filter(is_drawn)
            .take(MOST_WORDS)
            .map(member)
            .collect();
        (
            layout.style,
            members,
            spoken(
                &Alphabet::new(&context, layout.within),
                layout.style,
                &content,
            ),
        )
    });
    let was_touched = StoredValue::new(false);
    let member_view = move |style: CellStyle,
                            Member {
                                index,
                                name,
                                holds,
                                mark,
                            }: Member| {
        let class = format!(
            "member {} {}",
            if holds { "holds" } else { "absent" },
            mark.map_or("", Mark::class)
        );
        let toggle = move |event: web_sys::MouseEvent| {
            // Letters are too small for a finger, which gets the large toggles below the grid.
            let is_target = style == CellStyle::Cross
                || style == CellStyle::Letters && !was_touched.get_value();
            if is_target && is_active.get_untracked() {
                editor.toggle(row, column, index);
                event.stop_propagation();
            }
        };
        let text = if style == CellStyle::Cross {
            "×".to_owned()
        } else {
            name
        };
        view! {
            <bdi class=class data-name=text.clone() on:click=toggle>
                {holds.then(|| text.clone())}
            </bdi>
        }
    };
    let on_press = move |event: PointerEvent| {
        was_touched.set_value(event.pointer_type() == "touch");
        editor.go(here);
    };
    view! {
        <div
            role="gridcell"
            class="cell"
            id=cursor_id(here)
            aria-colindex=column + 2
            aria-label=move || drawn.read().2.clone()
            class:active=is_active
            style=("--column", column.to_string())
            on:pointerdown=on_press
            on:dblclick=move |_| {
                if drawn.read_untracked().0 == CellStyle::Words && !is_typing.get_untracked() {
                    editor.begin(None)
                }
            }
        >
            {move || {
                if is_typing.get() {
                    view! { <DraftField editor row column /> }.into_any()
                } else {
                    let (style, members, _) = drawn.get();
                    view! {
                        <span class="members" aria-hidden="true">
                            {members
                                .into_iter()
                                .map(|member| member_view(style, member))
                                .collect_view()}
                        </span>
                    }
                        .into_any()
                }
            }}
        </div>
    }
}

fn spoken(alphabet: &Alphabet<'_>, style: CellStyle, content: &Set) -> String {
    match style {
        CellStyle::Cross if content.is_empty() => "no".to_owned(),
        CellStyle::Cross => "yes".to_owned(),
        _ => listed(alphabet, content),
    }
}

#[component]
fn DraftField(editor: Editor, row: usize, column: usize) -> impl IntoView {
    let field = NodeRef::<html::Input>::new();
    field.on_load(|field| drop(field.focus()));
    let on_key =
        move |event: KeyboardEvent| {
            event.stop_propagation();
            match event.key().as_str() {
                "Escape" => editor.discard(),
                "Enter" if !event.is_composing() => {
                    editor.commit();
                }
                "ArrowUp" => editor.go(Cursor::Cell(row.saturating_sub(1), column)),
                "ArrowDown" => editor.go(Cursor::Cell(row + 1, column)),
                "Tab" => {
                    let (rows, columns) = editor
                        .layout
                        .with_untracked(|layout| (layout.rows, layout.columns.max(1)));
                    let next = (row * columns + column)
                        .saturating_add_signed(if event.shift_key() { -1 } else { 1 });
                    let next = next.min((rows * columns).saturating_sub(1));
                    editor.go(Cursor::Cell(next / columns, next % columns));
                }
                _ => return,
            }
            event.prevent_default();
            if editor.commit() {
                editor.focus_grid();
            }
        };
    view! {
        <input
            node_ref=field
            aria-label="Names in this cell"
            autocapitalize="off"
            autocomplete="off"
            spellcheck="false"
            aria-describedby=MISTAKE_ID
            aria-invalid=move || editor.mistake.with(Option::is_some).to_string()
            prop:value=editor.draft.get_untracked().unwrap_or_default()
            on:input=move |event| editor.draft.set(Some(event_target_value(&event)))
            on:keydown=on_key
            on:blur=move |_| {
                editor.commit();
            }
        />
    }
}
