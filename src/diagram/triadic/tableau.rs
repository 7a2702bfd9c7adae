//! Decides exactly whether one more dot can lie where its lines meet: the simplex method, in integers.
//!
//! The variables are the gaps along covering pairs, each at least 1, and the dots' equations, each 0.

use super::divisor::Divisor;
use super::{Cause, Net, Obstacle};
use crate::context::Set;
use crate::enumeration::Budget;
use crate::run::{Limit, StopReason};

/// No product of two such numbers overflows. Diagrams that can be read stay far below it.
const LARGEST: i64 = 1 << 28;
/// After so many pivots for one equation, Bland's rule takes over, which cannot cycle.
const GREEDY_PIVOTS: usize = 40;

/// A sum of the columns' variables, over a positive denominator.
#[derive(Clone)]
struct Sum {
    factors: Vec<i64>,
    over: i64,
}

fn gcd(a: i64, b: i64) -> i64 {
    if b == 0 { a.abs() } else { gcd(b, a % b) }
}

impl Sum {
    /// The greatest, if it is not 1.
    fn shared_divisor(&self) -> Option<Divisor> {
        let proper = |value: i64| (value > 1).then(|| Divisor::new(value));
        (self.factors.iter()).try_fold(proper(self.over)?, |shared, &factor| {
            match shared.divides(factor) {
                true => Some(shared),
                false => proper(gcd(shared.value, factor)),
            }
        })
    }

    fn reduce(&mut self) -> Result<(), Limit> {
        if let Some(shared) = self.shared_divisor() {
            self.over = shared.quotient(self.over);
            (self.factors.iter_mut()).for_each(|factor| *factor = shared.quotient(*factor));
        }
        let bits = (self.factors.iter()).fold(self.over, |bits, factor| bits | factor.abs());
        (bits < LARGEST).then_some(()).ok_or(Limit::DiagramNumbers)
    }

    /// Adds `other` so many times `self.over`-ths.
    fn add(&mut self, times: i64, other: &Self) -> Result<(), Limit> {
        for (own, factor) in self.factors.iter_mut().zip(&other.factors) {
            *own = *own * other.over + times * factor;
        }
        self.over *= other.over;
        self.reduce()
    }

    /// Solved for the variable of a column, which this sum's own variable then takes over.
    fn solved_for(&self, column: usize) -> Self {
        let sign = self.factors[column].signum();
        let mut factors: Vec<i64> = self.factors.iter().map(|factor| -sign * factor).collect();
        factors[column] = sign * self.over;
        Self {
            factors,
            over: self.factors[column].abs(),
        }
    }

    /// Returns the steps that it took.
    fn substitute(&mut self, column: usize, by: &Self) -> Result<usize, Limit> {
        match std::mem::take(&mut self.factors[column]) {
            0 => Ok(1),
            times => self.add(times, by).map(|()| 2 * self.factors.len()),
        }
    }
}

#[derive(Clone)]
pub struct Tableau {
    lines: Vec<Sum>,
    /// The gaps that have no column, each with its number.
    gaps: Vec<(usize, Sum)>,
    /// First the numbers of gaps, which stand at 1, and then of dots, whose equations stand at 0.
    columns: Vec<usize>,
    gap_columns: usize,
}

impl Tableau {
    /// With no dot yet. The least sets stay at 0, and each other line is a gap above the highest below it.
    pub fn new(net: &Net) -> Result<Self, Limit> {
        let covers: Vec<(usize, usize)> = net.covers().collect();
        let width = net.line_count() - 3;
        let zero = Sum {
            factors: vec![0; width],
            over: 1,
        };
        let mut tableau = Self {
            lines: vec![zero; net.line_count()],
            gaps: Vec::new(),
            columns: Vec::new(),
            gap_columns: width,
        };
        let mut number = 0;
        for below in covers.chunk_by(|a, b| a.1 == b.1) {
            let highest = below
                .iter()
                .max_by_key(|cover| tableau.numerator(&tableau.lines[cover.0]));
            let &(parent, line) = highest.unwrap_or(&below[0]);
            tableau.lines[line] = tableau.lines[parent].clone();
            tableau.lines[line].factors[tableau.columns.len()] = 1;
            for &(smaller, _) in below {
                if smaller == parent {
                    tableau.columns.push(number);
                } else {
                    let gap = tableau.combined(&[(line, 1), (smaller, -1)])?;
                    tableau.gaps.push((number, gap));
                }
                number += 1;
            }
        }
        Ok(tableau)
    }

    /// Puts a dot where its lines meet, or leaves all as it is and says what stands in the way.
    pub fn admit(
        &mut self,
        net: &Net,
        dot: usize,
        budget: &mut Budget,
    ) -> Result<Option<Obstacle>, StopReason> {
        let mut equation = self.combined(&net.equation(dot))?;
        budget.spend(8 * self.columns.len())?;
        if self.is_zero(&equation) {
            return Ok(None);
        }
        let mut tried = self.clone();
        budget.spend((2 * self.lines.len() + self.gaps.len()) * (self.columns.len() + 40) / 2)?;
        let (proof, cause) = match tried.towards_zero(&mut equation, budget)? {
            None => (equation, Cause::Disorder),
            Some(column) => {
                tried.fix(dot, &equation, column, budget)?;
                let Some((a, b)) = tried.coinciding(net)? else {
                    *self = tried;
                    return Ok(None);
                };
                (tried.combined(&[(a, 1), (b, -1)])?, Cause::Coincide(a, b))
            }
        };
        let used = (tried.columns.iter().zip(&proof.factors)).skip(tried.gap_columns);
        let dots: Set = used
            .filter(|(_, factor)| **factor != 0)
            .map(|(&dot, _)| dot)
            .collect();
        Ok(Some(Obstacle {
            dots: dots.with(dot),
            cause,
        }))
    }

