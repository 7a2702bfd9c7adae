//! How a base falls short of what was asked for.

use std::fmt;

use serde::{Deserialize, Serialize};

use crate::context::Dimension;
use crate::english::counted;
use crate::run::Limit;

/// A way in which a base is not what was asked for. It prints as a sentence.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Shortfall {
    Capped { cap: usize, side: Dimension },
    CanonicalInstead(Limit),
    NotSimplified { size: usize, most: usize },
    PartlySimplified(Limit),
}

impl fmt::Display for Shortfall {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Capped { cap, side } => write!(
                out,
                "This base is partial: it covers sets of at most {}.",
                counted(cap, side.noun())
            ),
            Self::CanonicalInstead(limit) => {
                write!(out, "The canonical method was used, because {limit}.")
            }
            Self::PartlySimplified(limit) => {
                write!(out, "This base is only partly simplified, because {limit}.")
            }
            Self::NotSimplified { size, most } => write!(
                out,
                "Simplification is out of reach: the starting set has size {size}, and the limit is {most}."
            ),
        }
    }
}
