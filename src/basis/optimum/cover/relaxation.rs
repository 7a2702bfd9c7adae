//! Lower bounds from the linear relaxation.
//!
//! Coordinate descent on the augmented Lagrangian finds a price for each row, in floating point. Any
//! prices at all give a bound, which is then worked out in integers: rounding can weaken it, but
//! never make it wrong.

use super::matrix::Cover;
use super::reduce::Part;
use crate::enumeration::Budget;
use crate::run::StopReason;

/// Bounds and reduced costs count in units of 1 / `SCALE`.
pub const SCALE: i64 = 1 << 20;

/// Keeps the integer sums far from overflow.
const MAX_PRICE: f64 = 1e4;

/// The rounds of one estimate.
const ROUNDS: usize = 10;

/// The sweeps over the promising columns between two looks at all of them.
const SWEEPS_PER_ROUND: usize = 20;

/// The weight of a row's shortfall, as a share of the least cost of a column.
const PENALTY: f64 = 0.1;

/// A column is promising when its reduced cost is below this share of its cost.
const MARGIN: f64 = 0.05;

/// The latest share of each column and price of each row of a cover, from which its parts start.
#[derive(Clone, Default)]
pub struct Relaxation {
    pub shares: Vec<f64>,
    pub prices: Vec<f64>,
}

/// What the relaxation says of one part.
pub struct Estimate {
    value: i64,
    /// For each column, what taking it adds to the bound.
    pub reduced_costs: Vec<i64>,
    /// For each column, how much of it the relaxation takes, from 0 to 1.
    pub shares: Vec<f64>,
    /// Whether more rounds could not raise the bound.
    pub settled: bool,
}

impl Estimate {
    fn of(cover: &Cover, prices: &[f64]) -> Self {
        let prices = whole(prices);
        let reduced = |(rows, &cost): (&[u32], &u32)| {
            i64::from(cost) * SCALE - rows.iter().map(|&row| prices[row as usize]).sum::<i64>()
        };
        let reduced_costs: Vec<i64> = cover
            .columns
            .iter()
            .zip(&cover.costs)
            .map(reduced)
            .collect();
        let gains: i64 = reduced_costs.iter().map(|&cost| cost.min(0)).sum();
        Self {
            value: prices.iter().sum::<i64>() + gains,
            reduced_costs,
            shares: Vec::new(),
            settled: false,
        }
    }

    /// No cover costs less.
    pub fn bound(&self) -> usize {
        rounded_up(self.value)
    }

    /// No cover with this column costs less.
    pub fn bound_with(&self, column: usize) -> usize {
        rounded_up(self.value + self.reduced_costs[column].max(0))
    }
}

fn whole(prices: &[f64]) -> Vec<i64> {
    let whole = |price: &f64| (price.min(MAX_PRICE) * SCALE as f64) as i64;
    prices.iter().map(whole).collect()
}

/// The least whole cost that is no less than `value`.
pub fn rounded_up(value: i64) -> usize {
    (value.max(0) as u64).div_ceil(SCALE as u64) as usize
}

impl Relaxation {
    pub fn new(cover: &Cover) -> Self {
        Self {
            shares: vec![0.0; cover.costs.len()],
            prices: vec![0.0; cover.row_count],
        }
    }

    /// The prices in units of 1 / [`SCALE`].
    pub fn whole_prices(&self) -> Vec<i64> {
        whole(&self.prices)
    }

