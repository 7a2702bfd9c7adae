//! Finds implications by what the holes that they cover are worth, without listing the others.
//!
//! Give each hole a price. If no implication covers holes that are worth more than its size, no base
//! is smaller than the sum of all prices. For one premise and conclusion the best levels are simply
//! those that bring in more than the 1 that they cost, so sets of levels need no search.

use super::closures::{Elements, MAX_ELEMENTS};
use super::conclusions::covered;
use super::cover::SCALE;
use super::holes::Member;
use super::premises::Effect;
use crate::context::Set;
use crate::enumeration::Budget;
use crate::run::StopReason;

/// The most sets of levels that are tried for one premise and conclusion: all of them, on six levels.
const MOST_VARIANTS: usize = 64;

/// A premise with what it can do on each level.
pub type Premise = (Elements, Vec<Effect>);

/// The price of each hole, in units of 1 / [`SCALE`].
#[derive(Default)]
pub struct Prices(pub Vec<i64>);

impl Prices {
    pub fn sum(&self) -> i64 {
        self.0.iter().sum()
    }

    /// Lowers the prices until no implication is worth more than its size, and returns those that were.
    pub fn settle(
        &mut self,
        premises: &[Premise],
        budget: &mut Budget,
    ) -> Result<Vec<Member>, StopReason> {
        let mut found = Vec::new();
        self.each_pair(premises, 0, budget, &mut |prices, pair| {
            let mut is_first = true;
            loop {
                let mut paying = pair.effects.clone();
                paying.retain(|on| prices.worth(pair, on) > SCALE);
                let worth: i64 = paying.iter().map(|on| prices.worth(pair, on)).sum();
                let size = pair.size() + SCALE * paying.len() as i64;
                if worth <= size {
                    return;
                }
                if std::mem::take(&mut is_first) {
                    found.push(pair.member(paying.iter().map(|on| on.level).collect()));
                }
                for hole in paying
                    .iter()
                    .flat_map(|on| covered(&on.holes, pair.conclusion))
                {
                    let price = &mut prices.0[hole as usize];
                    *price = (i128::from(*price) * i128::from(size) / i128::from(worth)) as i64;
                }
            }
        })?;
        Ok(found)
    }

    /// Up to `most` implications whose size is at most `slack` above their worth, the nearest first.
    /// At settled prices, a base that is `slack` above the bound has only such members.
    pub fn bargains(
        &mut self,
        premises: &[Premise],
        slack: i64,
        most: usize,
        budget: &mut Budget,
    ) -> Result<Vec<Member>, StopReason> {
        let mut found: Vec<(i64, Member)> = Vec::new();
        let keep_nearest = |found: &mut Vec<(i64, Member)>| {
            found.sort_by_key(|&(excess, _)| excess);
            found.truncate(most);
        };
        self.each_pair(premises, slack, budget, &mut |prices, pair| {
            let gains = pair.effects.iter().map(|on| prices.worth(pair, on) - SCALE);
            let gains: Vec<i64> = gains.collect();
            let best: Set = (0..gains.len()).filter(|&at| gains[at] > 0).collect();
            let excess = pair.size() - best.iter().map(|at| gains[at]).sum::<i64>();
            let mut variants = Vec::from_iter((excess <= slack).then_some((excess, best)));
            for (at, gain) in gains.iter().enumerate() {
                let toggled = (variants.iter())
                    .filter(|(excess, _)| excess + gain.abs() <= slack)
                    .map(|(excess, chosen)| (excess + gain.abs(), chosen.toggled(at)));
                variants.extend(toggled.collect::<Vec<_>>());
                variants.sort_by_key(|&(excess, _)| excess);
                variants.truncate(MOST_VARIANTS);
            }
            for (excess, chosen) in variants {
                let on = || chosen.iter().map(|at| &pair.effects[at]);
                let needed = on().fold(Elements::EMPTY, |all, effect| all | effect.needed);
                if !chosen.is_empty() && needed == pair.premise {
                    found.push((excess, pair.member(on().map(|on| on.level).collect())));
                }
            }
            if found.len() > 2 * most {
                keep_nearest(&mut found);
            }
        })?;
        keep_nearest(&mut found);
        Ok(found.into_iter().map(|(_, member)| member).collect())
    }

    fn worth(&self, pair: &Pair, effect: &Effect) -> i64 {
        let holes = covered(&effect.holes, pair.conclusion);
        holes.map(|hole| self.0[hole as usize]).sum()
    }

    /// Visits at least the pairs that come within `slack` of paying for themselves on some levels,
    /// and for each element of their conclusion. `visit` may lower prices.
    fn each_pair(
        &mut self,
        premises: &[Premise],
        slack: i64,
        budget: &mut Budget,
        visit: &mut dyn FnMut(&mut Self, &Pair),
    ) -> Result<(), StopReason> {
        for (premise, effects) in premises {
            let priced = |effect: &Effect| {
                let holes = effect.holes.iter().copied();
                let holes: Vec<_> = holes.filter(|hole| self.0[hole.0 as usize] > 0).collect();
                (self.total(&holes) > SCALE - slack).then_some(Effect { holes, ..*effect })
            };
            budget.spend(effects.iter().map(|on| 30 + 3 * on.holes.len()).sum())?;
            let priced: Vec<Effect> = effects.iter().filter_map(priced).collect();
            let mut pending = vec![(Elements::EMPTY, Elements::below(usize::MAX) - *premise)];
            while let Some((conclusion, open)) = pending.pop() {
                let is_valid = |effect: &&Effect| conclusion.is_subset(effect.closure);
                let pair = Pair {
                    premise: *premise,
                    conclusion,
                    effects: priced.iter().filter(is_valid).collect(),
                };
                if !conclusion.is_empty() {
                    visit(self, &pair);
                }
                let mut useful = self.useful_elements(&pair, open, slack, budget)?;
                while let Some(element) = useful.pop_first() {
                    pending.push((conclusion.with(element), useful));
                }
            }
        }
        Ok(())
    }

