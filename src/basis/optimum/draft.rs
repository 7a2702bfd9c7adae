//! A set of valid implications on its way to being a small equivalent base.
//!
//! A set is equivalent to the base when, in every class, it takes each pseudo-intent to the closure.
//! The classes below may be taken for granted meanwhile, so each class is judged by itself.

use super::closures::Elements;
use super::holes::{Class, Member, Problem};
use super::premises::shortest_premise;
use crate::context::Set;
use crate::enumeration::Budget;
use crate::run::StopReason;

pub struct Draft<'a> {
    problem: &'a mut Problem,
    members: Vec<Member>,
    /// For each class, the members that cover holes in it.
    in_class: Vec<Vec<usize>>,
}

impl<'a> Draft<'a> {
    pub fn new(
        problem: &'a mut Problem,
        members: Vec<Member>,
        budget: &mut Budget,
    ) -> Result<Self, StopReason> {
        let mut in_class = vec![Vec::new(); problem.classes.len()];
        for (number, member) in members.iter().enumerate() {
            for level in member.levels.iter() {
                if let Some(class) = problem.class_of(level, member.premise, budget)? {
                    in_class[class].push(number);
                }
            }
        }
        Ok(Self {
            problem,
            members,
            in_class,
        })
    }

    /// Closes every hole that is left open, and tells the problem of it. Returns whether there was any.
    pub fn complete(&mut self, budget: &mut Budget) -> Result<bool, StopReason> {
        let mut changed = false;
        for class in 0..self.in_class.len() {
            let closure = self.problem.classes[class].closure;
            for at in 0..self.problem.classes[class].pseudo_intents {
                let least = self.problem.classes[class].holes[at];
                let mut hole = self.derive(class, least, budget)?;
                while hole != closure {
                    changed = true;
                    self.problem.add_hole(class, hole, budget)?;
                    let (widest, element) = self.widen(class, hole, budget)?;
                    self.problem.add_hole(class, widest, budget)?;
                    let member = self.member_within(class, least, budget)?;
                    self.members[member].conclusion = self.members[member].conclusion.with(element);
                    hole = self.derive(class, hole, budget)?;
                }
            }
        }
        Ok(changed)
    }

    /// A largest open hole around `hole`, and an element outside it: one that alone closes `hole`, if any does.
    fn widen(
        &mut self,
        class: usize,
        hole: Elements,
        budget: &mut Budget,
    ) -> Result<(Elements, usize), StopReason> {
        let closure = self.problem.classes[class].closure;
        let (mut widest, mut outside) = (hole, None);
        for element in (closure - hole).iter() {
            let wider = self.derive(class, widest.with(element), budget)?;
            if wider != closure {
                widest = wider;
            } else if outside.is_none()
                || self.derive(class, hole.with(element), budget)? == closure
            {
                outside = Some(element);
            }
        }
        Ok((widest, outside.unwrap_or_default()))
    }

    /// A member on this level alone whose premise lies in `least`. It is added if there is none.
    fn member_within(
        &mut self,
        class: usize,
        least: Elements,
        budget: &mut Budget,
    ) -> Result<usize, StopReason> {
        let fits = |member: &Member| member.premise.is_subset(least) && member.levels.len() == 1;
        if let Some(&found) = self.in_class[class]
            .iter()
            .find(|&&at| fits(&self.members[at]))
        {
            return Ok(found);
        }
        let Problem {
            closures, classes, ..
        } = &mut *self.problem;
        self.in_class[class].push(self.members.len());
        self.members.push(Member {
            premise: shortest_premise(closures, &classes[class], least, budget)?,
            conclusion: Elements::EMPTY,
            levels: Set::single(classes[class].level),
        });
        Ok(self.members.len() - 1)
    }

    /// Takes out each level and element that a complete draft can do without.
    pub fn trim(&mut self, budget: &mut Budget) -> Result<(), StopReason> {
        for member in 0..self.members.len() {
            let Member {
                premise,
                conclusion,
                levels,
            } = self.members[member].clone();
            let mut classes = Vec::new();
            self.members[member].conclusion = Elements::EMPTY;
            for level in levels.iter() {
                match self.problem.class_of(level, premise, budget)? {
                    Some(class) if !self.closes(&[class], premise, budget)? => classes.push(class),
                    Some(class) => self.in_class[class].retain(|&other| other != member),
                    None => {}
                }
            }
            let kept = classes.iter().map(|&c| self.problem.classes[c].level);
            self.members[member].levels = kept.collect();
            let (mut shorter, mut conclusion) = (premise, conclusion);
            for element in conclusion.iter() {
                self.members[member].conclusion = conclusion.without(element);
                if self.closes(&classes, premise, budget)? {
                    conclusion = conclusion.without(element);
                }
            }
            for element in premise.iter() {
                let mut follows = true;
                for level in self.members[member].levels.iter() {
                    let others =
                        (self.problem.closures).closure(level, shorter.without(element), budget)?;
                    follows &= others.contains(element);
                }
                // A shorter premise fires earlier, so it needs no more in its conclusion.
                if follows {
                    shorter = shorter.without(element);
                }
            }
            (
                self.members[member].premise,
                self.members[member].conclusion,
            ) = (shorter, conclusion);
        }
        Ok(())
    }

    pub fn into_members(mut self) -> Vec<Member> {
        self.members.retain(|member| !member.levels.is_empty());
        self.members
    }

    fn closes(
        &mut self,
        classes: &[usize],
        set: Elements,
        budget: &mut Budget,
    ) -> Result<bool, StopReason> {
        for &class in classes {
            if self.derive(class, set, budget)? != self.problem.classes[class].closure {
                return Ok(false);
            }
        }
        Ok(true)
    }

    /// The closure of a set of this class under the draft.
    fn derive(
        &mut self,
        class: usize,
        mut set: Elements,
        budget: &mut Budget,
    ) -> Result<Elements, StopReason> {
        let Class { level, closure, .. } = self.problem.classes[class];
        let mut saturated = None;
        while set != closure && Some(set) != saturated {
            set = self
                .problem
                .closures
                .saturate(level, set, closure, budget)?;
            saturated = Some(set);
            if set != closure {
                budget.spend(3 * self.in_class[class].len())?;
                for member in self.in_class[class].iter().map(|&at| &self.members[at]) {
                    if member.premise.is_subset(set) {
                        set |= member.conclusion;
                    }
                }
            }
        }
        Ok(set)
    }
}
