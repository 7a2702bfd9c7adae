//! Progress, time limits and the reasons why long work stops.

use std::cell::Cell;
use std::time::Duration;

use serde::{Deserialize, Serialize};
use web_time::Instant;

/// Why work ended before its result was whole.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize, thiserror::Error)]
#[non_exhaustive]
pub enum Stop {
    /// The time limit passed.
    #[error("the time limit was reached")]
    Time,
    /// The work is past a stated limit. The text names the limit, as a lower-case clause.
    #[error("{0}")]
    Limit(String),
}

/// How far a phase of the work has come.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Progress {
    /// What is being done, such as "Simplifying".
    pub phase: String,
    pub done: usize,
    /// Zero where the total is not known.
    pub total: usize,
}

const REPORT_INTERVAL: Duration = Duration::from_millis(100);

/// Reading the clock is a call into JavaScript on the page, so inner loops do it rarely.
const TICKS_PER_READING: u32 = 64;

/// Handed to all long work, which calls [`Control::tick`] as it goes.
///
/// There is no cancel flag: the page cancels by ending the worker.
pub struct Control<'a> {
    deadline: Option<Instant>,
    listener: Option<&'a dyn Fn(Progress)>,
    ticks: Cell<u32>,
    last_report: Cell<Instant>,
}

impl<'a> Control<'a> {
    /// No time limit and nobody listening.
    pub fn unlimited() -> Self {
        Self {
            deadline: None,
            listener: None,
            ticks: Cell::new(0),
            last_report: Cell::new(Instant::now()),
        }
    }

    /// No time limit; `listener` hears of progress about ten times a second.
    pub fn reporting(listener: &'a dyn Fn(Progress)) -> Self {
        Self {
            listener: Some(listener),
            ..Self::unlimited()
        }
    }

    /// The same listener, with the earlier of the present deadline and `limit` from now.
    pub fn within(&self, limit: Duration) -> Self {
        let deadline = Instant::now().checked_add(limit);
        Self {
            deadline: self.deadline.into_iter().chain(deadline).min(),
            listener: self.listener,
            ticks: Cell::new(0),
            last_report: self.last_report.clone(),
        }
    }

    /// The time left, if there is a limit.
    pub fn remaining(&self) -> Option<Duration> {
        self.deadline
            .map(|deadline| deadline.saturating_duration_since(Instant::now()))
    }

    /// Cheap enough for inner loops: only some calls go on to [`Control::check`].
    #[inline]
    pub fn tick(&self, phase: &str, done: usize, total: usize) -> Result<(), Stop> {
        let ticks = self.ticks.get().wrapping_add(1);
        self.ticks.set(ticks);
        if ticks.is_multiple_of(TICKS_PER_READING) {
            self.check(phase, done, total)
        } else {
            Ok(())
        }
    }

    /// Reports progress when it is due, and fails once the time is up.
    pub fn check(&self, phase: &str, done: usize, total: usize) -> Result<(), Stop> {
        if self.deadline.is_none() && self.listener.is_none() {
            return Ok(());
        }
        let now = Instant::now();
        if let Some(listener) = self.listener
            && now - self.last_report.get() >= REPORT_INTERVAL
        {
            self.last_report.set(now);
            listener(Progress {
                phase: phase.to_owned(),
                done,
                total,
            });
        }
        match self.deadline {
            Some(deadline) if now >= deadline => Err(Stop::Time),
            _ => Ok(()),
        }
    }
}
