//! One cell of the grid.

use crate::context::Set;
use crate::notation::{Alphabet, listed};
use crate::page::layout::{CellStyle, Mark, RowLight};
use leptos::ev::MouseEvent;
use leptos::prelude::{Set as _, *};

use super::cursor_id;
use super::editor::{Cursor, Editor};

/// A finger cannot aim at a place narrower than this, in pixels, until its cell is selected
/// and shows all its places.
const FINGER: i32 = 15;

/// One name in a cell, as it is drawn.
#[derive(Clone, PartialEq)]
struct Member {
    index: usize,
    label: String,
    /// Where the label is not the name.
    name: Option<String>,
    holds: bool,
    mark: Option<Mark>,
}

#[component]
pub fn Cell(editor: Editor, row: usize, column: usize, lit: Memo<RowLight>) -> impl IntoView {
    let (here, store) = (Cursor::Cell(row, column), editor.store);
    let is_active = Memo::new(move |_| editor.cursor.get() == Some(here));
    let content = Memo::new(move |_| editor.content(row, column));
    let drawn = Memo::new(move |_| {
        let (context, layout, content) =
            (store.context.read(), editor.layout.read(), content.read());
        let (light, lit) = (store.light.shown.read(), lit.read());
        let mark = |index| {
            let (m, c) = layout.pair(column, index);
            match light.as_ref()? {
                light if row < context.shape()[0] => light.mark(&context, &lit, [row, m, c]),
                light => light.trial_mark((m, c), content.contains(index)),
            }
        };
        let marked: Set = (layout.members.iter())
            .filter(|&index| mark(index).is_some())
            .collect();
        let (shown, left_over) = layout.drawn(&content, &marked);
        let member = |index: usize| {
            let (label, name) = (
                &layout.labels[index],
                context.names(layout.within).get(index),
            );
            let is_cross = layout.style == CellStyle::Cross;
            Member {
                index,
                label: if is_cross { "×" } else { label }.to_owned(),
                name: name.filter(|&name| name != label && !is_cross).cloned(),
                holds: content.contains(index),
                mark: mark(index),
            }
        };
        (shown.iter().map(member).collect::<Vec<_>>(), left_over)
    });
    let spoken = move || {
        let (layout, content) = (editor.layout.read(), content.read());
        match layout.style {
            CellStyle::Cross if content.is_empty() => "no".to_owned(),
            CellStyle::Cross => "yes".to_owned(),
            _ => listed(
                &Alphabet::new(&store.context.read(), layout.within),
                &content,
            ),
        }
    };
    let was_active = StoredValue::new(false);
    let member_view = move |member: Member| {
        let class = format!(
            "member {} {}",
            if member.holds { "holds" } else { "absent" },
            member.mark.map_or("", Mark::class)
        );
        let toggle = move |event: MouseEvent| {
            let is_aimed = !editor.is_touched.get_untracked()
                || was_active.get_value()
                || event_target::<web_sys::HtmlElement>(&event).offset_width() >= FINGER;
            if is_aimed && is_active.get_untracked() {
                editor.toggle(row, column, member.index);
            }
        };
        view! {
            <bdi
                class=class
                title=member.name
                data-name=member.label.clone()
                data-held=member.holds.then_some(member.index)
                on:click=toggle
            >
                {member.holds.then(|| member.label.clone())}
            </bdi>
        }
    };
    let members = move || {
        let (members, left_over) = drawn.get();
        view! {
            {members.into_iter().map(member_view).collect_view()}
            {(left_over > 0)
                .then(|| view! { <span class="left-over">{format!("+{left_over}")}</span> })}
        }
    };
    view! {
        <div
            role="gridcell"
            class="cell"
            id=cursor_id(here)
            aria-colindex=column + 2
            aria-label=spoken
            class:active=is_active
            style=("--column", column.to_string())
            on:pointerdown=move |_| {
                was_active.set_value(is_active.get_untracked());
                editor.go(here);
            }
            on:pointerover=move |event| {
                let held = event_target::<web_sys::Element>(&event).get_attribute("data-held");
                let member = held.and_then(|index| index.parse().ok());
                store
                    .light
                    .spot
                    .set(Some(editor.layout.read_untracked().spot(row, column, member)));
            }
            on:pointerleave=move |_| store.light.spot.set(None)
        >
            <span class="members" aria-hidden="true">
                {members}
            </span>
        </div>
    }
}
