//! The dual simplex method on a sparse dictionary: the dearest prices under a growing list of limits.

use crate::enumeration::Budget;
use crate::run::StopReason;

/// What is nearer to zero is an error of rounding.
const NOISE: f64 = 1e-10;
/// A smaller violation is none, and a smaller coefficient no pivot.
pub const TOLERANCE: f64 = 1e-7;

const STEPS_PER_TERM: usize = 4;
const STEPS_PER_ROW: usize = 12;
/// Copies are kept, so their cost also bounds their memory.
const STEPS_PER_COPIED_TERM: usize = 32;

#[derive(Clone, Copy, PartialEq)]
enum Unknown {
    Price(usize),
    /// The room under a limit that can be found again, so that its row may be forgotten.
    Room,
    /// The room under a limit that must stay.
    Branch,
}

/// `unknown = value − Σ coefficient × column`, with the terms in the order of their columns.
#[derive(Clone)]
struct Row {
    unknown: Unknown,
    value: f64,
    terms: Vec<(usize, f64)>,
}

#[derive(Clone)]
pub struct Simplex {
    rows: Vec<Row>,
    /// The unknowns that are zero.
    columns: Vec<Unknown>,
    /// What the aim loses by a unit of each column. None is negative.
    losses: Vec<f64>,
}

impl Simplex {
    /// Maximises the prices, each with its weight. `groups` part all prices, and limit the sum of each part.
    pub fn new(weights: &[f64], groups: &[(Vec<usize>, f64)]) -> Self {
        let mut simplex = Self {
            rows: Vec::new(),
            columns: (0..weights.len()).map(Unknown::Price).collect(),
            losses: vec![0.0; weights.len()],
        };
        for (prices, most) in groups {
            let heaviest = (prices.iter()).max_by(|&&a, &&b| weights[a].total_cmp(&weights[b]));
            let Some(&best) = heaviest else { continue };
            for &price in prices {
                simplex.losses[price] = weights[best] - weights[price];
            }
            simplex.losses[best] = weights[best];
            simplex.columns[best] = Unknown::Room;
            simplex.rows.push(Row {
                unknown: Unknown::Price(best),
                value: *most,
                terms: prices.iter().map(|&price| (price, 1.0)).collect(),
            });
        }
        simplex
    }

    pub fn prices(&self) -> Vec<f64> {
        let mut prices = vec![0.0; self.columns.len()];
        for row in &self.rows {
            if let Unknown::Price(price) = row.unknown {
                prices[price] = row.value.max(0.0);
            }
        }
        prices
    }

    /// Forgets the limits that leave room, and adds these, each on a sum of prices.
    pub fn limit(
        &mut self,
        limits: &[(Vec<usize>, f64)],
        budget: &mut Budget,
    ) -> Result<(), StopReason> {
        (self.rows).retain(|row| row.unknown != Unknown::Room || row.value <= TOLERANCE);
        self.add(limits, Unknown::Room, 1.0, budget)
    }

    /// This with a price rounded down, and with it rounded up.
    pub fn branches(
        mut self,
        price: usize,
        value: f64,
        budget: &mut Budget,
    ) -> Result<[Self; 2], StopReason> {
        let terms: usize = self.rows.iter().map(|row| row.terms.len() + 4).sum();
        budget.spend(STEPS_PER_COPIED_TERM * (terms + self.columns.len()))?;
        let mut lower = self.clone();
        lower.add(
            &[(vec![price], value.floor())],
            Unknown::Branch,
            1.0,
            budget,
        )?;
        self.add(
            &[(vec![price], value.ceil())],
            Unknown::Branch,
            -1.0,
            budget,
        )?;
        Ok([lower, self])
    }

