//! The anytime search: solve the cover of the known holes, mend the result, add the holes it left open.

use serde::{Deserialize, Serialize};

use super::closures::MAX_ELEMENTS;
use super::cover::Solver;
use super::draft::Draft;
use super::model::{Model, Price, too_many};
use super::problem::Problem;
use crate::logic::{Implication, Kind};
use crate::run::{Control, Limit, Phase, StopReason};
use crate::search::Budget;

/// A longer base is not searched.
const MAX_IMPLICATIONS: usize = 150_000;

/// Ends a search that has no deadline, after an hour or two.
const MAX_STEPS: u64 = 4_000_000_000_000;

/// For a small size among the bases of least count, which is preferred but not proved.
const TIE_BREAK_STEPS: u64 = 200_000_000;

/// Makes one more implication dearer than most savings in size.
const TIE_BREAK_PRICE: Price = Price::Size {
    extra: 16,
    longest: 3,
};

/// What is to be least.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum Objective {
    /// The sum of the sizes of all premises, conclusions and sets of conditions.
    #[default]
    Size,
    /// The number of implications.
    Count,
}

impl Objective {
    /// The measure of a base, and the other one to break ties.
    fn rank(self, kind: Kind, base: &[Implication]) -> (usize, usize) {
        match self {
            Self::Size => (kind.size(base), base.len()),
            Self::Count => (base.len(), kind.size(base)),
        }
    }
}

/// The best base so far, and how far from the least it can be.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Optimum {
    /// Always equivalent to the base that the search began with.
    pub implications: Vec<Implication>,
    /// No equivalent set is below this.
    pub lower_bound: usize,
    /// Whether `implications` meets the bound.
    pub proved: bool,
    /// What ended the search before a proof.
    pub stop: Option<StopReason>,
}

/// The least set equivalent to `base`, which is returned as it is unless a better one is found.
///
/// `universe` is [`Kind::universe`]. `improved` hears of each better base or bound.
pub fn optimum(
    kind: Kind,
    universe: (usize, usize),
    base: &[Implication],
    objective: Objective,
    control: &Control,
    improved: &mut dyn FnMut(&Optimum),
) -> Optimum {
    let mut search = Search {
        kind,
        objective,
        best: Optimum {
            implications: base.to_vec(),
            lower_bound: 0,
            proved: base.is_empty(),
            stop: None,
        },
        improved,
    };
    let outcome = search.run(universe.0, base, control);
    Optimum {
        stop: outcome.err().filter(|_| !search.best.proved),
        ..search.best
    }
}

struct Search<'a> {
    kind: Kind,
    objective: Objective,
    best: Optimum,
    improved: &'a mut dyn FnMut(&Optimum),
}

impl Search<'_> {
    fn run(
        &mut self,
        elements: usize,
        base: &[Implication],
        control: &Control,
    ) -> Result<(), StopReason> {
        self.offer(None, evident_bounds(self.kind, base));
        if base.len() > MAX_IMPLICATIONS {
            let (count, most) = (base.len(), MAX_IMPLICATIONS);
            return Err(Limit::OptimumImplications { count, most }.into());
        }
        if elements > MAX_ELEMENTS {
            let (count, most) = (elements, MAX_ELEMENTS);
            return Err(Limit::OptimumElements { count, most }.into());
        }
        let budget = |steps| Budget::new(control, Phase::Optimum, steps);
        let (main, tie_break) = (&mut budget(MAX_STEPS), &mut budget(TIE_BREAK_STEPS));
        let problem = &mut Problem::new(self.kind, elements, base, main)?;
        self.offer(None, problem.simple_bounds());
        if self.best.proved && self.objective == Objective::Size {
            return Ok(());
        }
        problem.add_first_holes(main)?;
        if self.objective == Objective::Size {
            return self.solve_for_size(problem, main);
        }
        self.solve(problem, Price::Count, main)?;
        self.solve(problem, TIE_BREAK_PRICE, tie_break)
    }

    /// Lists ever longer conclusions, until they give a proof or are too many.
    fn solve_for_size(
        &mut self,
        problem: &mut Problem,
        budget: &mut Budget,
    ) -> Result<(), StopReason> {
        for longest in [1, 2, 3, 5, usize::MAX] {
            match self.solve(problem, Price::Size { extra: 0, longest }, budget) {
                Err(limit @ StopReason::Limit(_)) => {
                    return self
                        .solve(problem, Price::SidesApart, budget)
                        .and(Err(limit));
                }
                outcome => outcome?,
            }
        }
        self.solve(problem, Price::SidesApart, budget)?;
        Err(too_many())
    }

    /// Goes on until there is a proof, or a cheapest cover at this price leaves no hole open.
    fn solve(
        &mut self,
        problem: &mut Problem,
        price: Price,
        budget: &mut Budget,
    ) -> Result<(), StopReason> {
        let is_tie_break = self.objective == Objective::Count && price != Price::Count;
        while is_tie_break || !self.best.proved {
            let holes = problem.hole_count();
            let mut model = Model::new(problem, price, budget)?;
            let mut solver = Solver::new(std::mem::take(&mut model.cover), budget)?;
            let mut drafted = None;
            while problem.hole_count() == holes {
                solver.advance(budget)?;
                let mut base = None;
                if drafted.replace(solver.cost()) != Some(solver.cost()) {
                    let mut draft = Draft::new(problem, model.members(&solver.columns()), budget)?;
                    if draft.complete(budget)? || model.is_loose {
                        draft.trim(budget)?;
                    }
                    base = Some(draft.implications());
                }
                let bound = model.fixed_cost + solver.bound();
                let bounds = match price {
                    Price::Count if problem.is_shared() => (bound, 0),
                    Price::Size { extra: 0, .. } | Price::SidesApart => (0, bound),
                    _ => (0, 0),
                };
                self.offer(base, bounds);
                let is_solved = solver.bound() == solver.cost() && problem.hole_count() == holes;
                if is_solved || self.best.proved && !is_tie_break {
                    return Ok(());
                }
            }
        }
        Ok(())
    }

    /// Keeps and reports what is better, of a base and of bounds on count and size.
    fn offer(&mut self, base: Option<Vec<Implication>>, (count, size): (usize, usize)) {
        let rank = |base: &[Implication]| self.objective.rank(self.kind, base);
        let base = base.filter(|base| rank(base) < rank(&self.best.implications));
        let bound = match self.objective {
            Objective::Size => size,
            Objective::Count => count,
        };
        if base.is_none() && bound <= self.best.lower_bound {
            return;
        }
        if let Some(base) = base {
            self.best.implications = base;
        }
        self.best.lower_bound = self.best.lower_bound.max(bound);
        self.best.proved = self.best.lower_bound == rank(&self.best.implications).0;
        (self.improved)(&self.best);
    }
}

/// Bounds on count and size that need no closure: whatever is concluded, and each condition under
/// which something is, must be written at least once.
fn evident_bounds(kind: Kind, base: &[Implication]) -> (usize, usize) {
    let mut written = Implication::default();
    for member in base.iter().map(Implication::proper) {
        if !member.conclusion.is_empty() && !member.under.is_empty() {
            written.conclusion |= &member.conclusion;
            written.under |= &member.under;
        }
    }
    (
        usize::from(!written.under.is_empty()),
        kind.size([&written]),
    )
}
