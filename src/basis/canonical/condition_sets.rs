//! The sets of conditions under which the canonical BCAI base can have an implication.
//!
//! Such a set C is, for some A → m and some c, a least valid set containing c. Leaving out any other
//! condition d then makes A → m invalid, so it changes the slice. Hence at most one condition of C
//! is idle (leaves the slice as it is). An idle condition stays idle in every superset, so the search
//! goes up level by level from the sets that pass.

use rustc_hash::FxHashSet;

use crate::context::{Bits, Context, Set, with_width};
use crate::enumeration::{Budget, Cube};
use crate::run::{Control, StopReason};

/// The most sets of conditions, for a small table.
const MAX_SETS: usize = 20_000;

/// The most words in all their slices together, for a large table.
const MAX_WORDS: usize = 1 << 26;

/// The sets found for every size up to `cap`, by size and then in order.
pub struct ConditionSets {
    pub sets: Vec<Set>,
    pub cap: usize,
}

/// The most sets that may be tried on this table.
pub fn set_limit(context: &Context) -> usize {
    let [objects, attributes, _] = context.shape();
    (MAX_WORDS / (objects * attributes.div_ceil(64)).max(1)).min(MAX_SETS)
}

/// Whether the shape alone shows that pairs of conditions are too many. All of them are always tried.
pub fn has_too_many_pairs(context: &Context) -> bool {
    let conditions = context.shape()[2];
    conditions * (conditions + 1) / 2 > set_limit(context)
}

/// The largest `max_under` that `canonical_bcai` does not refuse at once.
/// It is the number of conditions where the whole base is within reach.
pub fn largest_cap(context: &Context) -> usize {
    fn search<const N: usize>(context: &Context) -> Result<usize, StopReason> {
        let control = Control::unlimited();
        let mut budget = super::slice::budget(&control);
        let cube = Cube::<N>::new(context, [0, 1, 2], &mut budget)?;
        Ok(condition_sets(&cube, usize::MAX, set_limit(context), &mut budget)?.cap)
    }
    let [_, attributes, conditions] = context.shape();
    if conditions <= set_limit(context).ilog2() as usize {
        conditions
    } else if has_too_many_pairs(context) {
        1
    } else {
        with_width!(attributes, search(context)).unwrap_or(1)
    }
}

pub fn condition_sets<const N: usize>(
    cube: &Cube<N>,
    max_under: usize,
    limit: usize,
    budget: &mut Budget,
) -> Result<ConditionSets, StopReason> {
    let mut sets: Vec<Set> = (0..cube.conditions).map(Set::single).collect();
    let (mut level_start, mut tried) = (0, sets.len());
    let mut cap = max_under.min(cube.conditions);
    for size in 2..=cap {
        let Some(level) = extensions(&sets[level_start..], limit.saturating_sub(tried)) else {
            cap = size - 1;
            break;
        };
        (level_start, tried) = (sets.len(), tried + level.len());
        for under in level {
            if is_lean(cube, &under, budget)? {
                sets.push(under);
            }
        }
    }
    Ok(ConditionSets { sets, cap })
}

/// The sets one larger all of whose subsets are in the sorted `level`, unless there are over `room`.
fn extensions(level: &[Set], room: usize) -> Option<Vec<Set>> {
    let known: FxHashSet<&Set> = level.iter().collect();
    let stem = |set: &Set| set.without(set.iter().last().unwrap_or(0));
    let mut larger = Vec::new();
    for siblings in level.chunk_by(|a, b| stem(a) == stem(b)) {
        for (at, first) in siblings.iter().enumerate() {
            for union in siblings[at + 1..].iter().map(|second| first | second) {
                if union.iter().all(|c| known.contains(&union.without(c))) {
                    if larger.len() == room {
                        return None;
                    }
                    larger.push(union);
                }
            }
        }
    }
    Some(larger)
}

/// Whether at most one condition of `under` is idle.
fn is_lean<const N: usize>(
    cube: &Cube<N>,
    under: &Set,
    budget: &mut Budget,
) -> Result<bool, StopReason> {
    let layers: Vec<&[Bits<N>]> = under.iter().map(|c| cube.layer(c)).collect();
    let all = Bits::below(cube.attributes);
    let mut idle = layers.clone();
    for g in 0..cube.objects {
        budget.spend(3 * N * layers.len())?;
        let (mut lacked, mut lacked_twice) = (Bits::EMPTY, Bits::EMPTY);
        for layer in &layers {
            lacked_twice |= lacked - layer[g];
            lacked |= all - layer[g];
        }
        idle.retain(|layer| (lacked - lacked_twice).is_subset(layer[g]));
        if idle.len() <= 1 {
            return Ok(true);
        }
    }
    Ok(false)
}
