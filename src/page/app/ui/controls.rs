//! Buttons, switches and selects.

use crate::context::{Context, Dimension};

use leptos::prelude::*;

use super::{Icon, icon};
use crate::page::app::live::Field;

#[component]
pub fn IconButton(
    shape: Icon,
    #[prop(into)] label: String,
    #[prop(into)] on_press: Callback<()>,
    #[prop(into, optional)] disabled: Signal<bool>,
) -> impl IntoView {
    // Not `disabled`: a button that disables itself would drop the keyboard's focus.
    view! {
        <button
            type="button"
            class="square"
            aria-label=label.clone()
            title=label
            aria-disabled=move || disabled.get().to_string()
            on:click=move |_| {
                if !disabled.get_untracked() {
                    on_press.run(())
                }
            }
        >
            {icon(shape)}
        </button>
    }
}

/// One choice among a few, all in view.
#[component]
pub fn Segmented<T: Copy + PartialEq + Send + Sync + 'static>(
    label: &'static str,
    choices: Vec<(T, &'static str)>,
    #[prop(into)] value: Signal<T>,
    #[prop(into)] on_choose: Callback<(T,)>,
) -> impl IntoView {
    let button = |(choice, text): (T, &'static str)| {
        segment(
            text,
            Signal::derive(move || value.get() == choice),
            Callback::new(move |()| on_choose.run((choice,))),
        )
    };
    view! {
        <div class="segmented" role="group" aria-label=label>
            {choices.into_iter().map(button).collect_view()}
        </div>
    }
}

fn segment(text: &'static str, is_chosen: Signal<bool>, choose: Callback<()>) -> AnyView {
    view! {
        <button
            type="button"
            aria-pressed=move || is_chosen.get().to_string()
            on:click=move |_| choose.run(())
        >
            {text}
        </button>
    }
    .into_any()
}

/// One choice among many, by position.
#[component]
pub fn Select(
    #[prop(into)] label: String,
    #[prop(into)] choices: Signal<Vec<String>>,
    #[prop(into)] value: Signal<usize>,
    #[prop(into)] on_choose: Callback<(usize,)>,
    #[prop(optional)] hide_label: bool,
    /// Whether the choices are [`name_options`].
    #[prop(optional)]
    has_names: bool,
) -> impl IntoView {
    let choices = Memo::new(move |_| choices.get());
    let option = move |(index, text): (usize, String)| {
        view! {
            <option
                value=index
                translate=(has_names && index > 0).then_some("no")
                prop:selected=move || value.get() == index
            >
                {text}
            </option>
        }
    };
    view! {
        <label class="field">
            <span class:visually-hidden=hide_label>{label.clone()}</span>
            <select
                aria-label=label
                on:change=move |event| {
                    on_choose.run((event_target_value(&event).parse().unwrap_or(0),))
                }
            >
                {move || choices.get().into_iter().enumerate().map(option).collect_view()}
            </select>
        </label>
    }
}

/// Chooses a field's value by the words that links have for it.
#[component]
pub fn WordSelect<T: Copy + PartialEq + Send + Sync + 'static>(
    label: &'static str,
    words: &'static [(T, &'static str)],
    field: Field<T>,
) -> impl IntoView {
    let place = move || words.iter().position(|&(own, _)| own == field.get());
    view! {
        <Select
            label
            choices=options(words.iter().map(|(_, word)| word))
            value=Signal::derive(move || place().unwrap_or(0))
            on_choose=move |place: usize| field.set(words[place.min(words.len() - 1)].0)
        />
    }
}

pub fn options<S: ToString>(texts: impl IntoIterator<Item = S>) -> Vec<String> {
    texts.into_iter().map(|text| text.to_string()).collect()
}

/// "any", and then the names of a dimension.
pub fn name_options(context: &Context, dimension: Dimension) -> Vec<String> {
    options(
        ["any"]
            .into_iter()
            .chain(context.names(dimension).iter().map(String::as_str)),
    )
}

#[component]
pub fn Check(
    label: &'static str,
    #[prop(into)] value: Signal<bool>,
    #[prop(into)] on_change: Callback<(bool,)>,
) -> impl IntoView {
    view! {
        <label class="field">
            <input
                type="checkbox"
                prop:checked=value
                on:change=move |event| on_change.run((event_target_checked(&event),))
            />
            {label}
        </label>
    }
}
