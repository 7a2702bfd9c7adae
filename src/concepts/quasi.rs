//! Relevant quasi-features, found without augmenting the context.
//!
//! Adding an object with A×C creates the features of the sub-context on A×C. Those with modus C are
//! the intents of the slice K_C cut down to A. So A must be quasi-closed in K_C (each such cut is
//! A, closed or empty) and contain no intent whose modus is larger than C. For one condition that
//! is all; for more, the features with a smaller modus are then checked one by one.

use serde::{Deserialize, Serialize};

use crate::context::{Bits, Context, Set, with_width};
use crate::enumeration::{
    Budget, Candidate, Cube, Guide, STEPS_PER_TRIPLE, Trie, by_premise, distinct, intents,
    set_bytes, walk,
};
use crate::run::{Control, Phase, StopReason};

/// Low, because the canonical method can take over and the user is waiting for it.
const MAX_STEPS: u64 = 150_000_000;

/// What a quasi-feature costs later, when it is sorted and tested for being a pseudo-feature.
const STEPS_PER_RESULT: usize = 500;

/// What a slice costs apart from its rows.
const STEPS_PER_SLICE: usize = 200;

/// A relevant quasi-feature `premise × under`, which stands for `premise → closure` under `under`.
#[derive(Clone, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub struct QuasiFeature {
    /// Its attributes.
    pub premise: Set,
    /// Its conditions.
    pub under: Set,
    /// The closure of `premise` in the slice of `under`.
    pub closure: Set,
}

/// The relevant quasi-features with one to `max_under` conditions, by (|under|, under, |premise|, premise).
pub fn quasi_features(
    context: &Context,
    max_under: usize,
    control: &Control,
) -> Result<Vec<QuasiFeature>, StopReason> {
    let [objects, attributes, conditions] = context.shape();
    let max_under = max_under.min(conditions);
    let mut budget = Budget::new(control, Phase::QuasiFeatures, MAX_STEPS);
    let slices = subset_count(conditions, max_under);
    budget.foresee(slices.saturating_mul((objects + STEPS_PER_SLICE) as u64))?;
    budget.foresee(STEPS_PER_TRIPLE as u64 * context.triple_count() as u64)?;
    budget.progress = (0, slices as usize);
    with_width!(attributes, search(context, max_under, &mut budget))
}

/// The number of non-empty subsets with up to `max_len` of `len` items, or a huge number.
fn subset_count(len: usize, max_len: usize) -> u64 {
    let (mut of_size, mut total) = (1u64, 0u64);
    for size in 0..max_len {
        let Some(product) = of_size.checked_mul((len - size) as u64) else {
            return u64::MAX;
        };
        of_size = product / (size as u64 + 1);
        total = total.saturating_add(of_size);
    }
    total
}

/// The non-empty subsets of `items` with up to `max_len` members, by size and then in order.
fn subsets(items: Vec<usize>, max_len: usize) -> impl Iterator<Item = Set> {
    let mut chosen: Vec<usize> = Vec::new();
    std::iter::from_fn(move || {
        let (len, slack) = (chosen.len(), items.len() - chosen.len());
        if let Some(moved) = (0..len).rfind(|&at| chosen[at] < at + slack) {
            let start = chosen[moved] + 1;
            chosen.truncate(moved);
            chosen.extend(start..start + len - moved);
        } else if len < max_len && slack > 0 {
            chosen = (0..=len).collect();
        } else {
            return None;
        }
        Some(chosen.iter().map(|&at| items[at]).collect())
    })
}

fn search<const N: usize>(
    context: &Context,
    max_under: usize,
    budget: &mut Budget,
) -> Result<Vec<QuasiFeature>, StopReason> {
    let cube = Cube::<N>::new(context, [0, 1, 2], budget)?;
    let mut found = Vec::new();
    for under in subsets((0..cube.conditions).collect(), max_under) {
        budget.spend(STEPS_PER_SLICE + 8 * cube.objects)?;
        let rows = cube.slice(&under, budget)?;
        let all = Bits::below(cube.attributes);
        let shared = rows.iter().fold(all, |shared, &row| shared & row);
        let mut guide = QuasiClosed {
            cube: &cube,
            under: &under,
            pseudo_intents: Trie::new(),
            spoilers: Trie::new(),
            extent: Vec::new(),
            found: Vec::new(),
        };
        // An empty cut does not count as a feature, which is the same as ∅ being closed.
        let mut rows = distinct(rows.into_iter().chain([Bits::EMPTY]));
        walk(&mut rows, cube.attributes, &mut guide, budget)?;
        guide.pseudo_intents.release(budget);
        guide.spoilers.release(budget);
        if !shared.is_empty() {
            guide.found.push((Bits::EMPTY, shared));
        }
        found.extend(
            by_premise(guide.found).map(|(premise, closure)| QuasiFeature {
                premise,
                under: under.clone(),
                closure,
            }),
        );
        budget.progress.0 += 1;
    }
    Ok(found)
}

