//! The search in one independent part of a cover.
//!
//! The relaxation gives a bound, each tree that ends without a cover raises it by one, and local
//! search brings the cost down to meet it.

use super::branch_and_bound::Tree;
use super::local_search::{LocalSearch, rounded};
use super::reduce::Part;
use super::relaxation::{Estimate, Relaxation};
use crate::enumeration::Budget;
use crate::run::StopReason;

/// The steps of one turn: a few milliseconds, and more for a large part.
const STEPS_PER_TURN: u64 = 4_000_000;
const STEPS_PER_ENTRY: u64 = 20;

/// The turns that the root's relaxation has to itself, unless it settles sooner.
const ROOT_TURNS: u64 = 6;

pub struct Task {
    /// Each column's number in the whole cover.
    origins: Vec<u32>,
    part: Part,
    best: Vec<u32>,
    pub cost: usize,
    pub bound: usize,
    turns: u64,
    relaxation: Relaxation,
    root: Option<Estimate>,
    local: Option<LocalSearch>,
    tree: Tree,
}

impl Task {
    pub fn new(part: Part) -> Self {
        Self {
            relaxation: Relaxation::new(&part.cover),
            tree: Tree::new(&part.cover),
            origins: part.origins,
            part: Part::whole(part.cover),
            best: Vec::new(),
            cost: usize::MAX,
            bound: 0,
            turns: 0,
            root: None,
            local: None,
        }
    }

    /// The best cover so far, as columns of the whole. There is one after the first turn.
    pub fn columns(&self) -> impl Iterator<Item = u32> {
        self.best.iter().map(|&j| self.origins[j as usize])
    }

    pub fn entries(&self) -> usize {
        self.part.cover.entries()
    }

    pub fn take_turn(&mut self, budget: &mut Budget) -> Result<(), StopReason> {
        self.turns += 1;
        let steps = STEPS_PER_TURN + STEPS_PER_ENTRY * self.entries() as u64;
        let is_early = self.turns <= ROOT_TURNS;
        let root = match self.root.take() {
            Some(root) if root.settled || !(is_early || self.turns.is_multiple_of(4)) => root,
            _ => self.relax_root(budget)?,
        };
        if self.bound < self.cost && (root.settled || !is_early) {
            self.search_tree(&root, steps, budget)?;
        }
        if self.bound < self.cost {
            self.search_locally(&root, steps, budget)?;
        }
        self.root = Some(root);
        Ok(())
    }

    fn relax_root(&mut self, budget: &mut Budget) -> Result<Estimate, StopReason> {
        let root = self.relaxation.estimate(&self.part, self.cost, budget)?;
        if root.bound() > self.bound {
            self.bound = root.bound();
            self.tree.clear();
        }
        self.offer(rounded(&self.part, &root));
        self.local = None;
        Ok(root)
    }

    fn offer(&mut self, columns: Vec<u32>) {
        let cost = self.part.cover.cost(&columns);
        if cost < self.cost {
            (self.best, self.cost) = (columns, cost);
        }
    }

    fn search_locally(
        &mut self,
        root: &Estimate,
        steps: u64,
        budget: &mut Budget,
    ) -> Result<(), StopReason> {
        let start = || LocalSearch::new(&self.part, root, &self.best, self.turns);
        let mut local = self.local.take().unwrap_or_else(start);
        while self.bound < self.cost
            && let Some(found) = local.run(self.cost, steps, budget)?
        {
            self.offer(found);
        }
        self.local = Some(local);
        Ok(())
    }

    fn search_tree(
        &mut self,
        root: &Estimate,
        steps: u64,
        budget: &mut Budget,
    ) -> Result<(), StopReason> {
        let end = budget.steps() + steps;
        while self.bound < self.cost && budget.steps() < end {
            if self.tree.is_empty() {
                self.tree.plant(root, &self.relaxation, self.bound);
            }
            let (found, is_exhausted) = self.tree.expand(&self.part, self.bound, budget)?;
            found.into_iter().for_each(|columns| self.offer(columns));
            if is_exhausted && self.bound < self.cost {
                self.bound += 1;
            }
        }
        Ok(())
    }
}
