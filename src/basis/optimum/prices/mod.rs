//! The dearest prices on holes: the dual of the cover's linear relaxation.
//!
//! Holes come in nearest to the pseudo-intents first, and an implication only once it is overpaid.
//! Nothing here is trusted: the verification checks what comes out.

mod overpaid;
mod simplex;

use super::closures::MAX_ELEMENTS;
use super::holes::Problem;
use crate::basis::{Certificate, Objective, PricedHole};
use crate::enumeration::Budget;
use crate::logic::{Implication, Kind};
use crate::run::{Control, Limit, Phase, StopReason};
use overpaid::Market;
use simplex::Simplex;

const MAX_IMPLICATIONS: usize = 5_000;
const MAX_STEPS: u64 = 3_000_000_000;
/// For whole prices, and again for few holes. Both are preferred, and not needed.
const POLISHING_STEPS: u64 = 200_000_000;

/// How many holes a class may have besides its pseudo-intents, in one attempt after another.
const FURTHER_HOLES: [usize; 5] = [0, 64, 512, 4_096, usize::MAX];

/// What each element takes from the weight of a hole: too little to change the sum, and enough to
/// prefer small sets. With a random part it also keeps the simplex method from circling.
const SIZE_PENALTY: f64 = 1e-7;
/// A number this near to a whole one is whole.
const NEAR: f64 = 1e-5;
const LARGEST_EXACT_DENOMINATOR: u64 = 720;

/// Prices that prove as much as any can of the sets equivalent to `base`.
pub(crate) fn prices(
    kind: Kind,
    elements: usize,
    base: &[Implication],
    objective: Objective,
    control: &Control,
) -> Result<Certificate, StopReason> {
    if base.len() > MAX_IMPLICATIONS || elements > MAX_ELEMENTS {
        let (implications, elements) = (MAX_IMPLICATIONS, MAX_ELEMENTS);
        return Err(Limit::Certificate {
            implications,
            elements,
        }
        .into());
    }
    let budget = &mut Budget::new(control, Phase::Certificate, MAX_STEPS);
    let mut problem = Problem::new(kind, elements, base, budget)?;
    let mut dearest: Option<Certificate> = None;
    for further in FURTHER_HOLES {
        let attempt = problem
            .add_holes(further, usize::from(further > 0), budget)
            .and_then(|has_all| {
                let least = if has_all {
                    0
                } else {
                    objective.measure(kind, base)
                };
                Ok((
                    attempt(&mut problem, base, objective, least, control, budget)?,
                    has_all,
                ))
            });
        let (found, has_all) = match attempt {
            Err(StopReason::Limit(_)) if dearest.is_some() => break,
            attempt => attempt?,
        };
        dearest = dearest
            .into_iter()
            .chain(found)
            .min_by_key(|one| one.denominator);
        if has_all || dearest.as_ref().is_some_and(|one| one.denominator == 1) {
            break;
        }
    }
    dearest.ok_or(Limit::Rounding.into())
}

/// The dearest prices on the holes that `problem` has so far. `None` unless they prove `least`.
fn attempt(
    problem: &mut Problem,
    base: &[Implication],
    objective: Objective,
    least: usize,
    control: &Control,
    budget: &mut Budget,
) -> Result<Option<Certificate>, StopReason> {
    let market = Market::new(problem, objective, budget)?;
    let groups = groups(problem, &market, base, objective, budget)?;
    let mut random = fastrand::Rng::with_seed(1);
    let weights = (market.holes.iter())
        .map(|hole| 1.0 - SIZE_PENALTY * (hole.set.len() as f64 + random.f64()));
    let mut simplex = Simplex::new(&weights.collect::<Vec<f64>>(), &groups);
    let Some(mut prices) = settled(&mut simplex, &market, budget)? else {
        return Ok(None);
    };
    let total: f64 = prices.iter().sum();
    let bound = (total - NEAR).ceil().max(0.0);
    if bound < least as f64 {
        return Ok(None);
    }
    let polishing = || Budget::new(control, Phase::Certificate, POLISHING_STEPS);
    if total > bound - NEAR {
        prices = within_reach(whole(simplex, &market, bound, &mut polishing()))?
            .flatten()
            .unwrap_or(prices);
    }
    let denominator = denominator(&prices, bound);
    for price in &mut prices {
        *price = numerator(*price, denominator) as f64 / denominator as f64;
    }
    within_reach(gather(&mut prices, &market, &groups, &mut polishing()))?;
    let priced = market
        .holes
        .iter()
        .zip(prices)
        .filter(|(_, price)| *price > 0.0);
    let holes = priced.map(|(hole, price)| PricedHole {
        set: hole.set.to_set(),
        under: problem.closures.levels[hole.level].under.clone(),
        price: numerator(price, denominator),
    });
    let mut certificate = Certificate {
        objective,
        bound: 0,
        denominator,
        holes: holes.collect(),
    };
    certificate.bound = certificate.total().div_ceil(denominator) as usize;
    Ok(Some(certificate))
}

