//! Derivations, and sentences with formulas in them.

use crate::logic::{Derivation, Implication, Line, Reason, StepProof};
use crate::notation::Notation;
use crate::page::layout::Light;
use crate::wording::{Phrase, Prose, reason_text};
use leptos::prelude::*;

use super::implication_view;

const MOST_LINES: usize = 120;

/// Where a view puts the light of what is pointed at.
type Pointed = RwSignal<Option<Light>>;

/// Numbered lines, each with its rule. Pointing at a line lights it in the grid.
pub fn derivation_view(
    notation: &Notation<'_>,
    derivation: &Derivation,
    pointed: Pointed,
) -> AnyView {
    let line = |(index, line): (usize, &Line)| {
        let light = Light::Implication(notation.kind, line.implication.clone());
        let statement = match line.reason {
            Reason::By(rule, _) => Some(rule.statement()),
            Reason::Given => None,
        };
        view! {
            <li
                style=("--line", index.min(12).to_string())
                on:pointerenter=move |_| pointed.set(Some(light.clone()))
                on:pointerleave=move |_| pointed.set(None)
            >
                {implication_view(notation, &line.implication)}
                <span class="reason" title=statement>
                    {reason_text(&line.reason)}
                </span>
            </li>
        }
    };
    let more = derivation.lines.len().saturating_sub(MOST_LINES);
    view! {
        <ol class="derivation">
            {derivation.lines.iter().enumerate().take(MOST_LINES).map(line).collect_view()}
        </ol>
        {(more > 0).then(|| view! { <p class="quiet">{format!("… and {more} more lines.")}</p> })}
    }
    .into_any()
}

/// Every derivation of a step.
pub fn step_proof_view(notation: &Notation<'_>, proof: &StepProof, pointed: Pointed) -> AnyView {
    let part = |heading: &'static str, derivations: &[Derivation]| {
        let each = |derivation| derivation_view(notation, derivation, pointed);
        let views = derivations.iter().map(each).collect_view();
        (!derivations.is_empty()).then(|| {
            view! {
                <h3>{heading}</h3>
                {views}
            }
        })
    };
    view! {
        {part("What is added follows from the set before", &proof.added)}
        {part("What is removed follows from the set after", &proof.removed)}
    }
    .into_any()
}

/// Sentences whose formulas look like their cards, and light the grid when they are pointed at.
/// A list of more than `most` says how many it leaves out.
pub fn prose_view(
    notation: &Notation<'_>,
    prose: &Prose<'_>,
    most: usize,
    pointed: Pointed,
) -> AnyView {
    let list = |class: &'static str, list: &[Implication]| {
        let more = list.len().saturating_sub(most);
        let item = |(index, implication): (usize, &Implication)| {
            let light = Light::Implication(notation.kind, implication.clone());
            view! {
                {Phrase::separator(index, list.len())}
                <span
                    class=class
                    on:pointerenter=move |_| pointed.set(Some(light.clone()))
                    on:pointerleave=move |_| pointed.set(None)
                >
                    {implication_view(notation, implication)}
                </span>
            }
        };
        view! {
            {list.iter().enumerate().take(most).map(item).collect_view()}
            {(more > 0).then(|| format!(" and {more} more"))}
        }
        .into_any()
    };
    let phrase = |phrase: &Phrase| match phrase {
        Phrase::Text(text) => text.clone().into_any(),
        Phrase::Formulas(changed) => list("mention", changed),
        Phrase::Cited(cited) => list("mention cited", cited),
    };
    prose.phrases.iter().map(phrase).collect_view().into_any()
}
