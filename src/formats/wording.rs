//! Plain sentences for steps, rules and results.

use super::{Alphabet, Notation, listed};
use crate::basis::{Bound, Objective};
use crate::context::{Context, Dimension};
use crate::logic::{Counterexample, Implication, Kind, Move, Reason, Rule, Step};

/// One sentence on why a step is allowed.
pub fn step_sentence(notation: &Notation<'_>, step: &Step) -> String {
    let names = |set| listed(&notation.elements, &set);
    let under = |set| {
        notation
            .under
            .map(|alphabet| listed(&alphabet, &set))
            .unwrap_or_default()
    };
    let side = notation.kind.dimensions().1;
    match (step.rule, step.removed.as_slice(), step.added.as_slice()) {
        (Move::Decomposition, [old], [new]) => {
            format!(
                "The conclusion need not repeat {}, which the premise holds already.",
                names(&old.conclusion - &new.conclusion)
            )
        }
        (Move::Decomposition, many, _) => {
            format!(
                "A conclusion need not repeat its premise, so {} conclusions get shorter.",
                many.len()
            )
        }
        (Move::Accumulation, [old], [new]) => {
            format!(
                "Other implications already bring in {}, so this conclusion can do without.",
                names(&old.conclusion - &new.conclusion)
            )
        }
        (Move::Simplification, [old], [new]) if new.premise.is_empty() => {
            format!(
                "Every object has {} here anyway, so the premise can be empty.",
                names(old.premise.clone())
            )
        }
        (Move::Simplification, [old], [new]) => format!(
            "Whatever has {} here has {} anyway, so the premise can be shorter.",
            names(new.premise.clone()),
            names(&old.premise - &new.premise)
        ),
        (Move::ConditionalDecomposition, [old], [new]) => format!(
            "Under {} this follows from other implications, so it is needed under {} only.",
            under(&old.under - &new.under),
            under(new.under.clone())
        ),
        (Move::ConditionalComposition, _, [merged]) => {
            format!(
                "One implication holds under {}, and with the rest of the set it gives both that it replaces.",
                under(merged.under.clone())
            )
        }
        (Move::ConditionalComposition, _, [merged, ..]) => format!(
            "The part that holds under each of {} is said once, and the rest stays with its own {side}s.",
            under(merged.under.clone())
        ),
        (Move::Additivity, ..) => "The two conclusions can share one premise.".to_owned(),
        (Move::Derivation, ..) => {
            "This follows from the set, and with it other implications will be able to go."
                .to_owned()
        }
        _ => "This follows from the other implications, so it can go.".to_owned(),
    }
}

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

/// The rule in general form.
pub fn rule_statement(rule: Rule) -> &'static str {
    match rule {
        Rule::NonConstraint => "∅ → M holds under no conditions at all",
        Rule::Reflexivity => "X → X always holds",
        Rule::Augmentation => "from X → Y, derive X∪Z → Y∪Z",
        Rule::Transitivity => "from X → Y and Y → Z, derive X → Z",
        Rule::Decomposition => "from X → Y∪Z, derive X → Y",
        Rule::Pseudotransitivity => "from X → Y and Y∪Z → W, derive X∪Z → W",
        Rule::Additivity => "from X → Y and X → Z, derive X → Y∪Z",
        Rule::Accumulation => "from X → Y∪Z and Z → W, derive X → Y∪Z∪W",
        Rule::Simplification => "from X → Y and Z → W, with X ⊆ Z and X∩Y = ∅, derive Z∖Y → W∖Y",
        Rule::ConditionalComposition => {
            "from X → Y under C₁ and Z → W under C₂, derive X∪Z → Y∩W under C₁∪C₂"
        }
        Rule::ConditionalDecomposition => "from X → Y under C₁∪C₂, derive X → Y under C₁",
    }
}

/// "given", or "Accumulation, from 2 and 3" with lines counted from 1.
pub fn reason_text(reason: &Reason) -> String {
    match reason {
        Reason::Given => "given".to_owned(),
        Reason::By(rule, cited) if cited.is_empty() => rule.name().to_owned(),
        Reason::By(rule, cited) => {
            let lines: Vec<String> = cited.iter().map(|line| (line + 1).to_string()).collect();
            format!("{}, from {}", rule.name(), lines.join(" and "))
        }
    }
}

/// "proved optimal" or "size 214, at least 203". The first needs a proof.
pub fn bound_text(kind: Kind, implications: &[Implication], bound: &Bound) -> String {
    match bound.objective {
        _ if bound.proved => "proved optimal".to_owned(),
        Objective::Size => format!(
            "size {}, at least {}",
            kind.size(implications),
            bound.lower_bound
        ),
        Objective::Count => format!(
            "count {}, at least {}",
            implications.len(),
            bound.lower_bound
        ),
    }
}

/// "1 object", "3 objects". A count that a file declares may not fit a `usize`.
pub fn counted(count: impl ToString, noun: &str) -> String {
    let count = count.to_string();
    format!("{count} {noun}{}", if count == "1" { "" } else { "s" })
}

/// A lower-case clause, such as an error's text, as a sentence.
pub fn as_sentence(clause: impl ToString) -> String {
    let clause = clause.to_string();
    let mut letters = clause.chars();
    let first: String = letters
        .next()
        .into_iter()
        .flat_map(char::to_uppercase)
        .collect();
    format!(
        "{first}{}{}",
        letters.as_str(),
        if clause.ends_with(['.', '?']) {
            ""
        } else {
            "."
        }
    )
}
