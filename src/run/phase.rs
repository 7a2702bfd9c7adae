//! The parts of long work, and their words.

use std::fmt;

use serde::{Deserialize, Serialize};

/// What the engine is doing. It prints as the label of a progress bar.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub enum Phase {
    /// Listing or counting the triadic concepts.
    Concepts,
    /// Searching for quasi-features.
    QuasiFeatures,
    /// Dropping the quasi-features that follow from the others.
    PseudoFeatures,
    /// Computing the canonical base.
    CanonicalBase,
    /// Comparing the pseudo-features with the canonical base.
    Missing,
    /// Simplifying, in this round, counted from 1.
    Simplifying(usize),
    /// Searching for the least base.
    Optimum,
    /// Writing the steps to the least base.
    Route,
    /// Checking a base against its table.
    Verifying,
    /// Testing each implication under each condition.
    Overview,
    /// Laying out the triadic diagram.
    Diagram,
    /// Comparing the slices of each dimension.
    Needless,
    /// Finding the conditional theories.
    Theories,
    /// Searching for association rules.
    Associations,
    /// Looking for the next question of an exploration.
    Exploration,
    /// Putting prices on holes.
    Certificate,
    /// Judging the members of a given set.
    Review,
    /// Making a table for a given set.
    Table,
}

impl Phase {
    /// The work as the subject of a sentence.
    pub(super) fn subject(self) -> &'static str {
        match self {
            Self::Concepts => "the search for concepts",
            Self::QuasiFeatures => "the search for quasi-features",
            Self::PseudoFeatures => "the choice of pseudo-features",
            Self::CanonicalBase => "the canonical base",
            Self::Missing => "the search for missing implications",
            Self::Simplifying(_) => "simplification",
            Self::Optimum => "the optimum",
            Self::Route => "the derivation",
            Self::Verifying => "the verification",
            Self::Overview => "the overview",
            Self::Diagram => "the triadic diagram",
            Self::Needless => "the search for needless names",
            Self::Theories => "the lattice of theories",
            Self::Associations => "the search for rules",
            Self::Exploration => "the exploration",
            Self::Certificate => "the search for prices",
            Self::Review => "the review",
            Self::Table => "the table for this set",
        }
    }
}

impl fmt::Display for Phase {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        out.write_str(match self {
            Self::Concepts => "Finding concepts",
            Self::QuasiFeatures => "Finding quasi-features",
            Self::PseudoFeatures => "Choosing pseudo-features",
            Self::CanonicalBase => "Finding the canonical base",
            Self::Missing => "Looking for missing implications",
            Self::Simplifying(round) => return write!(out, "Simplifying, round {round}"),
            Self::Optimum => "Searching for the optimum",
            Self::Route => "Writing the derivation",
            Self::Verifying => "Verifying",
            Self::Overview => "Comparing conditions",
            Self::Diagram => "Laying out the diagram",
            Self::Needless => "Comparing slices",
            Self::Theories => "Finding the theories",
            Self::Associations => "Finding rules",
            Self::Exploration => "Looking for a question",
            Self::Certificate => "Pricing the holes",
            Self::Review => "Reviewing the set",
            Self::Table => "Making a table",
        })
    }
}
