//! Time and memory as tables grow, up to the limits.

use std::process::Command;

use tribase::basis::{SliceCache, canonical_bcai, canonical_cai};
use tribase::concepts::concepts;
use tribase::context::Context;
use tribase::run::{Control, StopReason};

use crate::Outcome;
use crate::inputs::{load, random};
use crate::measure::{fastest, heading, once, shown};

/// The number of results of a job.
fn run(job: &str, context: &Context) -> Result<usize, StopReason> {
    let control = Control::unlimited();
    match job {
        "concepts" => concepts(context, &control).map(|found| found.len()),
        "BCAI" => canonical_bcai(context, usize::MAX, &control).map(|base| base.len()),
        _ => canonical_cai(context, &mut SliceCache::default(), &control).map(|base| base.len()),
    }
}

/// The peak resident memory of a process that loads `input` and runs `job`.
pub fn peak(job: &str, input: &str) -> Outcome<String> {
    let mut child = Command::new(std::env::current_exe()?);
    let printed = child.args(["--peak", job, input]).output()?.stdout;
    Ok(String::from_utf8(printed)?)
}

pub fn print_peak(job: &str, input: &str) -> Outcome {
    let context = load(input)?.ok_or("no such table")?;
    // A refusal has a peak too.
    let _ = run(job, &context);
    print!("{}", own_peak().unwrap_or("unknown".to_owned()));
    Ok(())
}

/// Only Linux tells.
fn own_peak() -> Option<String> {
    let status = std::fs::read_to_string("/proc/self/status").ok()?;
    let line = status.lines().find(|line| line.starts_with("VmHWM:"))?;
    let kilobytes: u64 = line.split_whitespace().nth(1)?.parse().ok()?;
    Some(format!("{} MB", kilobytes.div_ceil(1024)))
}

pub fn table() -> Outcome {
    heading(
        "Ten times the objects",
        &["Job", "Table", "Results", "Time", "Peak memory"],
    );
    for (job, rest) in [
        ("canonical", "25×1 at 0.3"),
        ("concepts", "10×4 at 0.3"),
        ("BCAI", "10×4 at 0.3"),
    ] {
        for objects in [100, 1_000, 10_000] {
            let name = format!("{objects}×{rest}");
            let context = random(&name, 1)?;
            let (count, time) = fastest(|| run(job, &context));
            println!(
                "| {job} | {name} | {} | {} | {} |",
                count?,
                shown(time),
                peak(job, &name)?
            );
        }
    }
    Ok(())
}

pub fn limits() -> Outcome {
    heading(
        "Past the limits",
        &["Job", "Table", "Answer", "After", "Peak memory"],
    );
    for (job, name) in [
        ("BCAI", "20×8×30 at 0.5"),
        ("concepts", "200×40×8 at 0.5"),
        ("canonical", "2000×1000×1 at 0.02"),
        ("canonical", "300×60×2 at 0.5"),
    ] {
        let context = random(name, 1)?;
        let (count, time) = once(|| run(job, &context));
        let answer = count.map_or_else(|stop| stop.to_string(), |count| count.to_string());
        println!(
            "| {job} | {name} | {answer} | {} | {} |",
            shown(time),
            peak(job, name)?
        );
    }
    Ok(())
}
