//! Names that can go without changing how the concepts hang together.

use rustc_hash::FxHashMap;
use serde::{Deserialize, Serialize};

use crate::context::{Context, Dimension, Set};
use crate::enumeration::Budget;
use crate::run::{Control, Phase, StopReason};

/// A few seconds. Every two distinct slices are compared.
const MOST_STEPS: u64 = 4_000_000_000;

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Needless {
    /// Its slice is that of this earlier name.
    Duplicate(usize),
    /// Its slice is what the slices of these names share. With none, it is full.
    Reducible(Set),
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct NeedlessName {
    pub side: Dimension,
    pub index: usize,
    pub why: Needless,
}

pub fn needless_names(
    context: &Context,
    control: &Control,
) -> Result<Vec<NeedlessName>, StopReason> {
    let (shape, mut found) = (context.shape(), Vec::new());
    let mut budget = Budget::new(control, Phase::Needless, MOST_STEPS);
    for side in Dimension::ALL {
        let [own, first, second] = [0, 1, 2].map(|turn| (side as usize + turn) % 3);
        let mut slices = vec![Set::new(); shape[own]];
        for triple in context.triples() {
            slices[triple[own]].insert(triple[first] * shape[second] + triple[second]);
        }
        let mut earliest: FxHashMap<&Set, usize> = FxHashMap::default();
        let originals: Vec<usize> = (slices.iter().enumerate())
            .map(|(index, slice)| *earliest.entry(slice).or_insert(index))
            .collect();
        let mut distinct: Vec<usize> = earliest.into_values().collect();
        // The nearest supersets come first, so that few are named as the reason.
        distinct.sort_by_cached_key(|&index| (slices[index].len(), index));
        let full = Set::full(shape[first] * shape[second]);
        let row_steps = distinct.len() * (4 + full.words().len() / 8);
        budget.foresee(distinct.len() as u64 * row_steps as u64)?;
        for (index, &original) in originals.iter().enumerate() {
            let why = if original == index {
                budget.spend(row_steps)?;
                let others = distinct.iter().filter(|&&other| other != index);
                meeting_in(
                    &slices[index],
                    &full,
                    others.map(|&other| (other, &slices[other])),
                )
                .map(Needless::Reducible)
            } else {
                Some(Needless::Duplicate(original))
            };
            found.extend(why.map(|why| NeedlessName { side, index, why }));
        }
    }
    Ok(found)
}

/// Some of `others` whose intersection is `slice`.
fn meeting_in<'a>(
    slice: &Set,
    full: &Set,
    others: impl Iterator<Item = (usize, &'a Set)>,
) -> Option<Set> {
    let (mut shared, mut used) = (full.clone(), Set::new());
    for (other, own) in others {
        if slice.is_subset(own) && !shared.is_subset(own) {
            shared = &shared & own;
            used.insert(other);
        }
    }
    (shared == *slice).then_some(used)
}

pub fn without_needless<'a>(
    context: &Context,
    names: impl IntoIterator<Item = &'a NeedlessName>,
) -> Context {
    let mut gone: [Set; 3] = Default::default();
    names
        .into_iter()
        .for_each(|name| gone[name.side as usize].insert(name.index));
    (Dimension::ALL.into_iter()).fold(context.clone(), |table, side| {
        table.without(side, &gone[side as usize])
    })
}