    /// A solution with the shortest side, in which sets that are not subsets of each other may share a number.
    pub fn lowest_point(mut self, net: &Net, budget: &mut Budget) -> Result<Vec<f64>, StopReason> {
        let mut side = self.lines[net.top(0)].clone();
        self.towards_zero(&mut side, budget)?;
        Ok((self
            .lines
            .iter()
            .map(|line| self.numerator(line) as f64 / line.over as f64))
        .collect())
    }

    fn numerator(&self, sum: &Sum) -> i64 {
        sum.factors[..self.gap_columns].iter().sum()
    }

    /// Whatever the gaps are.
    fn is_zero(&self, sum: &Sum) -> bool {
        sum.factors[..self.gap_columns]
            .iter()
            .all(|&factor| factor == 0)
    }

    fn combined(&self, lines: &[(usize, i64)]) -> Result<Sum, Limit> {
        let mut sum = Sum {
            factors: vec![0; self.lines[0].factors.len()],
            over: 1,
        };
        for &(line, sign) in lines {
            sum.add(sign * sum.over, &self.lines[line])?;
        }
        Ok(sum)
    }

    /// Pivots until widening one gap would bring `goal` to zero, and returns that gap's column.
    /// With `None`, the goal is as near to zero as it can be, and its factors prove it.
    fn towards_zero(
        &mut self,
        goal: &mut Sum,
        budget: &mut Budget,
    ) -> Result<Option<usize>, StopReason> {
        for pivots in 0.. {
            let value = self.numerator(goal);
            let is_helpful = |&column: &usize| match value {
                0 => goal.factors[column] != 0,
                _ => goal.factors[column].signum() == -value.signum(),
            };
            let rank = |&column: &usize| {
                let gain = if pivots < GREEDY_PIVOTS {
                    goal.factors[column].abs()
                } else {
                    0
                };
                (-gain, self.columns[column])
            };
            let Some(column) = (0..self.gap_columns).filter(is_helpful).min_by_key(rank) else {
                break;
            };
            // How far the column's gap can widen, as a fraction.
            let compare = |a: (i64, i64), b: (i64, i64)| {
                (i128::from(a.0) * i128::from(b.1)).cmp(&(i128::from(b.0) * i128::from(a.1)))
            };
            let shrinking =
                (self.gaps.iter().enumerate()).filter(|(_, (_, gap))| gap.factors[column] < 0);
            let tightest = shrinking
                .map(|(row, (number, gap))| {
                    (
                        row,
                        *number,
                        (self.numerator(gap) - gap.over, -gap.factors[column]),
                    )
                })
                .min_by(|a, b| compare(a.2, b.2).then(a.1.cmp(&b.1)));
            let needed = (value.abs(), goal.factors[column].abs());
            let Some((row, ..)) = tightest.filter(|tightest| compare(tightest.2, needed).is_lt())
            else {
                return Ok(Some(column));
            };
            let (number, gap) = self.gaps.swap_remove(row);
            let solved = self.pivot(number, &gap, column, budget)?;
            goal.substitute(column, &solved)?;
        }
        Ok(None)
    }

    /// The variable `number`, which is `sum`, takes the column. Returns what the column's gap then is.
    fn pivot(
        &mut self,
        number: usize,
        sum: &Sum,
        column: usize,
        budget: &mut Budget,
    ) -> Result<Sum, StopReason> {
        let solved = sum.solved_for(column);
        for row in (self.lines.iter_mut()).chain(self.gaps.iter_mut().map(|(_, gap)| gap)) {
            budget.spend(row.substitute(column, &solved)?)?;
        }
        let gap = std::mem::replace(&mut self.columns[column], number);
        self.gaps.push((gap, solved.clone()));
        Ok(solved)
    }

    fn fix(
        &mut self,
        dot: usize,
        equation: &Sum,
        column: usize,
        budget: &mut Budget,
    ) -> Result<(), StopReason> {
        self.pivot(dot, equation, column, budget)?;
        self.gap_columns -= 1;
        self.columns.swap(column, self.gap_columns);
        for row in (self.lines.iter_mut()).chain(self.gaps.iter_mut().map(|(_, gap)| gap)) {
            row.factors.swap(column, self.gap_columns);
        }
        Ok(())
    }

    /// Two lines of a family that are equal whatever the gaps are. Only those that are equal for one
    /// odd choice of gaps need be compared.
    fn coinciding(&self, net: &Net) -> Result<Option<(usize, usize)>, Limit> {
        let mut random = fastrand::Rng::with_seed(1);
        let gaps: Vec<i64> = (0..self.gap_columns)
            .map(|_| random.i64(1..1 << 20))
            .collect();
        let sample = |line: usize| {
            let Sum { factors, over } = &self.lines[line];
            let value: i64 = factors
                .iter()
                .zip(&gaps)
                .map(|(factor, gap)| factor * gap)
                .sum();
            let shared = gcd(value, *over);
            ((value / shared, over / shared), line)
        };
        for family in 0..3 {
            let mut samples: Vec<((i64, i64), usize)> = net.lines(family).map(sample).collect();
            samples.sort_unstable();
            for (at, &(value, a)) in samples.iter().enumerate() {
                for &(_, b) in samples[at + 1..]
                    .iter()
                    .take_while(|other| other.0 == value)
                {
                    if self.is_zero(&self.combined(&[(a, 1), (b, -1)])?) {
                        return Ok(Some((a, b)));
                    }
                }
            }
        }
        Ok(None)
    }
}
