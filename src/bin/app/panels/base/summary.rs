//! The cards at the two ends of the trace. They claim only what the engine has established.

use leptos::prelude::*;
use tribase::basis::{Bound, Objective, reduction_rate};
use tribase::formats::{as_sentence, bound_text, counted};
use tribase::run::Stop;

use crate::engine::Status;
use crate::store::{Course, Position, StageView, use_store};
use crate::ui::{Term, WorkStatus, rich};

#[component]
pub fn StartCard() -> impl IntoView {
    let course = use_store().base.course;
    let source = move |course: &Course| match &course.summary().stages {
        None => "The [canonical base] of the table.",
        Some(stages) if course.is_published() || stages.missing.is_empty() => {
            "Each [pseudo-feature] with its [closure], as in the paper."
        }
        Some(_) => {
            "Each [pseudo-feature] with its [closure], and then the implications that they miss."
        }
    };
    view! {
        <h2>"The starting set"</h2>
        <p class="sentence">
            {move || course.read().as_ref().map(|course| rich(source(course)))}
            " Every step from here keeps what the set says."
        </p>
    }
}

/// Whether the base is complete, as sentences with glossary words.
pub fn standing(course: &Course) -> String {
    let kind = course.kind().label();
    let missing = course
        .summary()
        .stages
        .as_ref()
        .map_or(0, |stages| stages.missing.len());
    if course.summary().complete {
        format!("It is [complete]: every valid [{kind}] follows from it.")
    } else if course.is_published() && missing > 0 {
        format!(
            "It is sound, but not [complete]: it cannot derive {}.",
            counted(missing, "valid implication")
        )
    } else {
        "It is not known to be [complete].".to_owned()
    }
}

/// The paper's reduction rates: from all relevant quasi-features, or else from the starting set.
fn reduction(course: &Course) -> Option<String> {
    let (source, before) = match &course.summary().stages {
        Some(stages) => {
            let all = &stages.quasi_features;
            (
                "the quasi-features",
                (
                    all.len(),
                    course
                        .kind()
                        .size(all.iter().map(|listed| &listed.implication)),
                ),
            )
        }
        None => ("the canonical base", course.figures(0)),
    };
    let after = course.figures(course.steps());
    let [count, size] = [(before.0, after.0), (before.1, after.1)]
        .map(|(before, after)| reduction_rate(before, after).round() as i64);
    (before.0 > 0 && course.steps() > 0).then(|| {
        format!(
            "Reduction from {source} ({} / {}): {count}% in count, {size}% in size.",
            before.0, before.1
        )
    })
}

#[component]
pub fn Summary() -> impl IntoView {
    let store = use_store();
    let base = store.base;
    let of = move |text: fn(&Course) -> String| move || base.course.read().as_ref().map(text);
    let heading = |course: &Course| {
        let (count, size) = course.figures(course.steps());
        format!("{} of size {size}", counted(count, "implication"))
    };
    let misses = Memo::new(move |_| {
        base.course.read().as_ref().is_some_and(|course| {
            course.is_published()
                && course
                    .summary()
                    .stages
                    .as_ref()
                    .is_some_and(|stages| !stages.missing.is_empty())
        })
    });
    let show_missing = move |_| {
        store.player.go(Position::Result);
        store.player.stage.set(StageView::Missing);
    };
    view! {
        <div class="line">
            <h2>{of(heading)}</h2>
            <SearchState />
        </div>
        <p class="sentence">
            {move || of(standing)().map(|text| rich(&text))}" "
            {move || {
                misses
                    .get()
                    .then(|| {
                        view! {
                            <button type="button" class="link" on:click=show_missing>
                                "See what it misses"
                            </button>
                        }
                    })
            }}
        </p>
        <p class="notes">{of(|course| course.summary().notes.join(" "))}</p>
        <p class="quiet">{move || base.course.read().as_ref().and_then(reduction)}</p>
        <p class="invitation">
            {move || {
                base.course
                    .read()
                    .as_ref()
                    .map(Course::steps)
                    .filter(|&steps| steps > 0)
                    .map(|steps| {
                        format!(
                            "Press play to watch it being derived in {}.",
                            counted(steps, "checked step"),
                        )
                    })
            }}
        </p>
    }
}

/// What is proved about the optimum, and the way to stop or prolong the search.
#[component]
fn SearchState() -> impl IntoView {
    let base = use_store().base;
    let label = move || {
        let (course, bound) = (base.course.get()?, base.bound.get()?);
        let Bound {
            objective, proved, ..
        } = bound;
        let by = if objective == Objective::Size {
            "size"
        } else {
            "count"
        };
        let among = if course.summary().complete {
            ""
        } else {
            ", among equivalent sets"
        };
        Some(if proved {
            view! {
                <span class="badge good">"proved "<Term word="optimal" /></span>
                <span class="quiet">{format!("by {by}{among}")}</span>
            }
            .into_any()
        } else {
            view! { <span class="badge">{bound_text(course.kind(), &course.best(), &bound)}</span> }
                .into_any()
        })
    };
    let status = Memo::new(move |_| {
        if base.search.is_running() {
            Status::Running(None)
        } else {
            base.search.status.get()
        }
    });
    let open_bound = Memo::new(move |_| {
        base.bound.with(|bound| {
            bound.as_ref().map_or(Some(None), |bound| {
                (!bound.proved).then(|| bound.stop.clone())
            })
        })
    });
    let longer = move |why: &'static str| {
        view! {
            <span class="quiet">{why}</span>
            <button type="button" on:click=move |_| base.search_longer()>
                "Search longer"
            </button>
        }
        .into_any()
    };
    let action = move || {
        match (status.get(), open_bound.get()) {
        (Status::Idle, _) | (_, None) => ().into_any(),
        (Status::Running(_), _) => view! {
            <span class="searching">
                <span class="quiet">
                    {move || {
                        format!("Searching for up to {} s…", base.time_limit.get().as_secs())
                    }}
                </span>
                <button type="button" on:click=move |_| base.search.cancel()>
                    "Stop"
                </button>
            </span>
        }
        .into_any(),
        (Status::Done, Some(Some(Stop::Limit(limit)))) => view! { <span class="quiet">{as_sentence(format!("the search was cut short: {limit}"))}</span> }.into_any(),
        (Status::Done, _) => longer("The time limit cut the search short."),
        (Status::Cancelled, _) => longer("The search was stopped."),
        _ => view! { <WorkStatus work=base.search /> }.into_any(),
    }
    };
    view! {
        {label}
        {action}
    }
}
