//! Terms and symbols that explain themselves on focus or hover.

use super::{GLOSSARY, operators_view};
use crate::english::as_sentence;
use crate::logic::Rule;
use leptos::prelude::*;
use leptos::{ev, html};

const TIP_ID: &str = "term-explanation";
/// In pixels, as in `overlays.css`.
const TIP_WIDTH: f64 = 300.0;

/// The name of a rule, which explains itself.
pub fn rule_term(rule: Rule) -> AnyView {
    view! { <Term word=rule.label() meaning=as_sentence(rule.statement()) /> }.into_any()
}

/// The explanation on show, and the box of its term.
#[derive(Clone, Copy)]
pub struct Tooltip(RwSignal<Option<(String, [f64; 3])>>);

impl Tooltip {
    /// There is one for the whole page, so that no panel's edge clips it.
    pub fn provide() -> impl IntoView {
        let shown = RwSignal::new(None);
        provide_context(Self(shown));
        window_event_listener(ev::keydown, move |event| {
            if event.key() == "Escape" {
                shown.set(None)
            }
        });
        let tip = move |(text, [left, top, bottom]): (String, [f64; 3])| {
            let length = |value: Result<wasm_bindgen::JsValue, _>| {
                value.ok().and_then(|value| value.as_f64()).unwrap_or(0.0)
            };
            let (width, height) = (
                length(window().inner_width()),
                length(window().inner_height()),
            );
            let is_above = bottom > height * 0.7;
            let pixels = |value: f64| format!("{}px", value as i32);
            view! {
                <div
                    id=TIP_ID
                    role="tooltip"
                    class="tooltip"
                    class:above=is_above
                    style:left=pixels(left.min(width - TIP_WIDTH - 8.0).max(8.0))
                    style:top=pixels(if is_above { top } else { bottom })
                >
                    {operators_view(&text)}
                </div>
            }
        };
        move || shown.get().map(tip)
    }
}

/// A glossary word. A plural or another case finds its entry too.
#[component]
pub fn Term(
    #[prop(into)] word: String,
    #[prop(optional)] meaning: Option<String>,
) -> impl IntoView {
    let Tooltip(shown) = expect_context();
    let is_entry = |name: &str| {
        [word.as_str(), word.trim_end_matches('s')]
            .iter()
            .any(|form| form.eq_ignore_ascii_case(name))
    };
    let entry = || GLOSSARY.iter().find(|(name, ..)| is_entry(name));
    let text = StoredValue::new(meaning.or_else(|| entry().map(|(_, text, _)| (*text).to_owned())));
    let element = NodeRef::<html::Span>::new();
    let show = move || {
        let place = element
            .get_untracked()
            .map(|element| element.get_bounding_client_rect());
        shown.set(
            text.get_value()
                .zip(place.map(|place| [place.left(), place.top(), place.bottom()])),
        );
    };
    let is_shown = move || shown.get().map(|(shown, _)| shown) == text.try_get_value().flatten();
    on_cleanup(move || {
        if untrack(is_shown) {
            shown.set(None)
        }
    });
    view! {
        <span
            class="term"
            tabindex="0"
            node_ref=element
            aria-describedby=move || is_shown().then_some(TIP_ID)
            on:pointerenter=move |_| show()
            on:focus=move |_| show()
            on:pointerleave=move |event| {
                if event.pointer_type() == "mouse" {
                    shown.set(None)
                }
            }
            on:blur=move |_| shown.set(None)
        >
            {word}
        </span>
    }
}

/// Our own prose, never a user's, with the first occurrence of each of `terms` explained.
pub fn with_terms(text: &str, terms: &[&str]) -> AnyView {
    let mark = |text: String, term: &&str| text.replacen(term, &format!("[{term}]"), 1);
    rich(&terms.iter().fold(text.to_owned(), mark))
}

/// Our own prose, never a user's: `[term]` is a glossary word, `[@id]` is the rule with that id,
/// and `` `text` `` is set apart.
pub fn rich(text: &str) -> AnyView {
    let part = |(index, part): (usize, &str)| {
        let part = part.to_owned();
        let is_named = |rule: &Rule| part.strip_prefix('@') == Some(rule.id());
        match Rule::ALL.into_iter().find(is_named) {
            _ if index % 2 == 0 => part.into_any(),
            Some(rule) => rule_term(rule),
            None => view! { <Term word=part /> }.into_any(),
        }
    };
    let stretch = |(index, stretch): (usize, &str)| match index % 2 {
        0 => stretch
            .split(['[', ']'])
            .enumerate()
            .map(part)
            .collect_view()
            .into_any(),
        _ => view! { <b class="math" translate="no">{stretch.to_owned()}</b> }.into_any(),
    };
    text.split('`')
        .enumerate()
        .map(stretch)
        .collect_view()
        .into_any()
}
