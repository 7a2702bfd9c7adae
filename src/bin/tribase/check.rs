//! `tribase check`

use std::io::{self, Write};

use serde::Serialize;
use tribase::basis::{Answer, Base, BaseError, Options, Stage, answer};
use tribase::context::{Context, Dimension};
use tribase::formats::{
    Alphabet, JsonImplication, JsonLine, JsonSet, Notation, QueryError, as_sentence, counted,
    parse_implication, reason_text, visible, write_json,
};
use tribase::logic::{Derivation, Implication, Kind, judge};

use crate::arguments::CheckArguments;
use crate::base::computed;
use crate::failure::Failure;
use crate::terminal::{note, print_line};

/// Simplifying a larger set would hold up the answer, and the starting set proves as much.
const LARGEST_SIMPLIFIED_SIZE: usize = 5_000;
/// Text is for reading; JSON has them all.
const MOST_LISTED: usize = 20;

pub struct Report {
    context: Context,
    kind: Kind,
    asked: Implication,
    answer: Answer,
}

#[derive(Serialize)]
struct JsonCounterexample<'a> {
    object: &'a str,
    under: JsonSet<'a>,
    lacking: JsonSet<'a>,
}

#[derive(Serialize)]
struct JsonReport<'a> {
    valid: bool,
    support: JsonSet<'a>,
    counterexamples: Vec<JsonCounterexample<'a>>,
    proof: Vec<JsonLine<'a>>,
    implication: JsonImplication<'a>,
    confidence: f64,
    holds_under: JsonSet<'a>,
    follows_from_published: Option<bool>,
}

impl Report {
    pub fn new(arguments: &CheckArguments) -> Result<Self, Failure> {
        let (context, kind, text) = (
            arguments.input.context()?,
            arguments.kind,
            &arguments.implication,
        );
        let asked =
            parse_implication(&context, kind, text).map_err(|error| pointing_at(&error, text))?;
        let verdict = judge(&context, kind, &asked);
        let answer = match verdict.is_valid().then(|| base_for(&context, kind, &asked)) {
            Some(Ok(base)) => answer(&context, &base, &asked),
            without_base => {
                let reason = without_base.and_then(Result::err);
                let unproved = reason
                    .map(|reason| as_sentence(format!("no proof is given, because {reason}")));
                Answer {
                    verdict,
                    proof: None,
                    unproved,
                    follows_from_published: None,
                }
            }
        };
        answer.unproved.iter().for_each(note);
        Ok(Self {
            context,
            kind,
            asked,
            answer,
        })
    }

    pub fn is_valid(&self) -> bool {
        self.answer.verdict.is_valid()
    }

    pub fn print(&self, as_json: bool, out: &mut impl Write) -> Result<(), Failure> {
        Ok(if as_json {
            write_json(out, &self.json())
        } else {
            self.print_text(out)
        }?)
    }

