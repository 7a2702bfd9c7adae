//! The triadic diagram, association rules and exploration.

use tribase::associations::{Thresholds, association_rules};
use tribase::drawing::NamedTriadic;
use tribase::lattice::ConceptChoice;
use tribase::notation::Spelling;
use tribase::{Control, Kind};

use crate::Outcome;
use crate::inputs::{RUNNING_EXAMPLE, load};
use crate::measure::{fastest, heading, shown};

pub const DIAGRAM_TABLES: [&str; 5] = [
    RUNNING_EXAMPLE,
    "6×5×4 at 0.5, 50 concepts",
    "10×6×4 at 0.5, 150 concepts",
    "7×7×7 at 0.4, 150 concepts",
    "20×12×1 at 0.5, 150 concepts",
];

pub fn diagrams() -> Outcome {
    heading(
        "The triadic diagram",
        &["Table", "Off the net", "Side", "Layout"],
    );
    for name in DIAGRAM_TABLES {
        let Some(context) = load(name)? else { continue };
        let (named, time) = fastest(|| {
            NamedTriadic::new(
                &context,
                ConceptChoice::default(),
                Spelling::Fitting,
                &Control::unlimited(),
            )
        });
        let diagram = named?.diagram;
        let (bent, side) = (diagram.bent.len(), diagram.side());
        let proved = if diagram.is_fewest {
            ""
        } else {
            ", perhaps fewer"
        };
        println!("| {name} | {bent}{proved} | {side} | {} |", shown(time));
    }
    Ok(())
}

pub fn rules() -> Outcome {
    heading(
        "Association rules",
        &["Table", "Support", "CAI", "ACI", "BCAI", "BACI"],
    );
    for (name, percent) in [("groceries.data", 1), ("mushroom.data", 20)] {
        let Some(context) = load(name)? else { continue };
        let thresholds = Thresholds {
            support: (percent * context.shape()[0]).div_ceil(100),
            confidence: 0.0,
        };
        print!("| {name} | {percent}% |");
        for kind in [Kind::Cai, Kind::Aci, Kind::Bcai, Kind::Baci] {
            let (list, time) = fastest(|| {
                association_rules(
                    &context,
                    kind,
                    thresholds,
                    usize::MAX,
                    &Control::unlimited(),
                )
            });
            let list = list?;
            let cut = if list.cut_short.is_some() {
                ", cut short"
            } else {
                ""
            };
            print!(" {} in {}{cut} |", list.rules.len(), shown(time));
        }
        println!();
    }
    Ok(())
}

pub fn explorations() -> Outcome {
    heading("Exploration", &["Expert", "Questions", "Time"]);
    for name in ["30×12×6 at 0.5", "50×16×6 at 0.5"] {
        let Some(expert) = load(name)? else { continue };
        let (exploration, time) =
            fastest(|| tribase::explore(&expert, Kind::Cai, &Control::unlimited()));
        let questions = exploration.questions().count();
        exploration.base?;
        println!("| {name} | {questions} | {} |", shown(time));
    }
    Ok(())
}
