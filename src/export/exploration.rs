//! An exploration as text and as JSON.

use std::io::{self, Write};

use serde::Serialize;

use super::json::JsonImplication;
use super::plain::write_line;
use super::{BaseReport, JsonSet, ListFormat, write_json};
use crate::context::{Dimension, Journal};
use crate::english::counted;
use crate::exploration::{Asked, Exploration};
use crate::logic::Implication;
use crate::notation::Notation;

#[derive(Serialize)]
struct JsonExploration<'a> {
    kind: &'static str,
    questions: Vec<JsonQuestion<'a>>,
    examples: &'a [String],
    implications: Vec<JsonImplication<'a>>,
    #[serde(skip_serializing_if = "Option::is_none")]
    cut_short: Option<String>,
}

#[derive(Serialize)]
struct JsonQuestion<'a> {
    #[serde(flatten)]
    implication: JsonImplication<'a>,
    holds_under: JsonSet<'a>,
    counterexample: Option<&'a String>,
}

impl Exploration {
    /// `None` if it came to its end. Otherwise sentences on what stopped it, and on what it has.
    pub fn shortfall(&self) -> Option<String> {
        let reason = self.base.as_ref().err()?;
        Some(format!(
            "The exploration is unfinished: {reason}. What it has confirmed is valid, and more may be."
        ))
    }

    /// Writes the answers and the examples on `#` lines, and then the base. If there is none, the
    /// confirmed implications take its place.
    pub fn write_text(&self, mut out: impl Write) -> io::Result<()> {
        let table = &self.examples;
        let journal = &self.journal();
        let notation = Notation::new(table, journal.kind());
        for (record, number) in journal.answered.iter().zip(1..) {
            let question = notation.question(&record.question());
            let answer = record.answer_text(table, journal);
            write_line(&mut out, &format!("# {number}. {question} – {answer}"))?;
        }
        let examples = table.names(Dimension::Object);
        let count = counted(examples.len(), "example");
        write_line(&mut out, &format!("# {count}: {}", examples.join(", ")))?;
        if let Ok(base) = &self.base {
            return BaseReport::new(table, base).write(&mut out, ListFormat::Text);
        }
        let remark = self.shortfall().map(|remark| format!("# {remark}"));
        let confirmed = journal.confirmed().map(|one| notation.text(&one));
        (remark.into_iter().chain(confirmed)).try_for_each(|line| write_line(&mut out, &line))
    }

    /// Writes one line of JSON: `kind`, `questions`, `examples` and `implications`, and `cut_short`
    /// if it is unfinished.
    pub fn write_json(&self, out: impl Write) -> io::Result<()> {
        let table = &self.examples;
        let journal = self.journal();
        let kind = journal.kind();
        let examples = table.names(Dimension::Object);
        let asked: Vec<Asked> = self.questions().collect();
        let questions = asked.iter().map(|asked| JsonQuestion {
            implication: JsonImplication::new(table, kind, &asked.implication),
            holds_under: JsonSet::under(table, kind, &asked.holds_under),
            counterexample: asked.counterexample.and_then(|object| examples.get(object)),
        });
        let implications: Vec<Implication> = match &self.base {
            Ok(base) => base.implications.clone(),
            Err(_) => journal.confirmed().collect(),
        };
        let json = JsonExploration {
            kind: kind.id(),
            questions: questions.collect(),
            examples,
            implications: JsonImplication::list(table, kind, &implications),
            cut_short: self.base.as_ref().err().map(ToString::to_string),
        };
        write_json(out, &json)
    }

    fn journal(&self) -> Journal {
        self.examples.journal().cloned().unwrap_or_default()
    }
}
