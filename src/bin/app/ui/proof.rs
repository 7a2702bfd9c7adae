//! Derivations, in full and as one inference.

use leptos::prelude::*;
use tribase::formats::{Notation, reason_text, rule_statement};
use tribase::logic::{Derivation, Line, Reason, StepProof};

use super::implication_view;
use crate::store::{Light, use_store};

const MOST_LINES: usize = 120;
const MOST_GIVENS: usize = 4;
const MOST_DERIVATIONS: usize = 24;

/// Numbered lines, each with its rule. Pointing at a line lights it in the grid.
pub fn derivation_view(notation: &Notation<'_>, derivation: &Derivation) -> AnyView {
    let pointed = use_store().light.pointed;
    let kind = notation.kind;
    let line = |(
        index,
        Line {
            implication,
            reason,
        },
    ): (usize, &Line)| {
        let light = Light::Implication(kind, implication.clone());
        let statement = if let Reason::By(rule, _) = reason {
            Some(rule_statement(*rule))
        } else {
            None
        };
        view! {
            <li
                style=("--line", index.min(12).to_string())
                on:pointerenter=move |_| pointed.set(Some(light.clone()))
                on:pointerleave=move |_| pointed.set(None)
            >
                {implication_view(notation, implication)}
                <span class="reason" title=statement>
                    {reason_text(reason)}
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

/// What a derivation starts from, above a bar, and what it proves, below.
pub fn instance_view(notation: &Notation<'_>, derivation: &Derivation) -> AnyView {
    let givens = derivation
        .givens()
        .take(MOST_GIVENS)
        .map(|given| implication_view(notation, given))
        .collect_view();
    let more = derivation.givens().count().saturating_sub(MOST_GIVENS);
    view! {
        <div class="inference">
            <div class="givens">
                <span class="visually-hidden">"From"</span>
                {givens}
                {(more > 0).then(|| view! { <small>{format!("and {more} more")}</small> })}
            </div>
            <div>
                <span class="visually-hidden">"it follows that"</span>
                {derivation.goal().map(|goal| implication_view(notation, goal))}
            </div>
        </div>
    }
    .into_any()
}

/// Every derivation of a step.
pub fn step_proof_view(notation: &Notation<'_>, proof: &StepProof) -> AnyView {
    let part = |heading: &'static str, derivations: &[Derivation]| {
        let views = derivations
            .iter()
            .take(MOST_DERIVATIONS)
            .map(|derivation| derivation_view(notation, derivation))
            .collect_view();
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
