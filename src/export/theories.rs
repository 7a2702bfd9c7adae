//! The conditional theories as text and as JSON.

use std::io::{self, Write};

use serde::Serialize;

use super::json::JsonImplication;
use super::plain::write_line;
use super::{JsonSet, write_json};
use crate::context::Context;
use crate::notation::Notation;
use crate::theories::Theories;

#[derive(Serialize)]
struct JsonTheories<'a> {
    kind: &'static str,
    theories: Vec<JsonTheory<'a>>,
}

#[derive(Serialize)]
struct JsonTheory<'a> {
    conditions: JsonSet<'a>,
    implications: Vec<JsonImplication<'a>>,
}

impl Theories {
    /// Writes a `#` line for each theory and then its implications, with the names of `context`.
    pub fn write_text(&self, mut out: impl Write, context: &Context) -> io::Result<()> {
        let notation = Notation::new(context, self.kind);
        for theory in &self.theories {
            write_line(
                &mut out,
                &format!("# {}", theory.heading(context, self.kind)),
            )?;
            for implication in &theory.implications {
                write_line(&mut out, &notation.text(implication))?;
            }
        }
        Ok(())
    }

    /// Writes one line of JSON: `kind`, and `theories`, each with `conditions` and `implications`.
    pub fn write_json(&self, out: impl Write, context: &Context) -> io::Result<()> {
        let theories = self.theories.iter().map(|theory| JsonTheory {
            conditions: JsonSet::under(context, self.kind, &theory.conditions),
            implications: JsonImplication::list(context, self.kind, &theory.implications),
        });
        let json = JsonTheories {
            kind: self.kind.id(),
            theories: theories.collect(),
        };
        write_json(out, &json)
    }
}
