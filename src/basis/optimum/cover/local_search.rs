//! Cheap covers without a proof: rounding, and local search with weights on the rows.

use super::matrix::{Cover, Lists};
use super::reduce::Part;
use super::relaxation::Estimate;
use crate::enumeration::Budget;
use crate::run::StopReason;

/// Local search keeps to this many of each row's columns.
const CORE_PER_ROW: usize = 6;

/// The columns, those that the relaxation likes best first.
fn by_promise(estimate: &Estimate) -> Vec<u32> {
    let mut columns: Vec<u32> = (0..estimate.shares.len() as u32).collect();
    columns.sort_by_cached_key(|&j| match estimate.shares[j as usize] {
        share if share > 0.0 => i64::MIN / 2 - (share * 1e6) as i64,
        _ => estimate.reduced_costs[j as usize],
    });
    columns
}

/// Takes columns by promise until each row is in `times` of them, or in all that it can be.
fn take_until(cover: &Cover, estimate: &Estimate, times: usize) -> (Vec<u32>, Vec<usize>) {
    let (mut columns, mut counts) = (by_promise(estimate), vec![0; cover.row_count]);
    columns.retain(|&column| {
        let rows = cover.columns.get(column as usize);
        let wanted = rows.iter().any(|&row| counts[row as usize] < times);
        if wanted {
            rows.iter().for_each(|&row| counts[row as usize] += 1);
        }
        wanted
    });
    (columns, counts)
}

/// A cover near the relaxation's, with no spare column, as the origins of its columns.
pub fn rounded(part: &Part, estimate: &Estimate) -> Vec<u32> {
    let (mut columns, mut counts) = take_until(&part.cover, estimate, 1);
    columns.reverse();
    columns.retain(|&column| {
        let rows = part.cover.columns.get(column as usize);
        let spare = rows.iter().all(|&row| counts[row as usize] > 1);
        if spare {
            rows.iter().for_each(|&row| counts[row as usize] -= 1);
        }
        !spare
    });
    part.originals(columns)
}

/// Stays just below the best cost, and swaps columns to cover the rows that are left open. A row
/// weighs more for every move that it stays open, which drives the search out of local optima.
pub struct LocalSearch {
    core: Part,
    rows: Lists,
    random: fastrand::Rng,
    chosen: Vec<u32>,
    cost: usize,
    open: Vec<u32>,
    weights: Vec<u64>,
    /// For each row, the number of chosen columns with it, and their exclusive or.
    counts: Vec<(u32, u32)>,
    /// For each chosen column, the weight of the rows that it alone covers.
    losses: Vec<u64>,
    last_moved: Vec<u64>,
    moves: u64,
}

impl LocalSearch {
    /// Starts from the cover `start` of `whole`, among its columns and the most promising others.
    pub fn new(whole: &Part, estimate: &Estimate, start: &[u32], seed: u64) -> Self {
        let mut kept: Vec<bool> = estimate.shares.iter().map(|&share| share > 0.0).collect();
        let (promising, _) = take_until(&whole.cover, estimate, CORE_PER_ROW);
        (promising.iter().chain(start)).for_each(|&column| kept[column as usize] = true);
        let core = whole.restricted(&kept, &vec![true; whole.cover.row_count]);
        let (rows, columns) = (core.cover.row_count, core.origins.len());
        let mut search = Self {
            rows: core.cover.rows(),
            core,
            random: fastrand::Rng::with_seed(seed),
            chosen: Vec::new(),
            cost: 0,
            open: (0..rows as u32).collect(),
            weights: vec![1; rows],
            counts: vec![(0, 0); rows],
            losses: vec![0; columns],
            last_moved: vec![0; columns],
            moves: 1,
        };
        for column in start {
            if let Ok(column) = search.core.origins.binary_search(column) {
                search.add(column as u32);
            }
        }
        search
    }

    /// Moves for about `steps`, or until it has a cover that costs less than `limit`.
    pub fn run(
        &mut self,
        limit: usize,
        steps: u64,
        budget: &mut Budget,
    ) -> Result<Option<Vec<u32>>, StopReason> {
        let end = budget.steps() + steps;
        while budget.steps() < end {
            self.moves += 1;
            if !self.open.is_empty() {
                // A 32-bit draw, so that every platform takes the same path.
                let row = self.open[self.random.u32(..self.open.len() as u32) as usize];
                let column = self.best_addition(row, budget)?;
                self.add(column);
            }
            while self.cost >= limit {
                budget.spend(20 + 4 * self.chosen.len())?;
                self.remove(self.best_removal());
            }
            if self.open.is_empty() {
                return Ok(Some(self.core.originals(self.chosen.clone())));
            }
            (self.open.iter()).for_each(|&row| self.weights[row as usize] += 1);
            budget.spend(20 + 3 * self.open.len())?;
        }
        Ok(None)
    }

    /// The column of `row` that covers most weight for its cost, the longest unmoved among equals.
    fn best_addition(&self, row: u32, budget: &mut Budget) -> Result<u32, StopReason> {
        let mut best = (0, (f64::NEG_INFINITY, 0));
        for &column in self.rows.get(row as usize) {
            let rows = self.core.cover.columns.get(column as usize);
            budget.spend(6 + 2 * rows.len())?;
            let weight = |&row: &u32| {
                u64::from(self.counts[row as usize].0 == 0) * self.weights[row as usize]
            };
            let merit = self.merit(column, rows.iter().map(weight).sum::<u64>() as f64);
            if merit > best.1 {
                best = (column, merit);
            }
        }
        Ok(best.0)
    }

    /// The place in `chosen` of the column that uncovers least weight for its cost.
    fn best_removal(&self) -> usize {
        let mut best = (0, (f64::NEG_INFINITY, 0));
        for (at, &column) in self.chosen.iter().enumerate() {
            let merit = self.merit(column, -(self.losses[column as usize] as f64));
            if merit > best.1 {
                best = (at, merit);
            }
        }
        best.0
    }

    /// A column that has only just moved comes last, so that no move is undone at once.
    fn merit(&self, column: u32, gain: f64) -> (f64, u64) {
        let age = self.moves - self.last_moved[column as usize];
        let ratio = gain / f64::from(self.core.cover.costs[column as usize]);
        (if age < 3 { f64::MIN } else { ratio }, age)
    }

    fn add(&mut self, column: u32) {
        self.losses[column as usize] = 0;
        for &row in self.core.cover.columns.get(column as usize) {
            let ((count, owner), weight) =
                (&mut self.counts[row as usize], self.weights[row as usize]);
            match count {
                0 => self.losses[column as usize] += weight,
                1 => self.losses[*owner as usize] -= weight,
                _ => {}
            }
            (*count, *owner) = (*count + 1, *owner ^ column);
        }
        self.open.retain(|&row| self.counts[row as usize].0 == 0);
        self.chosen.push(column);
        self.cost += self.core.cover.cost(&[column]);
        self.last_moved[column as usize] = self.moves;
    }

    fn remove(&mut self, place: usize) {
        let column = self.chosen.swap_remove(place);
        for &row in self.core.cover.columns.get(column as usize) {
            let (count, owner) = &mut self.counts[row as usize];
            (*count, *owner) = (*count - 1, *owner ^ column);
            match count {
                0 => self.open.push(row),
                1 => self.losses[*owner as usize] += self.weights[row as usize],
                _ => {}
            }
        }
        self.cost -= self.core.cover.cost(&[column]);
        self.last_moved[column as usize] = self.moves;
    }
}
