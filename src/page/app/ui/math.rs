//! Sets and implications, set as mathematics. Names always go in as text nodes.

use crate::context::{Context, Dimension, Set};
use crate::drawing::text_width;
use crate::english::counted;
use crate::logic::{Implication, Kind};
use crate::notation::{Alphabet, Notation, Spelling};
use leptos::prelude::*;

/// A longer set ends in "… +n". Its label for screen readers, and every export, has all of it.
const MOST_NAMES: usize = 32;
const MOST_LETTERS: usize = 100;

#[derive(Clone, Copy)]
struct PageSpelling(Signal<Spelling>);

/// Sets the spelling of all formulas below the calling component, as a theme sets their colours.
pub fn provide_spelling(spelling: impl Into<Signal<Spelling>>) {
    provide_context(PageSpelling(spelling.into()));
}

/// What formulas are written in here. Whoever provides it draws them anew when it changes.
pub fn spelling() -> Spelling {
    use_context().map_or_else(Spelling::default, |PageSpelling(spelling)| {
        spelling.get_untracked()
    })
}

fn most_shown(alphabet: &Alphabet<'_>) -> usize {
    if alphabet.is_compact() {
        MOST_LETTERS
    } else {
        MOST_NAMES
    }
}

pub fn set_view(alphabet: &Alphabet<'_>, set: &Set) -> AnyView {
    changing_set(&alphabet.spelled(spelling()), set, set)
}

/// The members of both sets, with classes on those that go and those that come.
fn changing_set(alphabet: &Alphabet<'_>, before: &Set, after: &Set) -> AnyView {
    let both = before | after;
    let separator = if alphabet.is_compact() { "" } else { ", " };
    let mut follows_one_that_stays = false;
    let mut member = |index: usize| {
        let fate = match (before.contains(index), after.contains(index)) {
            (true, false) => "gone",
            (false, true) => "new",
            _ => "",
        };
        // A comma goes with the name that makes it necessary.
        let leading = if follows_one_that_stays {
            separator
        } else {
            ""
        };
        let trailing =
            if !follows_one_that_stays && fate == "gone" && both.iter().last() != Some(index) {
                separator
            } else {
                ""
            };
        follows_one_that_stays |= fate != "gone";
        view! { <span class=fate>{leading}{name_view(alphabet, index)}{trailing}</span> }
    };
    // One text node is much cheaper to draw, and enough where no name moves or could reorder its neighbours.
    let shown: Set = both.iter().take(most_shown(alphabet)).collect();
    let is_simple = before == after && alphabet.dimension().is_some() && !shown.is_empty();
    let members = match is_simple
        .then(|| alphabet.plain(&shown))
        .filter(|text| text.is_ascii())
    {
        Some(text) => text.into_any(),
        None => shown.iter().map(&mut member).collect_view().into_any(),
    };
    let more = both
        .len()
        .checked_sub(most_shown(alphabet))
        .filter(|&more| more > 0);
    let empty = after.is_empty().then(|| {
        view! {
            <span class="empty" class:new=!before.is_empty()>
                "∅"
            </span>
        }
    });
    let class = format!(
        "set {}",
        alphabet.dimension().map_or("pairs", Dimension::noun)
    );
    view! {
        <span class=class translate="no">
            {members}{empty}{more.map(|more| view! { <small>{format!(" … +{more}")}</small> })}
        </span>
    }
    .into_any()
}

fn name_view(alphabet: &Alphabet<'_>, index: usize) -> AnyView {
    match alphabet.pair_names(index) {
        Some([attribute, condition]) => view! {
            <bdi class="attribute">{attribute.into_owned()}</bdi>
            ":"
            <bdi class="condition">{condition.into_owned()}</bdi>
        }
        .into_any(),
        None => view! { <bdi>{alphabet.label(index).into_owned()}</bdi> }.into_any(),
    }
}

pub fn implication_view(notation: &Notation<'_>, implication: &Implication) -> AnyView {
    change_view(notation, implication, implication)
}

