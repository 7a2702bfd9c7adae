//! An instance of a rule as it stands on the board: each name under the variables that it belongs to.

use crate::context::Set;
use crate::logic::{Implication, Instance, Rule, Schema, Term, Variable};

/// Names that stand together, since they are there for the same reason.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Run {
    /// Empty where the whole side is ∅.
    pub names: Set,
    pub variables: Vec<Variable>,
    /// What is written under them.
    pub tag: String,
    /// Whether the rule leaves them out of its result.
    pub is_dropped: bool,
}

/// The runs of a premise, a conclusion and the conditions.
pub type Formula = [Vec<Run>; 3];

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Board {
    pub from: Vec<Formula>,
    pub result: Formula,
}

impl Board {
    pub fn new(instance: &Instance) -> Self {
        let pattern = instance.rule.pattern();
        let result = &instance.result;
        let kept = Implication {
            premise: &result.premise | &result.conclusion,
            ..result.clone()
        };
        // An earlier premise only lends itself to the last one, unless the two are merged.
        let is_cut = |index: usize| {
            index + 1 == instance.from.len() || instance.rule == Rule::ConditionalComposition
        };
        let premise = |(index, (schema, line)): (usize, (&Schema, &Implication))| {
            formula(
                instance,
                schema,
                line,
                if is_cut(index) { &kept } else { line },
            )
        };
        Self {
            from: (pattern.from.iter().zip(&instance.from).enumerate())
                .map(premise)
                .collect(),
            result: formula(instance, &pattern.result, result, result),
        }
    }
}

/// The variables of a term, and the sign between them.
pub fn term_parts(term: Term) -> (Vec<Variable>, &'static str) {
    match term {
        Term::Union(all) => (all.to_vec(), "∪"),
        Term::Intersection(a, b) => (vec![a, b], "∩"),
        Term::Difference(a, b) => (vec![a, b], "∖"),
        Term::Everything => (Vec::new(), ""),
    }
}

fn formula(
    instance: &Instance,
    schema: &Schema,
    line: &Implication,
    kept: &Implication,
) -> Formula {
    [
        runs(instance, schema.premise, &line.premise, &kept.premise),
        runs(
            instance,
            schema.conclusion,
            &line.conclusion,
            &kept.conclusion,
        ),
        runs(instance, schema.under, &line.under, &kept.under),
    ]
}

fn runs(instance: &Instance, term: Term, names: &Set, kept: &Set) -> Vec<Run> {
    let (all, sign) = term_parts(term);
    let run = |names: Set, variables: Vec<Variable>, is_dropped: bool| {
        let tagged = if sign == "∪" { &variables } else { &all };
        let labels: Vec<&str> = tagged.iter().map(|variable| variable.label()).collect();
        Run {
            tag: labels.join(if sign == "∪" { "," } else { sign }),
            names,
            variables,
            is_dropped,
        }
    };
    let mut runs: Vec<Run> = Vec::new();
    for name in names.iter() {
        let has = |variable: &Variable| {
            (instance.bindings.get(*variable)).is_some_and(|value| value.contains(name))
        };
        let variables: Vec<Variable> = all.iter().copied().filter(has).collect();
        let is_dropped = !kept.contains(name);
        match (runs.iter_mut())
            .find(|run| run.variables == variables && run.is_dropped == is_dropped)
        {
            Some(run) => run.names.insert(name),
            None => runs.push(run(Set::single(name), variables, is_dropped)),
        }
    }
    if runs.is_empty() {
        runs.push(run(Set::new(), all.clone(), false));
    }
    runs.sort_by_key(|run| {
        all.iter()
            .position(|variable| run.variables.first() == Some(variable))
    });
    runs
}
