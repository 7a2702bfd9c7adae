//! Finds small whole numbers for the lines, all distinct within a family.
//!
//! For one length of the side, annealing moves the lines along the [`Solutions`] until none is out of
//! order or on another. The side grows until that succeeds, and then shrinks for as long as it does.

use fastrand::Rng;

use super::Net;
use super::directions::{Direction, Solutions};
use crate::context::Set;
use crate::enumeration::Budget;
use crate::run::{Limit, StopReason};

const LONGEST_SIDE: i64 = 1 << 22;
/// Shrinking ends after about a tenth of a second, or after so many failures.
const MOST_STEPS: u64 = 65_000_000;
const MOST_FAILURES: usize = 6;
/// In one run; but not so few or so many for each direction.
const MOVES: usize = 30_000;
const MOVES_PER_DIRECTION: (usize, usize) = (400, 2_000);
/// A line out of order or on another is as bad as a bend by so many gaps.
const FAULT: i64 = 8;
/// What is as bad as one more gap along the side: a mean bend of this many gaps.
const BEND_PER_GAP: f64 = 0.1;

/// The number of each line, and the ways in which lines can move.
pub fn numbers(
    net: &Net,
    bent: &Set,
    point: &[f64],
    budget: &mut Budget,
) -> Result<(Vec<i64>, Vec<Direction>), StopReason> {
    let lowest = point[net.top(0)];
    if lowest == 0.0 {
        return Ok((vec![0; point.len()], Vec::new()));
    }
    let solutions = Solutions::new(net, bent, point);
    let mut annealer = Annealer::new(net, bent, &solutions);
    let unit = solutions.growth[net.top(0)].clamp(1, LONGEST_SIDE);
    let crowd = (0..3)
        .map(|family| net.lines(family).len() - 1)
        .max()
        .unwrap_or(0) as i64;
    let mut units = (3 * crowd.max(lowest as i64) / 2).div_euclid(unit) + 1;
    let mut best = loop {
        if units * unit > LONGEST_SIDE {
            return Err(Limit::DiagramNumbers.into());
        }
        match annealer.run(
            units,
            &solutions.weights,
            (units * unit) as f64 / lowest,
            budget,
        )? {
            Some(found) => break found,
            None => units += units / 2 + 1,
        }
    };
    let (last_step, mut stride, mut failures) = (budget.steps() + MOST_STEPS, units / 5, 0);
    let badness = |found: &Numbering| {
        found.numbers[net.top(0)] as f64
            + found.bend as f64 / bent.len().max(1) as f64 / BEND_PER_GAP
    };
    while failures < MOST_FAILURES && budget.steps() < last_step && (units - 1) * unit >= crowd {
        let fewer = units - stride.clamp(1, units - 1);
        let found = annealer.run(fewer, &best.weights, fewer as f64 / units as f64, budget)?;
        match found.filter(|found| badness(found) < badness(&best)) {
            Some(found) => (best, units) = (found, fewer),
            None => (stride, failures) = (stride / 2, failures + 1),
        }
    }
    // Sums of directions wrap where they are absurdly large, so the result is put to the test.
    let is_met = |dot: usize| {
        net.equation(dot)
            .iter()
            .map(|&(line, factor)| factor * best.numbers[line])
            .sum::<i64>()
            == 0
    };
    if !(0..net.dots.len()).all(|dot| bent.contains(dot) || is_met(dot)) {
        return Err(Limit::DiagramNumbers.into());
    }
    Ok((best.numbers, solutions.directions))
}

#[derive(Clone)]
struct Numbering {
    numbers: Vec<i64>,
    /// How often each direction occurs in the numbers.
    weights: Vec<f64>,
    /// By how many gaps the lines of the bent dots miss each other, in all.
    bend: i64,
}

struct Annealer<'a> {
    net: &'a Net,
    solutions: &'a Solutions,
    /// For each line: its family, the lines just below and just above it, and its bent dots.
    families: Vec<usize>,
    neighbours: Vec<[Vec<usize>; 2]>,
    bent_dots: Vec<Vec<usize>>,
    random: Rng,
    state: Numbering,
    faults: i64,
    /// For each family, how many lines have each number.
    taken: [Vec<u16>; 3],
    /// For each bent dot, the sum of its numbers less twice the side.
    misses: Vec<i64>,
}

