//! Limits on work and memory that give the same verdict on every machine.

use crate::run::{Control, Limit, Phase, StopReason};

/// About a tenth of a millisecond of work.
const STEPS_PER_CHECK: u64 = 1 << 16;

/// What one enumeration may hold. The vectors behind it can take twice as much while they grow.
pub const MAX_BYTES: u64 = 128 << 20;

/// The steps of an enumeration that nothing else can replace: about a minute.
pub const MAX_STEPS: u64 = 40_000_000_000;

/// Counts steps (about one operation on a word each) and bytes, and reports progress on the way.
pub struct Budget<'a> {
    control: &'a Control<'a>,
    pub phase: Phase,
    max_steps: u64,
    steps: u64,
    next_check: u64,
    bytes: u64,
    max_bytes: u64,
    /// The parts of the work that are done, and their number (zero if unknown).
    pub progress: (usize, usize),
}

impl<'a> Budget<'a> {
    pub fn new(control: &'a Control<'a>, phase: Phase, max_steps: u64) -> Self {
        Self {
            control,
            phase,
            max_steps,
            steps: 0,
            next_check: 0,
            bytes: 0,
            max_bytes: MAX_BYTES,
            progress: (0, 0),
        }
    }

    #[inline]
    pub fn spend(&mut self, steps: usize) -> Result<(), StopReason> {
        self.steps += steps as u64;
        if self.steps < self.next_check {
            Ok(())
        } else {
            self.check()
        }
    }

    /// The steps spent so far.
    pub fn steps(&self) -> u64 {
        self.steps
    }

    /// Refuses now if `steps` more are sure to come and will not fit.
    pub fn foresee(&self, steps: u64) -> Result<(), StopReason> {
        if self.steps.saturating_add(steps) <= self.max_steps {
            return Ok(());
        }
        Err(Limit::Steps {
            phase: self.phase,
            most: self.max_steps,
        }
        .into())
    }

    /// Accounts for `count` more values of `bytes` each.
    pub fn hold(&mut self, count: usize, bytes: usize) -> Result<(), StopReason> {
        self.bytes += count as u64 * bytes as u64;
        if self.bytes <= self.max_bytes {
            return Ok(());
        }
        Err(Limit::Memory {
            phase: self.phase,
            most_bytes: MAX_BYTES,
        }
        .into())
    }

    /// Runs `work` without counting what it holds: for copies of the table, which has a limit of its own.
    pub fn without_memory_limit<T>(&mut self, work: impl FnOnce(&mut Self) -> T) -> T {
        let bytes = self.bytes;
        self.max_bytes = u64::MAX;
        let result = work(self);
        (self.bytes, self.max_bytes) = (bytes, MAX_BYTES);
        result
    }

    /// Gives back what [`Budget::hold`] took.
    pub fn release(&mut self, count: usize, bytes: usize) {
        self.bytes -= count as u64 * bytes as u64;
    }

    #[cold]
    fn check(&mut self) -> Result<(), StopReason> {
        self.next_check = self.steps + STEPS_PER_CHECK;
        self.foresee(0)?;
        let (done, total) = self.progress;
        self.control.check(self.phase, done, total)
    }
}

/// The bytes of a `Set` of up to `words` words, the same on every platform.
pub const fn set_bytes(words: usize) -> usize {
    if words <= 2 { 24 } else { 40 + 8 * words }
}
