//! The table, the starting set, the steps with their derivations, and the result.

use super::document::Document;
use super::escape::escape;
use super::{ExportError, table};
use crate::basis::{Act, Figures};
use crate::export::{BaseReport, Contents};
use crate::logic::{Reason, Rule, Step, StepProof};
use crate::notation::Notation;
use crate::wording::reason_text;

/// The chosen parts of the way to a base. The checker has accepted every step in it.
pub(super) fn write(
    report: &BaseReport<'_>,
    contents: Contents,
    document: &mut Document,
) -> Result<(), ExportError> {
    if contents.table && !report.base.is_given {
        document.section("The table");
        table::write(report.context, report.spelling, document)?;
    }
    let mut rules = Vec::new();
    if contents.steps && !report.base.trace.steps.is_empty() {
        write_steps(report, contents, &mut rules, document)?;
    }
    if contents.base {
        document.section("The result");
        document.result(report);
    }
    if !rules.is_empty() {
        document.section("The rules that were used");
    }
    for rule in rules {
        let statement = escape(rule.statement());
        document.raw(&format!("\\textbf{{{}}}: {statement}.\\par", rule.label()));
    }
    document.check_size()
}

fn write_steps(
    report: &BaseReport<'_>,
    contents: Contents,
    rules: &mut Vec<Rule>,
    document: &mut Document,
) -> Result<(), ExportError> {
    let (kind, trace, notation) = (report.base.kind, &report.base.trace, &report.notation);
    let mut figures = Figures::of(kind, &trace.start);
    document.section("The starting set");
    document.paragraph(&format!("{figures}."));
    document.list(report, &trace.start);
    let second_act = trace.act(Act::Optimum).start;
    let mut chapters = trace.chapters.iter().peekable();
    for (index, checked) in report.base.checked_steps(report.context).enumerate() {
        let (step, proof) = checked?;
        if let Some(chapter) = chapters.next_if(|next| next.steps.start == index) {
            if index == second_act {
                document.section("On to the optimum");
                document.paragraph(&notation.turning_point(chapter));
            }
            document.section(&notation.chapter(chapter));
        }
        figures.count = figures.count + step.added.len() - step.removed.len();
        figures.size = figures.size + kind.size(&step.added) - kind.size(&step.removed);
        let halves = proof.halves();
        document.raw(&format!(
            "\\medskip\\textbf{{Step {}: {}.}}",
            index + 1,
            notation.heading(step, &halves)
        ));
        document.prose(
            notation,
            &notation.step(step).text(format!(" That leaves {figures}.")),
        );
        let mut used = Vec::from_iter(halves.iter().map(|half| half.rule));
        if contents.proofs {
            write_proof(notation, step, &proof, document);
            let lines = proof.derivations().flat_map(|derivation| &derivation.lines);
            used.extend(lines.filter_map(|line| match line.reason {
                Reason::Given => None,
                Reason::By(rule, _) => Some(rule),
            }));
        }
        for rule in used {
            if !rules.contains(&rule) {
                rules.push(rule);
            }
        }
        document.check_size()?;
    }
    Ok(())
}

fn write_proof(notation: &Notation<'_>, step: &Step, proof: &StepProof, document: &mut Document) {
    for (sign, remark, implications) in [
        ("$-$", "removed", &step.removed),
        ("$+$", "added", &step.added),
    ] {
        implications
            .iter()
            .for_each(|one| document.entry(sign, notation, one, remark));
    }
    for (lead_in, derivations) in [
        (
            "What is added follows from the set before the step:",
            &proof.added,
        ),
        (
            "What is removed follows from the set after the step:",
            &proof.removed,
        ),
    ] {
        for (position, derivation) in derivations.iter().enumerate() {
            match position {
                0 => document.lead_in(lead_in),
                _ => document.raw("\\medskip"),
            }
            for (index, line) in derivation.lines.iter().enumerate() {
                let label = format!("({})", index + 1);
                document.entry(
                    &label,
                    notation,
                    &line.implication,
                    &reason_text(&line.reason),
                );
                if let Some(instance) = derivation.instance(index) {
                    document.aside(&notation.bindings(&instance));
                }
            }
        }
    }
}
