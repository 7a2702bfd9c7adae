//! Stability: the chance that a concept survives if each of its objects is kept on the toss of a coin.
//!
//! It survives if the kept objects still keep every other attribute and condition out. So they must
//! meet each of some sets, and counting the ways to do that is #P-hard.

use rustc_hash::FxHashMap;
use serde::{Deserialize, Serialize};

use crate::concepts::Concept;
use crate::context::{Context, Set};

/// Missing a set of more objects than this is too unlikely to show in an `f64`.
const NEGLIGIBLE: usize = 80;

/// A chance, between two bounds. They are equal where the count was finished.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Stability {
    /// The lower bound.
    pub least: f64,
    /// The upper bound.
    pub most: f64,
}

impl Stability {
    /// The chance, if the bounds meet.
    pub fn exact(self) -> Option<f64> {
        (self.least == self.most).then_some(self.least)
    }
}

pub(super) fn stability(context: &Context, concept: &Concept, mut steps: usize) -> Stability {
    let (mut most, mut uncounted) = (1.0, 1.0);
    for group in independent_groups(blockers(context, concept)) {
        // By inclusion and exclusion: each union of missed sets, with its coefficient.
        let mut terms: FxHashMap<Set, f64> = [(Set::new(), 1.0)].into_iter().collect();
        for set in &group {
            let Some(left) = steps.checked_sub(terms.len()) else {
                // By Harris's inequality, meeting one set never makes meeting another less likely.
                uncounted *= 1.0 - chance_to_miss(set);
                continue;
            };
            steps = left;
            let more: Vec<(Set, f64)> = terms
                .iter()
                .map(|(union, &factor)| (union | set, factor))
                .collect();
            for (union, factor) in more {
                *terms.entry(union).or_default() -= factor;
            }
            terms.retain(|_, factor| *factor != 0.0);
        }
        let chance: f64 = terms
            .iter()
            .map(|(union, factor)| factor * chance_to_miss(union))
            .sum();
        most *= chance.clamp(0.0, 1.0);
    }
    Stability {
        least: most * uncounted,
        most,
    }
}

fn chance_to_miss(objects: &Set) -> f64 {
    0.5_f64.powi(objects.len() as i32)
}

/// For each name outside the concept, the places in the extent of the objects that keep it out.
/// Only the least of these sets matter. The smaller ones come first.
fn blockers(context: &Context, concept: &Concept) -> Vec<Set> {
    let [_, attributes, conditions] = context.shape();
    let outside = [
        &Set::full(attributes) - &concept.intent,
        &Set::full(conditions) - &concept.modus,
    ];
    let mut by_attribute = vec![Set::new(); attributes];
    let mut by_condition = vec![Set::new(); conditions];
    for (place, object) in concept.extent.iter().enumerate() {
        let lacking = &outside[0] - &context.slice_row(object, &concept.modus);
        lacking.iter().for_each(|m| by_attribute[m].insert(place));
        for c in outside[1].iter() {
            if !concept.intent.is_subset(&context.cell(object, c)) {
                by_condition[c].insert(place);
            }
        }
    }
    let mut all: Vec<Set> = by_attribute.into_iter().chain(by_condition).collect();
    all.retain(|set| (1..=NEGLIGIBLE).contains(&set.len()));
    all.sort_by_cached_key(Set::len);
    let mut least: Vec<Set> = Vec::new();
    for set in all {
        if !least.iter().any(|smaller| smaller.is_subset(&set)) {
            least.push(set);
        }
    }
    least
}

/// Groups that share no object, so that their chances multiply.
fn independent_groups(sets: Vec<Set>) -> Vec<Vec<Set>> {
    let mut groups: Vec<(Set, Vec<Set>)> = Vec::new();
    for set in sets {
        let mut joined = (set.clone(), vec![set.clone()]);
        for (objects, members) in groups.extract_if(.., |group| !group.0.is_disjoint(&set)) {
            joined.0 |= &objects;
            joined.1.extend(members);
        }
        groups.push(joined);
    }
    let sorted = |(_, mut members): (Set, Vec<Set>)| {
        members.sort_by_cached_key(Set::len);
        members
    };
    groups.into_iter().map(sorted).collect()
}
