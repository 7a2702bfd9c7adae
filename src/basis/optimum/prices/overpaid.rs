//! Finds the valid implications that rule out holes worth more than they cost.

use super::simplex::TOLERANCE;
use crate::basis::Objective;
use crate::basis::optimum::closures::Elements;
use crate::basis::optimum::holes::Problem;
use crate::enumeration::Budget;
use crate::run::StopReason;

const STEPS_PER_HOLE: usize = 8;
const STEPS_PER_LEVEL: usize = 60;
const BYTES_PER_LEVEL: usize = 96;

pub struct Hole {
    pub level: usize,
    pub set: Elements,
    closure: Elements,
}

/// The holes that a premise can rule out on one level.
struct Reach {
    closure: Elements,
    /// What naming the level costs.
    cost: f64,
    holes: Vec<usize>,
}

struct Premise {
    set: Elements,
    levels: Vec<Reach>,
}

/// The known holes of a problem, and the premises that can rule out any of them.
pub struct Market {
    pub holes: Vec<Hole>,
    premises: Vec<Premise>,
    /// For each hole, the premises that reach it.
    pub reached_by: Vec<Vec<usize>>,
    objective: Objective,
}

/// A level on which the conclusion so far is valid.
struct Stake<'a> {
    reach: &'a Reach,
    /// The price of the holes that it rules out there, less the cost of the level.
    net: f64,
    /// The other holes with a price.
    left: Vec<usize>,
}

/// The implication that is overpaid most so far.
struct Worst<'a> {
    excess: f64,
    conclusion: Elements,
    levels: Vec<&'a Reach>,
}

impl Market {
    pub fn new(
        problem: &mut Problem,
        objective: Objective,
        budget: &mut Budget,
    ) -> Result<Self, StopReason> {
        let mut holes = Vec::new();
        for class in &problem.classes {
            let (level, closure) = (class.level, class.closure);
            holes.extend(class.holes.iter().map(|&set| Hole {
                level,
                set,
                closure,
            }));
        }
        holes.sort_by_key(|hole| (hole.level, hole.set.len()));
        let mut market = Self {
            reached_by: vec![Vec::new(); holes.len()],
            holes,
            premises: Vec::new(),
            objective,
        };
        let all: Vec<usize> = (0..market.holes.len()).collect();
        let groups: Vec<&[usize]> = match problem.is_shared() {
            true => vec![&all],
            false => market.by_level(&all),
        };
        for group in groups {
            market.add_premises(problem, Elements::EMPTY, 0, group, budget)?;
        }
        Ok(market)
    }

