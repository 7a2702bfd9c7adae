//! Sentences on one implication: its counterexamples, its confidence and its proof.

use crate::basis::Stage;
use crate::context::{Context, Dimension};
use crate::english::{counted, percent};
use crate::logic::{Counterexample, Derivation, Implication};
use crate::notation::{Alphabet, Notation, listed};

/// What an object has and lacks, such that it refutes an implication.
pub fn counterexample_sentence(
    context: &Context,
    notation: &Notation<'_>,
    refuted: &Implication,
    example: &Counterexample,
) -> String {
    let object = Alphabet::new(context, Dimension::Object).name(example.object);
    let lacking = listed(&notation.elements, &example.lacking);
    let place = notation
        .under
        .map(|under| format!(" under {}", listed(&under, &example.under)))
        .unwrap_or_default();
    if refuted.premise.is_empty() {
        format!("Object {object} lacks {lacking}{place}.")
    } else {
        format!(
            "Object {object} has {}{place}, and lacks {lacking}.",
            listed(&notation.elements, &refuted.premise)
        )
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
    /// A derivation as numbered lines, each with its reason.
    pub fn derivation(&self, derivation: &Derivation) -> Vec<String> {
        (derivation.lines.iter().zip(1..))
            .map(|(line, number): (_, usize)| {
                let reason = super::reason_text(&line.reason);
                format!("{number}. {}  ({reason})", self.text(&line.implication))
            })
            .collect()
    }
}
