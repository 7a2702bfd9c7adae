//! Derivations, and sentences with formulas in them.

use crate::logic::{Derivation, Implication, Kind, Line, Reason, StepProof};
use crate::notation::Notation;
use crate::page::layout::Light;
use crate::wording::{Phrase, Prose, reason_text};
use leptos::prelude::*;

use super::halves::stepper;
use super::sentence_view;
use super::{Setting, implication_view, rule_term, spelling};
use crate::context::Context;
use std::sync::Arc;

const MOST_LINES: usize = 120;

/// Where a view puts the light of what is pointed at.
type Pointed = RwSignal<Option<Light>>;

/// A derivation with one of its lines on the board. A click on a line puts it there.
pub fn staged_proof_view(
    context: Arc<Context>,
    kind: Kind,
    derivation: Derivation,
    pointed: Pointed,
) -> AnyView {
    let lines = 0..derivation.lines.len().min(MOST_LINES);
    let derived: Vec<usize> = lines
        .filter(|&line| derivation.lines[line].reason != Reason::Given)
        .collect();
    let chosen = RwSignal::new(derived.last().copied());
    let listed = lines_view(
        &Notation::new(&context, kind),
        &derivation,
        pointed,
        Some(chosen),
    );
    let board = move || {
        let line = chosen.get()?;
        let instance = derivation.instance(line)?;
        let is_given = |line: &Implication| derivation.givens().any(|given| given == line);
        let setting = Setting {
            notation: Notation::new(&context, kind).spelled(spelling()),
            pointed: Some(pointed),
            part: &|line| is_given(line).then_some(("cited", "given")),
            is_question: false,
        };
        let at = derived.iter().position(|&own| own == line)?;
        let lines = derived.clone();
        let choose = Callback::new(move |at: usize| chosen.set(Some(lines[at])));
        Some(view! {
            <section class="half-step inline-stage">
                <div class="line half-head">
                    <p>{format!("Line {}: ", line + 1)}{rule_term(instance.rule)}</p>
                    {stepper(at, derived.len(), choose)}
                </div>
                {setting.board(&instance)}
            </section>
        })
    };
    view! { <div class="staged-proof">{listed}{board}</div> }.into_any()
}

/// Numbered lines, each with its rule. Pointing at a line lights it in the grid.
pub fn derivation_view(
    notation: &Notation<'_>,
    derivation: &Derivation,
    pointed: Pointed,
) -> AnyView {
    lines_view(notation, derivation, pointed, None)
}

/// Without a board to put a line on, each says what its variables are.
fn lines_view(
    notation: &Notation<'_>,
    derivation: &Derivation,
    pointed: Pointed,
    chosen: Option<RwSignal<Option<usize>>>,
) -> AnyView {
    let line = |(index, line): (usize, &Line)| {
        let light = Light::Implication(notation.kind, line.implication.clone());
        let board = chosen.filter(|_| line.reason != Reason::Given);
        let values = derivation.instance(index).filter(|_| chosen.is_none());
        let values = values.map(|instance| notation.spelled(spelling()).bindings(&instance));
        view! {
            <li
                style=("--line", index.min(12).to_string())
                aria-current=move || (board?.get() == Some(index)).then_some("true")
                on:click=move |_| board.iter().for_each(|chosen| chosen.set(Some(index)))
                on:pointerenter=move |_| pointed.set(Some(light.clone()))
                on:pointerleave=move |_| pointed.set(None)
            >
                {implication_view(notation, &line.implication)}
                <span class="reason">
                    {reason_text(&line.reason)}
                    {values.map(|values| view! { " "<small translate="no">{values}</small> })}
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
        Phrase::Text(text) => sentence_view(text),
        Phrase::Formulas(changed) => list("mention", changed),
        Phrase::Cited(cited) => list("mention cited", cited),
    };
    prose.phrases.iter().map(phrase).collect_view().into_any()
}
