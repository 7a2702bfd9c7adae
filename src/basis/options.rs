//! What to compute.

use std::time::Duration;

use serde::{Deserialize, Serialize};

use super::Objective;
use crate::logic::{Implication, Kind};

/// Where a base starts from.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum Method {
    /// The pseudo-features and the implications that they miss. It gives way to `Canonical` for
    /// A×CI, and where the search for quasi-features is past its limit.
    #[default]
    Completed,
    /// The pseudo-features alone, as in the paper. Not always complete.
    Published,
    /// The canonical base, with no search for quasi-features.
    Canonical,
}

impl Method {
    /// All three, the default first.
    pub const ALL: [Self; 3] = [Self::Completed, Self::Published, Self::Canonical];

    /// The name on the command line and in JSON.
    pub fn id(self) -> &'static str {
        ["completed", "published", "canonical"][self as usize]
    }
}

/// How far a base is taken.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum Stage {
    /// The set before any simplification.
    Start,
    /// Simplified to a fixed point, unless a note of the base says that a limit came first.
    Simplified,
    /// The least equivalent set that the search finds in its time.
    #[default]
    Optimal,
}

impl Stage {
    /// The name on the command line and in JSON.
    pub fn id(self) -> &'static str {
        ["start", "simplified", "optimal"][self as usize]
    }
}

impl Objective {
    /// The name on the command line, in JSON and in sentences.
    pub fn id(self) -> &'static str {
        match self {
            Self::Size => "size",
            Self::Count => "count",
        }
    }

    /// The size or the count of a set.
    pub fn measure(self, kind: Kind, implications: &[Implication]) -> usize {
        match self {
            Self::Size => kind.size(implications),
            Self::Count => implications.len(),
        }
    }
}

/// The choices for a base. Start from [`Options::default`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Options {
    /// CAI by default.
    pub kind: Kind,
    /// Completed by default.
    pub method: Method,
    /// Optimal by default.
    pub stage: Stage,
    /// Size by default.
    pub objective: Objective,
    /// For the search for the optimum alone. Two seconds by default.
    pub time_limit: Duration,
    /// For BCAI and BACI, the most conditions in one implication. A cap makes the base partial.
    pub max_conditions: Option<usize>,
}

impl Default for Options {
    fn default() -> Self {
        Self {
            kind: Kind::default(),
            method: Method::default(),
            stage: Stage::default(),
            objective: Objective::default(),
            time_limit: Duration::from_secs(2),
            max_conditions: None,
        }
    }
}
