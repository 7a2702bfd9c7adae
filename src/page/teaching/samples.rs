//! An instance of each rule, in the paper's table.

use super::example;
use crate::logic::{Instance, Kind, Rule};
use crate::notation::parse_implication;

/// As CAI of the example `paper`. All its lines are valid there.
pub fn sample_of(rule: Rule) -> Option<Instance> {
    let (from, result): (&[&str], &str) = match rule {
        Rule::NonConstraint => (&[], "-> abcd @ ∅"),
        Rule::Reflexivity => (&[], "ab -> ab @ P"),
        Rule::Augmentation => (&["c -> b @ N"], "cd -> bd @ N"),
        Rule::Transitivity => (&["d -> b @ R", "b -> a @ R"], "d -> a @ R"),
        Rule::Decomposition => (&["c -> bd @ N"], "c -> b @ N"),
        Rule::Pseudotransitivity => (&["d -> b @ R", "bc -> a @ R"], "cd -> a @ R"),
        Rule::Additivity => (&["c -> b @ N", "c -> d @ N"], "c -> bd @ N"),
        Rule::Accumulation => (&["c -> ab @ P", "b -> d @ P"], "c -> abd @ P"),
        Rule::Simplification => (&["d -> b @ R", "bd -> a @ R"], "d -> a @ R"),
        Rule::ConditionalComposition => (&["d -> ab @ R", "c -> bd @ N"], "cd -> b @ NR"),
        Rule::ConditionalDecomposition => (&["c -> b @ NK"], "c -> b @ N"),
    };
    let table = example("paper").context();
    let parsed = |text: &&str| parse_implication(&table, Kind::Cai, text).ok();
    let from = from.iter().map(parsed).collect::<Option<_>>()?;
    Some(Instance::proposed(rule, from, parsed(&result)?))
}
