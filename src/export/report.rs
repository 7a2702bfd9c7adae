//! A base to export, and what may be claimed of the part that is shown.

use std::borrow::Cow;

use rustc_hash::FxHashSet;

use super::Contents;
use crate::basis::{
    Base, Bound, Certificate, Claims, Completeness, Stage, with_single_conclusions,
};
use crate::context::Context;
use crate::english::counted;
use crate::logic::{Implication, Supports};
use crate::notation::{Notation, Spelling};
use crate::run::Stop;
use crate::verify::Verification;

#[derive(Clone, Copy, PartialEq)]
enum Extent {
    Whole,
    SingleConclusions,
    Selection,
}

/// A base, ready to be written as `tribase base` prints it.
///
/// ```
/// use tribase::{BaseReport, ListFormat};
///
/// let table = tribase::read_json(include_str!("../../assets/examples/running-example.json"))?;
/// let base = tribase::base(&table, &tribase::Options::default())?;
///
/// let mut text = Vec::new();
/// BaseReport::new(&table, &base).with_trace().write(&mut text, ListFormat::Text)?;
/// assert!(String::from_utf8(text)?.contains("Shorten a conclusion (Decomposition, Accumulation)"));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub struct BaseReport<'a> {
    pub(super) context: &'a Context,
    pub(super) base: &'a Base,
    pub(super) shown: Cow<'a, [Implication]>,
    pub(super) notation: Notation<'a>,
    pub(super) spelling: Spelling,
    /// `None` for a given set.
    supports: Option<Supports>,
    pub(super) claims: Claims,
    pub(super) verification: Option<&'a Verification>,
    pub(super) certificate: Option<Result<&'a Certificate, &'a Stop>>,
    /// Whether text and LaTeX list its holes.
    lists_holes: bool,
    /// What a LaTeX document holds, if the trace is written.
    pub(super) trace: Option<Contents>,
    extent: Extent,
}

impl<'a> BaseReport<'a> {
    /// The whole of `base`, which was computed from `context`.
    pub fn new(context: &'a Context, base: &'a Base) -> Self {
        Self {
            context,
            base,
            shown: Cow::Borrowed(&base.implications),
            notation: Notation::new(context, base.kind),
            spelling: Spelling::Names,
            supports: (!base.is_given).then(|| Supports::new(context, base.kind)),
            claims: base.claims(),
            verification: None,
            certificate: None,
            lists_holes: false,
            trace: None,
            extent: Extent::Whole,
        }
    }

    /// Lists `shown` in place of the base: a selection, or its single conclusions. What is known
    /// of the base is claimed only where it carries over.
    pub fn showing(self, shown: impl Into<Cow<'a, [Implication]>>) -> Self {
        let shown = shown.into();
        let are_shown = |others: &[Implication]| {
            *others == *shown
                || others.len() == shown.len()
                    && others.iter().collect::<FxHashSet<_>>() == shown.iter().collect()
        };
        let extent = if are_shown(&self.base.implications) {
            Extent::Whole
        } else if are_shown(&with_single_conclusions(&self.base.implications)) {
            Extent::SingleConclusions
        } else {
            Extent::Selection
        };
        Self {
            shown,
            extent,
            ..self
        }
    }

    /// Adds every step, each accepted by the checker before it is written. CSV has no room for them.
    pub fn with_trace(self) -> Self {
        self.with_contents(Contents::ALL)
    }

    /// As [`Self::with_trace`], with a choice of what LaTeX holds.
    #[doc(hidden)]
    pub fn with_contents(self, contents: Contents) -> Self {
        let trace = Some(contents);
        Self { trace, ..self }
    }

    /// Writes formulas in another spelling than names. Text and LaTeX then have a legend.
    pub fn spelled(self, spelling: Spelling) -> Self {
        Self {
            notation: self.notation.spelled(spelling),
            spelling,
            ..self
        }
    }

    /// Adds what [`verify`](crate::verify) has confirmed.
    pub fn with_verification(self, verification: &'a Verification) -> Self {
        let report = Self {
            verification: Some(verification),
            ..self
        };
        match &verification.certificate {
            Some(outcome) => report.knowing(outcome.as_ref()),
            None => report,
        }
    }

    /// Adds the prices that [`certify`](crate::certify) has found, or what stopped it. LaTeX has them as a proof.
    pub fn with_certificate(mut self, outcome: Result<&'a Certificate, &'a Stop>) -> Self {
        self.lists_holes = true;
        self.knowing(outcome)
    }

    fn knowing(mut self, outcome: Result<&'a Certificate, &'a Stop>) -> Self {
        if let Ok(certificate) = outcome {
            self.claims = self.claims.certified_by(certificate);
        }
        self.certificate = Some(outcome);
        self
    }

    /// All the ways in which the result falls short, as sentences.
    pub fn caveats(&self) -> Vec<String> {
        let stop = self.certificate.and_then(Result::err);
        let mut caveats = self.claims.caveats();
        caveats.extend(stop.map(|stop| format!("There is no certificate, because {stop}.")));
        caveats
    }

    pub(super) fn listed_certificate(&self) -> Option<&'a Certificate> {
        (self.certificate?.ok()).filter(|_| self.lists_holes && self.extent == Extent::Whole)
    }

    pub(super) fn support(&self, valid: &Implication) -> Option<usize> {
        Some(self.supports.as_ref()?.count(valid))
    }

    pub(super) fn is_complete(&self) -> bool {
        self.claims.completeness == Completeness::Complete && self.extent != Extent::Selection
    }

    pub(super) fn bound(&self) -> Option<&Bound> {
        (self.claims.optimality.as_ref()).filter(|_| self.extent == Extent::Whole)
    }

    pub(super) fn heading(&self) -> String {
        let kind = self.base.kind.label();
        let subject = match self.base.is_given {
            true if self.notation.is_dyadic() => "Implications from a given set".to_owned(),
            true => format!("{kind} from a given set"),
            false => format!("{kind} by the {} method", self.base.method.id()),
        };
        match self.context.title() {
            "" => subject,
            title => format!("{title}: {subject}"),
        }
    }

    /// The figures, what is established, and the caveats: a sentence each.
    pub(super) fn summary(&self) -> Vec<String> {
        let (count, size) = (self.shown.len(), self.base.kind.size(&*self.shown));
        let form = match (self.extent, self.base.stage) {
            (Extent::Selection, _) => ", selected from a larger set",
            (Extent::SingleConclusions, _) => ", with single conclusions",
            (Extent::Whole, Stage::Start) => ", before simplification",
            (Extent::Whole, _) => "",
        };
        let count = counted(count, "implication");
        let mut sentences = vec![format!("{count} of size {size} in total{form}.")];
        let is_as_given = self.base.is_given && self.extent != Extent::Selection;
        sentences
            .extend((self.is_complete() || is_as_given).then(|| self.claims.on_completeness()));
        if self.bound().is_some_and(|bound| bound.proved) {
            sentences.extend(self.claims.on_optimality());
        }
        sentences.extend(self.bound().and_then(|_| self.claims.on_certificate()));
        sentences.extend(self.caveats());
        sentences.extend(self.verification.map(Verification::to_string));
        sentences
    }
}