    fn by_level<'a>(&self, holes: &'a [usize]) -> Vec<&'a [usize]> {
        let is_alike = |&a: &usize, &b: &usize| self.holes[a].level == self.holes[b].level;
        holes.chunk_by(is_alike).collect()
    }

    /// `set`, which lies in the holes `above`, and all with further elements from `first` on. A premise
    /// with an element that the rest gives on every level is left out, since the rest does better.
    fn add_premises(
        &mut self,
        problem: &mut Problem,
        set: Elements,
        first: usize,
        above: &[usize],
        budget: &mut Budget,
    ) -> Result<(), StopReason> {
        let mut idle = set;
        let mut levels = Vec::new();
        for holes in self.by_level(above) {
            let level = self.holes[holes[0]].level;
            for element in idle.iter() {
                let rest = problem
                    .closures
                    .closure(level, set.without(element), budget)?;
                if !rest.contains(element) {
                    idle = idle.without(element);
                }
            }
            let closure = problem.closures.closure(level, set, budget)?;
            let holes = holes
                .iter()
                .copied()
                .filter(|&hole| self.holes[hole].closure == closure);
            levels.push(Reach {
                closure,
                cost: self.name_cost() * problem.level_size(level) as f64,
                holes: holes.collect(),
            });
        }
        budget.spend(
            STEPS_PER_HOLE * above.len() + STEPS_PER_LEVEL * levels.len() * (1 + set.len()),
        )?;
        if !idle.is_empty() {
            return Ok(());
        }
        levels.retain(|reach| !reach.holes.is_empty());
        for reach in &levels {
            budget.hold(1, BYTES_PER_LEVEL + 16 * reach.holes.len())?;
            (reach.holes.iter()).for_each(|&hole| self.reached_by[hole].push(self.premises.len()));
        }
        if !levels.is_empty() {
            self.premises.push(Premise { set, levels });
        }
        let held = (above.iter()).fold(Elements::EMPTY, |all, &hole| all | self.holes[hole].set);
        for element in (held - Elements::below(first)).iter() {
            budget.spend(2 * above.len())?;
            let fewer = above
                .iter()
                .copied()
                .filter(|&hole| self.holes[hole].set.contains(element));
            let fewer: Vec<usize> = fewer.collect();
            self.add_premises(problem, set.with(element), element + 1, &fewer, budget)?;
        }
        Ok(())
    }

    fn name_cost(&self) -> f64 {
        f64::from(self.objective == Objective::Size)
    }

    fn cost_of(&self, names: Elements) -> f64 {
        match self.objective {
            Objective::Size => names.len() as f64,
            Objective::Count => 1.0,
        }
    }

    pub fn premise_count(&self) -> usize {
        self.premises.len()
    }

    /// The holes and the cost of the implication from one premise that is overpaid most, if any is.
    pub fn overpaid(
        &self,
        premise: usize,
        prices: &[f64],
        budget: &mut Budget,
    ) -> Result<Option<(Vec<usize>, f64)>, StopReason> {
        let Premise { set, levels } = &self.premises[premise];
        let mut stakes = Vec::new();
        for reach in levels {
            budget.spend(STEPS_PER_LEVEL + 2 * reach.holes.len())?;
            let priced = reach
                .holes
                .iter()
                .copied()
                .filter(|&hole| prices[hole] > 0.0);
            stakes.push(Stake {
                reach,
                net: -reach.cost,
                left: priced.collect(),
            });
        }
        let mut worst = Worst {
            excess: TOLERANCE,
            conclusion: Elements::EMPTY,
            levels: Vec::new(),
        };
        self.lengthen(*set, 0, &stakes, prices, &mut worst, budget)?;
        let Some(shared) = (worst.levels.iter().map(|reach| reach.closure)).reduce(|a, b| a & b)
        else {
            return Ok(None);
        };
        // Where names cost nothing, the strongest such implication gives the tightest limit.
        if self.objective == Objective::Count {
            worst.conclusion = shared;
            worst.levels = (levels.iter())
                .filter(|reach| shared.is_subset(reach.closure))
                .collect();
        }
        let holes = worst
            .levels
            .iter()
            .flat_map(|reach| reach.holes.iter().copied());
        let ruled_out = holes.filter(|&hole| !worst.conclusion.is_subset(self.holes[hole].set));
        let conditions: f64 = worst.levels.iter().map(|reach| reach.cost).sum();
        Ok(Some((
            ruled_out.collect(),
            self.cost_of(*set | worst.conclusion) + conditions,
        )))
    }

    /// Tries each further element of the conclusion that brings more than it costs. `names` has both sides.
    fn lengthen<'a>(
        &self,
        names: Elements,
        first: usize,
        stakes: &[Stake<'a>],
        prices: &[f64],
        worst: &mut Worst<'a>,
        budget: &mut Budget,
    ) -> Result<(), StopReason> {
        let worth = |holes: &[usize]| holes.iter().map(|&hole| prices[hole]).sum::<f64>();
        let hope: f64 = stakes
            .iter()
            .map(|stake| (stake.net + worth(&stake.left)).max(0.0))
            .sum();
        let valid = (stakes.iter()).fold(Elements::EMPTY, |all, stake| all | stake.reach.closure);
        for element in (valid - names - Elements::below(first)).iter() {
            let longer = names.with(element);
            if hope - self.cost_of(longer) <= worst.excess {
                break;
            }
            let mut brought = 0.0;
            let mut next = Vec::new();
            for stake in stakes
                .iter()
                .filter(|stake| stake.reach.closure.contains(element))
            {
                budget.spend(STEPS_PER_LEVEL + STEPS_PER_HOLE * stake.left.len())?;
                let (left, gone): (Vec<usize>, Vec<usize>) =
                    (stake.left.iter()).partition(|&&hole| self.holes[hole].set.contains(element));
                brought += worth(&gone);
                next.push(Stake {
                    reach: stake.reach,
                    net: stake.net + worth(&gone),
                    left,
                });
            }
            if brought <= self.name_cost() {
                continue;
            }
            let paying = next.iter().filter(|stake| stake.net > 0.0);
            let excess = paying.clone().map(|stake| stake.net).sum::<f64>() - self.cost_of(longer);
            if excess > worst.excess {
                *worst = Worst {
                    excess,
                    conclusion: longer,
                    levels: paying.map(|stake| stake.reach).collect(),
                };
            }
            self.lengthen(longer, element + 1, &next, prices, worst, budget)?;
        }
        Ok(())
    }
}
