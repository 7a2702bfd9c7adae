//! The ends of the file as it is, with a choice of role over each column and before each row.

use crate::formats::{Area, Axis, Marking, Outline, ReadOptions, SheetRole, column_letters};
use leptos::prelude::*;

use super::markings::mark_block;
use crate::page::app::reactive::{effect, focus_soon};
use crate::page::app::ui::{Select, options};

const LABELS: [&str; 5] = ["objects", "attributes", "conditions", "data", "skip"];

/// How far the marking of the table by two of its corners has come.
#[derive(Clone, Copy, PartialEq)]
enum Corners {
    Unasked,
    None,
    /// Its line and its column, from 1.
    One([usize; 2]),
}

#[derive(Clone, Copy)]
struct Sheet {
    asked: RwSignal<ReadOptions>,
    marking: RwSignal<Marking>,
    outline: RwSignal<Outline>,
    corners: RwSignal<Corners>,
}

#[component]
pub fn Roles(
    asked: RwSignal<ReadOptions>,
    marking: RwSignal<Marking>,
    outline: Signal<Option<Outline>>,
) -> impl IntoView {
    let sheet = Sheet {
        asked,
        marking,
        outline: RwSignal::default(),
        corners: RwSignal::new(Corners::Unasked),
    };
    // A block with nothing in it comes back with no outline, which must stay on show to mend that.
    effect(move || {
        let outline = outline.get();
        if outline.is_some() || *marking.read_untracked() == Marking::default() {
            sheet.outline.set(outline.unwrap_or_default());
        }
    });
    // Only other rows or columns draw the table anew, so that a menu keeps the focus.
    let frame = Memo::new(move |_| {
        let outline = sheet.outline.read();
        let lines = Vec::from_iter(outline.cells.iter().map(|&(line, _)| line));
        Some((lines, outline.cells.first()?.1.len(), outline.cut))
    });
    let is_marking = move || sheet.corners.get() != Corners::Unasked;
    let toggle = move |_| {
        sheet.corners.set(if is_marking() {
            Corners::Unasked
        } else {
            Corners::None
        })
    };
    move || {
        let (lines, width, cut) = frame.get()?;
        let row = |(index, line)| sheet.row(index, line, width, cut == Some(index));
        Some(view! {
            <section class="stack" aria-label="In the file">
                <div class="line">
                    <h3>"In the file"</h3>
                    <p class="quiet" aria-live="polite">
                        {move || sheet.instruction(width)}
                    </p>
                    <button
                        type="button"
                        class="push mark-table"
                        aria-pressed=move || is_marking().to_string()
                        on:click=toggle
                    >
                        "Mark the table"
                    </button>
                </div>
                <div class="roles">
                    <table>
                        <thead>
                            <tr>
                                <td></td>
                                {(0..width).map(|column| sheet.heading(column)).collect_view()}
                            </tr>
                        </thead>
                        <tbody>{lines.into_iter().enumerate().map(row).collect_view()}</tbody>
                    </table>
                </div>
            </section>
        })
    }
}

impl Sheet {
    fn instruction(self, shown: usize) -> String {
        match (self.corners.get(), self.outline.read().width) {
            (Corners::None, _) => "Choose the table's first cell, with its header.".to_owned(),
            (Corners::One(_), _) => "Now choose its last cell.".to_owned(),
            (_, width) if width > shown => {
                format!("Say what each column and row holds. These are {shown} of {width} columns.")
            }
            _ => "Say what each column and row holds.".to_owned(),
        }
    }

    fn role(self, axis: Axis, index: usize) -> SheetRole {
        self.outline.read().role(axis, index)
    }

    fn assign(self, axis: Axis, index: usize, role: SheetRole) {
        let mut asked = self.asked.get_untracked();
        let mut marking = self.marking.get_untracked();
        (self.outline.write()).assign(axis, index, role, &mut asked, &mut marking);
        self.asked.set(asked);
        self.marking.set(marking);
    }

    /// A row far from the top can only be data or be skipped.
    fn menu(self, axis: Axis, index: usize, number: usize) -> AnyView {
        let first =
            Memo::new(
                move |_| match axis == Axis::Column || self.outline.read().may_head(index) {
                    true => 0,
                    false => SheetRole::Data as usize,
                },
            );
        let (noun, place) = match axis {
            Axis::Column => ("column", column_letters(index)),
            Axis::Row => ("row", number.to_string()),
        };
        let choose = move |choice: usize| {
            let role = SheetRole::ALL.get(first.get_untracked() + choice);
            self.assign(axis, index, role.copied().unwrap_or(SheetRole::Skip));
        };
        view! {
            <div class="place">
                <span>{place}</span>
                <Select
                    label=format!("Role of {noun} {number}")
                    hide_label=true
                    choices=Signal::derive(move || options(&LABELS[first.get()..]))
                    value=Signal::derive(move || {
                        (self.role(axis, index) as usize).saturating_sub(first.get())
                    })
                    on_choose=choose
                />
            </div>
        }
        .into_any()
    }

    fn heading(self, column: usize) -> AnyView {
        view! {
            <th scope="col" class=move || self.role(Axis::Column, column).id()>
                {self.menu(Axis::Column, column, column + 1)}
            </th>
        }
        .into_any()
    }

    fn row(self, index: usize, line: usize, width: usize, follows_cut: bool) -> AnyView {
        view! {
            <tr class:cut=follows_cut>
                <th scope="row" class=move || self.role(Axis::Row, index).id()>
                    {self.menu(Axis::Row, index, line)}
                </th>
                {(0..width).map(|column| self.cell(index, line, column)).collect_view()}
            </tr>
        }
        .into_any()
    }

    fn cell(self, row: usize, line: usize, column: usize) -> AnyView {
        let text = move || Some(self.outline.read().cells.get(row)?.1.get(column)?.clone());
        let class = move || {
            SheetRole::of_cell(self.role(Axis::Row, row), self.role(Axis::Column, column)).id()
        };
        let place = [line, column + 1];
        let is_marking = Memo::new(move |_| self.corners.get() != Corners::Unasked);
        let button = move || {
            view! {
                <button
                    type="button"
                    aria-label=format!("Corner at {}{line}", column_letters(column))
                    aria-pressed=move || (self.corners.get() == Corners::One(place)).to_string()
                    on:click=move |_| self.take_corner(place)
                ></button>
            }
        };
        view! {
            <td class=class>
                <bdi>{text}</bdi>
                {move || is_marking.get().then(button)}
            </td>
        }
        .into_any()
    }

    fn take_corner(self, place: [usize; 2]) {
        let Corners::One(first) = self.corners.get_untracked() else {
            return self.corners.set(Corners::One(place));
        };
        self.corners.set(Corners::Unasked);
        mark_block(self.asked, self.marking, Some(Area::between(first, place)));
        focus_soon(".mark-table");
    }
}
