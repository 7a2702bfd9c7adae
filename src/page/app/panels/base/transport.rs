//! Play, pause, single steps, speed, and a slider whose track is the plot of the size.

use crate::english::counted;
use crate::logic::Step;
use leptos::prelude::*;

use crate::page::app::reactive::{Edge, after_frame, show_if_stacked};
use crate::page::app::store::{Position, TracedBase, use_store};
use crate::page::app::ui::{Icon, IconButton, Select, icon, options};
use crate::page::state::{SPEEDS, State};

const PLOT_POINTS: usize = 240;
/// The plot's own units, across and down.
const PLOT_SIDE: u64 = 1000;

#[component]
pub fn Transport(step: Memo<Option<Step>>) -> impl IntoView {
    let store = use_store();
    let view = store.view;
    let traced = store.base.shown;
    let steps = Memo::new(move |_| traced.read().as_ref().map_or(0, TracedBase::steps));
    let at = Memo::new(move |_| {
        traced
            .read()
            .as_ref()
            .map_or(0, |traced| traced.at(store.position()))
    });
    let figures = move || {
        let known = at
            .get()
            .saturating_sub(usize::from(store.position().is_asked()));
        traced
            .read()
            .as_ref()
            .map(|traced| traced.figures(known))
            .unwrap_or_default()
    };
    let is_result = Signal::derive(move || store.position() == Position::Result);
    // Until the derivation is entered, Play and the slider are all that it offers.
    let is_unopened =
        store.memo(|state| state.view().position == Position::Opening && !state.view().presenting);
    let is_start = Signal::derive(move || at.get() == 0);
    let place = move || {
        if is_result.get() {
            format!("result of {}", counted(steps.get(), "step"))
        } else if store.position() == Position::Interval {
            format!("simplified in {}", counted(at.get(), "step"))
        } else {
            format!("step {} of {}", at.get(), steps.get())
        }
    };
    let heading = move || {
        let traced = traced
            .get()
            .filter(|_| step.read().is_some() && !store.position().is_asked())?;
        Some(traced.notation().chapter(traced.chapter(at.get())?.0))
    };
    let announcement = move || {
        let traced = traced.get()?;
        let what = step.get().map(|step| {
            let notation = traced.notation();
            let said = match store.position().is_asked() {
                true => "What is the result?".to_owned(),
                false => notation.step(&step).spoken(),
            };
            format!(" {}. {said}", notation.title(step.action))
        });
        Some(format!(
            "{}.{} {}.",
            place(),
            what.unwrap_or_default(),
            figures()
        ))
    };
    let marks = Memo::new(move |_| traced.read().as_ref().map(marks).unwrap_or_default());
    let mark = move |(number, first, last): (usize, usize, usize)| {
        view! {
            <span
                style=("--first", first.to_string())
                style=("--last", last.to_string())
                class:current=move || !is_result.get() && (first + 1..=last).contains(&at.get())
            >
                <span class:long={number > 9}>{number}</span>
            </span>
        }
    };
    let plot = Memo::new(move |_| traced.read().as_ref().map(plot).unwrap_or_default());
    let is_better_waiting = store.memo(State::has_better_base);
    view! {
        <div
            class="transport"
            class:still=move || steps.get() == 0
            class:unopened=is_unopened
            role="group"
            aria-label="Derivation"
        >
            <div class="buttons">
                <IconButton
                    shape=Icon::First
                    label="Starting set"
                    on_press=move || store.go(Position::Jumped(0))
                    disabled=is_start
                />
                <IconButton
                    shape=Icon::Back
                    label="Previous step"
                    on_press=move || store.change(State::step_back)
                    disabled=is_start
                />
                <button
                    type="button"
                    class="square primary"
                    aria-label=move || if view.playing().get() { "Pause" } else { "Play" }
                    on:click=move |_| {
                        store.change(State::toggle_play);
                        if view.playing().get_untracked() {
                            after_frame(|| show_if_stacked(".trace", Edge::Top));
                        }
                    }
                >
                    {move || icon(if view.playing().get() { Icon::Pause } else { Icon::Play })}
                    {move || is_unopened.get().then_some("Play")}
                </button>
                <IconButton
                    shape=Icon::Forward
                    label="Next step"
                    on_press=move || store.change(State::step_forward)
                    disabled=is_result
                />
                <IconButton
                    shape=Icon::Last
                    label="Result"
                    on_press=move || store.go(Position::Result)
                    disabled=is_result
                />
                <IconButton
                    shape=Icon::Replay
                    label="Replay this step"
                    on_press=move || store.go(Position::Stepped(at.get_untracked()))
                    disabled=Signal::derive(move || step.read().is_none())
                />
            </div>
            <div
                class="track"
                style=("--at", move || at.get().to_string())
                style=("--steps", move || steps.get().max(1).to_string())
            >
                <svg viewBox="0 0 1000 1000" preserveAspectRatio="none" aria-hidden="true">
                    <polygon points=plot />
                </svg>
                <svg
                    class="passed"
                    viewBox="0 0 1000 1000"
                    preserveAspectRatio="none"
                    aria-hidden="true"
                >
                    <polygon points=plot />
                </svg>
                <div class="chapter-marks" aria-hidden="true">
                    {move || {
                        steps.track();
                        marks.get().into_iter().map(mark).collect_view()
                    }}
                </div>
                <input
                    type="range"
                    aria-label="Step"
                    min="0"
                    max=steps
                    aria-valuetext=move || format!("{}. {}", place(), heading().unwrap_or_default())
                    title=heading
                    prop:value=move || {
                        steps.track();
                        at.get()
                    }
                    on:input=move |event| {
                        store.go(Position::Jumped(event_target_value(&event).parse().unwrap_or(0)))
                    }
                />
            </div>
            <p class="figures">
                <span class="place">{place}</span>
                <span>
                    "count "<b>{move || figures().count}</b>" · size "
                    <b>{move || figures().size}</b>
                </span>
            </p>
            <button
                type="button"
                class="ask-first"
                title="Each step waits with its result hidden, for the class to say it"
                aria-pressed=move || view.asks_first().get().to_string()
                on:click=move |_| view.asks_first().toggle()
            >
                "Ask first"
            </button>
            <Select
                label="Speed"
                hide_label=true
                choices=options(["½×", "1×", "2×", "4×"])
                value=Signal::derive(move || {
                    SPEEDS.iter().position(|&(speed, _)| speed == view.speed().get()).unwrap_or(1)
                })
                on_choose=move |choice: usize| view.speed().set(SPEEDS[choice.min(3)].0)
            />
            {move || {
                is_better_waiting
                    .get()
                    .then(|| {
                        view! {
                            <button
                                type="button"
                                class="link"
                                on:click=move |_| store.go(Position::Result)
                            >
                                "A smaller base is ready"
                            </button>
                        }
                    })
            }}
            <p class="visually-hidden" role="status">
                {announcement}
            </p>
        </div>
    }
}

/// The number and the two ends of each chapter that is long enough to be seen.
fn marks(traced: &TracedBase) -> Vec<(usize, usize, usize)> {
    (traced.chapters().zip(1..))
        .filter(|(chapter, _)| chapter.steps.len() * PLOT_POINTS >= traced.steps())
        .map(|(chapter, number)| (number, chapter.steps.start, chapter.steps.end))
        .collect()
}

/// The area under the size, from zero up.
fn plot(traced: &TracedBase) -> String {
    let samples = traced.steps().clamp(1, PLOT_POINTS);
    let sizes: Vec<u64> = (0..=samples)
        .map(|sample| traced.figures(sample * traced.steps() / samples).size as u64)
        .collect();
    let greatest = sizes.iter().copied().max().unwrap_or(0).max(1);
    let point = |(sample, size): (usize, &u64)| {
        format!(
            " {},{}",
            sample as u64 * PLOT_SIDE / samples as u64,
            PLOT_SIDE - size * PLOT_SIDE / greatest
        )
    };
    format!(
        "{PLOT_SIDE},{PLOT_SIDE} 0,{PLOT_SIDE}{}",
        sizes.iter().enumerate().map(point).collect::<String>()
    )
}
