//! Close-by-One over a dyadic context: the one search behind concepts, quasi-features and bases.

use super::Budget;
use crate::context::{Bits, Set};
use crate::run::StopReason;

/// A set to be grown to the next one that a [`Guide`] cares about.
#[derive(Clone, Copy)]
pub struct Candidate<const N: usize> {
    pub set: Bits<N>,
    /// Its closure in the context.
    pub closure: Bits<N>,
    /// Attributes that would show it to belong to another branch of the search.
    pub forbidden: Bits<N>,
}

impl<const N: usize> Candidate<N> {
    /// Whether growing beyond `set` can tell nothing new.
    #[inline]
    pub fn is_settled_by(&self, set: Bits<N>) -> bool {
        set.meets(self.forbidden) || set == self.closure
    }
}

/// Chooses the sets of a [`walk`], which are closed under intersection and include all intents.
pub trait Guide<const N: usize> {
    /// The least chosen set around the candidate, or any part of it that settles the candidate.
    fn saturate(
        &mut self,
        candidate: &Candidate<N>,
        budget: &mut Budget,
    ) -> Result<Bits<N>, StopReason>;

    /// Sees a chosen set, after all its chosen subsets. Returns the set, or its closure if nothing
    /// in between is wanted, or `None` if no superset is.
    fn visit(
        &mut self,
        set: Bits<N>,
        closure: Bits<N>,
        budget: &mut Budget,
    ) -> Result<Option<Bits<N>>, StopReason>;

    /// Whether a branch may have something wanted. Its sets lie within `allowed`, and of all the rows
    /// only `rows` can contain them.
    fn is_fertile(&self, _rows: &[Bits<N>], _allowed: Bits<N>) -> bool {
        true
    }
}

/// The cost of a candidate apart from its rows.
const STEPS_PER_CANDIDATE: usize = 16;

struct Frame<const N: usize> {
    set: Bits<N>,
    /// The rows that contain `set` are the first `support` ones.
    support: usize,
    untried: Bits<N>,
    undo_mark: usize,
}

/// Visits the sets that `guide` chooses among `width` attributes, in lectic order. Reorders `rows`.
pub fn walk<const N: usize>(
    rows: &mut [Bits<N>],
    width: usize,
    guide: &mut dyn Guide<N>,
    budget: &mut Budget,
) -> Result<(), StopReason> {
    let all = Bits::below(width);
    budget.spend((rows.len() + width) * N)?;
    let root = Candidate {
        set: Bits::EMPTY,
        closure: rows.iter().fold(all, |shared, &row| shared & row),
        forbidden: Bits::EMPTY,
    };
    let set = guide.saturate(&root, budget)?;
    let Some(set) = guide.visit(set, root.closure, budget)? else {
        return Ok(());
    };
    let mut frames = vec![Frame {
        set,
        support: rows.len(),
        untried: all - set,
        undo_mark: 0,
    }];
    // What each attribute brought with it further up the branch, which it must bring here too.
    let mut brings = vec![Bits::EMPTY; width];
    let mut undo: Vec<(usize, Bits<N>)> = Vec::new();

    while let Some(frame) = frames.last_mut() {
        let Some(added) = frame.untried.pop_last() else {
            for (attribute, brought) in undo.drain(frame.undo_mark..) {
                brings[attribute] = brought;
            }
            frames.pop();
            continue;
        };
        let earlier = Bits::below(added);
        let forbidden = earlier - frame.set;
        if brings[added].meets(forbidden) {
            budget.spend(2 * N)?;
            continue;
        }
        let rows = &mut rows[..frame.support];
        budget.spend((rows.len() + STEPS_PER_CANDIDATE) * N)?;
        let candidate = Candidate {
            set: frame.set.with(added) | brings[added],
            closure: rows.iter().fold(all, |shared, row| {
                shared & row.or_all_unless(row.contains(added))
            }),
            forbidden,
        };
        let mut set = candidate.set;
        if set != candidate.closure {
            set = guide.saturate(&candidate, budget)?;
        }
        let mut next = None;
        if !set.meets(forbidden) {
            next = guide.visit(set, candidate.closure, budget)?;
        }
        undo.push((added, brings[added]));
        brings[added] = next.unwrap_or(set);
        if let Some(set) = next.filter(|set| !set.meets(forbidden)) {
            let untried = all - earlier - set;
            if !untried.is_empty() {
                let support = partition(rows, added);
                if guide.is_fertile(&rows[..support], set | untried) {
                    frames.push(Frame {
                        set,
                        support,
                        untried,
                        undo_mark: undo.len(),
                    });
                }
            }
        }
    }
    Ok(())
}

/// Moves the rows with `attribute` to the front, and counts them.
fn partition<const N: usize>(rows: &mut [Bits<N>], attribute: usize) -> usize {
    let mut count = 0;
    for at in 0..rows.len() {
        let has = rows[at].contains(attribute);
        rows.swap(count, at);
        count += usize::from(has);
    }
    count
}

/// The distinct rows, which have the same closures as all of them.
pub fn distinct<const N: usize>(rows: impl Iterator<Item = Bits<N>>) -> Vec<Bits<N>> {
    let mut seen = rustc_hash::FxHashSet::default();
    rows.filter(|&row| seen.insert(row)).collect()
}

/// What [`intents`] calls. It returns whether the walk is to go on to supersets.
type Visit<'a, const N: usize> =
    &'a mut dyn FnMut(Bits<N>, &mut Budget) -> Result<bool, StopReason>;

/// Visits the intents of `rows`.
pub fn intents<const N: usize>(
    rows: &mut [Bits<N>],
    width: usize,
    budget: &mut Budget,
    visit: Visit<N>,
) -> Result<(), StopReason> {
    walk(rows, width, &mut Intents(visit), budget)
}

struct Intents<'a, const N: usize>(Visit<'a, N>);

impl<const N: usize> Guide<N> for Intents<'_, N> {
    fn saturate(
        &mut self,
        candidate: &Candidate<N>,
        _: &mut Budget,
    ) -> Result<Bits<N>, StopReason> {
        Ok(candidate.closure)
    }

    fn visit(
        &mut self,
        intent: Bits<N>,
        _: Bits<N>,
        budget: &mut Budget,
    ) -> Result<Option<Bits<N>>, StopReason> {
        Ok(self.0(intent, budget)?.then_some(intent))
    }
}

/// Pairs found in lectic order of their first sets, sorted by that set's size and then as `Set`s are.
pub fn by_premise<const N: usize>(
    mut pairs: Vec<(Bits<N>, Bits<N>)>,
) -> impl Iterator<Item = (Set, Set)> {
    // Among sets of one size, the lectic order is the reverse of the dictionary's.
    pairs.reverse();
    pairs.sort_by_cached_key(|(premise, _)| premise.len());
    pairs.into_iter().map(|(a, b)| (a.to_set(), b.to_set()))
}
