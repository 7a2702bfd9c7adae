//! The switches that change how a file is read.

use std::sync::Arc;

use crate::formats::{Cells, Format, Inspection, ReadOptions, Separator};
use leptos::prelude::*;

use crate::page::app::ui::{Check, Select, options};

const ENCODINGS: [&str; 25] = [
    "UTF-8",
    "UTF-16LE",
    "UTF-16BE",
    "windows-1252",
    "windows-1250",
    "windows-1251",
    "windows-1253",
    "windows-1254",
    "windows-1255",
    "windows-1256",
    "windows-1257",
    "windows-1258",
    "windows-874",
    "ISO-8859-2",
    "ISO-8859-5",
    "ISO-8859-7",
    "ISO-8859-13",
    "KOI8-U",
    "IBM866",
    "macintosh",
    "Shift_JIS",
    "EUC-JP",
    "GBK",
    "Big5",
    "EUC-KR",
];

/// The choices that apply to a file, as the reader made them.
#[derive(Clone, Default, PartialEq)]
pub struct Switches {
    choices: ReadOptions,
    columns: Vec<String>,
    sheets: Vec<String>,
}

impl Switches {
    /// Where a file was refused before its sheets were known, those of the `last` reading stay.
    pub fn of(inspection: &Inspection, last: Option<&Self>) -> Self {
        let known = last.filter(|_| inspection.sheets.is_empty());
        Self {
            choices: inspection.choices.clone(),
            columns: inspection.columns.clone(),
            sheets: known
                .map_or(&inspection.sheets, |last| &last.sheets)
                .clone(),
        }
    }
}

#[component]
pub fn SwitchFields(asked: RwSignal<ReadOptions>, found: Memo<Switches>) -> impl IntoView {
    // What the user asked for, or else what the reader chose.
    let shown = Memo::new(move |_| {
        let asked = asked.get();
        let made = found.get().choices;
        ReadOptions {
            format: asked.format,
            encoding: asked.encoding.or(made.encoding),
            separator: asked.separator.or(made.separator),

            columns: asked.columns.or(made.columns),
            lists: asked.lists.or(made.lists),
            fill_down: asked.fill_down.or(made.fill_down),
            cells: asked.cells.or(made.cells),
            sheet: asked.sheet,
            ..ReadOptions::default()
        }
    });
    type Get = Arc<dyn Fn(&ReadOptions) -> Option<usize> + Send + Sync>;
    type Put = Arc<dyn Fn(&mut ReadOptions, usize) + Send + Sync>;
    let select = move |label: &'static str, choices: Signal<Vec<String>>, get: Get, put: Put| {
        let value = Memo::new(move |_| get(&shown.read()));
        let applies = Memo::new(move |_| value.get().is_some() && choices.read().len() > 1);
        let on_choose = Callback::new(move |(choice,)| asked.update(|asked| put(asked, choice)));
        let value = Signal::derive(move || value.get().unwrap_or(0));
        let menu = move || view! { <Select label choices value on_choose /> };
        (move || applies.get().then(menu)).into_any()
    };
    let check = move |label: &'static str, field: fn(&mut ReadOptions) -> &mut Option<bool>| {
        let value = Memo::new(move |_| *field(&mut shown.get()));
        let applies = Memo::new(move |_| value.get().is_some());
        move || {
            applies.get().then(|| {
                view! {
                    <Check
                        label
                        value=Signal::derive(move || value.get() == Some(true))
                        on_change=move |on| asked.update(|asked| *field(asked) = Some(on))
                    />
                }
            })
        }
    };
    let columns = Signal::derive(move || {
        found
            .read()
            .columns
            .iter()
            .zip(1..)
            .map(|(cell, number)| format!("{number}: {cell}"))
            .collect()
    });
    let column = move |(side, label): (usize, &'static str)| {
        // The dimension that had this column takes the one that is given up.
        let put = move |asked: &mut ReadOptions, choice: usize| {
            let mut columns = asked
                .columns
                .or(found.read_untracked().choices.columns)
                .unwrap_or([0, 1, 2]);
            let freed = std::mem::replace(&mut columns[side], choice);
            (0..3).filter(|&other| other != side).for_each(|other| {
                if columns[other] == choice {
                    columns[other] = freed
                }
            });
            asked.columns = Some(columns);
        };
        select(
            label,
            columns,
            Arc::new(move |shown| Some(shown.columns?[side])),
            Arc::new(put),
        )
    };
    let sheets = Signal::derive(move || {
        options(
            ["as recognised"]
                .into_iter()
                .chain(found.read().sheets.iter().map(String::as_str)),
        )
    });
    view! {
        <div class="line options">
            {select(
                "Format",
                options(["as recognised"].into_iter().chain(Format::ALL.map(Format::label))).into(),
                Arc::new(|shown| Some(shown.format.map_or(0, |format| format as usize + 1))),
                Arc::new(|asked, choice| {
                    *asked = ReadOptions {
                        format: choice
                            .checked_sub(1)
                            .and_then(|index| Format::ALL.get(index).copied()),
                        encoding: asked.encoding.take(),
                        ..ReadOptions::default()
                    };
                }),
            )}
            {select(
                "Encoding",
                options(ENCODINGS).into(),
                Arc::new(|shown| {
                    ENCODINGS
                        .iter()
                        .position(|label| {
                            shown
                                .encoding
                                .as_ref()
                                .is_some_and(|own| own.eq_ignore_ascii_case(label))
                        })
                }),
                Arc::new(|asked, choice| {
                    asked.encoding = ENCODINGS.get(choice).map(ToString::to_string);
                }),
            )}
            {select(
                "Separator",
                options(Separator::ALL.map(Separator::id)).into(),
                Arc::new(|shown| Some(shown.separator? as usize)),
                Arc::new(|asked, choice| {
                    *asked = asked.for_container();
                    asked.separator = Separator::ALL.get(choice).copied();
                }),
            )}
            {select(
                "Cells hold",
                options(Cells::ALL.map(Cells::id)).into(),
                Arc::new(|shown| Some(shown.cells? as usize)),
                Arc::new(|asked, choice| {
                    asked.cells = Cells::ALL.get(choice).copied();
                    asked.scales.clear();
                }),
            )}
            {select(
                "Sheet",
                sheets,
                Arc::new(move |shown| Some(
                    found
                        .read()
                        .sheets
                        .iter()
                        .position(|sheet| Some(sheet) == shown.sheet.as_ref())
                        .map_or(0, |index| index + 1),
                )),
                Arc::new(move |asked, choice| {
                    *asked = asked.for_container();
                    asked.sheet = choice
                        .checked_sub(1)
                        .and_then(|index| found.read_untracked().sheets.get(index).cloned());
                }),
            )}
            {[(0, "Objects in column"), (1, "Attributes in column"), (2, "Conditions in column")]
                .map(column)} {check("Cells list several names", |options| &mut options.lists)}
            {check("A blank repeats the name above", |options| &mut options.fill_down)}
        </div>
    }
}
