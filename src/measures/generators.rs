//! The least products within a concept that already pick out its extent.

use crate::concepts::{Concept, Product};
use crate::context::{Context, Set};

/// Nobody reads more for one concept.
const MOST_GENERATORS: usize = 1000;

/// The generators, the smaller ones first, and whether they are all.
pub(super) fn generators(
    context: &Context,
    columns: &[Set],
    concept: &Concept,
    steps: usize,
) -> (Vec<Product>, bool) {
    // Every subset of one side is tried, so that is the shorter side.
    let is_exchanged = concept.intent.len() < concept.modus.len();
    let mut sides = [&concept.intent, &concept.modus].map(|side| side.iter().collect::<Vec<_>>());
    if is_exchanged {
        sides.reverse();
    }
    let [inner, outer] = sides;
    let mut search = Search {
        column: &|inner, outer| match is_exchanged {
            true => &columns[context.pair(outer, inner)],
            false => &columns[context.pair(inner, outer)],
        },
        inner,
        strangers: &Set::full(context.shape()[0]) - &concept.extent,
        steps,
        found: Vec::new(),
    };
    let is_whole =
        (1..=outer.len()).all(|size| search.under_subsets(&Set::new(), &outer, size).is_some());
    let mut found = search.found;
    if is_exchanged {
        found.iter_mut().for_each(|(a, b)| std::mem::swap(a, b));
    }
    found.sort_by_cached_key(|(a, b)| (a.len() + b.len(), b.clone(), a.clone()));
    (found, is_whole)
}

/// Its methods return `None` once a limit is reached.
struct Search<'a, 'c> {
    column: &'a dyn Fn(usize, usize) -> &'c Set,
    inner: Vec<usize>,
    /// The objects outside the extent. A generator shuts them all out.
    strangers: Set,
    steps: usize,
    found: Vec<Product>,
}

impl Search<'_, '_> {
    fn spend(&mut self, sets: usize) -> Option<()> {
        self.steps = (self.steps).checked_sub(sets * (1 + self.strangers.words().len() / 8))?;
        Some(())
    }

    /// The strangers that have all of `inner` under all of `outer`.
    fn let_in(&self, inner: &Set, outer: &Set) -> Set {
        let pairs = outer.iter().flat_map(|c| inner.iter().map(move |m| (m, c)));
        pairs.fold(self.strangers.clone(), |left, (m, c)| {
            &left & (self.column)(m, c)
        })
    }

    fn under_subsets(&mut self, chosen: &Set, rest: &[usize], more: usize) -> Option<()> {
        if more > 0 {
            return (0..=rest.len() - more).try_for_each(|at| {
                self.under_subsets(&chosen.with(rest[at]), &rest[at + 1..], more - 1)
            });
        }
        self.spend(self.inner.len() * chosen.len())?;
        let candidate = |&m: &usize| (m, self.let_in(&Set::single(m), chosen));
        let candidates: Vec<(usize, Set)> = self.inner.iter().map(candidate).collect();
        let left = self.strangers.clone();
        if !(candidates.iter())
            .fold(left.clone(), |left, (_, own)| &left & own)
            .is_empty()
        {
            return Some(());
        }
        self.grow(
            &Set::new(),
            chosen,
            &left,
            &[],
            &candidates.iter().collect::<Vec<_>>(),
        )
    }

    /// `left` are the strangers that `set` lets in. `alone` has, for each member, those that it alone shuts out.
    fn grow(
        &mut self,
        set: &Set,
        outer: &Set,
        left: &Set,
        alone: &[Set],
        candidates: &[&(usize, Set)],
    ) -> Option<()> {
        if left.is_empty() && !set.is_empty() {
            self.spend(set.len() * outer.len() * outer.len())?;
            let is_needed = |c| outer.len() == 1 || !self.let_in(set, &outer.without(c)).is_empty();
            if outer.iter().all(is_needed) {
                (self.found.len() < MOST_GENERATORS).then_some(())?;
                self.found.push((set.clone(), outer.clone()));
            }
            return Some(());
        }
        let stranger = left.iter().next();
        let (shutting, mut later): (Vec<_>, Vec<_>) = (candidates.iter().copied())
            .partition(|(_, own)| stranger.is_none_or(|stranger| !own.contains(stranger)));
        for candidate @ (member, own) in shutting {
            self.spend(alone.len() + 4)?;
            let mut alone: Vec<Set> = alone.iter().map(|earlier| earlier & own).collect();
            if !alone.iter().any(Set::is_empty) {
                alone.push(left - own);
                self.grow(&set.with(*member), outer, &(left & own), &alone, &later)?;
            }
            later.push(candidate);
        }
        Some(())
    }
}
