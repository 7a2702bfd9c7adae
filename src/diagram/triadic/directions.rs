//! All whole-number solutions of the dots' equations, as sums of a few short ones.

use super::Net;
use crate::context::Set;

/// Lines that move together, and how far each does.
pub type Direction = Vec<(usize, i64)>;

const MOST_SWEEPS: usize = 12;

pub struct Solutions {
    /// These keep the side of the triangle.
    pub directions: Vec<Direction>,
    /// How often each of them occurs in the given point.
    pub weights: Vec<f64>,
    /// The one solution that lengthens the side, and by as little as any can.
    pub growth: Vec<i64>,
}

struct Vector {
    entries: Vec<i64>,
    weight: f64,
}

impl Vector {
    fn dot(&self, other: &Self) -> f64 {
        (self.entries.iter().zip(&other.entries))
            .map(|(&a, &b)| a as f64 * b as f64)
            .sum()
    }

    /// The weights change so that the point stays the same.
    fn subtract(&mut self, times: i64, other: &mut Self) {
        for (own, entry) in self.entries.iter_mut().zip(&other.entries) {
            *own = own.wrapping_sub(times.wrapping_mul(*entry));
        }
        other.weight += times as f64 * self.weight;
    }
}

impl Solutions {
    /// `point` solves the equations of all dots that are not `bent`.
    pub fn new(net: &Net, bent: &Set, point: &[f64]) -> Self {
        let unit = |line: usize| Vector {
            entries: (0..point.len())
                .map(|other| i64::from(other == line))
                .collect(),
            weight: point[line],
        };
        let mut basis: Vec<Vector> = (0..3)
            .flat_map(|family| net.lines(family).skip(1))
            .map(unit)
            .collect();
        for dot in (0..net.dots.len()).filter(|&dot| !bent.contains(dot)) {
            take_out(&mut basis, &net.equation(dot));
        }
        let top = net.top(0);
        let mut growth =
            take_out(&mut basis, &[(top, 1)]).unwrap_or_else(|| unit(usize::default()));
        shorten(&mut basis);
        for vector in &mut basis {
            growth.subtract(
                (growth.dot(vector) / vector.dot(vector)).round() as i64,
                vector,
            );
        }
        let sparse = |vector: &Vector| {
            (vector.entries.iter().copied().enumerate())
                .filter(|entry| entry.1 != 0)
                .collect()
        };
        let sign = growth.entries[top].signum();
        Self {
            directions: basis.iter().map(sparse).collect(),
            weights: basis.iter().map(|vector| vector.weight).collect(),
            growth: growth.entries.iter().map(|entry| sign * entry).collect(),
        }
    }
}

/// Euclid's algorithm: combines the vectors until all but one solve the equation, and takes that one out.
fn take_out(basis: &mut Vec<Vector>, equation: &[(usize, i64)]) -> Option<Vector> {
    let value = |vector: &Vector| {
        (equation.iter()).fold(0_i64, |sum, &(line, factor)| {
            sum.wrapping_add(factor.wrapping_mul(vector.entries[line]))
        })
    };
    loop {
        let unsolved = (0..basis.len()).filter(|&at| value(&basis[at]) != 0);
        let least = unsolved.min_by_key(|&at| {
            (
                value(&basis[at]).unsigned_abs(),
                basis[at].dot(&basis[at]) as u64,
            )
        })?;
        let mut pivot = basis.remove(least);
        for vector in basis.iter_mut().filter(|vector| value(vector) != 0) {
            vector.subtract(value(vector).wrapping_div(value(&pivot)), &mut pivot);
        }
        if basis.iter().all(|vector| value(vector) == 0) {
            return Some(pivot);
        }
        basis.push(pivot);
    }
}

/// Subtracts vectors from each other for as long as that makes them shorter.
fn shorten(basis: &mut [Vector]) {
    for _ in 0..MOST_SWEEPS {
        let mut is_settled = true;
        for at in 0..basis.len() {
            let entries: Vec<(usize, i64)> = (basis[at].entries.iter().copied().enumerate())
                .filter(|entry| entry.1 != 0)
                .collect();
            let length = basis[at].dot(&basis[at]);
            for other in 0..basis.len() {
                let shadow: f64 = entries
                    .iter()
                    .map(|&(line, entry)| entry as f64 * basis[other].entries[line] as f64)
                    .sum();
                if 2.0 * shadow.abs() > length
                    && let Ok([vector, longer]) = basis.get_disjoint_mut([at, other])
                {
                    longer.subtract((shadow / length).round() as i64, vector);
                    is_settled = false;
                }
            }
        }
        if is_settled {
            break;
        }
    }
}
