//! Sentences on one implication: its counterexamples, its confidence and its proof.

use crate::basis::Stage;
use crate::context::{Context, Dimension};
use crate::english::{counted, percent};
use crate::logic::{Counterexample, Derivation, Implication, Kind};
use crate::notation::{Alphabet, Notation, having_crosses, lacking_crosses};

/// What an object has and lacks, such that it refutes an implication.
pub fn counterexample_sentence(
    context: &Context,
    notation: &Notation<'_>,
    refuted: &Implication,
    example: &Counterexample,
) -> String {
    let object = Alphabet::new(context, Dimension::Object).name(example.object);
    let pairs = |elements| notation.kind.pairs(context, elements, &example.under);
    let lacking = lacking_crosses(
        context,
        &(&pairs(&example.lacking) - &context.row(example.object)),
    );
    if refuted.premise.is_empty() {
        format!("Object {object} {lacking}.")
    } else {
        let having = having_crosses(context, &pairs(&refuted.premise));
        format!("Object {object} {having}, but {lacking}.")
    }
}

/// Why no object supports a valid implication.
pub fn why_unsupported(kind: Kind, valid: &Implication) -> String {
    match valid.under.is_empty() {
        true => format!("It names no {}, so it claims nothing.", kind.dimensions().1),
        false => "No object has the premise, so nothing contradicts it.".to_owned(),
    }
}

/// "67%, in 2 of 3 cases"
pub fn confidence_text(cases: usize, counterexamples: usize) -> String {
    let held = cases.saturating_sub(counterexamples);
    format!(
        "{}, in {held} of {}",
        percent(held, cases),
        counted(cases, "case")
    )
}

/// What a proof from a base at this stage starts from.
pub fn proof_heading(stage: Stage) -> &'static str {
    match stage {
        Stage::Start => "A checked proof from the starting set",
        Stage::Simplified => "A checked proof from the simplified base",
        Stage::Optimal => "A checked proof from the least base",
    }
}

impl Notation<'_> {
    /// A derivation as numbered lines, each with its reason and the values of its rule's variables.
    pub fn derivation(&self, derivation: &Derivation) -> Vec<String> {
        let lines = derivation.lines.iter().enumerate().map(|(index, line)| {
            let reason = self.reason(derivation, index);
            format!(
                "{}. {}  ({reason})",
                index + 1,
                self.text(&line.implication)
            )
        });
        lines.collect()
    }

    /// "given", or "Decomposition, from 2; X = c; Y = b; Z = d; C = N".
    pub(crate) fn reason(&self, derivation: &Derivation, line: usize) -> String {
        let rule = super::reason_text(&derivation.lines[line].reason);
        match derivation.instance(line).map(|one| self.bindings(&one)) {
            Some(bindings) if !bindings.is_empty() => format!("{rule}; {bindings}"),
            _ => rule,
        }
    }
}
