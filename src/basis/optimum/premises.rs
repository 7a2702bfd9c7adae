//! The premises worth trying.

use rustc_hash::FxHashSet;

use super::closures::{Closures, Elements};
use super::holes::{Class, Problem};
use crate::enumeration::Budget;
use crate::run::StopReason;

const CLOSED_SET_BYTES: usize = 128;

/// What a premise can do on one level.
#[derive(Clone)]
pub struct Effect {
    pub level: usize,
    pub closure: Elements,
    /// The elements of the premise that do not follow from the others here.
    pub needed: Elements,
    /// The holes that contain the premise and have its closure, with their numbers in class order.
    pub holes: Vec<(u32, Elements)>,
}

pub type Visit<'a> = &'a mut dyn FnMut(Elements, &[Effect], &mut Budget) -> Result<(), StopReason>;

struct Hole {
    set: Elements,
    closure: Elements,
    /// Every premise that covers the hole contains these.
    needed: Elements,
}

/// The elements without which `set` has a smaller closure.
fn needed(
    closures: &mut Closures,
    level: usize,
    set: Elements,
    budget: &mut Budget,
) -> Result<Elements, StopReason> {
    let mut needed = Elements::EMPTY;
    for element in set.iter() {
        let others = closures.closure(level, set.without(element), budget)?;
        needed |= set - others;
    }
    Ok(needed)
}

/// A shortest subset of `hole` with the closure of its class, by breadth-first search over closed sets.
pub fn shortest_premise(
    closures: &mut Closures,
    class: &Class,
    hole: Elements,
    budget: &mut Budget,
) -> Result<Elements, StopReason> {
    let start = needed(closures, class.level, hole, budget)?;
    let mut queue = vec![(start, closures.closure(class.level, start, budget)?)];
    let (mut seen, mut next) = (FxHashSet::default(), 0);
    let mut found = (queue[0].1 == class.closure).then_some(start);
    while found.is_none() {
        let (premise, closed) = queue[next];
        next += 1;
        for element in (hole - closed).iter() {
            let closure = closures.closure(class.level, closed.with(element), budget)?;
            if closure == class.closure {
                found = Some(premise.with(element));
                break;
            } else if seen.insert(closure) {
                budget.hold(1, CLOSED_SET_BYTES)?;
                queue.push((premise.with(element), closure));
            }
        }
    }
    budget.release(seen.len(), CLOSED_SET_BYTES);
    Ok(found.unwrap_or(hole))
}

/// Visits each premise that can cover a hole, and of which each element is needed on some level.
pub fn each_premise(
    problem: &mut Problem,
    budget: &mut Budget,
    visit: Visit,
) -> Result<(), StopReason> {
    let closures = &mut problem.closures;
    let (mut holes, mut around) = (Vec::new(), Vec::new());
    for class in &problem.classes {
        for &set in &class.holes {
            around.push((class.level, holes.len() as u32));
            holes.push(Hole {
                set,
                closure: class.closure,
                needed: needed(closures, class.level, set, budget)?,
            });
        }
    }
    let mut search = Search {
        closures,
        holes,
        visit,
    };
    search.from(Elements::EMPTY, 0, &around, budget)
}

struct Search<'a, 'b> {
    closures: &'a mut Closures,
    holes: Vec<Hole>,
    visit: Visit<'b>,
}

impl Search<'_, '_> {
    /// Grows `premise` by elements from `start` on. `around` lists, by level, the holes that the
    /// results may cover. The depth is at most the number of elements.
    fn from(
        &mut self,
        premise: Elements,
        start: usize,
        around: &[(usize, u32)],
        budget: &mut Budget,
    ) -> Result<(), StopReason> {
        let (mut effects, mut needed_somewhere) = (Vec::new(), Elements::EMPTY);
        let mut additions = Elements::EMPTY;
        for group in around.chunk_by(|a, b| a.0 == b.0) {
            let level = group[0].0;
            let mut effect = Effect {
                level,
                closure: self.closures.closure(level, premise, budget)?,
                needed: needed(self.closures, level, premise, budget)?,
                holes: Vec::new(),
            };
            needed_somewhere |= effect.needed;
            for &(_, number) in group {
                let hole = &self.holes[number as usize];
                additions |= hole.set;
                if hole.closure == effect.closure {
                    effect.holes.push((number, hole.set));
                }
            }
            effects.extend(Some(effect).filter(|effect| !effect.holes.is_empty()));
        }
        if needed_somewhere != premise {
            return Ok(());
        }
        if !effects.is_empty() {
            (self.visit)(premise, &effects, budget)?;
        }
        for added in (additions - Elements::below(start)).iter() {
            budget.spend(50 + 6 * around.len())?;
            let skipped = Elements::below(added) - premise;
            let still = |&(_, number): &(usize, u32)| {
                let hole = &self.holes[number as usize];
                hole.set.contains(added) && !hole.needed.meets(skipped)
            };
            let around: Vec<_> = around.iter().copied().filter(still).collect();
            self.from(premise.with(added), added + 1, &around, budget)?;
        }
        Ok(())
    }
}
