//! A base in each format, and its JSON.

use std::io::{self, Write};

use serde::Serialize;

use super::json::{JsonImplication, JsonSet, write_json};
use super::trace::JsonTrace;
use super::{BaseReport, ListFormat, latex, plain, trace};
use crate::basis::{Certificate, Objective, Optimality, Stage};
use crate::context::Context;
use crate::logic::Kind;

impl BaseReport<'_> {
    /// Writes it without holding the text, which for a large base is hundreds of megabytes.
    pub fn write(&self, out: &mut impl Write, format: ListFormat) -> io::Result<()> {
        match format {
            ListFormat::Text => {
                if self.trace.is_some() {
                    trace::write_trace(out, self)?;
                }
                plain::text(out, self)
            }
            ListFormat::Csv => plain::csv(out, self),
            ListFormat::Json => write_json(out, &JsonBase::new(self)),
            ListFormat::Latex => {
                out.write_all(latex::document(self).map_err(io::Error::other)?.as_bytes())
            }
        }
    }

    /// What [`Self::write`] writes.
    pub fn text(&self, format: ListFormat) -> io::Result<String> {
        let mut bytes = Vec::new();
        self.write(&mut bytes, format)?;
        String::from_utf8(bytes).map_err(io::Error::other)
    }
}

#[derive(Serialize)]
struct JsonVerification {
    steps: usize,
    unfinished: Option<String>,
}

#[derive(Serialize)]
struct JsonOptimum<'a> {
    proved: bool,
    lower_bound: usize,
    objective: Objective,
    #[serde(skip_serializing_if = "Option::is_none")]
    standing: Option<&'static str>,
    #[serde(skip_serializing_if = "Option::is_none")]
    certificate: Option<Option<JsonCertificate<'a>>>,
}

#[derive(Serialize)]
struct JsonCertificate<'a> {
    bound: usize,
    denominator: u64,
    holes: Vec<JsonHole<'a>>,
}

#[derive(Serialize)]
struct JsonHole<'a> {
    set: JsonSet<'a>,
    under: JsonSet<'a>,
    price: u64,
}

impl<'a> JsonCertificate<'a> {
    fn new(context: &'a Context, kind: Kind, certificate: &'a Certificate) -> Self {
        let holes = certificate.holes.iter().map(|hole| JsonHole {
            set: JsonSet::elements(context, kind, &hole.set),
            under: JsonSet::under(context, kind, &hole.under),
            price: hole.price,
        });
        Self {
            bound: certificate.bound,
            denominator: certificate.denominator,
            holes: holes.collect(),
        }
    }
}

#[derive(Serialize)]
struct JsonBase<'a> {
    kind: &'static str,
    method: &'static str,
    count: usize,
    size: usize,
    implications: Vec<JsonImplication<'a>>,
    complete: Option<bool>,
    missing: Vec<JsonImplication<'a>>,
    #[serde(skip_serializing_if = "Option::is_none")]
    optimum: Option<JsonOptimum<'a>>,
    simplified: bool,
    #[serde(skip_serializing_if = "Option::is_none")]
    max_conditions: Option<usize>,
    notes: Vec<String>,
    #[serde(skip_serializing_if = "Option::is_none")]
    verified: Option<bool>,
    #[serde(skip_serializing_if = "Option::is_none")]
    verification: Option<JsonVerification>,
    #[serde(skip_serializing_if = "Option::is_none")]
    trace: Option<JsonTrace<'a>>,
}

impl<'a> JsonBase<'a> {
    fn new(report: &'a BaseReport<'_>) -> Self {
        let (context, base, shown) = (report.context, report.base, &*report.shown);
        let supported = |implication| {
            JsonImplication::new(context, base.kind, implication)
                .with_support(report.support(implication))
        };
        Self {
            kind: report.notation.kind_id(),
            method: if base.is_given {
                "given"
            } else {
                base.method.id()
            },
            count: shown.len(),
            size: base.kind.size(shown),
            implications: shown.iter().map(supported).collect(),
            complete: (!base.is_given).then(|| report.is_complete()),
            missing: base.missing().iter().map(supported).collect(),
            optimum: report.bound().map(|bound| JsonOptimum {
                proved: bound.proved,
                lower_bound: bound.lower_bound,
                objective: bound.objective,
                standing: (report.certificate.and(report.claims.standing())).map(Optimality::id),
                certificate: (report.certificate)
                    .map(|outcome| Some(JsonCertificate::new(context, base.kind, outcome.ok()?))),
            }),
            simplified: base.stage != Stage::Start,
            max_conditions: base.cap,
            notes: report.caveats(),
            verified: report.verification.map(|found| found.is_whole()),
            verification: report.verification.map(|found| JsonVerification {
                steps: found.steps,
                unfinished: found.unfinished.as_ref().map(ToString::to_string),
            }),
            trace: report.trace.map(|_| JsonTrace::new(context, base)),
        }
    }
}
