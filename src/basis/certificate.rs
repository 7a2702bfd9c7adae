//! Prices on holes: the evidence that no equivalent set is smaller.

use serde::{Deserialize, Serialize};

use super::Objective;
use crate::context::Set;
use crate::logic::{Implication, Kind};

/// Prices such that no valid implication rules out holes worth more than it costs. A base rules out
/// every hole, so it costs at least their sum. See [`certify`](crate::certify).
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Certificate {
    /// What an implication costs: its size, or 1.
    pub objective: Objective,
    /// The sum of the prices, rounded up.
    pub bound: usize,
    /// Each price is a whole number over this one.
    pub denominator: u64,
    /// The holes that have a price, by their conditions and then small sets first.
    pub holes: Vec<PricedHole>,
}

/// A set that is not closed, so that some implication must forbid it.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct PricedHole {
    /// Its elements.
    pub set: Set,
    /// One condition, or for Biedermann kinds any set of them.
    pub under: Set,
    /// Over the certificate's denominator.
    pub price: u64,
}

impl PricedHole {
    /// Whether the implication speaks of its conditions, and it has the premise but not the conclusion.
    pub fn is_ruled_out_by(&self, kind: Kind, implication: &Implication) -> bool {
        kind.is_on(&implication.under, &self.under)
            && implication.premise.is_subset(&self.set)
            && !implication.conclusion.is_subset(&self.set)
    }
}

/// What an implication collects and what it costs, both over the certificate's denominator.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Payment {
    /// The holes that it rules out, as indices into [`Certificate::holes`].
    pub holes: Vec<usize>,
    /// Their prices together. For a valid implication this is never above the cost.
    pub worth: u64,
    /// Its size, or 1.
    pub cost: u64,
}

impl Certificate {
    /// The sum of the prices, over the denominator.
    pub fn total(&self) -> u64 {
        (self.holes.iter()).fold(0, |sum, hole| sum.saturating_add(hole.price))
    }

    /// What any implication is paid. Where the total is what a base costs, each member is paid exactly.
    pub fn payment(&self, kind: Kind, implication: &Implication) -> Payment {
        let is_ruled_out = |&at: &usize| self.holes[at].is_ruled_out_by(kind, implication);
        let holes: Vec<usize> = (0..self.holes.len()).filter(is_ruled_out).collect();
        let cost = self
            .objective
            .measure(kind, std::slice::from_ref(implication));
        Payment {
            worth: (holes.iter()).fold(0, |sum, &at| sum.saturating_add(self.holes[at].price)),
            cost: self.denominator.saturating_mul(cost as u64),
            holes,
        }
    }
}
