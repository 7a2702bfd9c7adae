//! Why work ends early: as data inside the engine, and in words here alone.

use serde::{Deserialize, Serialize};

use super::Phase;

/// Why work ended before its result was whole.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize, thiserror::Error)]
#[non_exhaustive]
pub enum Stop {
    /// The time limit passed.
    #[error("the time limit was reached")]
    Time,
    /// The work is past a stated limit. The text names the limit, as a lower-case clause.
    #[error("{0}")]
    Limit(String),
    /// The flag given to [`Control::cancelled_by`](crate::Control::cancelled_by) was set.
    #[error("the work was cancelled")]
    Cancelled,
}

/// The engine's own form of a [`Stop`], in which a limit is still data.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize, thiserror::Error)]
pub enum StopReason {
    #[error("{}", Stop::Time)]
    Time,
    #[error(transparent)]
    Limit(#[from] Limit),
    #[error("{}", Stop::Cancelled)]
    Cancelled,
}

impl From<StopReason> for Stop {
    fn from(reason: StopReason) -> Self {
        match reason {
            StopReason::Time => Self::Time,
            StopReason::Limit(limit) => Self::Limit(limit.to_string()),
            StopReason::Cancelled => Self::Cancelled,
        }
    }
}

/// A stated limit that some work has passed. It prints as a lower-case clause.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize, thiserror::Error)]
pub enum Limit {
    #[error("{} needs more than the limit of {} million steps", .phase.subject(), .most / 1_000_000)]
    Steps { phase: Phase, most: u64 },
    #[error("{} needs more than the limit of {} MB of memory", .phase.subject(), .most_bytes >> 20)]
    Memory { phase: Phase, most_bytes: u64 },
    #[error("{count} attribute × condition pairs are more than the limit of {most} for A×CI")]
    Pairs { count: usize, most: usize },
    // Not "sets of conditions": in an exchanged context they are attributes.
    #[error("there are more sets to try than the limit of {most} for a table of this size")]
    ConditionSets { most: usize },
    #[error("quasi-features are sought under sets of at most {most}")]
    QuasiFeatureSets { most: usize },
    #[error("the base needs sets of {needed}, and derivations compose at most {most}")]
    ComposedSets { needed: usize, most: usize },
    #[error("the table is at its limit, and has no room for one more object")]
    TrialObject,
    #[error("this slice has more than {most} concepts, the limit for a line diagram")]
    LatticeConcepts { most: usize },
    #[error("there are more than {most} concepts, the limit for a diagram")]
    DiagramConcepts { most: usize },
    #[error("the lines of this diagram would need numbers too large to draw")]
    DiagramNumbers,
    #[error("there are more than the limit of {most} conditional theories")]
    Theories { most: usize },
    #[error("there are more than the limit of {most} rules")]
    AssociationRules { most: usize },
    #[error("{count} implications are more than the limit of {most} for the optimum")]
    OptimumImplications { count: usize, most: usize },
    #[error("{count} elements to choose from are more than the limit of {most} for the optimum")]
    OptimumElements { count: usize, most: usize },
    #[error(
        "the candidates for the optimum pass the limit of {columns} implications or {entries} entries"
    )]
    OptimumCandidates { columns: usize, entries: usize },
    #[error("prices are sought for at most {implications} implications over {elements} elements")]
    Certificate {
        implications: usize,
        elements: usize,
    },
    #[error("errors of rounding kept the prices from settling")]
    Rounding,
    #[error("the table for this set would be larger than a table may be")]
    TableRows,
}
