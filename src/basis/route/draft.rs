//! Steps that are being tried out, laid over a theory that they leave untouched.

use super::Exchange;
use crate::logic::{Implication, Step, Supposing, Theory};

#[derive(Clone)]
pub(super) struct Draft<'a> {
    pub theory: &'a Theory,
    exchange: &'a Exchange,
    pub steps: Vec<Step>,
    /// The members of the theory that the steps have removed.
    gone: Vec<usize>,
    /// What they have added, and is still there.
    fresh: Vec<Implication>,
    /// What is there now, and is not to stay.
    spare: Vec<Implication>,
}

impl<'a> Draft<'a> {
    pub fn new(theory: &'a Theory, exchange: &'a Exchange) -> Self {
        Self {
            theory,
            exchange,
            steps: Vec::new(),
            gone: Vec::new(),
            fresh: Vec::new(),
            spare: exchange.old.clone(),
        }
    }

    pub fn contains(&self, implication: &Implication) -> bool {
        self.fresh.contains(implication)
            || (self.theory.find(implication)).is_some_and(|member| !self.gone.contains(&member))
    }

    pub fn fresh(&self) -> &[Implication] {
        &self.fresh
    }

    pub fn spare(&self) -> &[Implication] {
        &self.spare
    }

    /// The new implications that are yet to be made.
    pub fn lacking(&self) -> impl Iterator<Item = &'a Implication> {
        (self.exchange.new.iter()).filter(|new| !self.fresh.contains(new))
    }

    /// A guess at the length of the finished plan, in half steps: what is spare takes a step to
    /// drop, and what is lacking somewhat more to make.
    pub fn promise(&self) -> usize {
        2 * (self.steps.len() + self.spare.len()) + 3 * self.lacking().count()
    }

    /// Whether `old`, which is spare, could go once `new` is there.
    pub fn would_replace(&self, old: &Implication, new: &Implication) -> bool {
        let (gone, fresh) = self.changed(std::slice::from_ref(old), std::slice::from_ref(new));
        self.spare.contains(old) && self.derives(old, &gone, &fresh)
    }

    /// The draft after a step whose additions follow. `None` if it would lose or repeat anything.
    pub fn after(&self, step: Step) -> Option<Self> {
        let says_nothing = |new: &Implication| new.conclusion.is_empty() || new.under.is_empty();
        if (step.added.iter()).any(|new| says_nothing(new) || self.contains(new))
            || !step.removed.iter().all(|old| self.spare.contains(old))
        {
            return None;
        }
        let (gone, fresh) = self.changed(&step.removed, &step.added);
        if !(step.removed.iter()).all(|old| self.derives(old, &gone, &fresh)) {
            return None;
        }
        let spare = (self.spare.iter().chain(&step.added))
            .filter(|one| !step.removed.contains(one) && !self.exchange.new.contains(one))
            .cloned()
            .collect();
        Some(Self {
            steps: self.steps.iter().cloned().chain([step]).collect(),
            gone,
            fresh,
            spare,
            ..*self
        })
    }

    fn changed(
        &self,
        removed: &[Implication],
        added: &[Implication],
    ) -> (Vec<usize>, Vec<Implication>) {
        let mut gone = self.gone.clone();
        gone.extend(removed.iter().filter_map(|old| self.theory.find(old)));
        let kept = self.fresh.iter().filter(|one| !removed.contains(one));
        (gone, kept.chain(added).cloned().collect())
    }

    fn derives(&self, goal: &Implication, without: &[usize], with: &[Implication]) -> bool {
        self.theory.would_derive(goal, Supposing { without, with })
    }
}
