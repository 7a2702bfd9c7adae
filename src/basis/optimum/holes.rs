//! The holes that an equivalent set must cover.
//!
//! A hole is a set that is not closed on some level. Only quasi-closed holes matter: any other hole
//! contains one whose every cover covers it too. A quasi-closed hole is covered only by implications
//! whose premise has the same closure, so holes fall into classes, one per level and closure.

use rustc_hash::{FxHashMap, FxHashSet};

use super::closures::{Closures, Elements};
use crate::context::Set;
use crate::enumeration::Budget;
use crate::logic::{Implication, Kind};
use crate::run::StopReason;

/// A class starts with all its holes, or with this many and [`HOLES_PER_PSEUDO_INTENT`] for each
/// pseudo-intent. Further ones are added when a solution leaves them open.
const HOLES_PER_CLASS: usize = 128;
const HOLES_PER_PSEUDO_INTENT: usize = 6;

const HOLE_BYTES: usize = 160;

/// An implication of the search, on some of the problem's levels.
#[derive(Clone, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Member {
    pub premise: Elements,
    pub conclusion: Elements,
    pub levels: Set,
}

/// The quasi-closed holes of one level that have one closure.
pub struct Class {
    pub level: usize,
    pub closure: Elements,
    /// The pseudo-intents, which are the least holes, come first.
    pub holes: Vec<Elements>,
    pub pseudo_intents: usize,
    /// False for the closure of the empty set, whose holes Conditional composition may have filled in part.
    needs_premise: bool,
}

pub struct Problem {
    pub kind: Kind,
    pub closures: Closures,
    pub classes: Vec<Class>,
    class_numbers: FxHashMap<(usize, Elements), usize>,
    known: FxHashSet<(usize, Elements)>,
}

impl Problem {
    /// The problem with the pseudo-intents as its only holes.
    pub fn new(
        kind: Kind,
        elements: usize,
        base: &[Implication],
        budget: &mut Budget,
    ) -> Result<Self, StopReason> {
        let mut problem = Self {
            kind,
            closures: Closures::new(kind, elements, base, budget)?,
            classes: Vec::new(),
            class_numbers: FxHashMap::default(),
            known: FxHashSet::default(),
        };
        for level in 0..problem.closures.levels.len() {
            let least = problem.closures.closure(level, Elements::EMPTY, budget)?;
            for (hole, closure) in problem.closures.pseudo_intents(level, base, budget)? {
                let number = problem.class_numbers.entry((level, closure));
                let class = *number.or_insert(problem.classes.len());
                if class == problem.classes.len() {
                    problem.classes.push(Class {
                        level,
                        closure,
                        holes: Vec::new(),
                        pseudo_intents: 0,
                        needs_premise: closure != least,
                    });
                }
                problem.classes[class].pseudo_intents += 1;
                problem.add_hole(class, hole, budget)?;
            }
        }
        Ok(problem)
    }

    /// Whether one implication can serve several levels.
    pub fn is_shared(&self) -> bool {
        !self.kind.is_biedermann() && self.closures.levels.len() > 1
    }

    /// What a level adds to the size of each implication on it.
    pub fn level_size(&self, level: usize) -> usize {
        let under = self.closures.levels[level].under.clone();
        (self.kind).size([&Implication::new(Set::new(), Set::new(), under)])
    }

    pub fn hole_count(&self) -> usize {
        self.known.len()
    }

    /// The class in which an implication with this premise covers holes, if there is one.
    pub fn class_of(
        &mut self,
        level: usize,
        premise: Elements,
        budget: &mut Budget,
    ) -> Result<Option<usize>, StopReason> {
        let closure = self.closures.closure(level, premise, budget)?;
        Ok(self.class_numbers.get(&(level, closure)).copied())
    }

    /// Adds a saturated set to its class, unless it is closed or known.
    pub fn add_hole(
        &mut self,
        class: usize,
        hole: Elements,
        budget: &mut Budget,
    ) -> Result<(), StopReason> {
        let class = &mut self.classes[class];
        if hole != class.closure && self.known.insert((class.level, hole)) {
            class.holes.push(hole);
            budget.hold(1, HOLE_BYTES)?;
        }
        Ok(())
    }

    /// The holes that the search for the optimum starts with.
    pub fn add_first_holes(&mut self, budget: &mut Budget) -> Result<(), StopReason> {
        self.add_holes(HOLES_PER_CLASS, HOLES_PER_PSEUDO_INTENT, budget)
            .map(drop)
    }

    /// Adds the holes above the pseudo-intents, nearest first, until each class has about `per_class`
    /// and `per_pseudo_intent` for each of those. Tells whether no hole is left.
    pub fn add_holes(
        &mut self,
        per_class: usize,
        per_pseudo_intent: usize,
        budget: &mut Budget,
    ) -> Result<bool, StopReason> {
        let mut has_all = true;
        for class in 0..self.classes.len() {
            let Class { level, closure, .. } = self.classes[class];
            let most =
                per_class.saturating_add(per_pseudo_intent * self.classes[class].pseudo_intents);
            let mut next = 0;
            while (next + 1..most).contains(&self.classes[class].holes.len()) {
                let hole = self.classes[class].holes[next];
                for element in (closure - hole).iter() {
                    let larger =
                        (self.closures).saturate(level, hole.with(element), closure, budget)?;
                    self.add_hole(class, larger, budget)?;
                }
                next += 1;
            }
            has_all &= next == self.classes[class].holes.len();
        }
        Ok(has_all)
    }

    /// Lower bounds on count and size: on each level, every pseudo-intent needs an implication of its own.
    pub fn simple_bounds(&self) -> (usize, usize) {
        let mut levels = vec![(0, 0); self.closures.levels.len()];
        let mut conditions = 0;
        for class in &self.classes {
            let least = class.pseudo_intents;
            levels[class.level].0 += least;
            levels[class.level].1 += least * (1 + usize::from(class.needs_premise));
            conditions += least * self.level_size(class.level);
        }
        let join = |a: usize, b: usize| if self.is_shared() { a.max(b) } else { a + b };
        let (count, sides) =
            (levels.into_iter()).fold((0, 0), |a, b| (join(a.0, b.0), join(a.1, b.1)));
        (count, sides + conditions)
    }

    /// These implications, which must be on the problem's levels.
    pub fn members(&self, implications: &[Implication]) -> Vec<Member> {
        let number = |under: Set| {
            let levels = &self.closures.levels;
            let place = levels.binary_search_by_key(&(under.len(), &under), |level| {
                (level.under.len(), &level.under)
            });
            place.ok()
        };
        let member = |implication: &Implication| Member {
            premise: Elements::of(&implication.premise),
            conclusion: Elements::of(&implication.conclusion),
            levels: (self.kind.levels(&implication.under).filter_map(number)).collect(),
        };
        implications.iter().map(member).collect()
    }

    pub fn implication(&self, member: &Member) -> Implication {
        let mut under = Set::new();
        for level in member.levels.iter() {
            under |= &self.closures.levels[level].under;
        }
        Implication::new(member.premise.to_set(), member.conclusion.to_set(), under)
    }
}
