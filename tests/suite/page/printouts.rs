//! Worksheets are right and repeatable, and documents explain their symbols.

use std::sync::Arc;

use crate::common::worker::run;
use crate::common::{base_of, contexts, oracle, running_example, seeded};
use proptest::prelude::*;
use tribase::export::Contents;
use tribase::notation::Spelling;
use tribase::page::jobs::{Worksheet, WorksheetJob};
use tribase::{BaseReport, Context, Kind, ListFormat, Options, Stage, parse_implication};

fn classroom(name: &str) -> Context {
    let path = crate::common::files::fixture(&format!("inputs/classroom/{name}.csv"));
    crate::common::files::pasted(std::fs::read(path).unwrap()).context
}

fn worksheet(context: &Context, kind: Kind, version: u32) -> Worksheet {
    let mut options = Options::default();
    options.kind = kind;
    let job = WorksheetJob {
        context: Arc::new(context.clone()),
        options,
        version,
        questions: 6,
    };
    run(&job).unwrap()
}

proptest! {
    #![proptest_config(seeded(24))]

    #[test]
    fn every_answer_on_a_sheet_is_right(context in contexts([5, 4, 3])) {
        for kind in [Kind::Cai, Kind::Aci, Kind::Bcai] {
            let sheet = worksheet(&context, kind, 1);
            for (index, (asked, answer)) in sheet.questions.iter().enumerate() {
                let is_valid = oracle::is_valid(&context, kind, asked);
                prop_assert_eq!([answer.verdict.is_valid(), answer.proof.is_ok()], [is_valid; 2]);
                prop_assert!(sheet.questions[..index].iter().all(|(other, _)| other != asked));
            }
            if let Ok(task) = sheet.task {
                prop_assert!(oracle::equivalent(kind, &task.trace.start, &task.result));
            }
        }
    }
}

#[test]
fn the_running_example_is_set_whole_and_solved() {
    let task = worksheet(&running_example(), Kind::Cai, 1).task.unwrap();
    assert_eq!(task.trace.start.len(), task.whole);
    assert!(task.instruction().ends_with("Size 31 can be reached."));
    assert!(task.is_least && task.outcome().contains("7 implications, total size 31"));
}

#[test]
fn a_large_table_gives_a_part_and_says_so() {
    let context = classroom("universities-15x10x4");
    let sheet = worksheet(&context, Kind::Cai, 1);
    let task = sheet.task.as_ref().unwrap();
    let start = base_of(&context, |options| options.stage = Stage::Start).implications;
    assert!(task.trace.start.iter().all(|member| start.contains(member)));
    let said = format!("These are 10 of the {} implications", start.len());
    assert!(task.instruction().starts_with(&said));
    assert!(task.figures[1].size < task.figures[0].size);
    assert!((3..=12).contains(&task.trace.steps.len()), "{sheet}");

    assert_eq!(worksheet(&context, Kind::Cai, 1), sheet);
    assert_ne!(worksheet(&context, Kind::Cai, 2).questions, sheet.questions);
}

#[test]
fn an_empty_table_gives_a_sheet_that_says_why_it_is_empty() {
    let sheet = worksheet(&Context::default(), Kind::Cai, 1).to_string();
    assert!(sheet.contains("0 questions") && sheet.contains("nothing to simplify"));
}

#[test]
fn a_document_in_symbols_has_the_legend_and_the_description() {
    let mut context = classroom("wildlife-6x5x3");
    context.set_description("Six animals. Three seasons & more.");
    let base = base_of(&context, |_| {});
    let report = || BaseReport::new(&context, &base);
    let spelled = |format| report().spelled(Spelling::Fitting).text(format).unwrap();

    let text = spelled(ListFormat::Text);
    assert!(
        text.contains("# Six animals. Three seasons & more.\n# Attributes: h = hunts at night;")
    );
    let formulas = text.lines().filter(|line| !line.starts_with('#'));
    assert!(formulas.clone().all(|line| !line.contains("night")));
    let read = formulas.map(|line| parse_implication(&context, Kind::Cai, line).unwrap());
    assert_eq!(read.collect::<Vec<_>>(), base.implications);

    let latex = spelled(ListFormat::Latex);
    assert!(latex.contains(r"Three seasons \& more.") && latex.contains("Conditions: D"));
    assert_eq!(latex.matches("hunts at night").count(), 1);
    for data in [ListFormat::Csv, ListFormat::Json] {
        assert_eq!(spelled(data), report().text(data).unwrap());
    }
    assert!(!report().text(ListFormat::Text).unwrap().contains(" = "));
}

#[test]
fn proofs_come_and_go_with_their_steps() {
    let (short, long) = (Contents::suggested(20), Contents::suggested(500));
    assert!(short.steps && !short.proofs && long.base && !long.steps);
    let with_proofs = Contents {
        proofs: true,
        ..long
    };
    assert_eq!(with_proofs.after(long), Contents::ALL);
    assert_eq!(with_proofs.after(Contents::ALL), long);
}
