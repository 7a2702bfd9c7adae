//! Time and memory as tables grow, up to the limits.

use std::io::{self, Write};
use std::process::Command;

use tribase::basis::{SliceCache, canonical_bcai, canonical_cai};
use tribase::concepts::{ConceptSearch, concepts};
use tribase::context::Context;
use tribase::run::Control;

use crate::Outcome;
use crate::inputs::{CUBE, DYADIC_MUSHROOM, load, random};
use crate::measure::{fastest, heading, once, shown};

/// The number of results of a job.
fn run(job: &str, context: &Context) -> Outcome<usize> {
    let (control, search) = (&Control::unlimited(), ConceptSearch::new(context));
    Ok(match job {
        "concepts" => concepts(context, control)?.len(),
        "count" => search.count(control)? as usize,
        "list" => {
            let mut lines = Lines(0);
            search.stream(control)?.write_text(&mut lines, control)?;
            lines.0
        }
        "BCAI" => canonical_bcai(context, usize::MAX, control)?.len(),
        _ => canonical_cai(context, &mut SliceCache::default(), control)?.len(),
    })
}

/// An output that keeps only the number of its lines.
struct Lines(usize);

impl Write for Lines {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        self.0 += usize::from(bytes.ends_with(b"\n"));
        Ok(bytes.len())
    }

    fn flush(&mut self) -> io::Result<()> {
        Ok(())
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

pub fn streams() -> Outcome {
    heading(
        "Concepts that are not kept",
        &["Job", "Table", "Concepts", "Time", "Peak memory"],
    );
    for name in [DYADIC_MUSHROOM, CUBE] {
        let Some(context) = load(name)? else { continue };
        for job in ["count", "list"] {
            let (count, time) = fastest(|| run(job, &context));
            let (count, time, peak) = (count?, shown(time), peak(job, name)?);
            println!("| {job} | {name} | {count} | {time} | {peak} |");
        }
    }
    heading(
        "Counting the large concepts",
        &["Table", "Least sizes", "Concepts", "Time"],
    );
    for (name, least) in [
        (DYADIC_MUSHROOM, [800, 5, 1]),
        ("200×40×8 at 0.5", [0, 0, 0]),
        ("200×40×8 at 0.5", [20, 2, 2]),
        ("200×40×8 at 0.5", [3, 4, 4]),
        ("1000×100×20 at 0.3", [20, 2, 2]),
    ] {
        let Some(context) = load(name)? else { continue };
        let search = ConceptSearch::new(&context).at_least(least);
        let (count, time) = fastest(|| search.count(&Control::unlimited()));
        println!("| {name} | {least:?} | {} | {} |", count?, shown(time));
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
