//! The way from a starting set to a base, as data.

use std::ops::Range;

use serde::{Deserialize, Serialize};

use super::Fault;
use crate::context::Set;
use crate::logic::{Checker, Implication, Kind, Step, StepProof, justify};

/// A starting set, and the steps that lead from it to a base.
///
/// ```
/// let table = tribase::read_json(include_str!("../../assets/examples/running-example.json"))?;
/// let base = tribase::base(&table, &tribase::Options::default())?;
/// let notation = tribase::Notation::new(&table, base.kind);
///
/// let mut set = base.trace.start.clone();
/// for chapter in &base.trace.chapters {
///     println!("{}", notation.chapter(chapter));
///     for step in &base.trace.steps[chapter.steps.clone()] {
///         println!("  {}: {}", notation.title(step.action), notation.step(step));
///         set = step.applied_to(&set);
///     }
/// }
/// assert_eq!(set.len(), base.implications.len());
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Trace {
    /// The set before the first step.
    pub start: Vec<Implication>,
    /// In order.
    pub steps: Vec<Step>,
    /// Every step is in exactly one.
    pub chapters: Vec<Chapter>,
}

/// Steps with one goal. The set may grow on the way, and is smaller at the end.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Chapter {
    /// What its steps are for.
    pub goal: Goal,
    /// Indices into [`Trace::steps`].
    pub steps: Range<usize>,
    /// By how much the size falls. It can be negative where the count is minimised.
    pub saved_size: isize,
    /// By how much the count falls. It can be negative where the size is minimised.
    pub saved_count: isize,
    /// How far the size rises on the way, above that at its beginning.
    pub rise: usize,
    /// The part of the trace that it is in.
    pub act: Act,
}

/// The two parts of a trace.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum Act {
    /// The paper's moves, up to the simplified base. No step takes back another.
    Simplification,
    /// The way on from there to the least set that was found, by any moves.
    Optimum,
}

/// What a chapter is for.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub enum Goal {
    /// Conclusions no longer repeat their premises.
    Trim,
    /// Conclusions, or whole implications, go where others give them.
    Conclusions,
    /// Conditions go where other implications cover them.
    Conditions,
    /// Premises lose what the rest of them gives.
    Premises,
    /// Implications that differ in their conditions alone become one.
    Twins,
    /// Implications with the same premise and conditions become one.
    Joins,
    /// What several conditions share is said once, in these implications.
    SayOnce(Vec<Implication>),
    /// Some implications give way to others that say the same.
    Trade {
        /// How many go.
        old: usize,
        /// How many come.
        new: usize,
        /// All that those which come conclude.
        conclusion: Set,
    },
}

impl Trace {
    #[doc(hidden)]
    pub fn starting_from(start: Vec<Implication>) -> Self {
        Self {
            start,
            ..Self::default()
        }
    }

    /// The steps of one act, as indices into [`Trace::steps`].
    pub fn act(&self, act: Act) -> Range<usize> {
        let second = self.chapters.iter().find(|one| one.act == Act::Optimum);
        let turn = second.map_or(self.steps.len(), |first| first.steps.start);
        match act {
            Act::Simplification => 0..turn,
            Act::Optimum => turn..self.steps.len(),
        }
    }

    /// Adds steps of the first act.
    #[doc(hidden)]
    pub fn add_chapter(&mut self, kind: Kind, goal: Goal, steps: Vec<Step>) {
        self.add_to(Act::Simplification, kind, goal, steps);
    }

    /// Routine steps go on with the last chapter, if that has the same goal.
    pub(super) fn add_to(&mut self, act: Act, kind: Kind, goal: Goal, steps: Vec<Step>) {
        if steps.is_empty() {
            return;
        }
        let is_routine = !matches!(goal, Goal::SayOnce(_) | Goal::Trade { .. });
        let goes_on = |last: &mut Chapter| is_routine && last.goal == goal && last.act == act;
        let mut chapter = self.chapters.pop_if(goes_on).unwrap_or(Chapter {
            goal,
            steps: self.steps.len()..self.steps.len(),
            saved_size: 0,
            saved_count: 0,
            rise: 0,
            act,
        });
        for step in steps {
            chapter.saved_size +=
                kind.size(&step.removed) as isize - kind.size(&step.added) as isize;
            chapter.saved_count += step.removed.len() as isize - step.added.len() as isize;
            chapter.rise = chapter.rise.max(chapter.saved_size.min(0).unsigned_abs());
            chapter.steps.end += 1;
            self.steps.push(step);
        }
        self.chapters.push(chapter);
    }

    /// Each step with its derivations, once the checker has accepted them.
    pub(crate) fn replay(
        &self,
        kind: Kind,
        elements: usize,
    ) -> impl Iterator<Item = Result<(&Step, StepProof), Fault>> {
        let mut checker = Checker::new(kind, elements, &self.start);
        self.steps.iter().zip(1..).map(move |(step, number)| {
            let proof = justify(kind, elements, step).unwrap_or_default();
            let checked = checker.check_step(step, &proof);
            checked.map_err(|refusal| Fault::RefusedStep(number, refusal))?;
            Ok((step, proof))
        })
    }
}
