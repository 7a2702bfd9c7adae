//! The baseline for quasi-features: the paper's definition, applied to one candidate after another.
//! It lists concepts with the engine's own search, so the ratio measures the method alone.

use std::collections::HashSet;

use tribase::concepts::concepts;
use tribase::context::{Context, Set};
use tribase::run::Control;

use crate::Outcome;

fn features(context: &Context) -> Outcome<HashSet<(Set, Set)>> {
    let all = concepts(context, &Control::unlimited())?.into_iter();
    Ok(all
        .map(|concept| (concept.intent, concept.modus))
        .filter(|(intent, modus)| !intent.is_empty() && !modus.is_empty())
        .collect())
}

/// The relevant unit quasi-features. Only relevant candidates are tested, which favours the baseline.
pub fn unit_quasi_features(context: &Context) -> Outcome<HashSet<(Set, Set)>> {
    let [_, attributes, conditions] = context.shape();
    let (old, mut found) = (features(context)?, HashSet::new());
    for under in (0..conditions).map(Set::single) {
        for premise in (0..1 << attributes).map(|mask| Set::from_words(&[mask])) {
            if context.closure(&premise, &under) == premise {
                continue;
            }
            let new = features(&context.augmented(&context.product(&premise, &under))?)?;
            if premise.is_empty() || new.difference(&old).count() == 1 {
                found.insert((premise, under.clone()));
            }
        }
    }
    Ok(found)
}
