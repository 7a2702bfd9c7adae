//! One application of a rule, and the bindings that a teacher would choose for it.

use serde::{Deserialize, Serialize};

use super::{Bindings, Derivation, Implication, Reason, Rule, Variable};

/// A rule applied to some implications, with the value of each of its variables.
///
/// ```
/// use tribase::{Control, Kind, Options, Set};
///
/// let table = tribase::read_json(include_str!("../../assets/examples/running-example.json"))?;
/// let asked = tribase::parse_implication(&table, Kind::Cai, "b -> d @ S")?;
/// let proof = tribase::ask(&table, &Options::default(), &asked, &Control::unlimited()).proof?;
///
/// for instance in proof.instances() {
///     let result = instance.rule.pattern().result;
///     assert_eq!(result.value(&instance.bindings, &Set::full(4)), Some(instance.result));
/// }
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Instance {
    /// The rule.
    pub rule: Rule,
    /// What it is applied to, in the order of its [`Pattern`](crate::Pattern).
    pub from: Vec<Implication>,
    /// What it derives.
    pub result: Implication,
    /// No variable holds more than it needs.
    pub bindings: Bindings,
}

impl Instance {
    /// With the bindings that fit if any do. Whether they do is for the checker to say.
    pub(crate) fn proposed(rule: Rule, from: Vec<Implication>, result: Implication) -> Self {
        Self {
            bindings: least_bindings(rule, &from, &result),
            rule,
            from,
            result,
        }
    }
}

impl Derivation {
    /// The application of a rule on a line, counted from 0. `None` if the line is given.
    pub fn instance(&self, line: usize) -> Option<Instance> {
        let Reason::By(rule, cited) = &self.lines.get(line)?.reason else {
            return None;
        };
        let earlier = |&index: &usize| Some(self.lines[..line].get(index)?.implication.clone());
        let from = cited.iter().map(earlier).collect::<Option<_>>()?;
        let result = self.lines[line].implication.clone();
        Some(Instance::proposed(*rule, from, result))
    }

    /// Those of all its lines, in order.
    pub fn instances(&self) -> impl Iterator<Item = Instance> {
        (0..self.lines.len()).filter_map(|line| self.instance(line))
    }
}

fn least_bindings(rule: Rule, from: &[Implication], result: &Implication) -> Bindings {
    let first = from.first().unwrap_or(result);
    let last = from.last().unwrap_or(result);
    let [x, y] = [&first.premise, &first.conclusion].map(Clone::clone);
    let [z, w] = [&last.premise, &last.conclusion].map(Clone::clone);
    let elements = match rule {
        Rule::NonConstraint => return Bindings::default(),
        Rule::Reflexivity => vec![x],
        Rule::Augmentation => {
            let added = &(&result.premise - &x) | &(&result.conclusion - &y);
            vec![x, y, added]
        }
        Rule::Transitivity | Rule::Additivity => vec![x, y, w],
        Rule::Decomposition => vec![x, result.conclusion.clone(), &y - &result.conclusion],
        Rule::Pseudotransitivity => {
            let beside = &(&z - &y) | &(&result.premise - &x);
            vec![x, y, beside, w]
        }
        Rule::Accumulation => vec![x, &y - &z, z, w],
        Rule::Simplification | Rule::ConditionalComposition => vec![x, y, z, w],
        Rule::ConditionalDecomposition => vec![x, y],
    };
    let under = match rule {
        Rule::ConditionalComposition => vec![
            (Variable::C1, first.under.clone()),
            (Variable::C2, last.under.clone()),
        ],
        Rule::ConditionalDecomposition => vec![
            (Variable::C1, result.under.clone()),
            (Variable::C2, &first.under - &result.under),
        ],
        _ => vec![(Variable::C, result.under.clone())],
    };
    let variables = [Variable::X, Variable::Y, Variable::Z, Variable::W];
    Bindings(variables.into_iter().zip(elements).chain(under).collect())
}
