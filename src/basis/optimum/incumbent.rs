//! The best base and the best bound so far.

use rustc_hash::FxHashSet;
use serde::{Deserialize, Serialize};

use crate::logic::{Implication, Kind};
use crate::run::StopReason;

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

/// Keeps and reports what is better.
pub struct Record<'a> {
    pub best: Optimum,
    pub objective: Objective,
    kind: Kind,
    start: &'a [Implication],
    improved: &'a mut dyn FnMut(&Optimum),
}

impl<'a> Record<'a> {
    pub fn new(
        kind: Kind,
        objective: Objective,
        start: &'a [Implication],
        improved: &'a mut dyn FnMut(&Optimum),
    ) -> Self {
        let best = Optimum {
            implications: start.to_vec(),
            lower_bound: 0,
            proved: start.is_empty(),
            stop: None,
        };
        Self {
            best,
            objective,
            kind,
            start,
            improved,
        }
    }

    /// The measure of the best base.
    pub fn value(&self) -> usize {
        self.rank(&self.best.implications).0
    }

    /// Takes a base that is less, or equal and less by the other measure, or equal in both and
    /// nearer to the start; and takes a higher bound on the objective.
    pub fn offer(&mut self, base: Option<Vec<Implication>>, bound: usize) {
        let best = &self.best.implications;
        let base = base.filter(|base| {
            let order = self.rank(base).cmp(&self.rank(best));
            order
                .then_with(|| self.kept(best).cmp(&self.kept(base)))
                .is_lt()
        });
        if base.is_none() && bound <= self.best.lower_bound {
            return;
        }
        if let Some(base) = base {
            self.best.implications = base;
        }
        self.best.lower_bound = self.best.lower_bound.max(bound);
        self.best.proved = self.best.lower_bound == self.value();
        (self.improved)(&self.best);
    }

    /// Takes the one of two bounds that is on the objective.
    pub fn offer_bounds(&mut self, (count, size): (usize, usize)) {
        match self.objective {
            Objective::Size => self.offer(None, size),
            Objective::Count => self.offer(None, count),
        }
    }

    fn rank(&self, base: &[Implication]) -> (usize, usize) {
        match self.objective {
            Objective::Size => (self.kind.size(base), base.len()),
            Objective::Count => (base.len(), self.kind.size(base)),
        }
    }

    fn kept(&self, base: &[Implication]) -> usize {
        let start: FxHashSet<&Implication> = self.start.iter().collect();
        base.iter().filter(|member| start.contains(member)).count()
    }
}
