//! What is printed: the table, the base and the derivation, whole rather than windowed.

use leptos::prelude::*;
use tribase::basis::Claims;
use tribase::context::{Context, Dimension};
use tribase::formats::{Alphabet, Notation, counted};
use tribase::logic::Implication;

use crate::store::{TracedBase, use_store};
use crate::ui::{implication_view, prose_view, set_view};

const PRINTED_SHAPE: (usize, usize) = (200, 12);
const PRINTED_ITEMS: usize = 400;

/// The table as in the paper, cut to a number of rows and columns.
pub fn plain_table(context: &Context, (most_rows, most_columns): (usize, usize)) -> AnyView {
    let ([objects, _, conditions], attributes) = (
        context.shape(),
        Alphabet::new(context, Dimension::Attribute),
    );
    let columns = 0..conditions.min(most_columns);
    let name = |side: Dimension, index: usize| view! { <bdi class=side.noun()>{context.names(side)[index].clone()}</bdi> };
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

#[component]
pub fn Handout() -> impl IntoView {
    let store = use_store();
    let is_printing = expect_context::<super::Exporter>().is_printing;
    window_event_listener_untyped("beforeprint", move |_| is_printing.set(true));
    window_event_listener_untyped("afterprint", move |_| is_printing.set(false));
    move || {
        let context = is_printing.get().then(|| store.context.get())?;
        Some(view! {
                    <article class="handout">
                        <h1>
                            {if context.title().is_empty() { "A triadic context" } else { context.title() }
                                .to_owned()}
                        </h1>
                        {plain_table(&context, PRINTED_SHAPE)}
                        {store
                            .base
                            .current()
                            .zip(store.base.claims.get())
        .map(|(traced, claims)| base_view(&traced, &claims))}
                    </article>
                })
    }
}

fn list_view(notation: &Notation<'_>, list: &[Implication]) -> AnyView {
    let items = list
        .iter()
        .take(PRINTED_ITEMS)
        .map(|implication| implication_view(notation, implication))
        .collect_view();
    view! {
        <span class="printed-list">
            {items}
            {(list.len() > PRINTED_ITEMS)
                .then(|| format!("and {} more", list.len() - PRINTED_ITEMS))}
        </span>
    }
    .into_any()
}

fn base_view(traced: &TracedBase, claims: &Claims) -> AnyView {
    let (notation, steps) = (traced.notation(), traced.steps());
    let pointed = use_store().light.pointed;
    let step = |position: usize| {
        let step = traced.step(position)?;
        let opened = traced
            .chapter(position)
            .filter(|(chapter, _)| chapter.steps.start + 1 == position);
        Some(view! {
            <li>
                {opened.map(|(chapter, _)| view! { <h3>{notation.chapter(chapter)}</h3> })}
                <p class="prose">
                    <b>{format!("{position}. {}. ", step.action.label())}</b>
                    {prose_view(&notation, &notation.step(&step), usize::MAX, pointed)}
                </p>
            </li>
        })
    };
    view! {
        <h2>
            {format!("{} by the {} method", traced.kind().label(), traced.summary().method.id())}
        </h2>
        <p>{claims.to_string()}</p>
        {list_view(&notation, &traced.best())}
        {(steps > 0)
            .then(|| {
                view! {
                    <h2>"Derivation"</h2>
                    <p>{format!("It starts from {}.", traced.figures(0))}</p>
                    {list_view(&notation, &traced.members(0))}
                    <ol>{(1..=steps.min(PRINTED_ITEMS)).map(step).collect_view()}</ol>
                    {(steps > PRINTED_ITEMS)
                        .then(|| {
                            view! { <p>{format!("The LaTeX export has all {steps} steps.")}</p> }
                        })}
                }
            })}
    }
    .into_any()
}
