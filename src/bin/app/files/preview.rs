//! Shows how a file was read, and lets the user change that before anything is opened.

use std::sync::Arc;

use leptos::prelude::*;
use tribase::context::Dimension;
use tribase::formats::{Cells, Format, ReadOptions, Reading, Separator, Source, counted};
use tribase::jobs::ReadJob;

use super::handout::plain_table;
use crate::engine::Query;
use crate::reactive::after_frame;
use crate::store::{Origin, use_store};
use crate::ui::{Check, Fresh, Modal, Select, options};

const ENCODINGS: [&str; 9] = [
    "UTF-8",
    "UTF-16LE",
    "UTF-16BE",
    "windows-1252",
    "windows-1250",
    "windows-1251",
    "macintosh",
    "Shift_JIS",
    "GBK",
];
const PREVIEW_SHAPE: (usize, usize) = (6, 6);

#[component]
pub fn Preview(sources: Arc<Vec<Source>>, #[prop(into)] on_close: Callback<()>) -> impl IntoView {
    let store = use_store();
    let names: Vec<&str> = sources
        .iter()
        .take(5)
        .map(|source| {
            if source.name.is_empty() {
                "Pasted text"
            } else {
                &source.name
            }
        })
        .collect();
    let heading = names.join(", ");
    let title = sources
        .first()
        .map(|source| {
            source
                .name
                .rsplit_once('.')
                .map_or("Pasted table", |(stem, _)| stem)
                .to_owned()
        })
        .unwrap_or_default();
    let asked = RwSignal::new(ReadOptions::default());
    let query = Query::new(store.notices, move || {
        Some(ReadJob {
            sources: sources.clone(),
            options: asked.get(),
        })
    });
    // The last good reading's switches stay on show after a bad choice, so that it can be taken back.
    let good = Memo::new(move |last: Option<&Switches>| {
        query
            .last
            .get()
            .map(|read| Switches::of(&read.output))
            .or(last.cloned())
            .unwrap_or_default()
    });
    let open = move |_| {
        let Some(mut context) = untrack(|| query.current()).map(|read| read.output.context.clone())
        else {
            return;
        };
        if context.title().is_empty() {
            context.set_title(&title);
        }
        on_close.run(());
        after_frame(move || store.open(Origin::Own, context));
    };
    view! {
        <Modal title="Open a table" on_close>
            <p class="quiet"><bdi>{heading}</bdi></p>
            <SwitchFields asked good />
            <Fresh work=query.work>{move || query.last.get().map(|read| reading_view(&read.output))}</Fresh>
            <div class="line">
                <button type="button" class="push" on:click=move |_| on_close.run(())>"Cancel"</button>
                <button type="button" class="primary" disabled=move || query.current().is_none() on:click=open>"Open this table"</button>
            </div>
        </Modal>
    }
}

fn reading_view(
    Reading {
        context,
        format,
        notes,
        ..
    }: &Reading,
) -> AnyView {
    let [objects, attributes, conditions] =
        Dimension::ALL.map(|side| counted(context.names(side).len(), side.noun()));
    view! {
        <p role="status">{format!("Read as {}: {objects}, {attributes}, {conditions}, {}.", format.label(), counted(context.triple_count(), "triple"))}</p>
        <div class="sample" tabindex="0" role="group" aria-label="The first rows">{plain_table(context, PREVIEW_SHAPE)}</div>
        <ul class="notes">{notes.iter().map(|note| view! { <li>{note.text.clone()}</li> }).collect_view()}</ul>
    }
    .into_any()
}

/// The choices that apply to a file, as the reader made them.
#[derive(Clone, Default, PartialEq)]
struct Switches {
    choices: ReadOptions,
    columns: Vec<String>,
    sheets: Vec<String>,
}

impl Switches {
    fn of(reading: &Reading) -> Self {
        Self {
            choices: reading.choices.clone(),
            columns: reading.columns.clone(),
            sheets: reading.sheets.clone(),
        }
    }
}

