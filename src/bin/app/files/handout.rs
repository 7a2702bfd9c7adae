//! What is printed: the table, the base and the derivation, whole rather than windowed.

use leptos::prelude::*;
use tribase::context::{Context, Dimension};
use tribase::formats::{Alphabet, Notation, bound_text, counted, step_sentence};
use tribase::logic::Implication;

use crate::panels::base::standing;
use crate::store::{Course, use_store};
use crate::ui::{implication_view, set_view};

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
        let proved = |course: &Course| {
            store.base.bound.get().map(|bound| {
                format!(
                    " Search: {}.",
                    bound_text(course.kind(), &course.best(), &bound)
                )
            })
        };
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
                    .map(|course| course_view(&course, &proved(&course).unwrap_or_default()))}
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

fn course_view(course: &Course, proved: &str) -> AnyView {
    let (notation, steps) = (course.notation(), course.steps());
    let figures = |position| {
        format!(
            "{} of size {}.",
            counted(course.figures(position).0, "implication"),
            course.figures(position).1
        )
    };
    let step = |position: usize| {
        let (timeline, local) = course.locate(position);
        timeline.step(local).map(|step| {
            view! {
                <li>
                    <p>
                        <b>{step.rule.name()}". "</b>
                        {step_sentence(&notation, &step)}
                    </p>
                    {[("Out", &step.removed), ("In", &step.added)]
                        .map(|(label, list)| {
                            (!list.is_empty())
                                .then(|| {
                                    view! {
                                        <p>
                                            <small>{label}</small>
                                            {list_view(&notation, list)}
                                        </p>
                                    }
                                })
                        })}
                </li>
            }
        })
    };
    view! {
        <h2>
            {format!("{} by the {} method", course.kind().label(), course.summary().method.id())}
        </h2>
        <p>
            {format!(
                "{} {}{proved} {}",
                figures(steps),
                standing(course).replace(['[', ']'], ""),
                course.summary().notes.join(" "),
            )}
        </p>
        {list_view(&notation, &course.best())}
        {(steps > 0)
            .then(|| {
                view! {
                    <h2>"Derivation"</h2>
                    <p>{format!("It starts from {}", figures(0))}</p>
                    {list_view(&notation, &course.members(0))}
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
