//! Moving through the construction and the derivation, by hand, by timer and by clicker.

use std::time::Duration;

use super::{Argument, Panel, Position, StageView, State, TracedBase};
use crate::page::playback::time_on_screen;
use crate::page::storage::Storage;

/// The starting set has nothing to animate.
const START: Duration = Duration::from_millis(900);

impl<S: Storage> State<S> {
    /// Pauses, and shows a position of the derivation.
    pub fn go(&mut self, position: Position) {
        self.view.playing = false;
        self.arrive(position);
    }

    pub fn open_stage(&mut self, stage: StageView, position: Position) {
        self.go(position);
        self.view.stage = stage;
    }

    /// The stage on screen. The canonical method has only its derivation.
    pub fn stage(&self) -> StageView {
        match self.has_construction() {
            true => self.view.stage,
            false => StageView::Trace,
        }
    }

    pub fn step_forward(&mut self) {
        self.go(self.next_position());
    }

    /// The position on screen.
    pub fn position(&self) -> Position {
        let position = self.view.position;
        self.traced()
            .map_or(position, |traced| traced.resolved(position))
    }

    pub fn step_back(&mut self) {
        let Some(traced) = self.traced() else {
            return;
        };
        let at = traced.at(self.position());
        self.go(match self.position().step() {
            None => Position::Jumped(at),
            Some(_) if at == traced.simplified() + 1 => Position::Interval,
            Some(_) => Position::Jumped(at.saturating_sub(1)),
        });
    }

    pub fn toggle_play(&mut self) {
        self.view.playing = !self.view.playing;
        let is_over =
            self.view.position == Position::Opening || self.position() == Position::Result;
        match self.view.playing {
            false => {}
            true if is_over => self.arrive(Position::Jumped(0)),
            true => self.play_on(),
        }
    }

    /// While playing: how long the present step stays before [`State::play_on`].
    pub fn time_left(&self) -> Option<Duration> {
        let traced = self.traced().filter(|_| self.view.playing)?;
        let step = self.view.position.step()?;
        let chapter = traced.chapter(step).map(|(chapter, _)| chapter);
        let opened = chapter.filter(|chapter| chapter.steps.start + 1 == step);
        let time = (traced.step(step)).map_or(START, |shown| {
            time_on_screen(&traced.notation(), &shown, opened)
        });
        Some(time.div_f64(self.view.speed))
    }

    /// It stops at a question, and after each act: the way on to the optimum is the user's to take.
    pub fn play_on(&mut self) {
        let next = self.next_position();
        self.view.playing &= matches!(next, Position::Stepped(_));
        self.arrive(next);
    }

    /// A talk begins at the starting set, unless a step or a stage is on screen.
    pub fn present(&mut self, is_on: bool) {
        self.choose(|view| view.presenting = is_on);
        self.view.playing = false;
        let shows_result = self.view.panel == Panel::Base
            && self.view.argument.is_none()
            && self.stage() == StageView::Trace
            && self.view.position.step().is_none();
        if is_on && shows_result {
            self.go(Position::Jumped(0));
        }
    }

    /// A clicker goes through the stages of the construction, and on through the steps.
    pub fn click_forward(&mut self) {
        if let Some(argument) = self.argument() {
            return self.argue(Some(
                *Argument::ALL
                    .get(argument as usize + 1)
                    .unwrap_or(&argument),
            ));
        }
        match StageView::ALL.get(self.stage() as usize + 1) {
            Some(StageView::Trace) => self.go(Position::Jumped(0)),
            Some(&next) => self.view.stage = next,
            None => self.step_forward(),
        }
    }

    pub fn click_back(&mut self) {
        if let Some(argument) = self.argument() {
            return self.argue(
                (argument as usize)
                    .checked_sub(1)
                    .map(|before| Argument::ALL[before]),
            );
        }
        let stage = self.stage();
        let is_at_start = self.view.position.step() == Some(0) && self.has_construction();
        if stage == StageView::Trace && !is_at_start {
            self.step_back();
        } else {
            self.view.stage = StageView::ALL[(stage as usize).saturating_sub(1)];
        }
    }

    fn arrive(&mut self, position: Position) {
        self.choose(|view| {
            // A chosen card would outshine the next step.
            if view.position != position {
                view.card = None;
            }
            if view.position.step() != position.step() {
                view.applications = [None; 2];
            }
            view.argument = None;
            view.stage = StageView::Trace;
            view.position = position;
        });
    }

    fn next_position(&self) -> Position {
        let Some(traced) = self.traced() else {
            return Position::Result;
        };
        let at = traced.at(self.position());
        match self.position() {
            Position::Asked(_) => Position::Stepped(at),
            _ if at == traced.steps() => Position::Result,
            position if at == traced.simplified() && position != Position::Interval => {
                Position::Interval
            }
            // Nobody can say the result of a step that changes the whole list.
            _ if self.view.asks_first
                && traced
                    .step(at + 1)
                    .is_some_and(|step| step.removed.len() <= 2) =>
            {
                Position::Asked(at + 1)
            }
            _ => Position::Stepped(at + 1),
        }
    }

    fn traced(&self) -> Option<&TracedBase> {
        Some(&self.base().shown()?.traced)
    }

    fn has_construction(&self) -> bool {
        (self.traced()).is_some_and(|traced| traced.summary().stages.is_some())
    }
}
