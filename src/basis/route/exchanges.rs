//! Cuts the difference between two equivalent sets into small exchanges that each save something.

use rustc_hash::{FxHashMap, FxHashSet};

use crate::basis::Objective;
use crate::context::Set;
use crate::logic::{Implication, Supposing, Theory, support};

/// Makes the measure that is minimised outweigh the one that breaks ties.
const WEIGHT: i64 = 1 << 24;
/// In a larger exchange, nothing is tried to see whether it could be left out.
const MOST_THINNED: usize = 24;
/// How many old implications are compared as the beginning of an exchange.
const MOST_SEEDS: usize = 64;

/// Members of a set, and what can stand in their place.
#[derive(Clone, Debug, Default)]
pub(super) struct Exchange {
    pub old: Vec<Implication>,
    pub new: Vec<Implication>,
}

/// A member that the target lacks.
struct Old {
    implication: Implication,
    cost: i64,
    /// The new implications in one derivation of it from the target.
    needs: Set,
}

pub(super) struct Exchanges {
    old: Vec<Old>,
    new: Vec<(Implication, i64)>,
    /// For each new implication, the old ones that need it.
    users: Vec<Vec<usize>>,
    /// The old ones that have gone, or that stay for good.
    settled: Set,
    /// The new ones that have come.
    made: Set,
}

impl Exchanges {
    pub fn new(theory: &Theory, target: &[Implication], objective: Objective) -> Self {
        let cost = |one: &Implication| {
            let size = theory.kind().size([one]) as i64;
            match objective {
                Objective::Size => size * WEIGHT + 1,
                Objective::Count => WEIGHT + size,
            }
        };
        let mut new: Vec<&Implication> = (target.iter())
            .filter(|one| theory.find(one).is_none())
            .collect();
        new.sort();
        let numbers: FxHashMap<&Implication, usize> = new.iter().copied().zip(0..).collect();
        let wanted: FxHashSet<&Implication> = target.iter().collect();
        let goal = Theory::new(theory.kind(), theory.elements(), target);
        let old: Vec<Old> = (theory.members())
            .filter(|(_, member)| !wanted.contains(member))
            .filter_map(|(_, member)| {
                let cited = support(&goal, &[], &[], member)?;
                Some(Old {
                    implication: member.clone(),
                    cost: cost(member),
                    needs: (cited.iter().filter_map(|one| numbers.get(one).copied())).collect(),
                })
            })
            .collect();
        let mut users = vec![Vec::new(); new.len()];
        for (user, old) in old.iter().enumerate() {
            old.needs.iter().for_each(|need| users[need].push(user));
        }
        Self {
            old,
            new: new
                .into_iter()
                .map(|one| (one.clone(), cost(one)))
                .collect(),
            users,
            settled: Set::new(),
            made: Set::new(),
        }
    }

    pub fn progress(&self) -> (usize, usize) {
        (self.settled.len(), self.old.len())
    }

    /// The next exchange for `theory`, which has made all earlier ones.
    pub fn next(&mut self, theory: &Theory) -> Option<Exchange> {
        let mut coming = self.paying_group()?;
        let mut going = self.freed(&coming);
        if coming.len() <= MOST_THINNED {
            for spare in coming.clone().iter() {
                let fewer = coming.without(spare);
                let still_going = self.replaceable(theory, &going, &fewer);
                if self.saving(&still_going, &fewer) >= self.saving(&going, &coming) {
                    (going, coming) = (still_going, fewer);
                }
            }
        }
        self.settled |= &going;
        self.made |= &coming;
        Some(Exchange {
            old: (going.iter().map(|old| self.old[old].implication.clone())).collect(),
            new: coming.iter().map(|new| self.new[new].0.clone()).collect(),
        })
    }

    /// Few new implications that together free more than they cost, if there are any.
    fn paying_group(&mut self) -> Option<Set> {
        let mut group = Set::new();
        while self.saving(&self.freed(&group), &group) <= 0 {
            group = if group.is_empty() {
                let open = (0..self.old.len()).filter(|&old| !self.settled.contains(old));
                self.best_widening(&group, open.take(MOST_SEEDS))?
            } else if let Some(wider) = self.best_widening(&group, self.users_of(&group)) {
                wider
            } else {
                // Nothing else needs these, and they gain nothing: the old ones stay.
                self.settled |= &self.freed(&group);
                Set::new()
            };
        }
        Some(group)
    }

    /// `group` with what one of `olds` needs: the least that pays, or else what comes nearest.
    fn best_widening(&self, group: &Set, olds: impl Iterator<Item = usize>) -> Option<Set> {
        olds.map(|old| group | &(&self.old[old].needs - &self.made))
            .filter(|wider| wider != group)
            .min_by_key(|wider| {
                let freed = self.satisfied(self.users_of(wider), wider);
                match self.saving(&freed, wider) {
                    saving @ 1.. => (0, wider.len(), -saving),
                    saving => (1, 0, -saving),
                }
            })
    }

    fn users_of(&self, group: &Set) -> impl Iterator<Item = usize> {
        (group.iter().flat_map(|new| &self.users[new]))
            .copied()
            .filter(|&old| !self.settled.contains(old))
    }

    /// The old implications that can go once `group` has come.
    fn freed(&self, group: &Set) -> Set {
        let open = (0..self.old.len()).filter(|&old| !self.settled.contains(old));
        self.satisfied(open, group)
    }

    fn satisfied(&self, olds: impl Iterator<Item = usize>, group: &Set) -> Set {
        let present = &self.made | group;
        olds.filter(|&old| self.old[old].needs.is_subset(&present))
            .collect()
    }

    /// Those of `candidates` that can go with the help of `group` and of all that stays.
    fn replaceable(&self, theory: &Theory, candidates: &Set, group: &Set) -> Set {
        let with: Vec<Implication> = group.iter().map(|new| self.new[new].0.clone()).collect();
        let (mut going, mut without) = (Set::new(), Vec::new());
        for old in candidates.iter() {
            let implication = &self.old[old].implication;
            let earlier = without.len();
            without.extend(theory.find(implication));
            let supposing = Supposing {
                without: &without,
                with: &with,
            };
            if theory.would_derive(implication, supposing) {
                going.insert(old);
            } else {
                without.truncate(earlier);
            }
        }
        going
    }

    fn saving(&self, going: &Set, coming: &Set) -> i64 {
        let freed: i64 = going.iter().map(|old| self.old[old].cost).sum();
        freed - coming.iter().map(|new| self.new[new].1).sum::<i64>()
    }
}