/// `None` where a limit came first.
fn within_reach<T>(outcome: Result<T, StopReason>) -> Result<Option<T>, StopReason> {
    match outcome {
        Err(StopReason::Limit(_)) => Ok(None),
        outcome => outcome.map(Some),
    }
}

/// Each member of the base with its cost, and the holes that it is the first to rule out.
fn groups(
    problem: &Problem,
    market: &Market,
    base: &[Implication],
    objective: Objective,
    budget: &mut Budget,
) -> Result<Vec<(Vec<usize>, f64)>, StopReason> {
    let cost = |one| objective.measure(problem.kind, std::slice::from_ref(one)) as f64;
    let mut groups: Vec<_> = base.iter().map(|one| (Vec::new(), cost(one))).collect();
    let members = problem.members(base);
    for (number, hole) in market.holes.iter().enumerate() {
        budget.spend(2 * members.len())?;
        let owner = members.iter().position(|member| {
            member.levels.contains(hole.level)
                && member.premise.is_subset(hole.set)
                && !member.conclusion.is_subset(hole.set)
        });
        owner
            .into_iter()
            .for_each(|owner| groups[owner].0.push(number));
    }
    Ok(groups)
}

/// The dearest prices at which no implication is overpaid, if there are any.
fn settled(
    simplex: &mut Simplex,
    market: &Market,
    budget: &mut Budget,
) -> Result<Option<Vec<f64>>, StopReason> {
    while simplex.solve(budget)? {
        let prices = simplex.prices();
        let mut limits = Vec::new();
        for premise in 0..market.premise_count() {
            limits.extend(market.overpaid(premise, &prices, budget)?);
        }
        if limits.is_empty() {
            return Ok(Some(prices));
        }
        simplex.limit(&limits, budget)?;
    }
    Ok(None)
}

/// Whole prices with this total, by branching on one that is not whole.
fn whole(
    simplex: Simplex,
    market: &Market,
    total: f64,
    budget: &mut Budget,
) -> Result<Option<Vec<f64>>, StopReason> {
    let mut pending = vec![simplex];
    while let Some(mut simplex) = pending.pop() {
        let is_enough = |prices: &Vec<f64>| prices.iter().sum::<f64>() > total - NEAR;
        let Some(prices) = settled(&mut simplex, market, budget)?.filter(is_enough) else {
            continue;
        };
        let broken = (0..prices.len()).filter(|&hole| !is_whole(prices[hole]));
        match broken.max_by(|&a, &b| prices[a].fract().total_cmp(&prices[b].fract())) {
            Some(hole) => pending.extend(simplex.branches(hole, prices[hole], budget)?),
            None => return Ok(Some(prices)),
        }
    }
    Ok(None)
}

fn is_whole(number: f64) -> bool {
    (number - number.round()).abs() < NEAR
}

fn numerator(price: f64, denominator: u64) -> u64 {
    (price * denominator as f64 + NEAR) as u64
}

/// The least that states the prices exactly, or else a power of two at which rounding down keeps the bound.
fn denominator(prices: &[f64], bound: f64) -> u64 {
    const FINEST: u32 = 20;
    let is_exact = |&over: &u64| prices.iter().all(|price| is_whole(price * over as f64));
    let keeps_bound = |&over: &u64| {
        let total: u64 = prices.iter().map(|&price| numerator(price, over)).sum();
        total.div_ceil(over) as f64 >= bound
    };
    let exact = (1..=LARGEST_EXACT_DENOMINATOR).find(is_exact);
    (exact.or_else(|| (0..FINEST).map(|power| 1 << power).find(keeps_bound))).unwrap_or(1 << FINEST)
}

/// Moves each price, if it can, to another hole of the same member: one that has a price, or else a smaller one.
fn gather(
    prices: &mut [f64],
    market: &Market,
    groups: &[(Vec<usize>, f64)],
    budget: &mut Budget,
) -> Result<(), StopReason> {
    let size = |hole: usize| market.holes[hole].set.len();
    let mut trial = prices.to_vec();
    for (holes, _) in groups {
        for &from in holes.iter().rev() {
            if prices[from] == 0.0 {
                continue;
            }
            let mut targets = holes.clone();
            targets.retain(|&to| to != from && (prices[to] > 0.0 || size(to) < size(from)));
            targets.sort_by_key(|&to| (prices[to] == 0.0, size(to)));
            'targets: for to in targets {
                (trial[to], trial[from]) = (prices[to] + prices[from], 0.0);
                for &premise in &market.reached_by[to] {
                    if market.overpaid(premise, &trial, budget)?.is_some() {
                        (trial[to], trial[from]) = (prices[to], prices[from]);
                        continue 'targets;
                    }
                }
                (prices[to], prices[from]) = (trial[to], 0.0);
                break;
            }
        }
    }
    Ok(())
}
