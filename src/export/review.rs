//! The review of a given set, as text and as JSON.

use std::io::{self, Write};

use serde::Serialize;

use super::answer::JsonCounterexample;
use super::json::{JsonImplication, write_json};
use super::plain::write_line;
use crate::english::counted;
use crate::implication_set::{Comparison, ImplicationSet, TableReview};
use crate::logic::Implication;
use crate::wording::counterexample_sentence;

/// What is known of a set, ready to be written as `tribase review` prints it.
pub struct SetReport<'a> {
    set: &'a ImplicationSet,
    redundant: &'a [usize],
    review: Option<&'a TableReview>,
    against: Option<(&'a ImplicationSet, &'a Comparison)>,
}

#[derive(Serialize)]
struct JsonSetReport<'a> {
    kind: &'static str,
    count: usize,
    size: usize,
    implications: Vec<JsonImplication<'a>>,
    redundant: Vec<JsonImplication<'a>>,
    #[serde(flatten)]
    review: Option<JsonReview<'a>>,
    #[serde(flatten)]
    comparison: Option<JsonComparison<'a>>,
}

#[derive(Serialize)]
struct JsonReview<'a> {
    invalid: Vec<JsonInvalid<'a>>,
    complete: Option<bool>,
    missing: Option<Vec<JsonImplication<'a>>>,
    least_size: Option<usize>,
    verdict: Vec<String>,
}

#[derive(Serialize)]
struct JsonInvalid<'a> {
    #[serde(flatten)]
    implication: JsonImplication<'a>,
    counterexamples: Vec<JsonCounterexample<'a>>,
}

#[derive(Serialize)]
struct JsonComparison<'a> {
    equivalent: bool,
    only_given: Vec<JsonImplication<'a>>,
    only_against: Vec<JsonImplication<'a>>,
}

fn members<'a>(
    set: &'a ImplicationSet,
    indices: &'a [usize],
) -> impl Iterator<Item = &'a Implication> {
    indices.iter().filter_map(|&index| set.members.get(index))
}

impl<'a> SetReport<'a> {
    /// `redundant` is from [`ImplicationSet::redundant`].
    pub fn new(set: &'a ImplicationSet, redundant: &'a [usize]) -> Self {
        Self {
            set,
            redundant,
            review: None,
            against: None,
        }
    }

    /// Adds what [`ImplicationSet::review`] has found.
    pub fn with_review(mut self, review: &'a TableReview) -> Self {
        self.review = Some(review);
        self
    }

    /// Adds what [`ImplicationSet::compare`] has found of `other`.
    pub fn with_comparison(
        mut self,
        other: &'a ImplicationSet,
        comparison: &'a Comparison,
    ) -> Self {
        self.against = Some((other, comparison));
        self
    }

    /// Writes one line of JSON.
    pub fn write_json(&self, out: &mut impl Write) -> io::Result<()> {
        let (context, kind) = (&self.set.context, self.set.kind);
        let list = |set, indices| {
            Vec::from_iter(
                members(set, indices).map(|one| JsonImplication::new(context, kind, one)),
            )
        };
        let review = self.review.map(|review| {
            let coverage = review.coverage.as_ref().ok();
            let invalid = review.invalid.iter().filter_map(|invalid| {
                Some(JsonInvalid {
                    implication: JsonImplication::new(
                        context,
                        kind,
                        self.set.members.get(invalid.member)?,
                    ),
                    counterexamples: JsonCounterexample::list(
                        context,
                        kind,
                        &invalid.counterexamples,
                    ),
                })
            });
            JsonReview {
                invalid: invalid.collect(),
                complete: coverage.map(|coverage| coverage.missing.is_empty()),
                missing: coverage
                    .map(|coverage| JsonImplication::list(context, kind, &coverage.missing)),
                least_size: coverage.and_then(|coverage| coverage.least_size()),
                verdict: review.verdict(),
            }
        });
        let report = JsonSetReport {
            kind: self.set.notation().kind_id(),
            count: self.set.figures().count,
            size: self.set.figures().size,
            implications: JsonImplication::list(context, kind, &self.set.members),
            redundant: list(self.set, self.redundant),
            review,
            comparison: self.against.map(|(other, comparison)| JsonComparison {
                equivalent: comparison.is_equivalent(),
                only_given: list(self.set, &comparison.only_own),
                only_against: list(other, &comparison.only_other),
            }),
        };
        write_json(out, &report)
    }

    /// Writes the verdicts, and then the lists behind them.
    pub fn write_text(&self, out: &mut impl Write) -> io::Result<()> {
        let notation = self.set.notation();
        let texts =
            |set, indices| Vec::from_iter(members(set, indices).map(|one| notation.text(one)));
        let mut verdicts = vec![format!("{}.", self.set.figures())];
        let mut lists = Vec::new();
        if let Some(review) = self.review {
            verdicts.extend(review.verdict());
            let invalid = review.invalid.iter().filter_map(|invalid| {
                let member = self.set.members.get(invalid.member)?;
                let (first, others) = invalid.counterexamples.split_first()?;
                let why = counterexample_sentence(&self.set.context, &notation, member, first);
                let more = (!others.is_empty())
                    .then(|| format!(" ({})", counted(others.len(), "more counterexample")));
                Some(format!(
                    "{}  {why}{}",
                    notation.text(member),
                    more.unwrap_or_default()
                ))
            });
            lists.push(("Not valid", invalid.collect()));
            let missing = review
                .coverage
                .iter()
                .flat_map(|coverage| &coverage.missing);
            lists.push(("Missing", missing.map(|one| notation.text(one)).collect()));
        }
        if let Some((other, comparison)) = self.against {
            let not = if comparison.is_equivalent() {
                ""
            } else {
                "not "
            };
            verdicts.push(format!("The two sets are {not}equivalent."));
            lists.push((
                "Given, and not following from the other set",
                texts(self.set, &comparison.only_own),
            ));
            lists.push((
                "In the other set, and not following from the given one",
                texts(other, &comparison.only_other),
            ));
        }
        verdicts.extend(
            self.redundant
                .is_empty()
                .then(|| "No member follows from the others.".to_owned()),
        );
        lists.push((
            "Each of these follows from the other members",
            texts(self.set, self.redundant),
        ));
        verdicts.iter().try_for_each(|line| write_line(out, line))?;
        for (heading, lines) in lists.iter().filter(|(_, lines)| !lines.is_empty()) {
            writeln!(out, "\n{heading}:")?;
            lines
                .iter()
                .try_for_each(|line| write_line(out, &format!("  {line}")))?;
        }
        Ok(())
    }
}
