//! Play, pause, single steps, speed, and a slider whose track is the plot of the size.

use leptos::prelude::*;
use tribase::formats::{counted, step_sentence};
use tribase::logic::Step;

use crate::store::{Course, Position, use_store};
use crate::ui::{Icon, IconButton, Select, icon, options};

const SPEEDS: [f64; 4] = [0.5, 1.0, 2.0, 4.0];
const PLOT_POINTS: usize = 240;
/// The plot's own units, across and down.
const PLOT_SIDE: u64 = 1000;

#[component]
pub fn Transport(step: Memo<Option<Step>>) -> impl IntoView {
    let store = use_store();
    let (player, course) = (store.player, store.base.course);
    let steps = Memo::new(move |_| course.read().as_ref().map_or(0, Course::steps));
    let at = Memo::new(move |_| {
        course
            .read()
            .as_ref()
            .map_or(0, |course| player.position.get().within(course))
    });
    let figures = move || {
        course
            .read()
            .as_ref()
            .map_or((0, 0), |course| course.figures(at.get()))
    };
    let is_result = Signal::derive(move || player.position.get() == Position::Result);
    let is_start = Signal::derive(move || at.get() == 0);
    let place = move || {
        if is_result.get() {
            format!("result of {}", counted(steps.get(), "step"))
        } else {
            format!("step {} of {}", at.get(), steps.get())
        }
    };
    let announcement = move || {
        let (count, size) = figures();
        let course = course.get()?;
        let what = step.get().map(|step| {
            let notation = course.notation();
            let outcome = step
                .added
                .first()
                .map(|new| format!(" Now: {}.", notation.sentence(new)));
            let subject = outcome.or_else(|| {
                step.removed
                    .first()
                    .map(|old| format!(" Dropped: {}.", notation.sentence(old)))
            });
            format!(
                " {}. {}{}",
                step.rule.name(),
                step_sentence(&notation, &step),
                subject.unwrap_or_default()
            )
        });
        Some(format!(
            "{}.{} {}, size {size}.",
            place(),
            what.unwrap_or_default(),
            counted(count, "implication")
        ))
    };
    let plot = Memo::new(move |_| course.read().as_ref().map(plot).unwrap_or_default());
    let is_better_waiting = move || {
        store
            .base
            .newest
            .read()
            .as_ref()
            .is_some_and(|(newest, _)| course.read().as_ref() != Some(newest))
    };
    view! {
        <div class="transport" class:still=move || steps.get() == 0 role="group" aria-label="Trace">
            <div class="buttons">
                <IconButton
                    shape=Icon::First
                    label="Starting set"
                    on_press=move || player.go(Position::Jumped(0))
                    disabled=is_start
                />
                <IconButton
                    shape=Icon::Back
                    label="Previous step"
                    on_press=move || store.step_back()
                    disabled=is_start
                />
                <button
                    type="button"
                    class="square primary"
                    aria-label=move || if player.playing.get() { "Pause" } else { "Play" }
                    on:click=move |_| store.toggle_play()
                >
                    {move || icon(if player.playing.get() { Icon::Pause } else { Icon::Play })}
                </button>
                <IconButton
                    shape=Icon::Forward
                    label="Next step"
                    on_press=move || store.step_forward()
                    disabled=is_result
                />
                <IconButton
                    shape=Icon::Last
                    label="Result"
                    on_press=move || player.go(Position::Result)
                    disabled=is_result
                />
                <IconButton
                    shape=Icon::Replay
                    label="Replay this step"
                    on_press=move || player.go(Position::Stepped(at.get_untracked()))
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
                <input
                    type="range"
                    aria-label="Step"
                    min="0"
                    max=steps
                    aria-valuetext=place
                    prop:value=move || {
                        steps.track();
                        at.get()
                    }
                    on:input=move |event| {
                        player.go(Position::Jumped(event_target_value(&event).parse().unwrap_or(0)))
                    }
                />
            </div>
            <p class="figures">
                <span class="place">{place}</span>
                <span>
                    "count "<b>{move || figures().0}</b>" · size "<b>{move || figures().1}</b>
                </span>
            </p>
            <Select
                label="Speed"
                hide_label=true
                choices=options(["½×", "1×", "2×", "4×"])
                value=Signal::derive(move || {
                    SPEEDS.iter().position(|&speed| speed == player.speed.get()).unwrap_or(1)
                })
                on_choose=move |choice: usize| player.speed.set(SPEEDS[choice.min(3)])
            />
            {move || {
                is_better_waiting()
                    .then(|| {
                        view! {
                            <button
                                type="button"
                                class="link"
                                on:click=move |_| player.go(Position::Result)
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

/// The area under the size, from zero up.
fn plot(course: &Course) -> String {
    let samples = course.steps().clamp(1, PLOT_POINTS);
    let sizes: Vec<u64> = (0..=samples)
        .map(|sample| course.figures(sample * course.steps() / samples).1 as u64)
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