#[component]
fn SwitchFields(asked: RwSignal<ReadOptions>, good: Memo<Switches>) -> impl IntoView {
    // What the user asked for, or else what the reader chose.
    let shown = Memo::new(move |_| {
        let (asked, made) = (asked.get(), good.get().choices);
        ReadOptions {
            format: asked.format,
            encoding: asked.encoding.or(made.encoding),
            separator: asked.separator.or(made.separator),
            header: asked.header.or(made.header),
            columns: asked.columns.or(made.columns),
            by_attribute: asked.by_attribute.or(made.by_attribute),
            cells: asked.cells.or(made.cells),
            sheet: asked.sheet,
        }
    });
    type Get = Arc<dyn Fn(&ReadOptions) -> Option<usize> + Send + Sync>;
    type Put = Arc<dyn Fn(&mut ReadOptions, usize) + Send + Sync>;
    let select = move |label: &'static str, choices: Signal<Vec<String>>, get: Get, put: Put| {
        let value = Memo::new(move |_| get(&shown.read()));
        let applies = Memo::new(move |_| value.get().is_some() && choices.read().len() > 1);
        let on_choose = Callback::new(move |(choice,)| asked.update(|asked| put(asked, choice)));
        (move || applies.get().then(|| view! { <Select label choices value=Signal::derive(move || value.get().unwrap_or(0)) on_choose /> })).into_any()
    };
    let check = move |label: &'static str, field: fn(&mut ReadOptions) -> &mut Option<bool>| {
        let value = Memo::new(move |_| *field(&mut shown.get()));
        let applies = Memo::new(move |_| value.get().is_some());
        move || {
            applies.get().then(|| view! { <Check label value=Signal::derive(move || value.get() == Some(true)) on_change=move |on| asked.update(|asked| *field(asked) = Some(on)) /> })
        }
    };
    let columns = Signal::derive(move || {
        good.read()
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
                .or(good.read_untracked().choices.columns)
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
                .chain(good.read().sheets.iter().map(String::as_str)),
        )
    });
    view! {
        <div class="line options">
            {select("Format", options(["as recognised"].into_iter().chain(Format::ALL.map(Format::label))).into(),
                Arc::new(|shown| Some(shown.format.map_or(0, |format| format as usize + 1))),
                Arc::new(|asked, choice| *asked = ReadOptions { format: choice.checked_sub(1).and_then(|index| Format::ALL.get(index).copied()), encoding: asked.encoding.take(), ..ReadOptions::default() }))}
            {select("Encoding", options(ENCODINGS).into(),
                Arc::new(|shown| ENCODINGS.iter().position(|label| shown.encoding.as_ref().is_some_and(|own| own.eq_ignore_ascii_case(label)))),
                Arc::new(|asked, choice| asked.encoding = ENCODINGS.get(choice).map(ToString::to_string)))}
            {select("Separator", options(Separator::ALL.map(Separator::id)).into(),
                Arc::new(|shown| Some(shown.separator? as usize)), Arc::new(|asked, choice| asked.separator = Separator::ALL.get(choice).copied()))}
            {select("Cells hold", options(Cells::ALL.map(Cells::id)).into(),
                Arc::new(|shown| Some(shown.cells? as usize)), Arc::new(|asked, choice| asked.cells = Cells::ALL.get(choice).copied()))}
            {select("Sheet", sheets,
                Arc::new(move |shown| Some(good.read().sheets.iter().position(|sheet| Some(sheet) == shown.sheet.as_ref()).map_or(0, |index| index + 1))),
                Arc::new(move |asked, choice| asked.sheet = choice.checked_sub(1).and_then(|index| good.read_untracked().sheets.get(index).cloned())))}
            {[(0, "Objects in column"), (1, "Attributes in column"), (2, "Conditions in column")].map(column)}
            {check("First row is a header", |options| &mut options.header)}
            {check("Columns are attributes", |options| &mut options.by_attribute)}
        </div>
    }
}
