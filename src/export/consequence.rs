//! What follows from a given set, and the verdict on a typed derivation, as text and as JSON.

use std::io::{self, Write};

use serde::Serialize;

use super::json::{JsonBindings, JsonImplication, JsonLine, JsonSet, released_name, write_json};
use super::plain::write_line;
use crate::formats::{Format, WriteOptions, write};
use crate::implication_set::{
    CheckedDerivation, CheckedLine, Consequence, Evidence, Flaw, ImplicationSet,
};
use crate::logic::{Firing, Implication, Instance};

#[derive(Serialize)]
struct JsonConsequence<'a> {
    follows: bool,
    entailed: bool,
    implication: JsonImplication<'a>,
    proof: Vec<JsonLine<'a>>,
    closure: Vec<JsonClosure<'a>>,
    countermodel: Option<serde_json::Value>,
}

#[derive(Serialize)]
struct JsonClosure<'a> {
    under: JsonSet<'a>,
    rounds: Vec<JsonRound<'a>>,
    set: JsonSet<'a>,
}

#[derive(Serialize)]
struct JsonRound<'a> {
    member: Option<JsonImplication<'a>>,
    #[serde(skip_serializing_if = "Vec::is_empty")]
    composed_from: Vec<JsonSet<'a>>,
    added: JsonSet<'a>,
    set: JsonSet<'a>,
}

fn countermodel(consequence: &Consequence) -> io::Result<Option<serde_json::Value>> {
    let Evidence::Countermodel(table) = &consequence.evidence else {
        return Ok(None);
    };
    let written = write(table, Format::Json, &WriteOptions::default()).map_err(io::Error::other)?;
    Ok(Some(serde_json::from_str(&written.text)?))
}

impl Consequence {
    /// Writes what `tribase check --given --json` prints. `set` is the one that was asked.
    pub fn write_json(&self, out: &mut impl Write, set: &ImplicationSet) -> io::Result<()> {
        let (context, kind) = (&set.context, set.kind);
        let closures = self.closures.iter().map(|closure| {
            let rounds = closure.rounds.iter().map(|round| {
                let (member, parts) = match &round.by {
                    Firing::Member(index) => (set.members.get(*index), &[][..]),
                    Firing::Composition(parts) => (None, &parts[..]),
                };
                JsonRound {
                    member: member.map(|member| JsonImplication::new(context, kind, member)),
                    composed_from: parts
                        .iter()
                        .map(|part| JsonSet::under(context, kind, part))
                        .collect(),
                    added: JsonSet::elements(context, kind, &round.added),
                    set: JsonSet::elements(context, kind, &round.set),
                }
            });
            JsonClosure {
                under: JsonSet::under(context, kind, &closure.under),
                rounds: rounds.collect(),
                set: JsonSet::elements(context, kind, &closure.set),
            }
        });
        let answer = JsonConsequence {
            follows: self.follows(),
            entailed: self.is_entailed(),
            implication: JsonImplication::new(context, kind, &self.asked),
            proof: match &self.evidence {
                Evidence::Proof(proof) => JsonLine::list(context, kind, proof),
                _ => Vec::new(),
            },
            closure: closures.collect(),
            countermodel: countermodel(self)?,
        };
        write_json(out, &answer)
    }

    /// Writes what `tribase check --given` prints.
    pub fn write_text(&self, out: &mut impl Write, set: &ImplicationSet) -> io::Result<()> {
        let notation = set.notation();
        let outcome = if self.follows() {
            "follows"
        } else {
            "does not follow"
        };
        let mut lines = vec![format!("{outcome}: {}", notation.text(&self.asked))];
        for closure in &self.closures {
            let place = notation
                .under
                .map(|under| format!(" under {}", under.quoted(&closure.under)));
            let premise = notation.elements.quoted(&self.asked.premise);
            lines.push(format!(
                "Closure of {premise}{}:",
                place.unwrap_or_default()
            ));
            lines.extend(
                closure
                    .rounds
                    .iter()
                    .map(|round| format!("  {}", set.round(round))),
            );
            lines.push(format!("  {}", set.ending(closure, &self.asked.conclusion)));
        }
        match &self.evidence {
            Evidence::Proof(proof) => {
                lines.push("Proof:".to_owned());
                lines.extend(
                    notation
                        .derivation(proof)
                        .iter()
                        .map(|line| format!("  {line}")),
                );
            }
            _ => lines.push(set.answer(self)),
        }
        lines.iter().try_for_each(|line| write_line(out, line))
    }
}

