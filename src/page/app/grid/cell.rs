//! One cell of the grid.

use crate::context::Set;
use crate::notation::{Alphabet, listed};
use crate::page::layout::{CellStyle, Mark, RowLight};

use leptos::prelude::{Set as _, *};

use super::cursor_id;
use super::editor::{Cursor, Editor};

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
                light => light.trial_mark(&context, (m, c), content.contains(index)),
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

    let member_view = move |member: Member| {
        let class = format!(
            "member {} {}",
            if member.holds { "holds" } else { "absent" },
            member.mark.map_or("", Mark::class)
        );
        // A finger's first tap only selects the cell, unless the cell is one cross.
        let toggle = move |_| {
            if editor.layout.read_untracked().style == CellStyle::Cross {
                editor.go(here);
            }
            if is_active.get_untracked() {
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
            on:pointerdown=move |event| editor.press(here, &event)
            on:click=move |_| editor.go(here)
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
            <span class="members" translate="no" aria-hidden="true">
                {members}
            </span>
        </div>
    }
}
