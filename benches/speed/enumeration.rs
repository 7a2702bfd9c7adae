//! Canonical bases, concepts, quasi-features and simplified bases.

use std::time::Duration;

use tribase::basis::{Base, BaseError, Options, SliceCache, Stage, canonical_cai, compute};
use tribase::concepts::{concepts, quasi_features};
use tribase::context::Context;
use tribase::run::Control;

use crate::inputs::{load, random};
use crate::measure::{compared, fastest, heading, shown};
use crate::peer::Peer;
use crate::{Outcome, growth, literal};

pub fn canonical(peers: &[Peer], patience: Duration) -> Outcome {
    let mut columns = vec!["Table", "Implications", "Tribase", "Peak memory"];
    columns.extend(peers.iter().map(|peer| peer.name.as_str()));
    heading("Canonical CAI base", &columns);
    for name in [
        "100×30×1 at 0.3",
        "1000×25×1 at 0.3",
        "groceries.data",
        "mushroom.data",
    ] {
        let Some(context) = load(name)? else { continue };
        let (base, time) =
            fastest(|| canonical_cai(&context, &mut SliceCache::default(), &Control::unlimited()));
        let (count, peak) = (base?.len(), growth::peak("canonical", name)?);
        print!("| {name} | {count} | {} | {peak} |", shown(time));
        for peer in peers {
            match peer.fastest(&context, patience)? {
                Some((theirs, took)) if theirs == count => print!(" {} |", compared(took, time)),
                Some((theirs, _)) => print!(" disagrees: {theirs} implications |"),
                None => print!(" over {} s |", patience.as_secs()),
            }
        }
        println!();
    }
    Ok(())
}

pub fn concept_lists() -> Outcome {
    heading("Triadic concepts", &["Table", "Concepts", "Time"]);
    for name in ["groceries.data", "mushroom.data", "50×16×6 at 0.5"] {
        let Some(context) = load(name)? else { continue };
        let (found, time) = fastest(|| concepts(&context, &Control::unlimited()));
        println!("| {name} | {} | {} |", found?.len(), shown(time));
    }
    Ok(())
}

pub fn quasi() -> Outcome {
    heading(
        "Unit quasi-features",
        &["Table", "Found", "Time", "By the definition"],
    );
    let name = "20×10×5 at 0.5";
    let context = random(name, 1)?;
    let (found, time) = fastest(|| quasi_features(&context, 1, &Control::unlimited()));
    let (expected, baseline) = fastest(|| literal::unit_quasi_features(&context));
    let found = found?.into_iter().map(|q| (q.premise, q.under));
    let count = found.len();
    if expected? != found.collect() {
        return Err("the baseline finds other quasi-features".into());
    }
    println!(
        "| {name} | {count} | {} | {} |",
        shown(time),
        compared(baseline, time)
    );
    for name in [
        "50×16×6 at 0.5",
        "100×20×5 at 0.5",
        "mushroom.data",
        "groceries.data",
    ] {
        let Some(context) = load(name)? else { continue };
        let (found, time) = fastest(|| quasi_features(&context, 1, &Control::unlimited()));
        let count = found.map_or("refused".to_owned(), |found| found.len().to_string());
        println!("| {name} | {count} | {} | |", shown(time));
    }
    Ok(())
}

/// The CAI base by the default method, short of the optimum.
pub fn simplified_base(context: &Context) -> Result<Base, BaseError> {
    let mut options = Options::default();
    options.stage = Stage::Simplified;
    compute(
        context,
        &options,
        &mut SliceCache::default(),
        &Control::unlimited(),
    )
}

pub fn simplified() -> Outcome {
    heading(
        "Simplified CAI base",
        &["Table", "Method", "Count / size", "Time"],
    );
    for name in [
        "20×8×5 at 0.5",
        "50×16×6 at 0.5",
        "mushroom.data",
        "100×20×5 at 0.5",
        "0×1024×1024 at 0.5",
        "1×100×100 at 0.5",
    ] {
        let Some(context) = load(name)? else { continue };
        let (base, time) = fastest(|| simplified_base(&context));
        let base = base?;
        let (method, count) = (base.method.id(), base.implications.len());
        println!(
            "| {name} | {method} | {count} / {} | {} |",
            base.size(),
            shown(time)
        );
    }
    Ok(())
}
