//! A trace as text and as JSON. Each step is proved and checked before it is written.

use std::io::{self, Write};

use serde::Serialize;
use serde::ser::{Error, SerializeSeq, Serializer};

use super::json::{JsonImplication, JsonLine, released_name};
use super::plain::write_line;
use crate::basis::{Act, Base};
use crate::context::Context;
use crate::logic::{Derivation, Implication};
use crate::notation::Notation;

/// The steps of a base's trace.
#[derive(Clone, Copy)]
struct Steps<'a> {
    context: &'a Context,
    base: &'a Base,
}

/// Writes the starting set, and each chapter and step with its derivations. A step that the checker
/// refuses ends it with an error that holds the [`Fault`](crate::Fault).
pub fn write_trace(out: &mut impl Write, report: &super::BaseReport<'_>) -> io::Result<()> {
    let (context, base, notation) = (report.context, report.base, report.notation);
    writeln!(out, "Starting set")?;
    for implication in &base.trace.start {
        write_line(out, &format!("  {}", notation.text(implication)))?;
    }
    let second_act = base.trace.act(Act::Optimum).start;
    let mut chapters = base.trace.chapters.iter().zip(1usize..).peekable();
    for (index, checked) in base.checked_steps(context).enumerate() {
        let (step, proof) = checked.map_err(io::Error::other)?;
        if let Some((chapter, number)) = chapters.next_if(|(next, _)| next.steps.start == index) {
            if index == second_act {
                writeln!(out, "\n{}", notation.turning_point(chapter))?;
            }
            writeln!(out)?;
            write_line(
                out,
                &format!("Goal {number}. {}", notation.chapter(chapter)),
            )?;
        }
        writeln!(
            out,
            "\nStep {}: {}",
            index + 1,
            notation.heading(step, &proof.halves())
        )?;
        write_line(out, &format!("  {}", notation.step(step)))?;
        for (sign, implications, derivations) in [
            ('-', &step.removed, &proof.removed),
            ('+', &step.added, &proof.added),
        ] {
            for (implication, derivation) in implications.iter().zip(derivations) {
                write_line(out, &format!("  {sign} {}", notation.text(implication)))?;
                for line in notation.derivation(derivation) {
                    write_line(out, &format!("      {line}"))?;
                }
            }
        }
    }
    writeln!(out)
}

#[derive(Serialize)]
pub(super) struct JsonTrace<'a> {
    start: Vec<JsonImplication<'a>>,
    chapters: Vec<JsonChapter>,
    steps: Steps<'a>,
}

#[derive(Serialize)]
struct JsonChapter {
    goal: String,
    first_step: usize,
    last_step: usize,
    saved_size: isize,
    saved_count: isize,
    act: Act,
}

#[derive(Serialize)]
struct JsonStep<'a> {
    rule: &'static str,
    #[serde(rename = "move")]
    action: &'static str,
    title: String,
    rules: Vec<&'static str>,
    removed: Vec<JsonImplication<'a>>,
    added: Vec<JsonImplication<'a>>,
    uses: Vec<JsonImplication<'a>>,
    #[serde(skip_serializing_if = "Option::is_none")]
    undoes: Option<usize>,
    sentence: String,
    removed_proofs: Vec<Vec<JsonLine<'a>>>,
    added_proofs: Vec<Vec<JsonLine<'a>>>,
}

impl<'a> JsonTrace<'a> {
    pub fn new(context: &'a Context, base: &'a Base) -> Self {
        let notation = Notation::new(context, base.kind);
        let chapters = base.trace.chapters.iter().map(|chapter| JsonChapter {
            goal: notation.goal(&chapter.goal),
            first_step: chapter.steps.start + 1,
            last_step: chapter.steps.end,
            saved_size: chapter.saved_size,
            saved_count: chapter.saved_count,
            act: chapter.act,
        });
        Self {
            start: JsonImplication::list(context, base.kind, &base.trace.start),
            chapters: chapters.collect(),
            steps: Steps { context, base },
        }
    }
}

impl Serialize for Steps<'_> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let (context, kind) = (self.context, self.base.kind);
        let notation = Notation::new(context, kind);
        let mut steps = serializer.serialize_seq(None)?;
        for checked in self.base.checked_steps(context) {
            let (step, proof) = checked.map_err(S::Error::custom)?;
            let [removed_proofs, added_proofs] =
                [&proof.removed, &proof.added].map(|derivations: &Vec<Derivation>| {
                    derivations
                        .iter()
                        .map(|derivation| JsonLine::list(context, kind, derivation))
                        .collect()
                });
            let uses: Vec<Implication> = step.cited().cloned().collect();
            steps.serialize_element(&JsonStep {
                rule: match step.action.rule() {
                    Some(rule) => released_name(rule),
                    None if step.added.is_empty() => "Redundancy",
                    None => "Derivation",
                },
                action: step.action.id(),
                title: notation.title(step.action),
                rules: (proof.halves().iter())
                    .map(|half| released_name(half.rule))
                    .collect(),
                removed: JsonImplication::list(context, kind, &step.removed),
                added: JsonImplication::list(context, kind, &step.added),
                uses: JsonImplication::list(context, kind, &uses),
                undoes: step.undoes,
                sentence: notation.step(step).to_string(),
                removed_proofs,
                added_proofs,
            })?;
        }
        steps.end()
    }
}
