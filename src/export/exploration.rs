//! A finished exploration as text and as JSON.

use std::io::{self, Write};

use serde::Serialize;

use super::json::JsonImplication;
use super::plain::write_line;
use super::{BaseReport, JsonSet, ListFormat, write_json};
use crate::basis::Base;
use crate::context::{Context, Dimension, Record};
use crate::english::counted;
use crate::logic::Implication;
use crate::notation::Notation;

#[derive(Serialize)]
struct JsonExploration<'a> {
    kind: &'static str,
    questions: Vec<JsonQuestion<'a>>,
    examples: &'a [String],
    implications: Vec<JsonImplication<'a>>,
}

#[derive(Serialize)]
struct JsonQuestion<'a> {
    #[serde(flatten)]
    implication: JsonImplication<'a>,
    holds_under: JsonSet<'a>,
    counterexample: Option<&'a String>,
}

/// The questions of the table's journal, its objects, and `base`, which was computed from it.
pub fn write_exploration(
    out: &mut impl Write,
    table: &Context,
    base: &Base,
    as_json: bool,
) -> io::Result<()> {
    let journal = &table.journal().cloned().unwrap_or_default();
    let (kind, examples) = (journal.kind(), table.names(Dimension::Object));
    let asked: Vec<Implication> = journal.answered.iter().map(Record::question).collect();
    let answered = || asked.iter().zip(&journal.answered);
    if as_json {
        let questions = answered().map(|(question, record)| JsonQuestion {
            implication: JsonImplication::new(table, kind, question),
            holds_under: JsonSet::under(table, kind, &record.holds_under),
            counterexample: record.example.map(|object| &examples[object]),
        });
        let json = JsonExploration {
            kind: kind.id(),
            questions: questions.collect(),
            examples,
            implications: JsonImplication::list(table, kind, &base.implications),
        };
        return write_json(out, &json);
    }
    let notation = Notation::new(table, kind);
    for ((question, record), number) in answered().zip(1..) {
        let (question, answer) = (
            notation.question(question),
            record.answer_text(table, journal),
        );
        write_line(out, &format!("# {number}. {question} – {answer}"))?;
    }
    let found = format!(
        "# {}: {}",
        counted(examples.len(), "example"),
        examples.join(", ")
    );
    write_line(out, &found)?;
    BaseReport::new(table, base).write(out, ListFormat::Text)
}
