//! The corner of the file as it is, with a choice of role over each column and before each row.

use crate::formats::{Axis, Outline, ReadOptions, SheetRole};
use leptos::prelude::*;

use crate::page::app::reactive::effect;
use crate::page::app::ui::{Select, options};

const LABELS: [&str; 5] = ["objects", "attributes", "conditions", "data", "skip"];

#[component]
pub fn Roles(asked: RwSignal<ReadOptions>, outline: Signal<Option<Outline>>) -> impl IntoView {
    // Roles that give no table come back with no outline, and must stay on show to be mended.
    let shown = RwSignal::new(None::<Outline>);
    effect(move || {
        let outline = outline.get();
        if outline.is_some() || asked.read_untracked().roles.is_none() {
            shown.set(outline);
        }
    });
    // Only a change of size draws the table anew, so that a menu keeps the focus.
    let size = Memo::new(move |_| {
        let shown = shown.read();
        let cells = &shown.as_ref()?.cells;
        Some((cells.len(), cells.first()?.1.len()))
    });
    let role = move |axis: Axis, index: usize| {
        (shown.read().as_ref()).map_or(SheetRole::Skip, |outline| outline.role(axis, index))
    };
    let menu = move |axis: Axis, index: usize| {
        let assign = move |choice: usize| {
            if let Some(outline) = &mut *shown.write() {
                outline.assign(axis, index, SheetRole::ALL[choice.min(LABELS.len() - 1)]);
                asked.update(|asked| *asked = outline.options(asked));
            }
        };
        let noun = if axis == Axis::Column {
            "column"
        } else {
            "row"
        };
        view! {
            <Select
                label=format!("Role of {noun} {}", index + 1)
                hide_label=true
                choices=options(LABELS)
                value=Signal::derive(move || role(axis, index) as usize)
                on_choose=assign
            />
        }
        .into_any()
    };
    let cell = move |row: usize, column: usize| {
        let text = move || {
            Some(
                shown
                    .read()
                    .as_ref()?
                    .cells
                    .get(row)?
                    .1
                    .get(column)?
                    .clone(),
            )
        };
        let class =
            move || SheetRole::of_cell(role(Axis::Row, row), role(Axis::Column, column)).id();
        view! {
            <td class=class>
                <bdi>{text}</bdi>
            </td>
        }
    };
    let row = move |row: usize, width: usize| {
        view! {
            <tr>
                <th scope="row" class=move || role(Axis::Row, row).id()>
                    {menu(Axis::Row, row)}
                </th>
                {(0..width).map(|column| cell(row, column)).collect_view()}
            </tr>
        }
    };
    let heading = move |column: usize| {
        view! {
            <th scope="col" class=move || role(Axis::Column, column).id()>
                {menu(Axis::Column, column)}
            </th>
        }
    };
    move || {
        let (height, width) = size.get()?;
        Some(view! {
            <section class="stack" aria-label="In the file">
                <div class="line">
                    <h3>"In the file"</h3>
                    <p class="quiet">
                        "Say what each column and row holds. "
                        {move || Some(shown.read().as_ref()?.caption.clone())}
                    </p>
                </div>
                <div class="roles">
                    <table>
                        <thead>
                            <tr>
                                <td></td>
                                {(0..width).map(heading).collect_view()}
                            </tr>
                        </thead>
                        <tbody>{(0..height).map(|index| row(index, width)).collect_view()}</tbody>
                    </table>
                </div>
            </section>
        })
    }
}
