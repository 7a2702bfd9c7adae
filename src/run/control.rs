//! The caller's hold on long work: progress, a time limit and cancellation.

use std::cell::Cell;
use std::sync::atomic::{AtomicBool, Ordering};
use std::time::Duration;

use serde::{Deserialize, Serialize};
use web_time::Instant;

use super::{Phase, StopReason};

/// How far a phase of the work has come.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Progress {
    /// What is being done.
    pub phase: Phase,
    /// How many parts of it are done.
    pub done: usize,
    /// Zero where the total is not known.
    pub total: usize,
}

const REPORT_INTERVAL: Duration = Duration::from_millis(100);

/// Reading the clock is a call into JavaScript on the page, so inner loops do it rarely.
const TICKS_PER_READING: u32 = 64;

/// Hears of the progress of long work, and can end it. See [`base_with`](crate::base_with).
pub struct Control<'a> {
    deadline: Option<Instant>,
    listener: Option<&'a dyn Fn(Progress)>,
    cancel: Option<&'a AtomicBool>,
    /// How many more calls of [`Control::check`] succeed.
    checks_left: Cell<u64>,
    ticks: Cell<u32>,
    last_report: Cell<Instant>,
}

impl<'a> Control<'a> {
    /// No time limit and nobody listening.
    pub fn unlimited() -> Self {
        Self {
            deadline: None,
            listener: None,
            cancel: None,
            checks_left: Cell::new(u64::MAX),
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

    /// The work ends soon after `flag` is set, by the listener or by another thread.
    pub fn cancelled_by(self, flag: &'a AtomicBool) -> Self {
        Self {
            cancel: Some(flag),
            ..self
        }
    }

    /// The same control, with the earlier of the present deadline and `limit` from now.
    pub fn within(&self, limit: Duration) -> Self {
        let deadline = Instant::now().checked_add(limit);
        Self {
            deadline: self.deadline.into_iter().chain(deadline).min(),
            listener: self.listener,
            cancel: self.cancel,
            checks_left: self.checks_left.clone(),
            ticks: Cell::new(0),
            last_report: self.last_report.clone(),
        }
    }

    /// A time limit that ends the work at the same point on every machine. It is counted in calls
    /// of [`Control::check`], which come about ten to the millisecond.
    pub(crate) fn within_checks(&self, checks: u64) -> Self {
        let limited = self.within(Duration::MAX);
        limited.checks_left.set(checks);
        limited
    }

    /// The same listener, for work that must not be cut short.
    pub(crate) fn without_limits(&self) -> Self {
        Self {
            listener: self.listener,
            ..Self::unlimited()
        }
    }

    /// Cheap enough for inner loops: only some calls go on to [`Control::check`].
    #[doc(hidden)]
    #[inline]
    pub fn tick(&self, phase: Phase, done: usize, total: usize) -> Result<(), StopReason> {
        let ticks = self.ticks.get().wrapping_add(1);
        self.ticks.set(ticks);
        if ticks.is_multiple_of(TICKS_PER_READING) {
            self.check(phase, done, total)
        } else {
            Ok(())
        }
    }

    /// Reports progress when it is due, and fails once the time is up or the work is cancelled.
    #[doc(hidden)]
    pub fn check(&self, phase: Phase, done: usize, total: usize) -> Result<(), StopReason> {
        if self.cancel.is_some_and(|flag| flag.load(Ordering::Relaxed)) {
            return Err(StopReason::Cancelled);
        }
        let checks_left = self.checks_left.get().checked_sub(1);
        self.checks_left.set(checks_left.ok_or(StopReason::Time)?);
        if self.deadline.is_none() && self.listener.is_none() {
            return Ok(());
        }
        let now = Instant::now();
        if let Some(listener) = self.listener
            && now - self.last_report.get() >= REPORT_INTERVAL
        {
            self.last_report.set(now);
            listener(Progress { phase, done, total });
        }
        match self.deadline {
            Some(deadline) if now >= deadline => Err(StopReason::Time),
            _ => Ok(()),
        }
    }
}
