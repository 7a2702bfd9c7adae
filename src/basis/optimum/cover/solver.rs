//! Solves a cover in short turns, with a cover and a bound after each.

use super::component::Task;
use super::matrix::Cover;
use super::reduce::Part;
use crate::enumeration::Budget;
use crate::run::StopReason;

pub struct Solver {
    /// The columns that the reductions force.
    taken: Vec<u32>,
    taken_cost: usize,
    tasks: Vec<Task>,
}

impl Solver {
    /// Every row of `cover` must be in some column. The other methods wait for one [`Solver::advance`].
    pub fn new(cover: Cover, budget: &mut Budget) -> Result<Self, StopReason> {
        let (mut taken, costs) = (Vec::new(), cover.costs.clone());
        let parts = Part::whole(cover).reduced(&mut taken, budget)?.split();
        Ok(Self {
            taken_cost: taken.iter().map(|&j| costs[j as usize] as usize).sum(),
            taken,
            tasks: parts.into_iter().map(Task::new).collect(),
        })
    }

    /// The entries that the reductions have left.
    pub fn entries(&self) -> usize {
        self.tasks.iter().map(Task::entries).sum()
    }

    /// Gives a turn to each part that is not solved.
    pub fn advance(&mut self, budget: &mut Budget) -> Result<(), StopReason> {
        let mut unsolved = self.tasks.iter_mut().filter(|task| task.bound < task.cost);
        unsolved.try_for_each(|task| task.take_turn(budget))
    }

    /// The cheapest cover so far.
    pub fn columns(&self) -> Vec<u32> {
        let chosen = self.tasks.iter().flat_map(Task::columns);
        chosen.chain(self.taken.iter().copied()).collect()
    }

    pub fn cost(&self) -> usize {
        self.taken_cost + self.tasks.iter().map(|task| task.cost).sum::<usize>()
    }

    /// No cover costs less.
    pub fn bound(&self) -> usize {
        self.taken_cost + self.tasks.iter().map(|task| task.bound).sum::<usize>()
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::run::Control;

    /// The least cost of covering each set of rows, smaller sets first.
    fn least_cost(rows: usize, columns: &[(u32, u32)]) -> usize {
        let mut least = vec![0; 1 << rows];
        for open in 1..1usize << rows {
            let useful = columns
                .iter()
                .filter(|&&(_, mask)| mask >> open.trailing_zeros() & 1 == 1);
            let costs = useful.map(|&(cost, mask)| cost as usize + least[open & !(mask as usize)]);
            least[open] = costs.min().unwrap();
        }
        least[(1 << rows) - 1]
    }

    /// Columns of a few rows at similar costs leave a gap above the relaxation, which only the tree can close.
    #[test]
    fn bounds_and_covers_enclose_the_least_cost_and_meet_at_it() {
        let control = Control::unlimited();
        let mut random = fastrand::Rng::with_seed(7);
        for _ in 0..200 {
            let (rows, dearest) = (random.u32(1..=15), random.u32(1..20));
            let column = |at: u32| {
                let mask = (0..3).fold(1 << (at % rows), |mask, _| mask | 1 << random.u32(..rows));
                (random.u32(dearest * 3 / 4..=dearest), mask)
            };
            let columns: Vec<(u32, u32)> = (0..3 * rows).map(column).collect();
            let mut cover = Cover::default();
            for &(cost, mask) in &columns {
                cover.push(cost, (0..rows).filter(|row| mask >> row & 1 == 1));
            }
            let least = least_cost(rows as usize, &columns);
            let budget = &mut Budget::new(&control, crate::run::Phase::Optimum, u64::MAX);
            let mut solver = Solver::new(cover.clone(), budget).unwrap();
            loop {
                solver.advance(budget).unwrap();
                let chosen = solver.columns();
                let covered = chosen.iter().fold(0, |all, &j| all | columns[j as usize].1);
                assert_eq!(
                    (covered, cover.cost(&chosen)),
                    ((1 << rows) - 1, solver.cost())
                );
                assert!(solver.bound() <= least);
                if solver.bound() == solver.cost() {
                    break;
                }
            }
        }
    }
}
