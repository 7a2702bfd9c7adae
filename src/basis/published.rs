//! The paper's construction: pseudo-features from quasi-features, and what they miss.

use std::cmp::Reverse;

use crate::concepts::QuasiFeature;
use crate::enumeration::Budget;
use crate::logic::{Implication, Kind, Supposing, Theory};
use crate::run::{Control, Phase, StopReason};

/// About ten seconds.
const MAX_STEPS: u64 = 10_000_000_000;

/// The stages of the published method, before any simplification.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Construction {
    /// Each relevant quasi-feature A×C, as the implication from A to its closure under C.
    pub quasi_features: Vec<Implication>,
    /// For each of them, whether it is a pseudo-feature.
    pub is_pseudo: Vec<bool>,
    /// The members of the canonical base that the pseudo-features do not derive.
    pub missing: Vec<Implication>,
}

impl Construction {
    pub(super) fn new(
        kind: Kind,
        elements: usize,
        found: Vec<QuasiFeature>,
        canonical: &[Implication],
        control: &Control,
    ) -> Result<Self, StopReason> {
        let quasi_features: Vec<Implication> = found
            .into_iter()
            .map(|found| Implication::new(found.premise, found.closure, found.under))
            .collect();
        let mut theory = Theory::new(kind, elements, &quasi_features);
        let mut order: Vec<usize> = (0..quasi_features.len()).collect();
        order.sort_by_key(|&i| {
            Reverse((
                quasi_features[i].under.len(),
                quasi_features[i].premise.len(),
            ))
        });
        let mut budget = Budget::new(control, Phase::PseudoFeatures, MAX_STEPS);
        for (done, &member) in order.iter().enumerate() {
            budget.progress = (done, order.len());
            budget.spend(theory.take_steps())?;
            if theory.would_derive(&quasi_features[member], Supposing::without(&[member])) {
                theory.remove_redundant(member);
            }
        }
        budget.phase = Phase::Missing;
        let mut missing = Vec::new();
        for (done, valid) in canonical.iter().enumerate() {
            budget.progress = (done, canonical.len());
            budget.spend(theory.take_steps())?;
            if !theory.derives(valid) {
                missing.push(valid.proper());
            }
        }
        let is_pseudo = (0..quasi_features.len())
            .map(|member| theory.get(member).is_some())
            .collect();
        Ok(Self {
            quasi_features,
            is_pseudo,
            missing,
        })
    }

    /// The implications of the pseudo-features, in the order of the quasi-features.
    pub fn pseudo_features(&self) -> Vec<Implication> {
        let all = self.quasi_features.iter().zip(&self.is_pseudo);
        all.filter(|(_, is_pseudo)| **is_pseudo)
            .map(|(implication, _)| implication.clone())
            .collect()
    }
}
