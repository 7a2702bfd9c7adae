//! How long a certificate takes, and how often it proves the optimum.

use std::time::Duration;

use tribase::{Base, Context, Control, Kind, Objective, Options, certify};

use crate::Outcome;
use crate::inputs::{RUNNING_EXAMPLE, load, random};
use crate::measure::{fastest, heading, once, shown};

const SEEDS: u64 = 25;

fn base(context: &Context, kind: Kind, objective: Objective) -> Outcome<Base> {
    let mut options = Options::default();
    (options.kind, options.objective) = (kind, objective);
    Ok(tribase::base(context, &options)?)
}

pub fn tables() -> Outcome {
    let columns = [
        "Table",
        "Kind",
        "Size",
        "Bound",
        "Holes",
        "Denominator",
        "Found and checked in",
    ];
    heading("Certificates", &columns);
    for name in [
        RUNNING_EXAMPLE,
        "wildlife-6x5x3.csv",
        "universities-15x10x4.csv",
        "30×12×6 at 0.5",
    ] {
        let Some(context) = load(name)? else { continue };
        for kind in Kind::ALL {
            let base = base(&context, kind, Objective::Size)?;
            let (found, time) = fastest(|| certify(&context, &base, &Control::unlimited()));
            let figures = match found {
                Ok(found) => format!(
                    "{} | {} | {}",
                    found.bound,
                    found.holes.len(),
                    found.denominator
                ),
                Err(reason) => format!("{reason} | |"),
            };
            println!(
                "| {name} | {} | {} | {figures} | {} |",
                kind.label(),
                base.size(),
                shown(time)
            );
        }
    }
    Ok(())
}

pub fn shares() -> Outcome {
    heading(
        &format!("Certificates for CAI and ACI of {SEEDS} random tables"),
        &[
            "Table",
            "Least",
            "Bases",
            "Certified",
            "With whole prices",
            "Prices fall short",
            "Past the limit",
            "Longest",
        ],
    );
    for name in [
        "6×5×3 at 0.5",
        "10×6×4 at 0.3",
        "10×6×4 at 0.7",
        "15×10×4 at 0.3",
        "15×10×4 at 0.5",
    ] {
        for objective in [Objective::Size, Objective::Count] {
            let [mut certified, mut whole, mut short, mut past] = [0; 4];
            let mut longest = Duration::ZERO;
            for (seed, kind) in (1..=SEEDS).flat_map(|seed| [(seed, Kind::Cai), (seed, Kind::Aci)])
            {
                let context = random(name, seed)?;
                let base = base(&context, kind, objective)?;
                let (found, time) = once(|| certify(&context, &base, &Control::unlimited()));
                longest = longest.max(time);
                match found {
                    Ok(found) if found.bound < objective.measure(kind, &base.implications) => {
                        short += 1
                    }
                    Ok(found) => {
                        certified += 1;
                        whole += usize::from(found.denominator == 1);
                    }
                    Err(tribase::Uncertified::Stopped(_)) => past += 1,
                    Err(fault) => return Err(fault.into()),
                }
            }
            let (least, bases, longest) = (objective.id(), 2 * SEEDS, shown(longest));
            println!(
                "| {name} | {least} | {bases} | {certified} | {whole} | {short} | {past} | {longest} |"
            );
        }
    }
    Ok(())
}