    fn json(&self) -> JsonReport<'_> {
        let (context, kind, verdict) = (&self.context, self.kind, &self.answer.verdict);
        let counterexamples = verdict
            .counterexamples
            .iter()
            .map(|found| JsonCounterexample {
                object: &context.names(Dimension::Object)[found.object],
                under: JsonSet::under(context, kind, &found.under),
                lacking: JsonSet::elements(context, kind, &found.lacking),
            });
        let proof = self
            .answer
            .proof
            .as_ref()
            .map(|proof| JsonLine::list(context, kind, proof));
        JsonReport {
            valid: verdict.is_valid(),
            support: JsonSet::new(context, Dimension::Object, &verdict.support),
            counterexamples: counterexamples.collect(),
            proof: proof.unwrap_or_default(),
            implication: JsonImplication::new(context, kind, &self.asked),
            confidence: verdict.confidence(),
            holds_under: JsonSet::under(context, kind, &verdict.holds_under),
            follows_from_published: self.answer.follows_from_published,
        }
    }

    fn print_text(&self, out: &mut impl Write) -> io::Result<()> {
        let (notation, verdict) = (
            Notation::new(&self.context, self.kind),
            &self.answer.verdict,
        );
        let objects = Alphabet::new(&self.context, Dimension::Object);
        let outcome = if verdict.is_valid() {
            "valid"
        } else {
            "invalid"
        };
        print_line(
            out,
            &format!(
                "{outcome} {}: {}",
                self.kind.label(),
                notation.text(&self.asked)
            ),
        )?;
        let first = objects.quoted(&verdict.support.iter().take(MOST_LISTED).collect());
        let more = if verdict.support.len() > MOST_LISTED {
            ", …"
        } else {
            ""
        };
        print_line(
            out,
            &format!(
                "Support: {} ({first}{more})",
                counted(verdict.support.len(), "object")
            ),
        )?;
        if let Some(under) = notation.under {
            let (side, names) = (self.kind.dimensions().1, under.quoted(&verdict.holds_under));
            print_line(out, &format!("Holds under each single {side} of: {names}"))?;
        }
        if !verdict.is_valid() {
            let failures = verdict.counterexamples.len();
            writeln!(
                out,
                "Confidence: {} of {}",
                verdict.cases - failures,
                counted(verdict.cases, "case")
            )?;
            writeln!(out, "Counterexamples:")?;
            for found in verdict.counterexamples.iter().take(MOST_LISTED) {
                let (object, lacking) = (
                    objects.name(found.object),
                    notation.elements.quoted(&found.lacking),
                );
                let under = notation
                    .under
                    .map(|under| format!(" under {}", under.quoted(&found.under)));
                print_line(
                    out,
                    &format!(
                        "  {object} has the premise and lacks {lacking}{}",
                        under.unwrap_or_default()
                    ),
                )?;
            }
            if failures > MOST_LISTED {
                writeln!(
                    out,
                    "  and {} more, which --json lists",
                    failures - MOST_LISTED
                )?;
            }
        }
        if self.answer.follows_from_published == Some(false) {
            writeln!(
                out,
                "It is valid, but does not follow from the published base."
            )?;
        }
        if let Some(proof) = &self.answer.proof {
            writeln!(out, "Proof:")?;
            print_derivation(&notation, proof, "  ", out)?;
        }
        Ok(())
    }
}

/// A base that is enough to prove `asked`, and the same on every run.
fn base_for(context: &Context, kind: Kind, asked: &Implication) -> Result<Base, BaseError> {
    let mut options = Options::default();
    (options.kind, options.stage) = (kind, Stage::Start);
    options.max_conditions = Some(asked.under.len().max(1));
    let start = computed(context, &options)?;
    if start.size() > LARGEST_SIMPLIFIED_SIZE {
        return Ok(start);
    }
    options.stage = Stage::Optimal;
    let least = computed(context, &options)?;
    // What an unfinished search has found depends on the clock.
    let is_proved = least.optimum.as_ref().is_some_and(|bound| bound.proved);
    Ok(if is_proved { least } else { start })
}

fn pointing_at(error: &QueryError, text: &str) -> Failure {
    let [before, at, _] = error.split(text).map(|part| visible(&part).chars().count());
    let pointer = " ".repeat(before) + &"^".repeat(at.max(1));
    Failure::Message(vec![error.to_string(), text.to_owned(), pointer])
}

pub fn print_derivation(
    notation: &Notation<'_>,
    derivation: &Derivation,
    indent: &str,
    out: &mut impl Write,
) -> io::Result<()> {
    derivation
        .lines
        .iter()
        .enumerate()
        .try_for_each(|(index, line)| {
            let (implication, reason) =
                (notation.text(&line.implication), reason_text(&line.reason));
            print_line(
                out,
                &format!("{indent}{}. {implication}  ({reason})", index + 1),
            )
        })
}
