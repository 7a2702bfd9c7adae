//! Brute force from the definitions. It reads a context through `has` alone.

use std::collections::HashMap;

use tribase::context::{Context, Set};
use tribase::logic::{Implication, Kind};

pub fn subsets(len: usize) -> impl Iterator<Item = Set> {
    (0..1u32 << len).map(move |mask| (0..len).filter(|i| mask >> i & 1 == 1).collect())
}

/// Whether the object has every element under every member of `under`.
pub fn has_all(context: &Context, kind: Kind, object: usize, elements: &Set, under: &Set) -> bool {
    let attributes = context.shape()[1];
    under.iter().all(|c| {
        elements.iter().all(|m| match kind {
            Kind::Cai | Kind::Bcai => context.has([object, m, c]),
            Kind::Aci | Kind::Baci => context.has([object, c, m]),
            Kind::Axci => context.has([object, m % attributes, m / attributes]),
        })
    })
}

pub fn is_valid(context: &Context, kind: Kind, implication: &Implication) -> bool {
    let Implication {
        premise,
        conclusion,
        under,
    } = implication;
    let holds = |under: &Set| {
        (0..context.shape()[0]).all(|g| {
            !has_all(context, kind, g, premise, under)
                || has_all(context, kind, g, conclusion, under)
        })
    };
    if kind.is_biedermann() {
        holds(under)
    } else {
        under.iter().all(|c| holds(&Set::single(c)))
    }
}

/// For every premise and non-empty set of conditions, the largest valid implication.
pub fn strongest_valid(context: &Context, kind: Kind) -> Vec<Implication> {
    let (elements, conditions) = kind.universe(context);
    let mut all = Vec::new();
    for under in subsets(conditions).skip(1) {
        for premise in subsets(elements) {
            let to = |conclusion| Implication::new(premise.clone(), conclusion, under.clone());
            all.push(to((0..elements)
                .filter(|&m| is_valid(context, kind, &to(Set::single(m))))
                .collect()));
        }
    }
    all
}

/// What the rules derive from a set of implications.
pub struct Deriver<'a> {
    kind: Kind,
    base: &'a [Implication],
    known: HashMap<(Set, Set), Set>,
}

impl<'a> Deriver<'a> {
    pub fn new(kind: Kind, base: &'a [Implication]) -> Self {
        Self {
            kind,
            base,
            known: HashMap::new(),
        }
    }

    pub fn derives(&mut self, goal: &Implication) -> bool {
        if self.kind.is_biedermann() {
            return goal.under.is_empty()
                || goal
                    .conclusion
                    .is_subset(&self.closure(&goal.premise, &goal.under));
        }
        goal.under.iter().all(|c| {
            goal.conclusion
                .is_subset(&self.closure(&goal.premise, &Set::single(c)))
        })
    }

    pub fn derives_all(&mut self, goals: &[Implication]) -> bool {
        goals.iter().all(|goal| self.derives(goal))
    }

    fn closure(&mut self, set: &Set, under: &Set) -> Set {
        if let Some(known) = self.known.get(&(set.clone(), under.clone())) {
            return known.clone();
        }
        let mut grown = set.clone();
        for member in self.base {
            let applies = if self.kind.is_biedermann() {
                member.under == *under
            } else {
                under.is_subset(&member.under)
            };
            if applies && member.premise.is_subset(set) {
                grown |= &member.conclusion;
            }
        }
        let members: Vec<usize> = under.iter().collect();
        let mut covers: HashMap<usize, Set> = HashMap::new();
        for picked in
            subsets(members.len()).filter(|picked| (1..members.len()).contains(&picked.len()))
        {
            let lower: Set = picked.iter().map(|i| members[i]).collect();
            for m in self.closure(set, &lower).iter() {
                *covers.entry(m).or_default() |= &lower;
            }
        }
        grown |= &covers
            .into_iter()
            .filter(|(_, cover)| cover == under)
            .map(|(m, _)| m)
            .collect();
        let closed = if grown == *set {
            grown
        } else {
            self.closure(&grown, under)
        };
        self.known
            .insert((set.clone(), under.clone()), closed.clone());
        closed
    }
}

pub fn equivalent(kind: Kind, one: &[Implication], other: &[Implication]) -> bool {
    Deriver::new(kind, one).derives_all(other) && Deriver::new(kind, other).derives_all(one)
}