    /// The best estimate of some more rounds. It stops early at a bound of `enough`.
    pub fn estimate(
        &mut self,
        part: &Part,
        enough: usize,
        budget: &mut Budget,
    ) -> Result<Estimate, StopReason> {
        let gather = |from: &[f64], at: &[u32]| at.iter().map(|&at| from[at as usize]).collect();
        let mut descent = Descent::new(
            &part.cover,
            gather(&self.shares, &part.origins),
            gather(&self.prices, &part.row_origins),
        );
        let mut best = Estimate::of(&part.cover, &descent.prices);
        let mut promising = descent.promising(&best);
        for _ in 0..ROUNDS {
            if best.settled || best.bound() >= enough {
                break;
            }
            for _ in 0..SWEEPS_PER_ROUND {
                descent.sweep(&promising, budget)?;
            }
            budget.spend(100 + 2 * part.cover.entries() + 10 * part.origins.len())?;
            let estimate = Estimate::of(&part.cover, &descent.prices);
            promising = descent.promising(&estimate);
            if estimate.value > best.value {
                best = estimate;
            }
            best.settled = descent.feasible_cost() < best.bound() as f64 + 0.02;
        }
        for (all, origins, own) in [
            (&mut self.shares, &part.origins, &descent.shares),
            (&mut self.prices, &part.row_origins, &descent.prices),
        ] {
            (origins.iter().zip(own)).for_each(|(&at, &value)| all[at as usize] = value);
        }
        best.shares = descent.shares;
        Ok(best)
    }
}

struct Descent<'a> {
    cover: &'a Cover,
    penalty: f64,
    shares: Vec<f64>,
    prices: Vec<f64>,
    /// For each row, its price plus the penalty on its shortfall: its next price, if positive.
    pulls: Vec<f64>,
    /// For each row, the least cost of a column that covers it.
    cheapest: Vec<u32>,
}

impl<'a> Descent<'a> {
    fn new(cover: &'a Cover, shares: Vec<f64>, prices: Vec<f64>) -> Self {
        let penalty = PENALTY * f64::from(cover.costs.iter().copied().min().unwrap_or(1));
        let mut pulls: Vec<f64> = prices.iter().map(|price| price + penalty).collect();
        let mut cheapest = vec![u32::MAX; cover.row_count];
        for (column, rows) in cover.columns.iter().enumerate() {
            for row in rows.iter().map(|&row| row as usize) {
                pulls[row] -= penalty * shares[column];
                cheapest[row] = cheapest[row].min(cover.costs[column]);
            }
        }
        Self {
            cover,
            penalty,
            shares,
            prices,
            pulls,
            cheapest,
        }
    }

    fn promising(&self, estimate: &Estimate) -> Vec<u32> {
        let margin = |j: usize| MARGIN * SCALE as f64 * f64::from(self.cover.costs[j]);
        let wanted =
            |&j: &usize| self.shares[j] > 0.0 || (estimate.reduced_costs[j] as f64) < margin(j);
        (0..self.shares.len())
            .filter(wanted)
            .map(|j| j as u32)
            .collect()
    }

    /// Moves each column's share towards its best value, then each row's price.
    fn sweep(&mut self, columns: &[u32], budget: &mut Budget) -> Result<(), StopReason> {
        for column in columns.iter().map(|&column| column as usize) {
            let rows = self.cover.columns.get(column);
            budget.spend(8 + 2 * rows.len())?;
            let positive = |pull: f64| if pull > 0.0 { pull } else { 0.0 };
            let worth: f64 = rows
                .iter()
                .map(|&row| positive(self.pulls[row as usize]))
                .sum();
            let (gain, old) = (
                worth - f64::from(self.cover.costs[column]),
                self.shares[column],
            );
            if gain > 0.0 || old > 0.0 {
                let share = (old + gain / (self.penalty * rows.len() as f64)).max(0.0);
                self.shares[column] = share;
                let change = self.penalty * (share - old);
                rows.iter()
                    .for_each(|&row| self.pulls[row as usize] -= change);
            }
        }
        for (pull, price) in self.pulls.iter_mut().zip(&mut self.prices) {
            let next = pull.max(0.0);
            *pull += next - *price;
            *price = next;
        }
        budget.spend(2 * self.prices.len())
    }

    /// The cost of the shares once every shortfall is made up, which no bound can pass.
    fn feasible_cost(&self) -> f64 {
        let taken = (self.shares.iter().zip(&self.cover.costs)).map(|(x, &c)| x * f64::from(c));
        let made_up = (0..self.prices.len()).map(|row| {
            let shortfall = (self.pulls[row] - self.prices[row]) / self.penalty;
            shortfall.max(0.0) * f64::from(self.cheapest[row])
        });
        taken.chain(made_up).sum()
    }
}
