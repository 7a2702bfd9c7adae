//! The answer to a question: a proof, or a counterexample.

use crate::basis::{Answer, Unproved};
use crate::context::{Context, Dimension};
use crate::english::{as_sentence, counted};
use crate::logic::{Implication, Kind};
use crate::notation::{Alphabet, Notation};
use crate::page::jobs::AskJob;
use crate::wording::{confidence_text, counterexample_sentence, proof_heading, why_unsupported};
use leptos::prelude::*;

use crate::page::app::store::use_store;
use crate::page::app::ui::{
    Term, derivation_view, implication_view, rich, sentence_view, set_view, staged_proof_view,
};
use crate::page::app::workers::Answered;
use std::sync::Arc;

const NAMED_COUNTEREXAMPLES: usize = 3;

pub fn answer_view(Answered { job, output }: &Answered<AskJob>) -> AnyView {
    let (context, answer) = (&job.context, &output.answer);
    let (notation, verdict) = (Notation::new(context, job.options.kind), &answer.verdict);
    let evidence = if verdict.is_valid() {
        view! {
            <p>
                <Term word="Support" />
                ": "
                {if verdict.support.is_empty() {
                    format!("none. {}", why_unsupported(notation.kind, &job.implication)).into_any()
                } else {
                    view! {
                        {set_view(&Alphabet::new(context, Dimension::Object), &verdict.support)}
                        {format!(" ({})", counted(verdict.support.len(), "object"))}
                    }
                        .into_any()
                }}
            </p>
        }
        .into_any()
    } else {
        view! {
            {refutation_view(context, &notation, &job.implication, answer, output.counterexamples)}
            <p>
                <Term word="Confidence" />
                {format!(": {}.", confidence_text(verdict.cases, output.counterexamples))}
            </p>
        }
        .into_any()
    };
    let widest = notation.under.map(|under| {
        let kind = job.options.kind.conditional();
        view! {
            <p>
                {rich(
                    &format!(
                        "As {} [{}], the largest set under which it holds: ",
                        if kind == Kind::Aci { "an" } else { "a" },
                        kind.label(),
                    ),
                )}{set_view(&under, &verdict.holds_under)}
            </p>
        }
    });
    let (class, word) = if verdict.is_valid() {
        ("badge good", "Valid")
    } else {
        ("badge bad", "Not valid")
    };
    view! {
        <div class="explanation roomy answer">
            <div class="line" role="status">
                <span class=class>{word}</span>
                <span class="equation">{implication_view(&notation, &job.implication)}</span>
            </div>
            <p class="sentence">
                {(!job.implication.conclusion.is_empty())
                    .then(|| sentence_view(as_sentence(
                        format!("it says that {}", notation.sentence(&job.implication)),
                    )))}
            </p>
            <p class="quiet">{job.options.kind.explanation()}</p>
            {evidence}
            {widest}
            {proof_view(&notation, answer, Some(context))}
        </div>
    }
    .into_any()
}

/// The first of `all` counterexamples, in words.
pub fn refutation_view(
    context: &Context,
    notation: &Notation<'_>,
    refuted: &Implication,
    answer: &Answer,
    all: usize,
) -> AnyView {
    let more = all.saturating_sub(NAMED_COUNTEREXAMPLES);
    let examples = answer
        .verdict
        .counterexamples
        .iter()
        .take(NAMED_COUNTEREXAMPLES);
    let said = |example| {
        let sentence = counterexample_sentence(context, notation, refuted, example);
        view! { <p class="refutation">{sentence_view(sentence)}</p> }
    };
    view! {
        {examples.map(said).collect_view()}
        {(more > 0).then(|| view! { <p class="quiet more-refutations">{format!("And {}.", counted(more, "more counterexample"))}</p> })}
    }
    .into_any()
}

/// The derivation of a valid implication, or why there is none. With its table, it has a board.
pub fn proof_view(
    notation: &Notation<'_>,
    answer: &Answer,
    table: Option<&Arc<Context>>,
) -> AnyView {
    let beyond_the_paper = (answer.follows_from_published == Some(false)).then(|| {
        view! {
            <p class="callout">
                {format!(
                    "It is valid, but it does not follow from the published {} base.",
                    notation.kind.label(),
                )}
            </p>
        }
    });
    let pointed = use_store().light.pointed;
    let proof = match &answer.proof {
        Ok(proof) => view! {
            <p>
                <b>{proof_heading(answer.stage)}</b>
            </p>
            <div class="unfolding">
                {match table {
                    Some(table) => staged_proof_view(table.clone(), notation.kind, proof.clone(), pointed),
                    None => derivation_view(notation, proof, pointed),
                }}
            </div>
        }
        .into_any(),
        Err(Unproved::Invalid) => ().into_any(),
        Err(Unproved::Fault(fault)) => view! {
            <p class="callout bad" role="alert">
                {as_sentence(fault)}
            </p>
        }
        .into_any(),
        Err(reason) => view! { <p class="quiet">{as_sentence(reason)}</p> }.into_any(),
    };
    view! {
        {beyond_the_paper}
        {proof}
    }
    .into_any()
}
