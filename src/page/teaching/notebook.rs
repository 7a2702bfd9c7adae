//! A student's work on one exercise, and the text that it is stored as.

use serde::{Deserialize, Serialize};

use crate::basis::{Goal, Trace};
use crate::context::{Context, Set};
use crate::logic::{Implication, Kind, Move, Step};

const VERSION: u32 = 1;

/// How much a hint gives away.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
pub enum Grade {
    Where,
    WhichRule,
    TheMove,
}

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Notebook {
    kind: Kind,
    /// How many elements and conditions the indices range over.
    universe: (usize, usize),
    start: Vec<Implication>,
    moves: Vec<Step>,
    hints: usize,
    /// How much of the next move has been given away.
    grade: Option<Grade>,
    /// The rest of the chapter that hints lead through. Its set may grow before it shrinks, so
    /// planning afresh after each move could go round in circles.
    plan: Option<(Goal, Vec<Step>)>,
}

impl Notebook {
    /// The exercise that starts from this set, less what its conclusions repeat.
    pub fn new(context: &Context, kind: Kind, start: &[Implication]) -> Self {
        let mut proper: Vec<Implication> = Vec::new();
        for member in start.iter().map(Implication::proper) {
            if !proper.contains(&member) {
                proper.push(member);
            }
        }
        Self {
            kind,
            universe: kind.universe(context),
            start: proper,
            ..Self::default()
        }
    }

    /// Names the exercise, whatever the names in its table. It is the same in every release.
    pub fn key(&self) -> String {
        let digest = crc32fast::hash(list_text(&self.start).as_bytes());
        format!("{}.{}.{digest:08x}", self.kind.id(), self.start.len())
    }

    pub fn start(&self) -> &[Implication] {
        &self.start
    }

    pub fn members(&self) -> Vec<Implication> {
        (self.moves.iter()).fold(self.start.clone(), |set, step| step.applied_to(&set))
    }

    pub fn moves(&self) -> &[Step] {
        &self.moves
    }

    pub fn hints(&self) -> usize {
        self.hints
    }

    pub fn grade(&self) -> Option<Grade> {
        self.grade
    }

    /// Goes on with a hint that was asked for before.
    pub fn set_grade(&mut self, grade: Option<Grade>) {
        self.grade = grade;
    }

    /// Does nothing if the set has changed so that the step no longer fits it.
    pub fn make(&mut self, step: Step) {
        if !fits(&step, &self.members()) {
            return;
        }
        let same = |a: &[Implication], b: &[Implication]| {
            a.len() == b.len() && a.iter().all(|one| b.contains(one))
        };
        self.plan = self.plan.take().and_then(|(goal, steps)| {
            let (next, rest) = steps.split_first()?;
            let is_next = same(&next.removed, &step.removed) && same(&next.added, &step.added);
            (is_next && !rest.is_empty()).then(|| (goal, rest.to_vec()))
        });
        self.grade = None;
        self.moves.push(step);
    }

    /// Takes back all moves but the first `kept`.
    pub fn take_back(&mut self, kept: usize) {
        self.moves.truncate(kept);
        (self.grade, self.plan) = (None, None);
    }

    /// Gives away a little more of the next move.
    pub fn ask_for_hint(&mut self) {
        self.hints += usize::from(self.grade != Some(Grade::TheMove));
        self.grade = Some(match self.grade {
            None => Grade::Where,
            Some(Grade::Where) => Grade::WhichRule,
            Some(_) => Grade::TheMove,
        });
    }

    /// Whether a hint is wanted that [`Exercise::hint`](super::Exercise::hint) has yet to find.
    pub fn needs_plan(&self) -> bool {
        self.grade.is_some() && self.plan.is_none()
    }

    pub fn adopt_plan(&mut self, hint: Trace) {
        self.plan = (hint.chapters.into_iter().next()).map(|chapter| (chapter.goal, hint.steps));
        self.grade = self.grade.filter(|_| self.plan.is_some());
    }

    pub fn hint(&self) -> Option<(Grade, &Goal, &Step)> {
        let (goal, steps) = self.plan.as_ref()?;
        Some((self.grade?, goal, steps.first()?))
    }

    /// `docs/storage.md` fixes this text.
    pub fn text(&self) -> String {
        let line = |step: &Step| {
            let lists = [&step.removed, &step.added, &step.adding, &step.removing];
            format!(
                "\n{}|{}",
                step.action.id(),
                lists.map(|list| list_text(list)).join("|")
            )
        };
        let moves: String = self.moves.iter().map(line).collect();
        format!("{VERSION} {}{moves}", self.hints)
    }

    /// The same exercise with the work in `text`, as far as that fits it.
    pub fn resumed(&self, text: &str) -> Self {
        let mut resumed = Self {
            kind: self.kind,
            universe: self.universe,
            start: self.start.clone(),
            ..Self::default()
        };
        let mut lines = text.lines();
        let head = lines.next().and_then(|head| head.split_once(' '));
        let Some((_, hints)) = head.filter(|(version, _)| version.parse() == Ok(VERSION)) else {
            return resumed;
        };
        resumed.hints = hints.parse::<u16>().map_or(0, usize::from);
        let mut set = self.start.clone();
        for step in lines.map_while(|line| read_step(line, self.universe)) {
            if !fits(&step, &set) {
                break;
            }
            set = step.applied_to(&set);
            resumed.moves.push(step);
        }
        resumed
    }
}

fn fits(step: &Step, set: &[Implication]) -> bool {
    (step.removed.iter().chain(step.cited())).all(|one| set.contains(one))
}

pub(super) fn list_text(list: &[Implication]) -> String {
    let set = |set: &Set| Vec::from_iter(set.iter().map(|index| index.to_string())).join(",");
    let one = |one: &Implication| {
        [&one.premise, &one.conclusion, &one.under]
            .map(set)
            .join("/")
    };
    Vec::from_iter(list.iter().map(one)).join(" ")
}

fn read_step(line: &str, (elements, conditions): (usize, usize)) -> Option<Step> {
    let set = |text: &str, len: usize| -> Option<Set> {
        (text.split_terminator(','))
            .map(|index| index.parse().ok().filter(|&index| index < len))
            .collect()
    };
    let one = |text: &str| match text.split('/').collect::<Vec<_>>()[..] {
        [x, y, c] => Some(Implication::new(
            set(x, elements)?,
            set(y, elements)?,
            set(c, conditions)?,
        )),
        _ => None,
    };
    let mut fields = line.split('|');
    let action = Move::from_id(fields.next()?)?;
    let mut list =
        || -> Option<Vec<Implication>> { fields.next()?.split_whitespace().map(one).collect() };
    let mut step = Step::new(action, list()?, list()?);
    (step.adding, step.removing) = (list()?, list()?);
    Some(step)
}
