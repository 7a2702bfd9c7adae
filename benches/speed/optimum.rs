//! How far the search for the least size gets.

use std::time::Duration;

use tribase::basis::{Objective, Optimum, canonical_bcai, optimum};
use tribase::context::Context;
use tribase::logic::Kind;
use tribase::run::Control;

use crate::Outcome;
use crate::inputs::{load, random};
use crate::measure::{heading, once, shown};

const SEEDS: u64 = 10;

/// Starts from the canonical base, so that the time is the search's alone.
fn search(context: &Context, kind: Kind, seconds: u64) -> Outcome<(Optimum, Duration)> {
    let cap = if kind.is_biedermann() { usize::MAX } else { 1 };
    let base = canonical_bcai(kind.orient(context)?.as_ref(), cap, &Control::unlimited())?;
    let control = Control::unlimited().within(Duration::from_secs(seconds));
    let universe = kind.universe(context);
    Ok(once(|| {
        optimum(
            kind,
            universe,
            &base,
            Objective::Size,
            &control,
            &mut |_| {},
        )
    }))
}

/// How far above its bound a base is, in per cent.
fn gap(kind: Kind, best: &Optimum) -> f64 {
    100.0 * (kind.size(&best.implications) as f64 / best.lower_bound.max(1) as f64 - 1.0)
}

fn series(seconds: u64, tables: &[(Kind, &str)]) -> Outcome {
    let title = format!("Least size of {SEEDS} random tables, in {seconds} s each");
    heading(
        &title,
        &[
            "Kind",
            "Table",
            "Proved",
            "Median time",
            "Longest",
            "Largest gap",
        ],
    );
    for &(kind, name) in tables {
        let (mut times, mut proved, mut largest_gap) = (Vec::new(), 0, 0.0);
        for seed in 1..=SEEDS {
            let (best, time) = search(&random(name, seed)?, kind, seconds)?;
            times.push(time);
            proved += usize::from(best.proved);
            largest_gap = gap(kind, &best).max(largest_gap);
        }
        times.sort();
        let [median, longest] = [times.len() / 2, times.len() - 1].map(|at| shown(times[at]));
        println!(
            "| {} | {name} | {proved} | {median} | {longest} | {largest_gap:.1}% |",
            kind.label()
        );
    }
    Ok(())
}

pub fn all() -> Outcome {
    use Kind::{Aci, Axci, Bcai, Cai};
    series(
        2,
        &[
            (Cai, "10×6×6 at 0.5"),
            (Cai, "15×9×6 at 0.5"),
            (Cai, "30×12×6 at 0.5"),
            (Bcai, "30×12×6 at 0.5"),
            (Axci, "20×8×5 at 0.5"),
            (Cai, "15×9×6 at 0.2"),
            (Cai, "10×6×40 at 0.5"),
        ],
    )?;
    series(
        5,
        &[
            (Cai, "15×9×6 at 0.1"),
            (Cai, "12×8×16 at 0.2"),
            (Cai, "20×12×8 at 0.15"),
        ],
    )?;
    series(10, &[(Cai, "130×22×6 at 0.5"), (Cai, "150×24×6 at 0.5")])?;
    heading(
        "Least size of the corpus, in 10 s",
        &["Kind", "Table", "Size", "At least", "Time", "Ended by"],
    );
    for name in ["mushroom.data", "groceries.data"] {
        let Some(context) = load(name)? else { continue };
        for kind in [Cai, Aci] {
            let (best, time) = search(&context, kind, 10)?;
            let (size, bound) = (kind.size(&best.implications), best.lower_bound);
            let end = best
                .stop
                .map_or("a proof".to_owned(), |stop| stop.to_string());
            println!(
                "| {} | {name} | {size} | {bound} | {} | {end} |",
                kind.label(),
                shown(time)
            );
        }
    }
    Ok(())
}
