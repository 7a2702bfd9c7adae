//! Fields that say which cells of a sheet count, and how they are written.

use crate::formats::{Area, DecimalMark, Marking, ReadOptions};
use leptos::prelude::*;

use crate::page::app::ui::{Select, options};

const SPLITS: [(char, &str); 7] = [
    (',', "commas"),
    (';', "semicolons"),
    (' ', "spaces"),
    ('/', "slashes"),
    ('|', "bars"),
    ('+', "plus signs"),
    ('\n', "line breaks"),
];

/// Roles count from the corner of the table, so they do not outlast a new block.
pub fn mark_block(asked: RwSignal<ReadOptions>, marking: RwSignal<Marking>, block: Option<Area>) {
    marking.write().block = block;
    asked.update(|asked| {
        asked.roles = None;
        asked.rows = None;
    });
}

fn listed(text: &str) -> impl Iterator<Item = &str> {
    text.split(',')
        .map(str::trim)
        .filter(|item| !item.is_empty())
}

fn areas(text: &str) -> Result<Vec<Area>, String> {
    let area = |item| {
        Area::parse(item).ok_or_else(|| format!("“{item}” is no range such as B3:F20, 7:9 or F."))
    };
    listed(text).map(area).collect()
}

fn joined<T: ToString>(items: impl IntoIterator<Item = T>) -> String {
    options(items).join(", ")
}

#[component]
pub fn Markings(
    asked: RwSignal<ReadOptions>,
    marking: RwSignal<Marking>,
    is_sheet: Signal<bool>,
) -> impl IntoView {
    let applies = Memo::new(move |_| is_sheet.get() || *marking.read() != Marking::default());
    let set_block = move |text: String| match areas(&text)?[..] {
        [_, _, ..] => Err("The table is one range, such as B3:F20.".to_owned()),
        ref block => {
            mark_block(asked, marking, block.first().copied());
            Ok(())
        }
    };
    let set_skip = move |text: String| areas(&text).map(|skip| marking.write().skip = skip);
    let set_yes = move |text: String| {
        marking.write().yes = options(listed(&text));
        Ok(())
    };
    let decimal = move || marking.read().decimal.map_or(0, |mark| mark as usize + 1);
    let set_decimal = move |choice: usize| {
        marking.write().decimal = DecimalMark::ALL.get(choice.wrapping_sub(1)).copied();
    };
    let split = move || {
        let split = marking.read().split;
        (SPLITS.iter().position(|&(sign, _)| Some(sign) == split)).map_or(0, |place| place + 1)
    };
    let set_split = move |choice: usize| {
        marking.write().split = SPLITS.get(choice.wrapping_sub(1)).map(|&(sign, _)| sign);
    };
    let splits = options(
        ["as recognised"]
            .into_iter()
            .chain(SPLITS.map(|(_, name)| name)),
    );
    view! {
        <div class="markings" hidden=move || !applies.get()>
            <Entry
                label="The table is in"
                hint="such as B3:F20"
                value=Signal::derive(move || joined(marking.read().block))
                on_enter=Callback::new(set_block)
            />
            <Entry
                label="Leave out"
                hint="such as 7, 9:12, F"
                value=Signal::derive(move || joined(&marking.read().skip))
                on_enter=Callback::new(set_skip)
            />
            <Entry
                label="Marks that mean yes"
                hint="such as x, sold"
                value=Signal::derive(move || joined(&marking.read().yes))
                on_enter=Callback::new(set_yes)
            />
            <Select
                label="Numbers are like"
                choices=options(["as recognised", "1,234.5", "1.234,5"])
                value=Signal::derive(decimal)
                on_choose=set_decimal
            />
            <Select
                label="Split cells at"
                choices=splits
                value=Signal::derive(split)
                on_choose=set_split
            />
        </div>
    }
}

/// A text that counts once it is entered, unless `on_enter` says what is wrong with it.
#[component]
fn Entry(
    label: &'static str,
    hint: &'static str,
    value: Signal<String>,
    on_enter: Callback<String, Result<(), String>>,
) -> impl IntoView {
    let value = Memo::new(move |_| value.get());
    let mistake = RwSignal::new(None::<String>);
    let shown = move || {
        mistake.set(None);
        value.get()
    };
    view! {
        <div>
            <label class="field">
                <span>{label}</span>
                <input
                    type="text"
                    autocomplete="off"
                    spellcheck="false"
                    placeholder=hint
                    aria-invalid=move || mistake.read().is_some().to_string()
                    prop:value=shown
                    on:change=move |event| {
                        mistake.set(on_enter.run(event_target_value(&event)).err())
                    }
                />
            </label>
            {move || mistake.get().map(|text| view! { <p class="mistake" role="alert">{text}</p> })}
        </div>
    }
}