    /// With a `sign` of −1 the limits are from below.
    fn add(
        &mut self,
        limits: &[(Vec<usize>, f64)],
        unknown: Unknown,
        sign: f64,
        budget: &mut Budget,
    ) -> Result<(), StopReason> {
        let mut row_of = vec![None; self.columns.len()];
        let mut column_of = vec![0; self.columns.len()];
        for (at, row) in self.rows.iter().enumerate() {
            if let Unknown::Price(price) = row.unknown {
                row_of[price] = Some(at);
            }
        }
        for (at, column) in self.columns.iter().enumerate() {
            if let Unknown::Price(price) = *column {
                column_of[price] = at;
            }
        }
        for (prices, most) in limits {
            let mut value = sign * most;
            let mut terms = Vec::new();
            for &price in prices {
                match row_of[price].map(|at| &self.rows[at]) {
                    None => terms.push((column_of[price], sign)),
                    Some(row) => {
                        value -= sign * row.value;
                        terms.extend(row.terms.iter().map(|&(column, a)| (column, -sign * a)));
                    }
                }
            }
            budget.spend(STEPS_PER_COPIED_TERM * terms.len())?;
            terms.sort_by_key(|term| term.0);
            let sum =
                |alike: &[(usize, f64)]| (alike[0].0, alike.iter().map(|term| term.1).sum::<f64>());
            let sums = terms.chunk_by(|a, b| a.0 == b.0).map(sum);
            let terms = sums.filter(|term| term.1.abs() > NOISE).collect();
            self.rows.push(Row {
                unknown,
                value,
                terms,
            });
        }
        Ok(())
    }

    /// Lowers the prices until they keep every limit. False if no prices do.
    pub fn solve(&mut self, budget: &mut Budget) -> Result<bool, StopReason> {
        let urgency = |row: &Row| row.value * row.value / (1 + row.terms.len()) as f64;
        loop {
            let broken =
                (self.rows.iter().enumerate()).filter(|(_, row)| row.value < -TOLERANCE / 2.0);
            let Some((leaving, row)) = broken.max_by(|a, b| urgency(a.1).total_cmp(&urgency(b.1)))
            else {
                return Ok(true);
            };
            let ratio = |&(column, a): &(usize, f64)| self.losses[column].max(0.0) / -a;
            let mending = row.terms.iter().filter(|term| term.1 < -TOLERANCE);
            let Some(&entering) = mending.min_by(|a, b| ratio(a).total_cmp(&ratio(b))) else {
                return Ok(false);
            };
            let steps = self.pivot(leaving, entering);
            budget.spend(steps)?;
        }
    }

    /// Exchanges the unknowns of a row and a column, and returns the steps that this took.
    fn pivot(&mut self, leaving: usize, (entering, coefficient): (usize, f64)) -> usize {
        let mut pivot = self.rows.swap_remove(leaving);
        std::mem::swap(&mut pivot.unknown, &mut self.columns[entering]);
        pivot.value /= coefficient;
        let loss = std::mem::take(&mut self.losses[entering]);
        for (column, a) in &mut pivot.terms {
            *a = if *column == entering { 1.0 } else { *a } / coefficient;
            self.losses[*column] -= loss * *a;
        }
        let mut steps = STEPS_PER_ROW * self.rows.len();
        for row in &mut self.rows {
            if let Ok(at) = row.terms.binary_search_by_key(&entering, |term| term.0) {
                let factor = std::mem::take(&mut row.terms[at].1);
                steps += STEPS_PER_TERM * (row.terms.len() + pivot.terms.len());
                row.value -= factor * pivot.value;
                row.terms = less(&row.terms, factor, &pivot.terms);
            }
        }
        self.rows.push(pivot);
        steps
    }
}

/// `own − factor × other`
fn less(own: &[(usize, f64)], factor: f64, other: &[(usize, f64)]) -> Vec<(usize, f64)> {
    let mut terms = Vec::with_capacity(own.len() + other.len());
    let mut own = own.iter().copied().peekable();
    for &(column, a) in other {
        terms.extend(std::iter::from_fn(|| own.next_if(|term| term.0 < column)));
        let same = own.next_if(|term| term.0 == column);
        let value = same.map_or(0.0, |term| term.1) - factor * a;
        if value.abs() > NOISE {
            terms.push((column, value));
        }
    }
    terms.extend(own);
    terms
}
