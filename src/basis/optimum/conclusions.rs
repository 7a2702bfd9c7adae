//! The conclusions worth trying for one premise, given the numbered holes that contain it.

use rustc_hash::FxHashSet;

use super::closures::Elements;
use crate::context::Set;
use crate::enumeration::Budget;
use crate::run::StopReason;

/// The most conclusions of one length that are listed, times their holes.
const MAX_LAYER_BITS: usize = 2_000_000;

/// The numbers of the holes that lack part of `conclusion`.
pub fn covered(holes: &[(u32, Elements)], conclusion: Elements) -> impl Iterator<Item = u32> {
    let open = (holes.iter()).filter(move |(_, hole)| !conclusion.is_subset(*hole));
    open.map(|&(number, _)| number)
}

/// The single elements of `allowed` that no other one outdoes, each with the places of the holes that lack it.
pub fn best_elements(
    allowed: Elements,
    holes: &[(u32, Elements)],
    budget: &mut Budget,
) -> Result<Vec<(Elements, Set)>, StopReason> {
    let mut best: Vec<(Elements, Set)> = Vec::new();
    let wanted = (holes.iter()).fold(Elements::EMPTY, |all, &(_, hole)| all | (allowed - hole));
    for element in wanted.iter() {
        budget.spend(10 + 3 * holes.len() + 4 * best.len())?;
        let lacking: Set = (0..holes.len())
            .filter(|&at| !holes[at].1.contains(element))
            .collect();
        if !best.iter().any(|(_, other)| lacking.is_subset(other)) {
            best.retain(|(_, other)| !other.is_subset(&lacking));
            best.push((Elements::EMPTY.with(element), lacking));
        }
    }
    Ok(best)
}

/// For each set of holes that a subset of `allowed` covers, a shortest such subset with its length.
///
/// Those longer than `longest` are not listed. All of `allowed` stands in for them, with the least
/// length that they can have, so a cover that uses it gives only a bound.
pub fn conclusions(
    allowed: Elements,
    holes: &[(u32, Elements)],
    longest: usize,
    budget: &mut Budget,
) -> Result<Vec<(Elements, usize)>, StopReason> {
    let singles = best_elements(allowed, holes, budget)?;
    let mut found: Vec<_> = singles.iter().map(|&(single, _)| (single, 1)).collect();
    if singles.len() <= 1 {
        return Ok(found);
    }
    let most = (singles.iter()).fold(Set::new(), |all, (_, some)| &all | some);
    let (mut seen, mut layer) = (FxHashSet::default(), singles.clone());
    let most_kept = MAX_LAYER_BITS / holes.len();
    for length in 2.. {
        let mut longer = Vec::new();
        for (conclusion, some) in &layer {
            budget.spend(singles.len() * (30 + holes.len() / 16))?;
            for (single, more) in &singles {
                let union = some | more;
                if union == most {
                    found.push((*conclusion | *single, length));
                    return Ok(found);
                } else if length <= longest
                    && longer.len() <= most_kept
                    && union != *some
                    && seen.insert(union.clone())
                {
                    longer.push((*conclusion | *single, union));
                }
            }
        }
        if length > longest || longer.len() > most_kept {
            found.push((allowed, length));
            break;
        }
        found.extend(longer.iter().map(|&(conclusion, _)| (conclusion, length)));
        layer = longer;
    }
    Ok(found)
}
