//! A list of implications to export, and what may be claimed of it.

use rustc_hash::FxHashSet;

use crate::basis::{Base, Bound, Objective, Stage, with_single_conclusions};
use crate::context::Context;
use crate::formats::{Notation, as_sentence, bound_text, counted};
use crate::logic::{Implication, Supports};

#[derive(Clone, Copy, PartialEq)]
enum Extent {
    Whole,
    SingleConclusions,
    Selection,
}

/// Some or all implications of a base.
pub struct Listing<'a> {
    pub(super) context: &'a Context,
    pub(super) base: &'a Base,
    pub(super) shown: &'a [Implication],
    pub(super) notation: Notation<'a>,
    pub(super) supports: Supports,
    extent: Extent,
}

impl<'a> Listing<'a> {
    pub fn new(context: &'a Context, base: &'a Base, shown: &'a [Implication]) -> Self {
        let are_shown = |others: &[Implication]| {
            others == shown
                || others.len() == shown.len()
                    && others.iter().collect::<FxHashSet<_>>() == shown.iter().collect()
        };
        let extent = if are_shown(&base.implications) {
            Extent::Whole
        } else if are_shown(&with_single_conclusions(&base.implications)) {
            Extent::SingleConclusions
        } else {
            Extent::Selection
        };
        let (notation, supports) = (
            Notation::new(context, base.kind),
            Supports::new(context, base.kind),
        );
        Self {
            context,
            base,
            shown,
            notation,
            supports,
            extent,
        }
    }

    pub(super) fn is_complete(&self) -> bool {
        self.base.is_complete() && self.extent != Extent::Selection
    }

    pub(super) fn bound(&self) -> Option<&'a Bound> {
        self.base
            .optimum
            .as_ref()
            .filter(|_| self.extent == Extent::Whole)
    }

    pub(super) fn heading(&self) -> String {
        let subject = format!(
            "{} by the {} method",
            self.base.kind.label(),
            self.base.method.id()
        );
        match self.context.title() {
            "" => subject,
            title => format!("{title}: {subject}"),
        }
    }

    /// The figures, what is established, and the caveats: a sentence each.
    pub(super) fn summary(&self) -> Vec<String> {
        let (count, size) = (self.shown.len(), self.base.kind.size(self.shown));
        let form = match (self.extent, self.base.stage) {
            (Extent::Selection, _) => ", selected from a larger set",
            (Extent::SingleConclusions, _) => ", with single conclusions",
            (Extent::Whole, Stage::Start) => ", before simplification",
            (Extent::Whole, _) => "",
        };
        let mut sentences = vec![format!(
            "{} of size {size}{form}.",
            counted(count, "implication")
        )];
        if self.is_complete() {
            let kind = self.base.kind.label();
            sentences.push(format!(
                "The set is complete: every valid {kind} follows from it."
            ));
        }
        if let Some(bound) = self.bound().filter(|bound| bound.proved) {
            let figure = if bound.objective == Objective::Size {
                "size"
            } else {
                "count"
            };
            sentences.push(if self.is_complete() {
                format!("Its {figure} is proved optimal.")
            } else {
                format!("No equivalent set has a smaller {figure}.")
            });
        }
        sentences.extend(Self::caveats(self.base));
        sentences
    }

    /// Where a base falls short of a complete and least one, a sentence each.
    pub fn caveats(base: &Base) -> Vec<String> {
        let mut sentences = base.notes.clone();
        if let Some(bound) = base.optimum.as_ref().filter(|bound| !bound.proved) {
            let reason = bound.stop.as_ref().map(|stop| format!(", because {stop}"));
            sentences.push(as_sentence(format!(
                "the search for a smaller base was cut short{}: {}",
                reason.unwrap_or_default(),
                bound_text(base.kind, &base.implications, bound)
            )));
        }
        if !base.missing().is_empty() {
            let missing = counted(base.missing().len(), "valid implication");
            sentences.push(format!(
                "The published method misses {missing} of the canonical base."
            ));
        }
        sentences
    }
}
