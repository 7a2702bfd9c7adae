//! Buttons, switches and selects.

use crate::context::{Context, Dimension};
use crate::logic::Kind;
use leptos::prelude::*;

use super::{Icon, icon};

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

#[component]
pub fn KindSwitch(kind: RwSignal<Kind>) -> impl IntoView {
    let choices = Kind::ALL.map(|kind| (kind, kind.label())).to_vec();
    view! {
        <Segmented
            label="Kind of implication"
            choices
            value=kind
            on_choose=move |chosen| kind.set(chosen)
        />
    }
}

/// For what exists only for CAI and ACI.
#[component]
pub fn ConditionalKindSwitch(kind: RwSignal<Kind>) -> impl IntoView {
    view! {
        <Segmented
            label="Kind of implication"
            choices=[Kind::Cai, Kind::Aci].map(|kind| (kind, kind.label())).to_vec()
            value=Signal::derive(move || kind.get().conditional())
            on_choose=move |chosen| kind.set(chosen)
        />
    }
}

/// One choice among many, by position.
#[component]
pub fn Select(
    #[prop(into)] label: String,
    #[prop(into)] choices: Signal<Vec<String>>,
    #[prop(into)] value: Signal<usize>,
    #[prop(into)] on_choose: Callback<(usize,)>,
    #[prop(optional)] hide_label: bool,
) -> impl IntoView {
    let choices = Memo::new(move |_| choices.get());
    let option = move |(index, text): (usize, String)| {
        view! {
            <option value=index prop:selected=move || value.get() == index>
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
