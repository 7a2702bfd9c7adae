//! The conditional theories as text and as JSON.

use std::io::{self, Write};

use serde::Serialize;

use super::json::JsonImplication;
use super::plain::write_line;
use super::{JsonSet, write_json};
use crate::context::Context;
use crate::logic::Kind;
use crate::notation::Notation;
use crate::theories::ConditionalTheory;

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

pub fn write_theories(
    out: &mut impl Write,
    context: &Context,
    kind: Kind,
    theories: &[ConditionalTheory],
    as_json: bool,
) -> io::Result<()> {
    if as_json {
        let theories = theories.iter().map(|theory| JsonTheory {
            conditions: JsonSet::under(context, kind, &theory.conditions),
            implications: JsonImplication::list(context, kind, &theory.implications),
        });
        let (kind, theories) = (kind.id(), theories.collect());
        return write_json(out, &JsonTheories { kind, theories });
    }
    let notation = Notation::new(context, kind);
    theories.iter().try_for_each(|theory| {
        write_line(out, &format!("# {}", theory.heading(context, kind)))?;
        (theory.implications.iter()).try_for_each(|one| write_line(out, &notation.text(one)))
    })
}