/// Leads a walk through the closed and quasi-closed sets of one slice.
struct QuasiClosed<'a, const N: usize> {
    cube: &'a Cube<N>,
    under: &'a Set,
    pseudo_intents: Trie<N>,
    /// Intents whose modus is larger than `under`. No quasi-feature contains one.
    spoilers: Trie<N>,
    extent: Vec<u64>,
    found: Vec<(Bits<N>, Bits<N>)>,
}

impl<const N: usize> Guide<N> for QuasiClosed<'_, N> {
    fn saturate(
        &mut self,
        candidate: &Candidate<N>,
        budget: &mut Budget,
    ) -> Result<Bits<N>, StopReason> {
        let set = self.pseudo_intents.close(
            candidate.set,
            |conclusion| conclusion != candidate.closure,
            |set| candidate.is_settled_by(set),
        );
        self.pseudo_intents.settle(budget)?;
        Ok(set)
    }

    fn visit(
        &mut self,
        set: Bits<N>,
        closure: Bits<N>,
        budget: &mut Budget,
    ) -> Result<Option<Bits<N>>, StopReason> {
        let spoiled = self.spoilers.any_within(set, |found| !found.is_empty());
        self.spoilers.settle(budget)?;
        if spoiled {
            return Ok(None);
        }
        if set == closure {
            let (cube, extent) = (self.cube, &mut self.extent);
            if set.is_empty() {
                return Ok(Some(set));
            }
            cube.extent(set, self.under, extent, budget)?;
            if cube.is_modus(extent, set, self.under, budget)? {
                return Ok(Some(set));
            }
            self.spoilers.insert(set, set);
            return Ok(None);
        }
        if !self.pseudo_intents.any_within(set, |to| to == closure) {
            self.pseudo_intents.insert(set, closure);
        }
        self.pseudo_intents.settle(budget)?;
        if self.keeps_smaller_modi(set, budget)? {
            budget.spend(STEPS_PER_RESULT)?;
            budget.hold(3, set_bytes(N))?;
            self.found.push((set, closure));
        }
        Ok(Some(set))
    }
}

impl<const N: usize> QuasiClosed<'_, N> {
    /// Whether each feature of the sub-context on `premise × under` that lacks one of its
    /// conditions is a feature of the whole context.
    fn keeps_smaller_modi(
        &mut self,
        premise: Bits<N>,
        budget: &mut Budget,
    ) -> Result<bool, StopReason> {
        let (cube, under, extent) = (self.cube, self.under, &mut self.extent);
        if under.len() == 1 {
            return Ok(true);
        }
        let outside = Bits::below(cube.attributes) - premise;
        for modus in subsets(under.iter().collect(), under.len() - 1) {
            budget.spend(STEPS_PER_SLICE + 8 * cube.objects)?;
            let cuts = cube.slice(&modus, budget)?.into_iter();
            let mut rows = distinct(cuts.map(|row| row & premise).chain([premise]));
            let mut kept = true;
            intents(&mut rows, cube.attributes, budget, &mut |cut, budget| {
                if !kept || cut.is_empty() || !cut.is_subset(premise) {
                    return Ok(kept && cut.is_empty());
                }
                cube.extent(cut, &modus, extent, budget)?;
                budget.spend((cube.conditions + cube.attributes) * (4 + extent.len() / 4))?;
                let further: Set = cube.further_conditions(extent, cut, &modus).collect();
                let is_shared = |m| modus.iter().all(|c| cube.shares(extent, m, c));
                kept = !further.is_disjoint(under)
                    || further.is_empty() && !outside.iter().any(is_shared);
                Ok(kept)
            })?;
            if !kept {
                return Ok(false);
            }
        }
        Ok(true)
    }
}
