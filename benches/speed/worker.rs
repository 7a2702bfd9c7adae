//! The page's jobs, natively and in the worker in Chromium, from the same bytes to the last reply.

use std::process::Command;
use std::time::Duration;

use tribase::basis::{Method, Options, Stage};
use tribase::context::Context;
use tribase::lattice::{ConceptChoice, Finder};
use tribase::notation::Spelling;
use tribase::page::jobs::{
    BaseJob, BaseRecipe, ConceptOrder, ConceptsJob, Memory, OptimumJob, TriadicJob, encode, serve,
};

use crate::Outcome;
use crate::inputs::{load, random};
use crate::measure::{compared, fastest, heading, shown};
use crate::structure::DIAGRAM_TABLES;

type Encoder = fn(Context) -> Outcome<Vec<u8>>;

pub fn table() -> Outcome {
    heading(
        "Jobs in the worker",
        &["Job", "Table", "Native", "Chromium"],
    );
    let jobs: [(&str, Encoder, &[&str]); 6] = [
        (
            "Canonical base",
            |context| base(context, Method::Canonical, Stage::Start),
            &[
                "100×30×1 at 0.3",
                "1000×25×1 at 0.3",
                "groceries.data",
                "mushroom.data",
            ],
        ),
        ("Concepts", concepts, &["groceries.data", "mushroom.data"]),
        (
            "Quasi-features",
            |context| base(context, Method::Published, Stage::Start),
            &["20×10×5 at 0.5", "50×16×6 at 0.5"],
        ),
        (
            "Simplified base",
            |context| base(context, Method::Completed, Stage::Simplified),
            &["mushroom.data", "100×20×5 at 0.5"],
        ),
        ("Optimal base", optimum, &["10×6×6 at 0.5", "15×9×6 at 0.5"]),
        ("Triadic diagram", diagram, &DIAGRAM_TABLES),
    ];
    for (job, encoder, tables) in jobs {
        for name in tables {
            let Some(context) = load(name)? else { continue };
            let request = encoder(context)?;
            let ((), native) = fastest(|| serve(&request, &mut Memory::default(), &drop));
            println!(
                "| {job} | {name} | {} | {} |",
                shown(native),
                compared(in_chromium(&request)?, native)
            );
        }
    }
    Ok(())
}

fn base(context: Context, method: Method, stage: Stage) -> Outcome<Vec<u8>> {
    let mut options = Options::default();
    (options.method, options.stage) = (method, stage);
    Ok(encode(&BaseJob {
        context: context.into(),
        options,
        follows_paper: false,
    }))
}

fn concepts(context: Context) -> Outcome<Vec<u8>> {
    Ok(encode(&ConceptsJob {
        context: context.into(),
        search: String::new(),
        order: ConceptOrder::Volume,
        min_size: [0; 3],
        finder: Finder::default(),
    }))
}

fn diagram(context: Context) -> Outcome<Vec<u8>> {
    Ok(encode(&TriadicJob {
        context: context.into(),
        choice: ConceptChoice::default(),
        spelling: Spelling::Fitting,
        before: None,
    }))
}

fn optimum(context: Context) -> Outcome<Vec<u8>> {
    let job = BaseJob {
        context: context.into(),
        options: Options::default(),
        follows_paper: false,
    };
    Ok(encode(&OptimumJob {
        earlier: BaseRecipe { job, found: None },
        time_limit: Duration::from_secs(10),
    }))
}

fn in_chromium(request: &[u8]) -> Outcome<Duration> {
    let [job, forget] =
        ["job", "forget"].map(|name| format!("{}/{name}.bin", env!("CARGO_TARGET_TMPDIR")));
    std::fs::write(&job, request)?;
    std::fs::write(
        &forget,
        base(random("1×1×1 at 0.5", 1)?, Method::Canonical, Stage::Start)?,
    )?;
    let output = Command::new("node")
        .args(["benches/browser/worker.js", &job, &forget])
        .output()?;
    let seconds = String::from_utf8(output.stdout)?.trim().parse();
    Ok(Duration::from_secs_f64(seconds.map_err(|_| {
        String::from_utf8_lossy(&output.stderr).into_owned()
    })?))
}

/// What the page's own benchmark prints.
pub fn page() -> Outcome {
    let status = Command::new("node")
        .arg("benches/browser/page.js")
        .status()?;
    if status.success() {
        Ok(())
    } else {
        Err("the page's benchmark failed".into())
    }
}