    /// The elements of `open` that may pay their way in a longer conclusion. What an element adds only
    /// shrinks as others join it.
    fn useful_elements(
        &self,
        pair: &Pair,
        open: Elements,
        slack: i64,
        budget: &mut Budget,
    ) -> Result<Elements, StopReason> {
        budget.spend(pair.effects.iter().map(|on| 60 + 12 * on.holes.len()).sum())?;
        let gain = |worth: i64| (worth - SCALE).max(0);
        let utmost: i64 = (pair.effects.iter())
            .map(|effect| gain(self.total(&effect.holes)))
            .sum();
        if open.is_empty() || utmost + slack <= pair.size() + SCALE {
            return Ok(Elements::EMPTY);
        }
        let mut adds = [0; MAX_ELEMENTS];
        for effect in &pair.effects {
            for &(number, hole) in &effect.holes {
                if pair.conclusion.is_subset(hole) {
                    let lacking = (open & effect.closure) - hole;
                    budget.spend(3 * lacking.len())?;
                    (lacking.iter()).for_each(|element| adds[element] += self.0[number as usize]);
                }
            }
        }
        let now = (pair.effects.iter()).map(|effect| gain(self.worth(pair, effect)));
        let later = open.iter().map(|element| gain(adds[element]));
        if now.chain(later).sum::<i64>() + slack <= pair.size() {
            return Ok(Elements::EMPTY);
        }
        let useful = open.iter().filter(|&element| adds[element] > SCALE - slack);
        Ok(useful.fold(Elements::EMPTY, Elements::with))
    }

    fn total(&self, holes: &[(u32, Elements)]) -> i64 {
        holes.iter().map(|&(hole, _)| self.0[hole as usize]).sum()
    }
}

/// A premise and a conclusion, with the levels on which the one gives the other.
struct Pair<'a> {
    premise: Elements,
    conclusion: Elements,
    effects: Vec<&'a Effect>,
}

impl Pair<'_> {
    fn size(&self) -> i64 {
        SCALE * (self.premise.len() + self.conclusion.len()) as i64
    }

    fn member(&self, levels: Set) -> Member {
        Member {
            premise: self.premise,
            conclusion: self.conclusion,
            levels,
        }
    }
}

#[cfg(test)]
mod tests {
    use super::super::holes::Problem;
    use super::super::premises::each_premise;
    use super::*;
    use crate::logic::{Implication, Kind};
    use crate::run::{Control, Phase};

    const ELEMENTS: usize = 5;
    const LEVELS: usize = 3;

    fn set(mask: u64) -> Set {
        Set::from_words(&[mask])
    }

    /// The most by which any implication at all is worth more than its size.
    fn greatest_profit(problem: &mut Problem, prices: &Prices, budget: &mut Budget) -> i64 {
        let subsets = || (0..1 << ELEMENTS).map(|mask| Elements::of(&set(mask)));
        let mut greatest = i64::MIN;
        for (premise, conclusion) in subsets().flat_map(|x| subsets().map(move |y| (x, y))) {
            let mut profit = -SCALE * (premise.len() + conclusion.len()) as i64;
            for level in 0..problem.closures.levels.len() {
                let closure = problem.closures.closure(level, premise, budget).unwrap();
                let holes = (problem.classes.iter())
                    .flat_map(|class| class.holes.iter().map(|&hole| (class.level, hole)));
                let covered = holes.zip(&prices.0).filter(|&((own, hole), _)| {
                    own == level && premise.is_subset(hole) && !conclusion.is_subset(hole)
                });
                if conclusion.is_subset(closure) {
                    profit += (covered.map(|(_, price)| price).sum::<i64>() - SCALE).max(0);
                }
            }
            greatest = greatest.max(profit);
        }
        greatest
    }

    #[test]
    fn at_settled_prices_no_implication_is_worth_more_than_its_size() {
        let control = Control::unlimited();
        let budget = &mut Budget::new(&control, Phase::Optimum, u64::MAX);
        let mut random = fastrand::Rng::with_seed(3);
        let mut lowered = 0;
        for _ in 0..100 {
            let mut draw = |bits: usize| random.u64(..1 << bits);
            let mut implication = || {
                let premise = set(draw(ELEMENTS) & draw(ELEMENTS));
                Implication::new(premise, set(draw(ELEMENTS)), set(draw(LEVELS)))
            };
            let base: Vec<Implication> = (0..6).map(|_| implication()).collect();
            let problem = &mut Problem::new(Kind::Cai, ELEMENTS, &base, budget).unwrap();
            problem.add_first_holes(budget).unwrap();
            let mut premises = Vec::new();
            let listed = each_premise(problem, budget, &mut |premise, effects, _| {
                premises.push((premise, effects.to_vec()));
                Ok(())
            });
            listed.unwrap();
            let dearest = random.i64(1..3 * SCALE);
            let holes = 0..problem.hole_count();
            let mut prices = Prices(holes.map(|_| random.i64(0..dearest)).collect());
            let was_settled = greatest_profit(problem, &prices, budget) <= 0;
            let wanted = prices.settle(&premises, budget).unwrap();
            assert_eq!(wanted.is_empty(), was_settled);
            assert!(greatest_profit(problem, &prices, budget) <= 0);
            lowered += usize::from(!was_settled);
        }
        assert!((30..100).contains(&lowered), "{lowered}");
    }
}
