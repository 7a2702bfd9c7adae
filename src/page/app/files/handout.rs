//! The printed handout: the table, the base and the derivation.

use std::sync::Arc;

use crate::context::{Context, Dimension};
use crate::english::counted;
use crate::export::Contents;
use crate::logic::{Implication, StepProof};
use crate::notation::Alphabet;
use leptos::prelude::*;

use super::print::{PRINTED_ITEMS, printed_list, printed_step, sheet_head};
use super::{Exporter, Printer};
use crate::basis::Certificate;
use crate::page::app::store::{Position, Store, TracedBase, use_store};
use crate::page::app::ui::{implication_view, set_view, spelling};
use crate::page::state::{Shown, State};

/// The table as in the paper, cut to a number of rows and columns.
pub fn plain_table(context: &Context, (most_rows, most_columns): (usize, usize)) -> AnyView {
    let ([objects, _, conditions], attributes) = (
        context.shape(),
        Alphabet::new(context, Dimension::Attribute),
    );
    let columns = 0..conditions.min(most_columns);
    let name = |side: Dimension, index: usize| view! { <bdi translate="no" class=side.noun()>{context.names(side)[index].clone()}</bdi> };
    let cell = |g, c| {
        view! {
            <td class="math">
                {Some(context.cell(g, c))
                    .filter(|set| !set.is_empty())
                    .map(|set| set_view(&attributes, &set))}
            </td>
        }
    };
    let row = |g| {
        view! {
            <tr>
                <th scope="row">{name(Dimension::Object, g)}</th>
                {columns.clone().map(|c| cell(g, c)).collect_view()}
            </tr>
        }
    };
    let is_cut = objects > most_rows || conditions > most_columns;
    view! {
        <table class="plain-table">
            <thead>
                <tr>
                    <td></td>
                    {columns
                        .clone()
                        .map(|c| view! { <th scope="col">{name(Dimension::Condition, c)}</th> })
                        .collect_view()}
                </tr>
            </thead>
            <tbody>{(0..objects.min(most_rows)).map(row).collect_view()}</tbody>
        </table>
        {is_cut
            .then(|| {
                view! {
                    <p class="quiet">
                        {format!(
                            "The first {} and {}.",
                            counted(objects.min(most_rows), "object"),
                            counted(columns.len(), "condition"),
                        )}
                    </p>
                }
            })}
    }
    .into_any()
}

/// The sheet that is being printed. The browser's own Print command gets the handout.
#[component]
pub fn Handout() -> impl IntoView {
    let (store, exporter) = (use_store(), expect_context::<Exporter>());
    let sheet = expect_context::<Printer>().sheet;
    window_event_listener_untyped("beforeprint", move |_| {
        if sheet.read_untracked().is_none() {
            sheet.set(Some(Arc::new(move || {
                handout_view(store, exporter.contents(), &[])
            })));
        }
    });
    window_event_listener_untyped("afterprint", move |_| sheet.set(None));
    move || {
        sheet
            .get()
            .map(|sheet| view! { <article class="handout">{sheet()}</article> })
    }
}

/// `proofs` are those of the first steps.
pub(super) fn handout_view(store: Store, contents: Contents, proofs: &[StepProof]) -> AnyView {
    let base = |Shown { traced, claims, .. }: Shown| {
        let (kind, method) = (traced.kind().label(), traced.summary().method.id());
        view! {
            {(contents.base || contents.steps)
                .then(|| view! { <h2>{format!("{kind} by the {method} method")}</h2> })}
            {contents
                .base
                .then(|| {
                    view! {
                        <p>{claims.to_string()}</p>
                        {printed_list(&traced.notation(), &traced.best())}
                    }
                })}
            {printed_certificate(store).map(|certificate| certificate_view(&traced, &certificate))}
            {(contents.steps && traced.steps() > 0).then(|| steps_view(&traced, proofs))}
        }
    };
    view! {
        {sheet_head(&store.table(), contents.table)}
        {store.base.current().and(store.peek(State::base_at_rest)).map(base)}
    }
    .into_any()
}

/// That of the base which is exported, if the user wants it.
pub(super) fn printed_certificate(store: Store) -> Option<Certificate> {
    store.peek(|state| {
        let is_wanted = state.view().prints_certificate && state.position() != Position::Interval;
        state.certificate().filter(|_| is_wanted).cloned()
    })
}

/// Each member with the holes that it rules out, so that a reader can add them up.
fn certificate_view(traced: &TracedBase, certificate: &Certificate) -> AnyView {
    let notation = traced.notation().spelled(spelling());
    let [holes, prices, conclusion] = notation.argument(certificate);
    let row = |member: &Implication| {
        let payment = certificate.payment(notation.kind, member);
        let priced = |&index: &usize| {
            let hole = &certificate.holes[index];
            format!("{}: {}", notation.hole(hole), certificate.price(hole.price))
        };
        view! {
            <tr>
                <td>{implication_view(&notation, member)}</td>
                <td>{Vec::from_iter(payment.holes.iter().map(priced)).join("; ")}</td>
                <td>{certificate.price(payment.worth)}</td>
                <td>{certificate.price(payment.cost)}</td>
            </tr>
        }
    };
    view! {
        <h2>"Why no base is shorter"</h2>
        <p>{holes}</p>
        <p>{prices}</p>
        <table class="plain-table printed-prices">
            <thead>
                <tr>{["Implication", "Holes that it rules out, and their prices", "Collects", "Costs"].map(|head| view! { <th scope="col">{head}</th> })}</tr>
            </thead>
            <tbody>{traced.best().iter().map(row).collect_view()}</tbody>
        </table>
        <p>{conclusion}</p>
    }
    .into_any()
}

fn steps_view(traced: &TracedBase, proofs: &[StepProof]) -> AnyView {
    let (notation, steps) = (traced.notation(), traced.steps());
    let step = |position: usize| {
        let chapter = traced.chapter(position).map(|(chapter, _)| chapter);
        let opened = chapter.filter(|chapter| chapter.steps.start + 1 == position);
        let (step, proof) = (traced.step(position)?, proofs.get(position - 1));
        Some(printed_step(&notation, position, &step, opened, proof))
    };
    view! {
        <h2>"Derivation"</h2>
        <p>{format!("It starts from {}.", traced.figures(0))}</p>
        {printed_list(&notation, &traced.members(0))}
        <ol>{(1..=steps.min(PRINTED_ITEMS)).map(step).collect_view()}</ol>
        {(steps > PRINTED_ITEMS)
            .then(|| view! { <p>{format!("The LaTeX document has all {steps} steps.")}</p> })}
    }
    .into_any()
}
