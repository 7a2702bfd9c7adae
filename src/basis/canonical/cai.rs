//! The canonical base of CAI, which after an edit is recomputed for the changed slices only.

use rustc_hash::FxHashMap;

use super::slice::{budget, hold, slice_base};
use crate::context::{Bits, Context, Set, with_width};
use crate::enumeration::{Budget, distinct};
use crate::logic::Implication;
use crate::run::{Control, StopReason};

/// The words of slices and bases that a cache keeps: 32 MB.
const MAX_CACHED_WORDS: usize = 4 << 20;

/// The slices of the previous call to [`canonical_cai`], with their bases.
#[derive(Debug, Default)]
pub struct SliceCache {
    attributes: usize,
    /// From a slice's sorted distinct rows to its premises and closures in turn, all as bare words.
    bases: FxHashMap<Vec<u64>, Vec<u64>>,
    reused: usize,
    steps: u64,
}

impl SliceCache {
    /// How many slices the last call did not have to compute.
    pub fn reused(&self) -> usize {
        self.reused
    }

    /// How many steps the last call took.
    pub(crate) fn steps(&self) -> usize {
        self.steps.try_into().unwrap_or(usize::MAX)
    }
}

/// The Duquenne–Guigues base of each condition's slice in turn. A conclusion is the whole closure.
pub fn canonical_cai(
    context: &Context,
    cache: &mut SliceCache,
    control: &Control,
) -> Result<Vec<Implication>, StopReason> {
    let attributes = context.shape()[1];
    if cache.attributes != attributes {
        cache.bases.clear();
    }
    (cache.attributes, cache.reused) = (attributes, 0);
    with_width!(attributes, search(context, cache, &mut budget(control)))
}

fn search<const N: usize>(
    context: &Context,
    cache: &mut SliceCache,
    budget: &mut Budget,
) -> Result<Vec<Implication>, StopReason> {
    let [objects, attributes, conditions] = context.shape();
    let mut previous = std::mem::take(&mut cache.bases);
    let (mut base, mut cached_words) = (Vec::new(), 0);
    for condition in 0..conditions {
        budget.progress = (condition, conditions);
        budget.spend(objects * (16 + N))?;
        let (under, start) = (Set::single(condition), base.len());
        let mut rows = distinct((0..objects).map(|g| Bits::<N>::of(&context.cell(g, condition))));
        rows.sort_unstable();
        let key: Vec<u64> = rows.iter().flat_map(|row| row.words()).collect();
        let known = previous.remove(&key);
        if let Some(words) = known.as_ref().or_else(|| cache.bases.get(&key)) {
            hold::<N>(words.len() / (2 * N), &under, budget)?;
            base.extend(words.chunks(2 * N).map(|pair| {
                let (premise, closure) = (Set::from_words(&pair[..N]), Set::from_words(&pair[N..]));
                Implication::new(premise, closure, under.clone())
            }));
            cache.reused += 1;
        } else {
            base.extend(slice_base(rows, attributes, &under, None, budget)?);
        }
        cached_words += key.len() + 2 * N * (base.len() - start);
        if cached_words <= MAX_CACHED_WORDS {
            let words = known.unwrap_or_else(|| packed::<N>(&base[start..]));
            cache.bases.insert(key, words);
        }
    }
    cache.steps = budget.steps();
    Ok(base)
}

fn packed<const N: usize>(base: &[Implication]) -> Vec<u64> {
    let mut words = Vec::with_capacity(2 * N * base.len());
    for set in base.iter().flat_map(|i| [&i.premise, &i.conclusion]) {
        words.extend(Bits::<N>::of(set).words());
    }
    words
}