/// `before` turning into `after`. How the change looks is up to the style of what holds it.
pub fn change_view(notation: &Notation<'_>, before: &Implication, after: &Implication) -> AnyView {
    let notation = notation.spelled(spelling());
    let premise = changing_set(&notation.elements, &before.premise, &after.premise);
    let conclusion = changing_set(&notation.elements, &before.conclusion, &after.conclusion);
    let under = notation
        .under
        .map(|alphabet| changing_set(&alphabet, &before.under, &after.under));
    formula_view(&notation, after, [premise, conclusion], under)
}

/// An implication around sides that are drawn already.
pub(super) fn formula_view(
    notation: &Notation<'_>,
    line: &Implication,
    sides: [AnyView; 2],
    under: Option<AnyView>,
) -> AnyView {
    view! {
        <span
            class="math implication"
            translate="no"
            role="math"
            aria-label=notation.sentence(line)
            data-text=notation.text(line)
        >
            {arrow_view(notation.kind, sides, under)}
        </span>
    }
    .into_any()
}

pub(super) fn arrow_view(
    kind: Kind,
    [premise, conclusion]: [AnyView; 2],
    under: Option<AnyView>,
) -> AnyView {
    if kind.is_biedermann() {
        view! {
            <span>"("{premise}</span>
            <span class="arrow"></span>
            <span>{conclusion}")"<sub>{under}</sub></span>
        }
        .into_any()
    } else {
        view! {
            {premise}
            <span class="arrow">{under}</span>
            {conclusion}
        }
        .into_any()
    }
}

/// Our own text, with ∪ and ∩ drawn by the style sheet: the text faces lack them, and others make them a U.
pub fn operators_view(text: &str) -> AnyView {
    let part = |piece: &str| {
        let words = piece.trim_end_matches(['∪', '∩']);
        let sign = &piece[words.len()..];
        let drawn = (!sign.is_empty()).then(|| {
            view! {
                <span class="operator" class:cap=sign == "∩">
                    <span class="visually-hidden">{sign.to_owned()}</span>
                </span>
            }
        });
        view! { {words.to_owned()}{drawn} }
    };
    text.split_inclusive(['∪', '∩'])
        .map(part)
        .collect_view()
        .into_any()
}

/// attributes × conditions.
pub fn product_view(context: &Context, attributes: &Set, conditions: &Set) -> AnyView {
    let side = |dimension, set: &Set| {
        let alphabet = Alphabet::new(context, dimension).spelled(spelling());
        let (open, close) = if set.len() > 1 && !alphabet.is_compact() {
            ("{", "}")
        } else {
            ("", "")
        };
        view! {
            {open}
            {set_view(&alphabet, set)}
            {close}
        }
    };
    view! {
        <span class="math" translate="no">
            {side(Dimension::Attribute, attributes)}" × "{side(Dimension::Condition, conditions)}
        </span>
    }
    .into_any()
}

/// The number of supporting objects.
pub fn support_view(support: usize) -> AnyView {
    let title = if support == 0 {
        "No object supports this".to_owned()
    } else {
        format!("Supported by {}", counted(support, "object"))
    };
    view! {
        <span class="support" class:none=support == 0 title=title>
            {support}
        </span>
    }
    .into_any()
}

/// Guesses of how wide things are drawn, in `em`.
pub trait MathWidth<T> {
    fn width(&self, drawn: &T) -> f64;
}

impl MathWidth<Set> for Alphabet<'_> {
    fn width(&self, set: &Set) -> f64 {
        let alphabet = self.spelled(spelling());
        let shown: Set = set.iter().take(most_shown(&alphabet)).collect();
        text_width(&alphabet.plain(&shown)) + if shown == *set { 0.0 } else { 3.0 }
    }
}

impl MathWidth<Implication> for Notation<'_> {
    fn width(&self, implication: &Implication) -> f64 {
        let under = self
            .under
            .map_or(0.0, |alphabet| 0.72 * alphabet.width(&implication.under));
        let arrow = if self.kind.is_biedermann() {
            2.8 + under
        } else {
            1.3 + under.max(0.9)
        };
        self.elements.width(&implication.premise)
            + arrow
            + self.elements.width(&implication.conclusion)
    }
}
