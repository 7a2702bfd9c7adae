//! The answer on one implication, as text and as JSON.

use std::io::{self, Write};

use serde::Serialize;

use super::json::{JsonImplication, JsonLine, JsonSet, write_json};
use super::plain::write_line;
use crate::basis::Answer;
use crate::context::{Context, Dimension};
use crate::english::counted;
use crate::logic::{Counterexample, Implication, Kind};
use crate::notation::{Alphabet, Notation};
use crate::wording::counterexample_sentence;

/// Text is for reading; JSON has them all.
const MOST_LISTED: usize = 20;

/// An [`Answer`] with its question, ready to be written. See [`ask`](crate::ask).
pub struct AnswerReport<'a> {
    context: &'a Context,
    kind: Kind,
    asked: &'a Implication,
    answer: &'a Answer,
}

#[derive(Serialize)]
pub(super) struct JsonCounterexample<'a> {
    object: &'a str,
    under: JsonSet<'a>,
    lacking: JsonSet<'a>,
}

impl<'a> JsonCounterexample<'a> {
    pub fn list(context: &'a Context, kind: Kind, all: &'a [Counterexample]) -> Vec<Self> {
        let each = all.iter().map(|found| Self {
            object: &context.names(Dimension::Object)[found.object],
            under: JsonSet::under(context, kind, &found.under),
            lacking: JsonSet::elements(context, kind, &found.lacking),
        });
        each.collect()
    }
}

#[derive(Serialize)]
struct JsonAnswer<'a> {
    valid: bool,
    support: JsonSet<'a>,
    counterexamples: Vec<JsonCounterexample<'a>>,
    proof: Vec<JsonLine<'a>>,
    implication: JsonImplication<'a>,
    confidence: f64,
    holds_under: JsonSet<'a>,
    follows_from_published: Option<bool>,
}

impl<'a> AnswerReport<'a> {
    /// `answer` is that to `asked`, an implication of `kind` on `context`.
    pub fn new(
        context: &'a Context,
        kind: Kind,
        asked: &'a Implication,
        answer: &'a Answer,
    ) -> Self {
        Self {
            context,
            kind,
            asked,
            answer,
        }
    }

    /// Writes what `tribase check --json` prints.
    pub fn write_json(&self, out: &mut impl Write) -> io::Result<()> {
        let (context, kind, verdict) = (self.context, self.kind, &self.answer.verdict);
        let proof = (self.answer.proof.as_ref()).map(|proof| JsonLine::list(context, kind, proof));
        let answer = JsonAnswer {
            valid: verdict.is_valid(),
            support: JsonSet::new(context, Dimension::Object, &verdict.support),
            counterexamples: JsonCounterexample::list(context, kind, &verdict.counterexamples),
            proof: proof.unwrap_or_default(),
            implication: JsonImplication::new(context, kind, self.asked),
            confidence: verdict.confidence(),
            holds_under: JsonSet::under(context, kind, &verdict.holds_under),
            follows_from_published: self.answer.follows_from_published,
        };
        write_json(out, &answer)
    }

    /// Writes what `tribase check` prints.
    pub fn write_text(&self, out: &mut impl Write) -> io::Result<()> {
        let (notation, verdict) = (Notation::new(self.context, self.kind), &self.answer.verdict);
        let objects = Alphabet::new(self.context, Dimension::Object);
        let outcome = if verdict.is_valid() {
            "valid"
        } else {
            "invalid"
        };
        let first = objects.quoted(&verdict.support.iter().take(MOST_LISTED).collect());
        let more = if verdict.support.len() > MOST_LISTED {
            ", …"
        } else {
            ""
        };
        let mut lines = vec![
            format!(
                "{outcome} {}: {}",
                self.kind.label(),
                notation.text(self.asked)
            ),
            format!(
                "Support: {} ({first}{more})",
                counted(verdict.support.len(), "object")
            ),
        ];
        lines.extend(notation.under.map(|under| {
            let (side, names) = (self.kind.dimensions().1, under.quoted(&verdict.holds_under));
            format!("Holds under each single {side} of: {names}")
        }));
        if !verdict.is_valid() {
            lines.extend(self.refutation(&notation));
        }
        if self.answer.follows_from_published == Some(false) {
            lines.push("It is valid, but does not follow from the published base.".to_owned());
        }
        if let Ok(proof) = &self.answer.proof {
            lines.push("Proof:".to_owned());
            lines.extend(
                notation
                    .derivation(proof)
                    .iter()
                    .map(|line| format!("  {line}")),
            );
        }
        lines.iter().try_for_each(|line| write_line(out, line))
    }

    fn refutation(&self, notation: &Notation<'_>) -> Vec<String> {
        let (cases, found) = (
            self.answer.verdict.cases,
            &self.answer.verdict.counterexamples,
        );
        let mut lines = vec![
            format!(
                "Confidence: {} of {}",
                cases - found.len(),
                counted(cases, "case")
            ),
            "Counterexamples:".to_owned(),
        ];
        lines.extend(found.iter().take(MOST_LISTED).map(|example| {
            format!(
                "  {}",
                counterexample_sentence(self.context, notation, self.asked, example)
            )
        }));
        if found.len() > MOST_LISTED {
            lines.push(format!(
                "  and {} more, which --json lists",
                found.len() - MOST_LISTED
            ));
        }
        lines
    }
}
