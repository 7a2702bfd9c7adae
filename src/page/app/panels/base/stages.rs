//! The row of stages, each of which opens.

use crate::basis::{Claims, Objective, Stage};
use leptos::prelude::*;

use crate::page::app::store::{Position, StageView, TracedBase, use_store};

#[derive(Clone, PartialEq)]
struct Station {
    name: &'static str,
    figure: String,
    stage: StageView,
    position: Position,
}

#[component]
pub fn Stages(stage: Memo<StageView>) -> impl IntoView {
    let store = use_store();
    let stations = Memo::new(move |_| {
        let rank = store.base.claims.read().as_ref().map(Claims::rank);
        let listed = |(traced, rank)| stations(&traced, rank, store.view.objective().get());
        store
            .base
            .shown
            .get()
            .zip(rank)
            .map(listed)
            .unwrap_or_default()
    });
    let is_current = move |station: &Station| {
        let simplified = store
            .base
            .shown
            .read()
            .as_ref()
            .map_or(0, TracedBase::simplified);
        let near = match store.position().step() {
            Some(0)
                if stations
                    .read()
                    .iter()
                    .any(|station| station.position == Position::Jumped(0)) =>
            {
                Position::Jumped(0)
            }
            Some(step) if step <= simplified => Position::Interval,
            None => store.position(),
            _ => Position::Result,
        };
        station.stage == stage.get()
            && (station.stage != StageView::Trace || station.position == near)
    };
    // The list does not show what this station's figure says until the steps have led there.
    let is_ahead = move |station: &Station| {
        let shown = store.base.shown.read();
        is_current(station)
            && station.stage == StageView::Trace
            && shown.as_ref().is_some_and(|traced| {
                traced.at(store.view.position().get()) < traced.at(station.position)
            })
    };
    // Keyed by place, so that a button keeps the focus while its figure changes.
    let button = move |index: usize| {
        let station = move || stations.read().get(index).cloned();
        let open = move |_| {
            if let Some(station) = untrack(station) {
                store.change(|state| state.open_stage(station.stage, station.position));
            }
        };
        view! {
            <li>
                <button
                    type="button"
                    aria-current=move || {
                        station().is_some_and(|station| is_current(&station)).then_some("step")
                    }
                    class:ahead=move || station().is_some_and(|station| is_ahead(&station))
                    on:click=open
                >
                    <span>{move || station().map(|station| station.name)}</span>
                    " "
                    <b>{move || station().map(|station| station.figure)}</b>
                </button>
            </li>
        }
    };
    let count = move || stations.read().len();
    view! {
        <ol class="stages" aria-label="Stages">
            <For each=move || 0..count() key=|index| *index children=button />
        </ol>
    }
}

fn stations(traced: &TracedBase, rank: &'static str, objective: Objective) -> Vec<Station> {
    let list = |name, figure: String, stage| Station {
        name,
        figure,
        stage,
        position: Position::Opening,
    };
    let trace = |name, position: Position| {
        let measure = traced.figures(traced.at(position)).by(objective);
        Station {
            name,
            figure: format!("{} {measure}", objective.id()),
            stage: StageView::Trace,
            position,
        }
    };
    let is_simplified = traced.summary().stage == Stage::Simplified;
    let mut stations = match &traced.summary().stages {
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
                    if traced.is_published() { "" } else { "+" },
                    stages.missing.len()
                ),
                StageView::Missing,
            ),
        ],
        None if is_simplified => vec![trace("canonical", Position::Jumped(0))],
        None => Vec::new(),
    };
    if is_simplified {
        let name = if traced.follows_paper() {
            "the paper’s"
        } else {
            "simplified"
        };
        stations.push(trace(name, Position::Interval));
        stations.push(trace(rank, Position::Result));
    } else {
        stations.push(trace(
            if stations.is_empty() {
                "canonical"
            } else {
                "not simplified"
            },
            Position::Result,
        ));
    }
    stations
}
