//! Association rules in the formats of a base.

use std::io::{self, Write};

use serde::Serialize;

use super::json::JsonImplication;
use super::legend::preface;
use super::plain::write_line;
use super::{ListFormat, latex, write_json};
use crate::associations::{AssociationRule, AssociationRules};
use crate::context::Context;
use crate::formats::csv_line;
use crate::notation::{Notation, Spelling};

#[derive(Serialize)]
struct JsonRules<'a> {
    kind: &'static str,
    min_support: usize,
    min_confidence: f64,
    rules: Vec<JsonRule<'a>>,
    cut_short: Option<String>,
}

#[derive(Serialize)]
struct JsonRule<'a> {
    #[serde(flatten)]
    implication: JsonImplication<'a>,
    support: usize,
    premise_support: usize,
    confidence: f64,
    lift: f64,
}

impl AssociationRules {
    pub(super) fn heading(&self, context: &Context) -> String {
        let subject = format!("{} rules that almost hold", self.kind.label());
        match context.title() {
            "" => subject,
            title => format!("{title}: {subject}"),
        }
    }

    /// Writes the list with the names of `context`. CSV and JSON are in names, whatever the spelling.
    pub fn write(
        &self,
        out: &mut impl Write,
        context: &Context,
        format: ListFormat,
        spelling: Spelling,
    ) -> io::Result<()> {
        let notation = Notation::new(context, self.kind);
        match format {
            ListFormat::Text => {
                let remarks = [self.heading(context)]
                    .into_iter()
                    .chain(preface(context, spelling))
                    .chain(self.summary());
                let notation = notation.spelled(spelling);
                let line = |rule: &AssociationRule| {
                    format!("{}  ({})", notation.text(&rule.implication), rule.figures())
                };
                let mut lines = remarks
                    .map(|remark| format!("# {remark}"))
                    .chain(self.rules.iter().map(line));
                lines.try_for_each(|line| write_line(out, &line))
            }
            ListFormat::Csv => {
                writeln!(
                    out,
                    "premise,conclusion,under,support,premise_support,confidence,lift"
                )?;
                self.rules.iter().try_for_each(|rule| {
                    let figures = [
                        rule.support as f64,
                        rule.premise_support as f64,
                        rule.confidence(),
                        rule.lift,
                    ];
                    let cells = notation
                        .cells(&rule.implication)
                        .into_iter()
                        .chain(figures.map(|figure| figure.to_string()));
                    writeln!(out, "{}", csv_line(cells, ','))
                })
            }
            ListFormat::Json => {
                let rules = self.rules.iter().map(|rule| JsonRule {
                    implication: JsonImplication::new(context, self.kind, &rule.implication),
                    support: rule.support,
                    premise_support: rule.premise_support,
                    confidence: rule.confidence(),
                    lift: rule.lift,
                });
                let list = JsonRules {
                    kind: self.kind.id(),
                    min_support: self.thresholds.support,
                    min_confidence: self.thresholds.confidence,
                    rules: rules.collect(),
                    cut_short: self.cut_short.map(|limit| limit.to_string()),
                };
                write_json(out, &list)
            }
            ListFormat::Latex => out.write_all(
                latex::rules(context, self, spelling)
                    .map_err(io::Error::other)?
                    .as_bytes(),
            ),
        }
    }
}
