//! A closure round by round, as one does it by hand.

use serde::{Deserialize, Serialize};

use super::Theory;
use crate::context::Set;

/// What adds to a set in one round.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Firing {
    /// The member with this index, whose premise is there.
    Member(usize),
    /// Conditional composition, of what follows under each of these smaller sets of conditions.
    Composition(Vec<Set>),
}

/// One round of a closure.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Round {
    /// What fires.
    pub by: Firing,
    /// What is new.
    pub added: Set,
    /// The set after the round.
    pub set: Set,
}

/// The closure of a premise under one condition, or for Biedermann kinds under a set of them.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Closure {
    /// The conditions.
    pub under: Set,
    /// Each adds something.
    pub rounds: Vec<Round>,
    /// Where it stops.
    pub set: Set,
}

impl Theory {
    /// The rounds that could come next from `set`: members in their order, and then compositions.
    pub fn next_rounds(&self, set: &Set, level: &Set) -> impl Iterator<Item = Round> {
        let round = move |by, more: &Set| Round {
            by,
            added: more - set,
            set: more | set,
        };
        let mut members = Vec::new();
        self.violated_on(level, set, &mut members);
        members.sort_unstable();
        let firing = (members.into_iter()).filter_map(move |member| {
            Some(round(Firing::Member(member), &self.get(member)?.conclusion))
        });
        let composed = (level.len() > 1)
            .then_some(())
            .into_iter()
            .flat_map(move |()| Vec::from_iter((&self.composed(set, level) - set).iter()));
        firing.chain(composed.map(move |element| {
            let mut parts = self.covering(set, level, element);
            parts.sort();
            parts.dedup();
            parts.retain(|part| !part.is_empty());
            round(Firing::Composition(parts), &Set::single(element))
        }))
    }

    pub fn closure_in_rounds(&self, premise: &Set, level: Set) -> Closure {
        let first = |set: &Set| self.next_rounds(set, &level).next();
        let rounds: Vec<Round> =
            std::iter::successors(first(premise), |last| first(&last.set)).collect();
        Closure {
            set: rounds.last().map_or(premise, |last| &last.set).clone(),
            under: level,
            rounds,
        }
    }
}
