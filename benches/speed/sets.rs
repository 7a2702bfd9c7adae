//! Sets of implications with no table.

use tribase::{
    BaseReport, Control, Kind, ListFormat, Method, Options, SetOptions, Stage, read_set,
};

use crate::Outcome;
use crate::inputs::random;
use crate::measure::{fastest, heading, shown};

/// The slowest question is timed, of those whether a member follows from the others.
const QUESTIONS: usize = 5;

pub fn table() -> Outcome {
    heading(
        "Given sets",
        &[
            "Kind",
            "Implications",
            "Reading",
            "Closure and follows",
            "Redundant members",
        ],
    );
    for (kind, name, count) in [
        (Kind::Cai, "20×10×5 at 0.5", 200),
        (Kind::Bcai, "20×10×5 at 0.5", 200),
        (Kind::Axci, "20×8×5 at 0.5", 200),
        (Kind::Cai, "100×20×5 at 0.5", 10_000),
    ] {
        let context = random(name, 1)?;
        let mut options = Options::default();
        (options.kind, options.method, options.stage) = (kind, Method::Canonical, Stage::Start);
        let base = tribase::base(&context, &options)?;
        let spread = base
            .implications
            .iter()
            .step_by((base.implications.len() / count).max(1));
        let members: Vec<_> = spread.take(count).cloned().collect();
        let text = BaseReport::new(&context, &base)
            .showing(members)
            .text(ListFormat::Text)?;
        let (reading, read) = fastest(|| read_set(&text, &SetOptions::default()));
        let set = reading?.set;
        let mut slowest = std::time::Duration::ZERO;
        for member in (0..set.members.len()).rev().step_by(count / QUESTIONS) {
            for asked in [set.clone(), set.without(member)] {
                let (answer, time) = fastest(|| asked.ask(&set.members[member]));
                answer?;
                slowest = slowest.max(time);
            }
        }
        let (redundant, sifted) = fastest(|| set.redundant(&Control::unlimited()));
        redundant?;
        let times = [read, slowest, sifted].map(shown).join(" | ");
        println!("| {} | {} | {times} |", kind.label(), set.members.len());
    }
    Ok(())
}
