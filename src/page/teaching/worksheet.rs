//! Exercises for paper. The same table always gives the same ones, so answers can be printed later.

use std::time::Duration;

use rustc_hash::FxHashSet;
use serde::{Deserialize, Serialize};

use super::question;
use crate::basis::{Base, Fault, Figures, Objective, Options, Trace};
use crate::context::Context;
use crate::logic::{Implication, Kind};
use crate::run::{Control, StopReason};

/// A starting set with more implications than this is too much for paper,
const MOST_WHOLE: usize = 20;
/// and gives a part of this many.
const PART_LENGTH: usize = 10;
const PARTS_TRIED: usize = 12;
/// A solution with more steps is too long for a lesson.
const MOST_STEPS: usize = 12;
/// The search for the least set is counted in steps, so that no clock decides.
const SEARCH_CHECKS: u64 = 2_000;
/// Each version of a sheet draws from this many question numbers of its own.
const NUMBERS_PER_VERSION: u64 = 100;

/// Up to `count` different questions. A small table has fewer.
pub fn sheet_questions(
    context: &Context,
    kind: Kind,
    version: u32,
    count: usize,
) -> Vec<Implication> {
    let first = u64::from(version) * NUMBERS_PER_VERSION;
    let mut questions = Vec::new();
    for number in first..first + NUMBERS_PER_VERSION {
        if questions.len() == count {
            break;
        }
        questions.extend(question(context, kind, number).filter(|new| !questions.contains(new)));
    }
    questions
}

/// A set to simplify, with a solution.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Task {
    /// How many implications the table's starting set has. The trace may start from fewer.
    pub whole: usize,
    pub trace: Trace,
    pub result: Vec<Implication>,
    /// Of the start, and of the result.
    pub figures: [Figures; 2],
    /// Whether no equivalent set has a smaller size than the result.
    pub is_least: bool,
}

impl Task {
    /// The starting set, or of a large one the part whose solution has the most kinds of moves.
    pub fn of(context: &Context, mut start: Base, control: &Control) -> Result<Self, StopReason> {
        let mut members = std::mem::take(&mut start.implications);
        (start.trace, start.construction) = (Trace::default(), None);
        let whole = members.len();
        let solved = |part: &[Implication]| Self::solved(context, &start, whole, part, control);
        if whole <= MOST_WHOLE {
            return solved(&members);
        }
        // Short premises are easy to read. Neighbours in these two orders have to do with each other.
        members.sort_by_key(|member| (member.premise.len(), member.premise.iter().next()));
        let mut by_condition = members.clone();
        by_condition.sort_by_key(|member| member.under.iter().next());
        let parts = [&members, &by_condition]
            .into_iter()
            .flat_map(|order| order.as_chunks::<PART_LENGTH>().0.iter().take(PARTS_TRIED));
        let mut best = solved(&members[..PART_LENGTH])?;
        for part in parts.skip(1) {
            let task = solved(part)?;
            if task.merit() > best.merit() {
                best = task;
            }
        }
        Ok(best)
    }

    /// Has the checker replay the solution.
    pub fn checked(self, context: &Context, kind: Kind) -> Result<Self, Fault> {
        let elements = kind.universe(context).0;
        (self.trace.replay(kind, elements)).try_for_each(|step| step.map(drop))?;
        Ok(self)
    }

    /// What the student is asked to do.
    pub fn instruction(&self) -> String {
        let [start, goal] = self.figures;
        let part = if start.count < self.whole {
            let (count, whole) = (start.count, self.whole);
            format!(
                "These are {count} of the {whole} implications that the table starts from. Treat them as a set by itself. "
            )
        } else {
            String::new()
        };
        let aim = if goal.size < start.size {
            format!(
                "Say the same with fewer names, one rule at a time. Size {} can be reached.",
                goal.size
            )
        } else {
            "Can the same be said with fewer names?".to_owned()
        };
        format!("{part}The set has {start}; the size counts every name written. {aim}")
    }

    /// What the solution reaches, and what is known of that.
    pub fn outcome(&self) -> String {
        let known = if self.is_least {
            "No equivalent set has a smaller size."
        } else {
            "A smaller equivalent set may exist."
        };
        format!("That leaves {}. {known}", self.figures[1])
    }

    fn merit(&self) -> (bool, usize, usize) {
        let steps = &self.trace.steps;
        let kinds: FxHashSet<_> = steps.iter().map(|step| step.action as u8).collect();
        (steps.len() <= MOST_STEPS, kinds.len(), steps.len())
    }

    /// `blank` is a base with no members.
    fn solved(
        context: &Context,
        blank: &Base,
        whole: usize,
        members: &[Implication],
        control: &Control,
    ) -> Result<Self, StopReason> {
        let mut base = blank.clone();
        base.trace = Trace::starting_from(members.to_vec());
        base.implications = members.to_vec();
        base.simplify(context, control)?;
        let options = Options {
            objective: Objective::Size,
            time_limit: Duration::MAX,
            ..Options::default()
        };
        let brief = control.within_checks(SEARCH_CHECKS);
        let found = base.search(context, &options, None, &brief, &mut |_| {});
        base.adopt(context, &found, control)?;
        Ok(Self {
            whole,
            figures: [&base.trace.start, &base.implications].map(|set| Figures::of(base.kind, set)),
            is_least: found.bound.proved,
            trace: base.trace,
            result: base.implications,
        })
    }
}