impl<'a> Annealer<'a> {
    fn new(net: &'a Net, bent: &Set, solutions: &'a Solutions) -> Self {
        let lines = 0..net.line_count();
        let mut neighbours = vec![[Vec::new(), Vec::new()]; lines.len()];
        for (smaller, larger) in net.covers() {
            neighbours[larger][0].push(smaller);
            neighbours[smaller][1].push(larger);
        }
        Self {
            net,
            solutions,
            families: lines
                .clone()
                .map(|line| net.locate(line).0 as usize)
                .collect(),
            neighbours,
            bent_dots: lines
                .map(|line| (&net.dots_on(line) & bent).iter().collect())
                .collect(),
            random: Rng::with_seed(1),
            state: Numbering {
                numbers: Vec::new(),
                weights: Vec::new(),
                bend: 0,
            },
            faults: 0,
            taken: Default::default(),
            misses: Vec::new(),
        }
    }

    /// Starts from `weights` times `scale`, and returns the least bent numbering with no fault.
    fn run(
        &mut self,
        units: i64,
        weights: &[f64],
        scale: f64,
        budget: &mut Budget,
    ) -> Result<Option<Numbering>, StopReason> {
        let (directions, side) = (
            &self.solutions.directions,
            units * self.solutions.growth[self.net.top(0)],
        );
        self.begin(units, side, weights, scale);
        let moves = MOVES.clamp(
            MOVES_PER_DIRECTION.0 * directions.len(),
            MOVES_PER_DIRECTION.1 * directions.len(),
        );
        let mut best = (self.faults == 0).then(|| self.state.clone());
        for done in 0..moves {
            if best.as_ref().is_some_and(|best| best.bend == 0) {
                break;
            }
            let chosen = self.random.u32(..directions.len() as u32) as usize;
            let reach = if done % 4 == 0 { 1 + side / 6 } else { 2 };
            let times = i64::from(self.random.u32(1..=reach as u32))
                * if self.random.bool() { 1 } else { -1 };
            budget.spend(60 * directions[chosen].len())?;
            let before = self.energy();
            self.shift(chosen, times);
            // Halving the chance of each further unit needs no `exp`, so all platforms agree.
            let heat = 0.5 * FAULT as f64 * (1.0 - 0.8 * done as f64 / moves as f64);
            if (self.energy() - before) as f64
                > heat * f64::from(self.random.u32(..).trailing_zeros()) * 0.5
            {
                self.shift(chosen, -times);
            } else if self.faults == 0
                && best.as_ref().is_none_or(|best| self.state.bend < best.bend)
            {
                best = Some(self.state.clone());
            }
        }
        Ok(best)
    }

    fn energy(&self) -> i64 {
        FAULT * self.faults + self.state.bend
    }

    /// Puts all lines at 0, where the faults are easy to count, and moves them from there.
    fn begin(&mut self, units: i64, side: i64, weights: &[f64], scale: f64) {
        let net = self.net;
        let crowds = [0, 1, 2].map(|family| net.lines(family).len());
        self.taken = crowds.map(|crowd| {
            let mut taken = vec![0; side as usize + 1];
            taken[0] = crowd as u16;
            taken
        });
        self.faults =
            (net.covers().count() + crowds.iter().map(|crowd| crowd - 1).sum::<usize>()) as i64;
        self.misses = vec![-2 * side; net.dots.len()];
        self.state = Numbering {
            numbers: vec![0; net.line_count()],
            weights: vec![0.0; weights.len()],
            bend: 2 * side * (self.bent_dots.iter().map(Vec::len).sum::<usize>() / 3) as i64,
        };
        for (line, growth) in self.solutions.growth.iter().enumerate() {
            self.move_line(line, units * growth);
        }
        for (direction, weight) in weights.iter().enumerate() {
            self.shift(direction, (weight * scale).round() as i64);
        }
    }

    fn shift(&mut self, direction: usize, times: i64) {
        self.state.weights[direction] += times as f64;
        for &(line, step) in &self.solutions.directions[direction] {
            self.move_line(line, times * step);
        }
    }

    fn move_line(&mut self, line: usize, by: i64) {
        let numbers = &mut self.state.numbers;
        let (from, to) = (numbers[line], numbers[line] + by);
        numbers[line] = to;
        let [below, above] = &self.neighbours[line];
        for &other in below {
            self.faults += (1 + numbers[other] - to).max(0) - (1 + numbers[other] - from).max(0);
        }
        for &other in above {
            self.faults += (1 + to - numbers[other]).max(0) - (1 + from - numbers[other]).max(0);
        }
        let taken = &mut self.taken[self.families[line]];
        let [from, to] = [from, to].map(|number| number.clamp(0, taken.len() as i64 - 1) as usize);
        taken[from] -= 1;
        self.faults += i64::from(taken[to] > 0) - i64::from(taken[from] > 0);
        taken[to] += 1;
        for &dot in &self.bent_dots[line] {
            self.state.bend += (self.misses[dot] + by).abs() - self.misses[dot].abs();
            self.misses[dot] += by;
        }
    }
}
