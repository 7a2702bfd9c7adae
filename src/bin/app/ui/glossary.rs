//! Terms and symbols that explain themselves on focus or hover.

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
        "counterexample",
        "An object that has the premise and lacks part of the conclusion.",
    ),
    (
        "augmentation",
        "Adding one object to the table, to see which features appear.",
    ),
    (
        "quasi-feature",
        "A product of attributes × conditions that, added as a new object, creates exactly one new feature: itself.",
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
    (
        "Decomposition",
        "Part of a conclusion follows from the whole: from X → Y∪Z, derive X → Y.",
    ),
    (
        "Accumulation",
        "Conclusions chain up: from X → Y∪Z and Z → W, derive X → Y∪Z∪W. So what others add may be left out.",
    ),
    (
        "Simplification",
        "A premise need not ask for what its other part gives: from X → Y and Z → W, with X ⊆ Z and X∩Y = ∅, derive Z∖Y → W∖Y.",
    ),
    (
        "Conditional composition",
        "From X → Y under C₁ and Z → W under C₂, derive X∪Z → Y∩W under C₁∪C₂.",
    ),
    (
        "Conditional decomposition",
        "What holds under each of several conditions holds under some of them. For CAI and ACI only.",
    ),
    ("Additivity", "From X → Y and X → Z, derive X → Y∪Z."),
    (
        "Redundancy",
        "An implication that follows from the others can be dropped.",
    ),
    (
        "Derivation",
        "An implication that follows from the set can be added without changing what the set says.",
    ),
];

/// The explanation on show, and the box of its term.
#[derive(Clone, Copy)]
pub struct Tooltip(RwSignal<Option<(&'static str, [f64; 3])>>);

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
        let tip = move |(text, [left, top, bottom]): (&'static str, [f64; 3])| {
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
pub fn Term(#[prop(into)] word: String) -> impl IntoView {
    let Tooltip(shown) = expect_context();
    let is_entry = |name: &str| {
        [word.as_str(), word.trim_end_matches('s')]
            .iter()
            .any(|form| form.eq_ignore_ascii_case(name))
    };
    let text = GLOSSARY
        .iter()
        .find(|(name, _)| is_entry(name))
        .map(|(_, text)| *text);
    let element = NodeRef::<html::Span>::new();
    let show = move || {
        let place = element
            .get_untracked()
            .map(|element| element.get_bounding_client_rect());
        shown.set(text.zip(place.map(|place| [place.left(), place.top(), place.bottom()])));
    };
    let is_shown = move || shown.get().map(|(shown, _)| shown) == text;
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

/// Our own prose, never a user's: `[term]` is a glossary word and `` `text` `` is set apart.
pub fn rich(text: &str) -> AnyView {
    let part = |(index, part): (usize, &str)| {
        let part = part.to_owned();
        if index % 2 == 0 {
            part.into_any()
        } else {
            view! { <Term word=part /> }.into_any()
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