#[derive(Serialize)]
struct JsonDerivation<'a> {
    correct: bool,
    proves: Option<JsonImplication<'a>>,
    lines: Vec<JsonCheckedLine<'a>>,
}

#[derive(Serialize)]
struct JsonCheckedLine<'a> {
    line: usize,
    implication: Option<JsonImplication<'a>>,
    verdict: &'static str,
    rule: Option<&'static str>,
    bindings: Option<JsonBindings<'a>>,
    message: Option<String>,
    countermodel: Option<serde_json::Value>,
}

/// The instance that gives a line, by whichever rule.
fn instance(line: &CheckedLine) -> Option<&Instance> {
    match &line.verdict {
        Ok(chain) => chain.last(),
        Err(Flaw::OtherRule(other)) => Some(other),
        Err(_) => None,
    }
}

impl CheckedDerivation {
    /// Whether every line is right, and the last is the goal if there is one.
    pub fn is_correct(&self, goal: Option<&Implication>) -> bool {
        self.proves()
            .is_some_and(|last| goal.is_none_or(|goal| goal == last))
    }

    /// Writes what `tribase check --given --derivation --json` prints.
    pub fn write_json(
        &self,
        out: &mut impl Write,
        set: &ImplicationSet,
        goal: Option<&Implication>,
    ) -> io::Result<()> {
        let (context, kind) = (&set.context, set.kind);
        let mut lines = Vec::new();
        for line in &self.lines {
            let flaw = line.verdict.as_ref().err();
            let given = line.verdict.is_ok().then_some("given");
            lines.push(JsonCheckedLine {
                line: line.line,
                implication: (line.implication.as_ref())
                    .map(|one| JsonImplication::new(context, kind, one)),
                verdict: match flaw {
                    None => "right",
                    Some(Flaw::Unreadable(_)) => "unreadable",
                    Some(Flaw::BadCitation) => "bad-citation",
                    Some(Flaw::NotGiven) => "not-given",
                    Some(Flaw::OtherRule(_)) => "other-rule",
                    Some(Flaw::NoInstance | Flaw::Undecided(_)) => "no-instance",
                    Some(Flaw::DoesNotFollow(_)) => "does-not-follow",
                },
                rule: instance(line).map(|one| released_name(one.rule)).or(given),
                bindings: instance(line)
                    .map(|one| JsonBindings::new(context, kind, one.bindings.clone())),
                message: flaw.map(|flaw| set.objection(flaw)),
                countermodel: match flaw {
                    Some(Flaw::DoesNotFollow(consequence)) => countermodel(consequence)?,
                    _ => None,
                },
            });
        }
        let checked = JsonDerivation {
            correct: self.is_correct(goal),
            proves: self
                .proves()
                .map(|one| JsonImplication::new(context, kind, one)),
            lines,
        };
        write_json(out, &checked)
    }

    /// Writes what `tribase check --given --derivation` prints.
    pub fn write_text(
        &self,
        out: &mut impl Write,
        set: &ImplicationSet,
        goal: Option<&Implication>,
    ) -> io::Result<()> {
        let notation = set.notation();
        let verdict = match (self.proves(), goal) {
            (Some(last), Some(goal)) if last != goal => {
                format!(
                    "unfinished: every line is right, but the last is not {}",
                    notation.text(goal)
                )
            }
            (Some(last), _) => format!("correct: it proves {}", notation.text(last)),
            (None, _) if self.lines.is_empty() => "unfinished: there is no line".to_owned(),
            (None, _) => "not correct".to_owned(),
        };
        write_line(out, &verdict)?;
        for (line, number) in self.lines.iter().zip(1usize..) {
            let stated = (line.implication.as_ref())
                .map_or(format!("(line {} of the text)", line.line), |one| {
                    notation.text(one)
                });
            let remark = match (&line.verdict, instance(line)) {
                (Err(flaw), _) => format!("Wrong. {}", set.objection(flaw)),
                (_, Some(one)) => format!("({}; {})", one.rule.label(), notation.bindings(one)),
                (_, None) => "(given)".to_owned(),
            };
            write_line(out, &format!("  {number}. {stated}  {remark}"))?;
        }
        Ok(())
    }
}
