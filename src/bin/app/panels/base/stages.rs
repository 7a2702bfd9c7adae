//! The row of stages, each of which opens.

use leptos::prelude::*;
use tribase::basis::Stage;

use crate::store::{Course, Position, StageView, use_store};

#[derive(Clone, PartialEq)]
struct Stop {
    name: &'static str,
    figure: String,
    stage: StageView,
    position: Position,
}

#[component]
pub fn Stages(stage: Memo<StageView>) -> impl IntoView {
    let store = use_store();
    let stops = Memo::new(move |_| {
        let is_proved = store
            .base
            .bound
            .read()
            .as_ref()
            .is_some_and(|bound| bound.proved);
        store
            .base
            .course
            .read()
            .as_ref()
            .map(|course| stops(course, is_proved))
            .unwrap_or_default()
    });
    let is_current = move |stop: &Stop| {
        let simplified = store
            .base
            .course
            .read()
            .as_ref()
            .map_or(0, Course::simplified);
        let near = match store.player.position.get().step() {
            Some(0)
                if stops
                    .read()
                    .iter()
                    .any(|stop| stop.position == Position::Jumped(0)) =>
            {
                Position::Jumped(0)
            }
            Some(step) if step <= simplified => Position::Jumped(simplified),
            _ => Position::Result,
        };
        stop.stage == stage.get() && (stop.stage != StageView::Trace || stop.position == near)
    };
    // Keyed by place, so that a button keeps the focus while its figure changes.
    let button = move |index: usize| {
        let stop = move || stops.read().get(index).cloned();
        let open = move |_| {
            if let Some(stop) = untrack(stop) {
                store.player.go(stop.position);
                store.player.stage.set(stop.stage);
            }
        };
        view! {
            <li>
                <button
                    type="button"
                    aria-current=move || {
                        stop().is_some_and(|stop| is_current(&stop)).then_some("step")
                    }
                    on:click=open
                >
                    <span>{move || stop().map(|stop| stop.name)}</span>
                    " "
                    <b title=move || {
                        stop().filter(|stop| stop.stage == StageView::Trace).map(|_| "count / size")
                    }>{move || stop().map(|stop| stop.figure)}</b>
                </button>
            </li>
        }
    };
    let count = move || stops.read().len();
    view! {
        <ol class="stages" aria-label="Stages">
            <For each=move || 0..count() key=|index| *index children=button />
        </ol>
    }
}

fn stops(course: &Course, is_proved: bool) -> Vec<Stop> {
    let list = |name, figure: String, stage| Stop {
        name,
        figure,
        stage,
        position: Position::Result,
    };
    let trace = |name, position: Position| {
        let (count, size) = course.figures(position.within(course));
        Stop {
            name,
            figure: format!("{count} / {size}"),
            stage: StageView::Trace,
            position,
        }
    };
    let is_simplified = course.summary().stage == Stage::Simplified;
    let mut stops = match &course.summary().stages {
        Some(stages) => vec![
            list(
                "quasi-features",
                stages.quasi_features.len().to_string(),
                StageView::QuasiFeatures,
            ),
            list(
                "pseudo-features",
                stages.pseudo_features().count().to_string(),
                StageView::PseudoFeatures,
            ),
            list(
                "missing",
                format!(
                    "{}{}",
                    if course.is_published() { "" } else { "+" },
                    stages.missing.len()
                ),
                StageView::Missing,
            ),
        ],
        None if is_simplified => vec![trace("canonical", Position::Jumped(0))],
        None => Vec::new(),
    };
    if is_simplified {
        stops.push(trace("simplified", Position::Jumped(course.simplified())));
        stops.push(trace(
            if is_proved { "optimal" } else { "best found" },
            Position::Result,
        ));
    } else {
        stops.push(trace(
            if stops.is_empty() {
                "canonical"
            } else {
                "not simplified"
            },
            Position::Result,
        ));
    }
    stops
}
