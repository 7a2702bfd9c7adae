//! Bases and derivations for people and for other programs: text, CSV, JSON and LaTeX.

mod answer;
mod associations;
mod base;
mod concepts;
mod consequence;
mod exploration;
mod json;
mod latex;
mod legend;
mod measures;
mod plain;
mod report;
mod review;
mod theories;
mod trace;
mod triadic;

use serde::{Deserialize, Serialize};

pub use answer::AnswerReport;
pub use concepts::ListError;
pub use json::{JsonSet, write_json};
pub use latex::{ExportError, export_table, tikz};
pub use legend::legend_lines;
pub use report::BaseReport;
pub use review::SetReport;

/// A way to write a list of implications.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub enum ListFormat {
    /// An implication a line, as [`parse_implication`](crate::parse_implication) reads them.
    Text,
    /// Premise, conclusion, conditions and support.
    Csv,
    /// One object on one line.
    Json,
    /// A whole document.
    Latex,
}

#[doc(hidden)]
impl ListFormat {
    pub const ALL: [Self; 4] = [Self::Text, Self::Csv, Self::Json, Self::Latex];

    pub fn label(self) -> &'static str {
        ["Text", "CSV", "JSON", "LaTeX"][self as usize]
    }

    pub fn extension(self) -> &'static str {
        ["txt", "csv", "json", "tex"][self as usize]
    }
}

/// The parts of a derivation that go into a document.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Contents {
    pub table: bool,
    pub base: bool,
    /// The starting set, and a sentence for each step.
    pub steps: bool,
    /// The derivations of each step, line by line.
    pub proofs: bool,
}

impl Contents {
    pub const ALL: Self = Self {
        table: true,
        base: true,
        steps: true,
        proofs: true,
    };

    /// What suits a class: no proofs, and the steps unless they would fill many pages.
    pub fn suggested(steps: usize) -> Self {
        const MOST_STEPS: usize = 60;
        Self {
            steps: steps <= MOST_STEPS,
            proofs: false,
            ..Self::ALL
        }
    }

    /// This change of an `earlier` choice, made whole: proofs bring their steps, and go with them.
    pub fn after(self, earlier: Self) -> Self {
        let steps = self.steps || self.proofs && !earlier.proofs;
        Self {
            steps,
            proofs: self.proofs && steps,
            ..self
        }
    }

    pub fn is_empty(self) -> bool {
        !(self.table || self.base || self.steps)
    }
}
