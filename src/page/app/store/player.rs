//! Where in the construction and the trace the user is.

use std::time::Duration;

use crate::page::jobs::BaseJob;
use crate::page::playback::time_on_screen;
use gloo::timers::callback::Timeout;
use leptos::prelude::*;

use super::{Store, TracedBase};

/// The starting set has nothing to animate.
const START: Duration = Duration::from_millis(900);

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub enum StageView {
    QuasiFeatures,
    PseudoFeatures,
    Missing,
    #[default]
    Trace,
}

impl StageView {
    pub const ALL: [Self; 4] = [
        Self::QuasiFeatures,
        Self::PseudoFeatures,
        Self::Missing,
        Self::Trace,
    ];

    /// Share links hold these, so they never change.
    pub fn id(self) -> &'static str {
        ["quasi", "pseudo", "missing", "trace"][self as usize]
    }
}

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub enum Position {
    /// The best base so far, whichever that is.
    #[default]
    Result,
    /// Reached by one step forward, so that step is animated.
    Stepped(usize),
    Jumped(usize),
    /// Named by a link or a lesson, perhaps in steps that are yet to be found.
    Linked(usize),
}

impl Position {
    pub fn step(self) -> Option<usize> {
        match self {
            Self::Result => None,
            Self::Stepped(step) | Self::Jumped(step) | Self::Linked(step) => Some(step),
        }
    }

    /// How many steps of `traced` have been taken.
    pub fn within(self, traced: &TracedBase) -> usize {
        self.step().unwrap_or(usize::MAX).min(traced.steps())
    }
}

#[derive(Clone, Copy)]
pub struct Player {
    pub stage: RwSignal<StageView>,
    pub position: RwSignal<Position>,
    pub playing: RwSignal<bool>,
    pub speed: RwSignal<f64>,
    /// Where to begin once the base of this job arrives.
    appointment: StoredValue<Option<(BaseJob, Position)>>,
}

impl Player {
    pub fn new() -> Self {
        Self {
            stage: RwSignal::default(),
            position: RwSignal::default(),
            playing: RwSignal::default(),
            speed: RwSignal::new(1.0),
            appointment: StoredValue::new(None),
        }
    }

    pub fn is_stepping(self) -> bool {
        matches!(
            self.position.get(),
            Position::Stepped(_) | Position::Jumped(_)
        )
    }

    /// Pauses, and shows a position of the trace.
    pub fn go(self, position: Position) {
        self.playing.set(false);
        self.show(position);
    }

    fn show(self, position: Position) {
        if self.stage.get_untracked() != StageView::Trace {
            self.stage.set(StageView::Trace);
        }
        self.position.set(position);
    }

    /// A new base has arrived.
    pub(super) fn begin(self, job: &BaseJob) {
        let appointment = self.appointment.try_update_value(Option::take).flatten();
        self.position.set(
            appointment
                .filter(|(meant, _)| meant == job)
                .map_or(Position::Result, |(_, position)| position),
        );
    }
}

impl Store {
    /// Shows a stage and a step of the base that the present table and choices are about to give.
    pub fn seek(self, stage: StageView, step: Option<usize>) {
        let position = step.map_or(Position::Result, Position::Linked);
        self.player.go(position);
        self.player.stage.set(stage);
        self.player
            .appointment
            .set_value(Some((untrack(|| self.base_job()), position)));
    }

    pub fn step_forward(self) {
        self.player.go(self.next_position());
    }

    pub fn step_back(self) {
        let Some(traced) = self.base.shown.get_untracked() else {
            return;
        };
        let position = self.player.position.get_untracked();
        let back = position
            .within(&traced)
            .saturating_sub(usize::from(position != Position::Result));
        self.player.go(Position::Jumped(back));
    }

    pub fn toggle_play(self) {
        let was_playing = self.player.playing.get_untracked();
        if !was_playing {
            let is_over = self.player.position.get_untracked() == Position::Result;
            self.player.show(if is_over {
                Position::Jumped(0)
            } else {
                self.next_position()
            });
        }
        self.player.playing.set(!was_playing);
    }

    fn next_position(self) -> Position {
        let steps = self
            .base
            .shown
            .with_untracked(|traced| traced.as_ref().map_or(0, TracedBase::steps));
        let step = self.player.position.get_untracked().step();
        step.filter(|&step| step < steps)
            .map_or(Position::Result, |step| Position::Stepped(step + 1))
    }

    /// While playing, each position sets a timer for the next. Dropping the timer cancels it.
    pub(super) fn keep_time(self) {
        let player = self.player;
        Effect::new(move |_: Option<Option<Timeout>>| {
            let step = player.playing.get().then(|| player.position.get().step())?;
            let Some(step) = step else {
                player.playing.set(false);
                return None;
            };
            let traced = self.base.shown.get_untracked()?;
            // The way on from the paper's result is the user's to take.
            let is_arrival = matches!(player.position.get(), Position::Stepped(_));
            if is_arrival && traced.follows_paper() && step == traced.simplified() {
                player.playing.set(false);
                return None;
            }
            let opened = traced
                .chapter(step)
                .filter(|(chapter, _)| chapter.steps.start + 1 == step);
            let wait = traced.step(step).map_or(START, |shown| {
                time_on_screen(
                    &traced.notation(),
                    &shown,
                    opened.map(|(chapter, _)| chapter),
                )
            });
            let wait = wait.div_f64(player.speed.get());
            Some(Timeout::new(wait.as_millis() as u32, move || {
                player.show(self.next_position())
            }))
        });
    }
}
