//! Terms and symbols that explain themselves on focus or hover.

use crate::english::as_sentence;
use crate::logic::{Move, Rule};
use leptos::prelude::*;
use leptos::{ev, html};

const TIP_ID: &str = "term-explanation";
/// In pixels, as in `overlays.css`.
const TIP_WIDTH: f64 = 300.0;

pub const GLOSSARY: [(&str, &str); 36] = [
    (
        "triadic context",
        "A table that says which objects have which attributes under which conditions.",
    ),
    (
        "slice",
        "The plain cross table that remains when you fix a condition, or several at once.",
    ),
    (
        "derivation operator",
        "Given sets from two dimensions, it returns all of the third that go with every pair of them.",
    ),
    (
        "closure",
        "Take the objects that have some attributes under given conditions: the closure is all that those objects share there.",
    ),
    (
        "concept",
        "A box of the table that is completely filled and cannot be enlarged in any direction.",
    ),
    ("extent", "The objects of a concept."),
    ("intent", "The attributes of a concept."),
    ("modus", "The conditions of a concept."),
    (
        "feature",
        "The attributes × conditions of a concept, without its objects.",
    ),
    (
        "triadic diagram",
        "Each concept is a dot on three lines, which lead to its extent, its intent and its modus. A node there has the names at it and at all nodes that lead up to it.",
    ),
    (
        "generator",
        "A least block of attributes × conditions that picks out exactly the objects of a concept.",
    ),
    (
        "stability",
        "The share of the subsets of a concept’s objects that still give its attributes and conditions.",
    ),
    (
        "separation",
        "A concept’s share of the crosses that lie in its objects’ rows, or at its attributes × conditions.",
    ),
    (
        "implication",
        "X → Y: whatever has all of X, the premise, also has all of Y, the conclusion.",
    ),
    (
        "CAI",
        "Conditional attribute implication. It must hold under each single condition above its arrow.",
    ),
    (
        "ACI",
        "Attributional condition implication: a CAI with attributes and conditions exchanged.",
    ),
    (
        "BCAI",
        "Biedermann’s conditional attribute implication. It speaks only of what objects have under all its conditions at once.",
    ),
    ("BACI", "A BCAI with attributes and conditions exchanged."),
    (
        "A×CI",
        "An implication between (attribute, condition) pairs.",
    ),
    (
        "∅",
        "The empty set. As a premise it asks for nothing, so the conclusion holds for every object.",
    ),
    (
        "support",
        "The number of objects that have the premise and the conclusion. With none, an implication is valid only because nothing contradicts it.",
    ),
    (
        "confidence",
        "Of the cases in which the premise occurs, the share in which the conclusion occurs too.",
    ),
    (
        "association rule",
        "An implication that holds for some of the objects with its premise, and not for all.",
    ),
    (
        "lift",
        "How many times as frequent the conclusion is among the objects with the premise as among all objects.",
    ),
    (
        "conditional theory",
        "All implications that hold under each condition of a set, where no further condition obeys them all.",
    ),
    (
        "exploration",
        "Building a table by answering questions: each is confirmed, or refuted by a new example.",
    ),
    (
        "counterexample",
        "An object that has the premise and lacks part of the conclusion.",
    ),
    (
        "augmentation",
        "Adding one object to the table, to see which features appear. The rule called Augmentation, which lengthens a premise, is something else.",
    ),
    (
        "quasi-feature",
        "A block of attributes × conditions that, added as a new object, creates exactly one new feature: itself.",
    ),
    (
        "relevant",
        "A quasi-feature is relevant when its closure is larger than itself, so that it gives an implication.",
    ),
    (
        "pseudo-feature",
        "A relevant quasi-feature whose implication does not follow from those of the others that are kept.",
    ),
    (
        "canonical base",
        "The complete set built from the Duquenne–Guigues base of each slice.",
    ),
    (
        "complete",
        "A set of implications is complete, and is called a base, when every valid implication follows from it.",
    ),
    ("count", "The number of implications."),
    (
        "size",
        "The number of names written in all premises, conclusions and conditions.",
    ),
    (
        "optimal",
        "No equivalent set is smaller. Tribase says so only when it has proved it.",
    ),
];

/// What a rule says, for its tooltip and for Help.
pub fn rule_meaning(rule: Rule) -> String {
    as_sentence(rule.statement())
}

/// The name of a move's rule, which explains itself.
pub fn move_term(action: Move) -> AnyView {
    let meaning = format!(
        "{} {}",
        as_sentence(action.statement()),
        action.use_in_a_step()
    );
    view! { <Term word=action.label() meaning /> }.into_any()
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
                    {text}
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
    let entry = || GLOSSARY.iter().find(|(name, _)| is_entry(name));
    let text = StoredValue::new(meaning.or_else(|| entry().map(|(_, text)| (*text).to_owned())));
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
            Some(rule) => {
                view! { <Term word=rule.label() meaning=rule_meaning(rule) /> }.into_any()
            }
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
        _ => view! { <b class="math">{stretch.to_owned()}</b> }.into_any(),
    };
    text.split('`')
        .enumerate()
        .map(stretch)
        .collect_view()
        .into_any()
}
