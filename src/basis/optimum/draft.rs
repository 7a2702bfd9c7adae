//! A set of valid implications on its way to being a small equivalent base.
//!
//! A set is equivalent to the base when, in every class, it takes each pseudo-intent to the closure.
//! The classes below may be taken for granted meanwhile, so each class is judged by itself.

use super::closures::Elements;
use super::premises::shortest_premise;
use super::problem::{Class, Problem, Rule};
use crate::concepts::Budget;
use crate::context::Set;
use crate::logic::Implication;
use crate::run::StopReason;

pub struct Draft<'a> {
    problem: &'a mut Problem,
    rules: Vec<Rule>,
    /// For each class, the rules that cover holes in it.
    members: Vec<Vec<usize>>,
}

impl<'a> Draft<'a> {
    pub fn new(
        problem: &'a mut Problem,
        rules: Vec<Rule>,
        budget: &mut Budget,
    ) -> Result<Self, StopReason> {
        let mut members = vec![Vec::new(); problem.classes.len()];
        for (number, rule) in rules.iter().enumerate() {
            for level in rule.levels.iter() {
                if let Some(class) = problem.class_of(level, rule.premise, budget)? {
                    members[class].push(number);
                }
            }
        }
        Ok(Self {
            problem,
            rules,
            members,
        })
    }

    /// Closes every hole that is left open, and tells the problem of it. Returns whether there was any.
    pub fn complete(&mut self, budget: &mut Budget) -> Result<bool, StopReason> {
        let mut changed = false;
        for class in 0..self.members.len() {
            let closure = self.problem.classes[class].closure;
            for at in 0..self.problem.classes[class].pseudo_intents {
                let least = self.problem.classes[class].holes[at];
                let mut hole = self.derive(class, least, budget)?;
                while hole != closure {
                    changed = true;
                    self.problem.add_hole(class, hole, budget)?;
                    let (widest, element) = self.widen(class, hole, budget)?;
                    self.problem.add_hole(class, widest, budget)?;
                    let rule = self.rule_within(class, least, budget)?;
                    self.rules[rule].conclusion = self.rules[rule].conclusion.with(element);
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

    /// A rule on this level alone whose premise lies in `least`. It is added if there is none.
    fn rule_within(
        &mut self,
        class: usize,
        least: Elements,
        budget: &mut Budget,
    ) -> Result<usize, StopReason> {
        let fits = |rule: &Rule| rule.premise.is_subset(least) && rule.levels.len() == 1;
        if let Some(&found) = self.members[class]
            .iter()
            .find(|&&at| fits(&self.rules[at]))
        {
            return Ok(found);
        }
        let Problem {
            closures, classes, ..
        } = &mut *self.problem;
        self.members[class].push(self.rules.len());
        self.rules.push(Rule {
            premise: shortest_premise(closures, &classes[class], least, budget)?,
            conclusion: Elements::EMPTY,
            levels: Set::single(classes[class].level),
        });
        Ok(self.rules.len() - 1)
    }

    /// Takes out each level and element that a complete draft can do without.
    pub fn trim(&mut self, budget: &mut Budget) -> Result<(), StopReason> {
        for rule in 0..self.rules.len() {
            let Rule {
                premise,
                conclusion,
                levels,
            } = self.rules[rule].clone();
            let mut classes = Vec::new();
            self.rules[rule].conclusion = Elements::EMPTY;
            for level in levels.iter() {
                match self.problem.class_of(level, premise, budget)? {
                    Some(class) if !self.closes(&[class], premise, budget)? => classes.push(class),
                    Some(class) => self.members[class].retain(|&other| other != rule),
                    None => {}
                }
            }
            let kept = classes.iter().map(|&c| self.problem.classes[c].level);
            self.rules[rule].levels = kept.collect();
            let (mut shorter, mut conclusion) = (premise, conclusion);
            for element in conclusion.iter() {
                self.rules[rule].conclusion = conclusion.without(element);
                if self.closes(&classes, premise, budget)? {
                    conclusion = conclusion.without(element);
                }
            }
            for element in premise.iter() {
                let mut follows = true;
                for level in self.rules[rule].levels.iter() {
                    let others =
                        (self.problem.closures).closure(level, shorter.without(element), budget)?;
                    follows &= others.contains(element);
                }
                // A shorter premise fires earlier, so it needs no more in its conclusion.
                if follows {
                    shorter = shorter.without(element);
                }
            }
            (self.rules[rule].premise, self.rules[rule].conclusion) = (shorter, conclusion);
        }
        Ok(())
    }

    pub fn implications(&self) -> Vec<Implication> {
        let kept = self.rules.iter().filter(|rule| !rule.levels.is_empty());
        kept.map(|rule| self.problem.implication(rule)).collect()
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
                budget.spend(3 * self.members[class].len())?;
                for rule in self.members[class].iter().map(|&at| &self.rules[at]) {
                    if rule.premise.is_subset(set) {
                        set |= rule.conclusion;
                    }
                }
            }
        }
        Ok(set)
    }
}
