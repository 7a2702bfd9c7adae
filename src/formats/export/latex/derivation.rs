//! The table, the starting set, every step with its derivations, and the result.

use super::document::Document;
use super::escape::escape;
use super::{ExportError, table};
use crate::basis::Base;
use crate::context::Context;
use crate::formats::export::Listing;
use crate::formats::{Notation, counted, reason_text, rule_statement, step_sentence};
use crate::logic::{Reason, Rule, Step, StepProof};

/// The whole way to `base` as one document. The checker has accepted every step in it.
pub fn export_derivation(context: &Context, base: &Base) -> Result<String, ExportError> {
    let listing = Listing::new(context, base, &base.implications);
    let (kind, trace) = (base.kind, &base.trace);
    let mut document = Document::new(&listing.heading());
    document.section("The table");
    table::write(context, &mut document)?;
    let (mut count, mut size) = (trace.start.len(), kind.size(&trace.start));
    if !trace.steps.is_empty() {
        document.section("The starting set");
        document.paragraph(&format!(
            "{} of size {size}.",
            counted(count, "implication")
        ));
        document.list(&listing, &trace.start);
    }
    let mut rules = Vec::new();
    let proofs = trace.replay(kind, kind.universe(context).0);
    for (index, (step, proof)) in trace.steps.iter().zip(proofs).enumerate() {
        let proof = proof.map_err(|refusal| ExportError::Unchecked(refusal.to_string()))?;
        count = count + step.added.len() - step.removed.len();
        size = size + kind.size(&step.added) - kind.size(&step.removed);
        document.section(&format!("Step {}: {}", index + 1, step.rule.name()));
        let sentence = step_sentence(&listing.notation, step);
        document.paragraph(&format!(
            "{sentence} That leaves count {count} and size {size}."
        ));
        write_step(&listing.notation, step, &proof, &mut document);
        note_rules(&proof, &mut rules);
        document.check_size()?;
    }
    document.section("The result");
    document.result(&listing);
    if !rules.is_empty() {
        document.section("The rules that were used");
    }
    for rule in rules {
        let statement = escape(rule_statement(rule));
        document.raw(&format!("\\textbf{{{}}}: {statement}.\\par", rule.name()));
    }
    document.check_size()?;
    Ok(document.finish())
}

fn write_step(notation: &Notation<'_>, step: &Step, proof: &StepProof, document: &mut Document) {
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
            }
        }
    }
}

fn note_rules(proof: &StepProof, rules: &mut Vec<Rule>) {
    for line in proof.derivations().flat_map(|derivation| &derivation.lines) {
        if let Reason::By(rule, _) = line.reason
            && !rules.contains(&rule)
        {
            rules.push(rule);
        }
    }
}
