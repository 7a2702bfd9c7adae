//! Checks a derivation that a person has made, and says of a wrong line what is wrong.

use serde::{Deserialize, Serialize};

use super::{Consequence, ImplicationSet};
use crate::basis::Unproved;
use crate::logic::{Checker, Implication, Instance, Rule, Warrant};
use crate::notation::{MAX_LIST_BYTES, QueryError, derivation_lines};
use crate::run::Stop;

const MAX_LINES: usize = 200;

/// What is wrong with a line.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub enum Flaw {
    /// It cannot be read.
    Unreadable(QueryError),
    /// It cites a line that does not come before it, or that cannot be read.
    BadCitation,
    /// It is said to be given, and only follows.
    NotGiven,
    /// It is this instance of another rule than the one that it names.
    OtherRule(Box<Instance>),
    /// It follows from the set, but no one rule gives it from the lines that it cites.
    NoInstance,
    /// It does not even follow from the set.
    DoesNotFollow(Box<Consequence>),
    /// No rule gives it, and whether it follows was not decided.
    Undecided(Unproved),
}

/// A line of a typed derivation, with its verdict.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct CheckedLine {
    /// The line of the text, counted from 1.
    pub line: usize,
    /// What it states, if it can be read.
    pub implication: Option<Implication>,
    /// As [`ImplicationSet::check_line`] gives it.
    pub verdict: Result<Vec<Instance>, Flaw>,
}

/// A typed derivation, judged line by line. A line is judged as if the earlier ones were right.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct CheckedDerivation {
    /// In order.
    pub lines: Vec<CheckedLine>,
}

impl CheckedDerivation {
    /// Its last line, if every line is right.
    pub fn proves(&self) -> Option<&Implication> {
        let is_right = self.lines.iter().all(|line| line.verdict.is_ok());
        self.lines.last()?.implication.as_ref().filter(|_| is_right)
    }
}

impl ImplicationSet {
    /// Reads and checks a derivation with an implication on each line, and after it the reason, if any.
    ///
    /// ```
    /// use tribase::{Flaw, SetOptions, read_set};
    ///
    /// let set = read_set("A -> B; B -> C", &SetOptions::default())?.set;
    /// let typed = "1. A -> B (given)\n2. B -> C\n3. A -> C by Additivity from 1 and 2";
    /// let checked = set.check_derivation(typed)?;
    /// assert!(matches!(&checked.lines[2].verdict, Err(Flaw::OtherRule(other)) if other.rule.label() == "Transitivity"));
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn check_derivation(&self, typed: &str) -> Result<CheckedDerivation, Stop> {
        let too_long = || Stop::Limit(format!("a typed derivation has at most {MAX_LINES} lines"));
        let typed = Some(typed)
            .filter(|typed| typed.len() <= MAX_LIST_BYTES)
            .ok_or_else(too_long)?;
        let read = derivation_lines(&self.context, self.kind, typed, MAX_LINES + 1);
        if read.len() > MAX_LINES {
            return Err(too_long());
        }
        let mut earlier = Vec::new();
        let mut lines = Vec::new();
        for (entry, warrant) in read {
            let implication = entry.implication.clone().ok();
            let claimed = entry.implication.map_err(Flaw::Unreadable);
            let verdict = claimed.and_then(|claimed| self.check_line(&earlier, &claimed, &warrant));
            earlier.push(implication.clone());
            lines.push(CheckedLine {
                line: entry.line,
                implication,
                verdict,
            });
        }
        Ok(CheckedDerivation { lines })
    }

    /// Checks one more line, after the `earlier` ones; `None` stands for one that cannot be read.
    ///
    /// A right line gets its instance, or none if it is given. What the warrant leaves open is sought, and cited
    /// lines may come in any order. Conditional composition and Additivity take more than two, in several instances.
    pub fn check_line(
        &self,
        earlier: &[Option<Implication>],
        claimed: &Implication,
        warrant: &Warrant,
    ) -> Result<Vec<Instance>, Flaw> {
        let is_member = self.members.contains(claimed);
        let if_it_follows = match warrant {
            Warrant::Given if is_member => return Ok(Vec::new()),
            Warrant::Derived(None, cited) if is_member && cited.is_empty() => return Ok(Vec::new()),
            Warrant::Given => Flaw::NotGiven,
            Warrant::Derived(named, cited) => {
                let cited = cited.iter().map(|&line| earlier.get(line)?.as_ref());
                let cited: Vec<&Implication> =
                    cited.collect::<Option<_>>().ok_or(Flaw::BadCitation)?;
                let checker = Checker::new(self.kind, self.elements(), &[]);
                let by = |rule: Rule| applications(&checker, rule, &cited, earlier, claimed);
                if let Some(chain) = named.and_then(by) {
                    return Ok(chain);
                }
                match (Rule::ALL.into_iter().find_map(by), named) {
                    (Some(chain), None) => return Ok(chain),
                    (Some(mut chain), _) => chain
                        .pop()
                        .map_or(Flaw::NoInstance, |last| Flaw::OtherRule(last.into())),
                    (None, _) => Flaw::NoInstance,
                }
            }
        };
        Err(match self.ask(claimed) {
            _ if matches!(if_it_follows, Flaw::OtherRule(_)) => if_it_follows,
            Ok(consequence) if consequence.follows() => if_it_follows,
            Ok(consequence) => Flaw::DoesNotFollow(consequence.into()),
            Err(reason) => Flaw::Undecided(reason),
        })
    }
}

/// How `rule` gives `claimed` from the cited lines, or from any earlier ones if none is cited.
fn applications(
    checker: &Checker,
    rule: Rule,
    cited: &[&Implication],
    earlier: &[Option<Implication>],
    claimed: &Implication,
) -> Option<Vec<Instance>> {
    let accepted = |from: &[&Implication], result: &Implication| {
        let instance = Instance::proposed(
            rule,
            from.iter().copied().cloned().collect(),
            result.clone(),
        );
        checker.accepts(&instance).then_some(instance)
    };
    let any = || earlier.iter().flatten().rev();
    // No rule brings in a name that neither of its two lines has on that side.
    let could_give = |[a, b]: &[&Implication; 2]| {
        claimed
            .conclusion
            .is_subset(&(&a.conclusion | &b.conclusion))
            && claimed.under == &a.under | &b.under
    };
    let single = match (cited, rule.pattern().from.len()) {
        ([], 0) => accepted(&[], claimed),
        ([], 1) => any().find_map(|one| accepted(&[one], claimed)),
        ([], _) => (any()
            .flat_map(|a| any().map(move |b| [a, b]))
            .filter(could_give))
        .find_map(|pair| accepted(&pair, claimed)),
        ([one], _) => accepted(&[one], claimed),
        ([a, b], _) => accepted(&[a, b], claimed).or_else(|| accepted(&[b, a], claimed)),
        ([first, rest @ ..], _) => {
            let mut chain: Vec<Instance> = Vec::new();
            for next in rest {
                let so_far = chain.last().map_or(*first, |last| &last.result);
                let result = match rule {
                    Rule::ConditionalComposition => so_far.composed(next),
                    Rule::Additivity => so_far.concluding(&so_far.conclusion | &next.conclusion),
                    _ => return None,
                };
                chain.push(accepted(&[so_far, next], &result)?);
            }
            return (chain.last()?.result == *claimed).then_some(chain);
        }
    };
    single.map(|instance| vec![instance])
}
