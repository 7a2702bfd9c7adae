//! `tribase base`

use std::borrow::Cow;
use std::io::Write;

use serde::Serialize;
use serde::ser::{Error, SerializeSeq, Serializer};
use tribase::basis::{
    BadStep, Base, BaseError, Options, SliceCache, compute, with_single_conclusions,
};
use tribase::context::Context;
use tribase::formats::{
    JsonBase, JsonImplication, JsonLine, ListFormat, Listing, Notation, export_derivation,
    export_list, step_sentence, write_json, write_list,
};
use tribase::logic::{Derivation, Step, StepProof};

use crate::arguments::{BaseArguments, KindArguments};
use crate::check::print_derivation;
use crate::failure::Failure;
use crate::terminal::{note, print_file, print_line, with_progress};

impl KindArguments {
    pub fn options(&self) -> Options {
        if self.max_conditions.is_some() && !self.kind.is_biedermann() {
            note("--max-conditions applies to bcai and baci only.");
        }
        let mut options = Options::default();
        options.kind = self.kind;
        options.max_conditions = self.max_conditions.map(usize::from);
        options
    }
}

pub fn computed(context: &Context, options: &Options) -> Result<Base, BaseError> {
    with_progress(|control| compute(context, options, &mut SliceCache::default(), control))
}

pub fn run(arguments: &BaseArguments, out: &mut impl Write) -> Result<(), Failure> {
    let context = &arguments.input.context()?;
    let mut options = arguments.kind.options();
    options.method = arguments.method;
    options.stage = arguments.stage;
    options.objective = arguments.objective;
    options.time_limit = arguments.time_limit;
    let base = &computed(context, &options)?;
    Listing::caveats(base).into_iter().for_each(note);
    let shown = if arguments.singletons {
        Cow::Owned(with_single_conclusions(&base.implications))
    } else {
        Cow::Borrowed(&base.implications)
    };
    if arguments.count {
        return Ok(writeln!(out, "{}", shown.len())?);
    }
    let listing = Listing::new(context, base, &shown);
    match *arguments {
        BaseArguments {
            json: true, trace, ..
        } => {
            let trace = trace.then(|| JsonTrace {
                start: JsonImplication::list(context, base.kind, &base.trace.start),
                steps: Steps { context, base },
            });
            write_json(
                out,
                &JsonReport {
                    base: JsonBase::new(&listing),
                    trace,
                },
            )?;
        }
        BaseArguments {
            latex: true,
            trace: true,
            ..
        } => {
            out.write_all(
                export_derivation(context, base)
                    .map_err(Failure::new)?
                    .as_bytes(),
            )?;
        }
        BaseArguments { latex: true, .. } => write_list(out, &listing, ListFormat::Latex)?,
        BaseArguments { csv: true, .. } => {
            print_file(out, &export_list(context, base, &shown, ListFormat::Csv))?
        }
        BaseArguments { trace, .. } => {
            if trace {
                Steps { context, base }.print(out)?;
            }
            write_list(out, &listing, ListFormat::Text)?;
        }
    }
    Ok(())
}

#[derive(Serialize)]
struct JsonReport<'a> {
    #[serde(flatten)]
    base: JsonBase<'a>,
    #[serde(skip_serializing_if = "Option::is_none")]
    trace: Option<JsonTrace<'a>>,
}

#[derive(Serialize)]
struct JsonTrace<'a> {
    start: Vec<JsonImplication<'a>>,
    steps: Steps<'a>,
}

#[derive(Serialize)]
struct JsonStep<'a> {
    rule: &'static str,
    removed: Vec<JsonImplication<'a>>,
    added: Vec<JsonImplication<'a>>,
    sentence: String,
    removed_proofs: Vec<Vec<JsonLine<'a>>>,
    added_proofs: Vec<Vec<JsonLine<'a>>>,
}

/// The steps of a trace. Each is proved, checked and printed before the next is looked at.
struct Steps<'a> {
    context: &'a Context,
    base: &'a Base,
}

impl Steps<'_> {
    fn checked(&self) -> impl Iterator<Item = Result<(&Step, StepProof), BadStep>> {
        let Base { kind, trace, .. } = self.base;
        let proofs = trace.replay(*kind, kind.universe(self.context).0);
        trace
            .steps
            .iter()
            .zip(proofs)
            .map(|(step, proof)| Ok((step, proof?)))
    }

    fn print(&self, out: &mut impl Write) -> Result<(), Failure> {
        let notation = Notation::new(self.context, self.base.kind);
        writeln!(out, "Starting set")?;
        for implication in &self.base.trace.start {
            print_line(out, &format!("  {}", notation.text(implication)))?;
        }
        for (index, checked) in self.checked().enumerate() {
            let (step, proof) = checked.map_err(Failure::new)?;
            writeln!(out, "\nStep {}: {}", index + 1, step.rule.name())?;
            print_line(out, &format!("  {}", step_sentence(&notation, step)))?;
            for (sign, implications, derivations) in [
                ('-', &step.removed, &proof.removed),
                ('+', &step.added, &proof.added),
            ] {
                for (implication, derivation) in implications.iter().zip(derivations) {
                    print_line(out, &format!("  {sign} {}", notation.text(implication)))?;
                    print_derivation(&notation, derivation, "      ", out)?;
                }
            }
        }
        Ok(writeln!(out)?)
    }
}

impl Serialize for Steps<'_> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let (context, kind) = (self.context, self.base.kind);
        let notation = Notation::new(context, kind);
        let mut steps = serializer.serialize_seq(None)?;
        for checked in self.checked() {
            let (step, proof) = checked.map_err(S::Error::custom)?;
            let [removed_proofs, added_proofs] =
                [&proof.removed, &proof.added].map(|derivations: &Vec<Derivation>| {
                    derivations
                        .iter()
                        .map(|derivation| JsonLine::list(context, kind, derivation))
                        .collect()
                });
            steps.serialize_element(&JsonStep {
                rule: step.rule.name(),
                removed: JsonImplication::list(context, kind, &step.removed),
                added: JsonImplication::list(context, kind, &step.added),
                sentence: step_sentence(&notation, step),
                removed_proofs,
                added_proofs,
            })?;
        }
        steps.end()
    }
}
