//! Solves the parts of a reduced cover with microlp.

use std::time::Duration;

use microlp::{ComparisonOp, OptimizationDirection, Problem, SolveOptions, SolveOutcome, Variable};

use super::matrix::Cover;
use super::reduce::Part;
use crate::concepts::Budget;
use crate::run::Stop;

const SLICE: Duration = Duration::from_millis(50);

struct Task {
    part: Part,
    variables: Vec<Variable>,
    outcome: Option<SolveOutcome>,
    best: Vec<u32>,
    bound: usize,
}

pub struct Solver {
    taken: Vec<u32>,
    taken_cost: usize,
    tasks: Vec<Task>,
}

impl Solver {
    pub fn new(cover: &Cover, budget: &mut Budget) -> Result<Self, Stop> {
        let mut taken = Vec::new();
        let parts = Part::whole(cover).reduced(&mut taken, budget)?.split();
        let task = |part: Part| {
            let mut best: Vec<u32> = part.cover.rows().iter().map(|columns| columns[0]).collect();
            best.sort_unstable();
            best.dedup();
            Task {
                part,
                variables: Vec::new(),
                outcome: None,
                best,
                bound: 0,
            }
        };
        Ok(Self {
            taken_cost: cover.cost(&taken),
            taken,
            tasks: parts.into_iter().map(task).collect(),
        })
    }

    pub fn advance(&mut self, budget: &mut Budget) -> Result<(), Stop> {
        for task in &mut self.tasks {
            if task.bound < task.part.cover.cost(&task.best) {
                budget.spend(1 << 20)?;
                task.advance().map_err(|_| {
                    Stop::Limit("the solver is past the limit of its precision".into())
                })?;
            }
        }
        Ok(())
    }

    pub fn cost(&self) -> usize {
        self.taken_cost
            + self
                .tasks
                .iter()
                .map(|task| task.part.cover.cost(&task.best))
                .sum::<usize>()
    }

    pub fn bound(&self) -> usize {
        self.taken_cost + self.tasks.iter().map(|task| task.bound).sum::<usize>()
    }

    pub fn columns(&self) -> Vec<u32> {
        let chosen = self
            .tasks
            .iter()
            .flat_map(|task| task.best.iter().map(|&j| task.part.origins[j as usize]));
        chosen.chain(self.taken.iter().copied()).collect()
    }
}

impl Task {
    fn advance(&mut self) -> Result<(), microlp::Error> {
        let cover = &self.part.cover;
        let outcome = if let Some(outcome) = self.outcome.take() {
            outcome.resume()?
        } else {
            let mut problem = Problem::new(OptimizationDirection::Minimize);
            self.variables = cover
                .costs
                .iter()
                .map(|&cost| problem.add_binary_var(cost.into()))
                .collect();
            for columns in cover.rows().iter() {
                let terms = columns.iter().map(|&j| (self.variables[j as usize], 1.0));
                problem.add_constraint(terms, ComparisonOp::Ge, 1.0);
            }
            let mut options = SolveOptions::default();
            options.time_limit = Some(SLICE);
            problem.solve_with(options)?
        };
        if let Some(solution) = outcome.solution() {
            self.best = (0..self.variables.len() as u32)
                .filter(|&j| solution.var_value(self.variables[j as usize]) > 0.5)
                .collect();
        }
        let bound = outcome
            .stats()
            .best_bound
            .map_or(0, |bound| (bound - 1e-4).ceil() as usize);
        self.bound = if outcome.is_optimal() {
            cover.cost(&self.best)
        } else {
            bound
        };
        self.outcome = Some(outcome);
        Ok(())
    }
}
