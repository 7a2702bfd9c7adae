//! Column generation: the linear relaxation over all implications, solved on a few of them.

use rustc_hash::FxHashSet;

use super::cover::{Part, Relaxation, SCALE, rounded_up};
use super::holes::{Member, Problem};
use super::incumbent::Record;
use super::model::{Model, too_many};
use super::premises::each_premise;
use super::pricing::{Premise, Prices};
use crate::enumeration::Budget;
use crate::run::StopReason;

/// The pricings between two searches for a base.
const MOST_PRICINGS: usize = 20;

/// How far the size of a member of the core may be above its worth. From 1 on, conclusions could have
/// any number of idle elements.
const LEAST_SLACK: i64 = SCALE / 10;
const MOST_SLACK: i64 = SCALE * 9 / 10;

const CORE_PER_HOLE: usize = 3;

/// The most pairs of a premise and a hole that are kept, at 40 bytes each.
const MAX_HELD: usize = 3_000_000;

/// The implications that the relaxation has asked for, and its latest solution.
#[derive(Default)]
pub struct Pool {
    members: Vec<Member>,
    known: FxHashSet<Member>,
    relaxation: Relaxation,
    /// How many holes each class had when they were last priced.
    class_sizes: Vec<usize>,
    premises: Vec<Premise>,
    /// The settled prices with the greatest sum.
    prices: Prices,
}

impl Pool {
    /// Before the first round, the pool needs a whole base, so that every hole is covered.
    pub fn extend(&mut self, members: impl IntoIterator<Item = Member>) {
        let new = (members.into_iter()).filter(|member| self.known.insert(member.clone()));
        self.members.extend(new);
    }

    /// Prices the holes by the present members and takes in the implications that are worth more than
    /// their size, until that can raise the bound no further.
    pub fn relax(
        &mut self,
        problem: &mut Problem,
        record: &mut Record,
        budget: &mut Budget,
    ) -> Result<(), StopReason> {
        self.follow_holes(problem, budget)?;
        for _ in 0..MOST_PRICINGS {
            let part = Part::whole(Model::of(problem, &self.members, budget)?.cover);
            self.relaxation.shares.resize(self.members.len(), 0.0);
            let estimate = self.relaxation.estimate(&part, usize::MAX, budget)?;
            let mut prices = Prices(self.relaxation.whole_prices());
            let wanted = prices.settle(&self.premises, budget)?;
            let bound = rounded_up(prices.sum());
            record.offer(None, bound);
            self.extend(wanted);
            if prices.sum() >= self.prices.sum() {
                self.prices = prices;
            }
            if record.best.proved || estimate.settled && bound >= estimate.bound() {
                break;
            }
        }
        Ok(())
    }

    /// The implications among which a base of size `target` is most likely to be found.
    pub fn core(&mut self, target: usize, budget: &mut Budget) -> Result<Vec<Member>, StopReason> {
        let slack = (target as i64 * SCALE - self.prices.sum()).clamp(LEAST_SLACK, MOST_SLACK);
        let most = CORE_PER_HOLE * self.prices.0.len();
        let mut core = self.prices.bargains(&self.premises, slack, most, budget)?;
        let shared = self.members.iter().zip(&self.relaxation.shares);
        core.extend(
            shared
                .filter(|(_, share)| **share > 0.0)
                .map(|(member, _)| member.clone()),
        );
        Ok(core)
    }

    /// Holes are numbered class by class, so new ones shift the others.
    fn follow_holes(
        &mut self,
        problem: &mut Problem,
        budget: &mut Budget,
    ) -> Result<(), StopReason> {
        let sizes: Vec<usize> = problem.classes.iter().map(|c| c.holes.len()).collect();
        if sizes == self.class_sizes {
            return Ok(());
        }
        self.relaxation.prices = spread(&self.relaxation.prices, &self.class_sizes, &sizes);
        self.prices.0 = spread(&self.prices.0, &self.class_sizes, &sizes);
        self.class_sizes = sizes;
        self.premises.clear();
        let mut held = 0;
        each_premise(problem, budget, &mut |premise, effects, _| {
            held += effects
                .iter()
                .map(|effect| 4 + effect.holes.len())
                .sum::<usize>();
            self.premises.push((premise, effects.to_vec()));
            if held > MAX_HELD {
                Err(too_many())
            } else {
                Ok(())
            }
        })
    }
}

/// Values in runs of the `old` lengths, with each run filled up to its `new` length.
fn spread<T: Copy + Default>(mut values: &[T], old: &[usize], new: &[usize]) -> Vec<T> {
    let mut spread = Vec::new();
    for (run, &length) in new.iter().enumerate() {
        let (own, rest) = values.split_at(old.get(run).copied().unwrap_or(0));
        spread.extend(own);
        spread.resize(spread.len() + length - own.len(), T::default());
        values = rest;
    }
    spread
}
