//! Timing, and printing tables.

use std::hint::black_box;
use std::time::{Duration, Instant};

/// A job is repeated until it has had this long in all.
pub const REPEAT_FOR: Duration = Duration::from_secs(1);

pub fn once<T>(job: impl FnOnce() -> T) -> (T, Duration) {
    let start = Instant::now();
    let result = black_box(job());
    (result, start.elapsed())
}

/// The fastest run, which is the one that other work on the machine disturbed least.
pub fn fastest<T>(mut job: impl FnMut() -> T) -> (T, Duration) {
    let start = Instant::now();
    let (result, mut least) = once(&mut job);
    while start.elapsed() < REPEAT_FOR {
        least = least.min(once(&mut job).1);
    }
    (result, least)
}

pub fn shown(time: Duration) -> String {
    match time.as_secs_f64() {
        seconds @ ..0.001 => format!("{:.2} ms", seconds * 1e3),
        seconds @ ..0.1 => format!("{:.1} ms", seconds * 1e3),
        seconds => format!("{seconds:.2} s"),
    }
}

/// Another's time, and how many times ours it is.
pub fn compared(theirs: Duration, ours: Duration) -> String {
    format!("{} ({:.1}×)", shown(theirs), theirs.div_duration_f64(ours))
}

pub fn heading(title: &str, columns: &[&str]) {
    println!("\n### {title}\n");
    println!("| {} |", columns.join(" | "));
    println!("|{}", "---|".repeat(columns.len()));
}
