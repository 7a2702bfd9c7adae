//! A trace laid out for viewing: the set at any step is a filter away, with no replay.

use std::collections::BTreeSet;

use rustc_hash::FxHashMap;
use serde::{Deserialize, Serialize};
use smallvec::SmallVec;

use crate::basis::{Chapter, Figures, Supported, Trace};
use crate::logic::{Implication, Kind, Move, Purpose, Step, Supports};

/// An example is sought among this many members.
const PLAINEST_AMONG: usize = 200;

/// An implication that is in the set for a while.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Row {
    pub listed: Supported,
    /// It keeps this place for life, and hands it on to what replaces it. So no card has to make
    /// way for another.
    pub(super) place: usize,
    /// The position at which it is first seen.
    born: usize,
    died: Option<usize>,
}

impl Row {
    pub(super) fn is_alive(&self, position: usize) -> bool {
        self.born <= position && self.died.is_none_or(|died| position < died)
    }
}

type Rows = SmallVec<[usize; 2]>;

/// A [`Step`] in terms of rows, with the figures after it.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub(super) struct RowStep {
    pub action: Move,
    pub removed: Rows,
    pub added: Rows,
    pub adding: Rows,
    pub removing: Rows,
    purpose: Option<Box<Purpose>>,
    undoes: Option<usize>,
    figures: Figures,
}

/// A trace from some position on. Positions count the steps taken: 0 is the starting set.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Timeline {
    pub rows: Vec<Row>,
    pub chapters: Vec<Chapter>,
    steps: Vec<RowStep>,
    first: usize,
    first_figures: Figures,
}

impl Timeline {
    pub fn new(kind: Kind, trace: &Trace, first: usize, supports: &Supports) -> Self {
        let mut places = Places::new(&trace.start);
        trace.steps[..first]
            .iter()
            .for_each(|step| places.take(step));
        let mut members: Vec<(usize, &Implication)> = places
            .taken
            .iter()
            .map(|(&member, &place)| (place, member))
            .collect();
        members.sort_unstable_by_key(|(place, _)| *place);
        let row = |implication, place, born| Row {
            listed: Supported::new(implication, supports),
            place,
            born,
            died: None,
        };
        let mut rows: Vec<Row> = (members.iter())
            .map(|&(place, member)| row(member, place, first))
            .collect();
        let mut alive: FxHashMap<&Implication, usize> =
            members.iter().map(|(_, member)| *member).zip(0..).collect();
        let first_figures = Figures {
            count: rows.len(),
            size: kind.size(members.iter().map(|(_, member)| *member)),
        };
        let mut size = first_figures.size;
        let mut steps = Vec::new();
        for (step, number) in trace.steps[first..].iter().zip(first + 1..) {
            let numbered = |list: &[Implication]| -> Rows {
                list.iter()
                    .filter_map(|one| alive.get(one).copied())
                    .collect()
            };
            let (adding, removing) = (numbered(&step.adding), numbered(&step.removing));
            let removed: Rows = step
                .removed
                .iter()
                .filter_map(|old| alive.remove(old))
                .collect();
            removed
                .iter()
                .for_each(|&old| rows[old].died = Some(number));
            places.take(step);
            let first_added = rows.len();
            for new in &step.added {
                alive.insert(new, rows.len());
                rows.push(row(new, places.taken[new], number));
            }
            size = size + kind.size(&step.added) - kind.size(&step.removed);
            steps.push(RowStep {
                action: step.action,
                removed,
                added: (first_added..rows.len()).collect(),
                adding,
                removing,
                purpose: step.purpose.clone(),
                undoes: step.undoes,
                figures: Figures {
                    count: alive.len(),
                    size,
                },
            });
        }
        let chapters = trace
            .chapters
            .iter()
            .filter(|chapter| chapter.steps.end > first);
        Self {
            rows,
            chapters: chapters.cloned().collect(),
            steps,
            first,
            first_figures,
        }
    }

    /// The last position, which is the number of steps in the whole trace.
    pub fn last(&self) -> usize {
        self.first + self.steps.len()
    }

    pub(super) fn row_step(&self, position: usize) -> Option<&RowStep> {
        self.steps.get(position.checked_sub(self.first + 1)?)
    }

    /// The step that leads to a position.
    pub fn step(&self, position: usize) -> Option<Step> {
        let step = self.row_step(position)?;
        let written = |rows: &Rows| {
            (rows
                .iter()
                .map(|&row| self.rows[row].listed.implication.clone()))
            .collect()
        };
        Some(Step {
            action: step.action,
            removed: written(&step.removed),
            added: written(&step.added),
            adding: written(&step.adding),
            removing: written(&step.removing),
            purpose: step.purpose.clone(),
            undoes: step.undoes,
        })
    }

    pub fn figures(&self, position: usize) -> Figures {
        (self.row_step(position)).map_or(self.first_figures, |step| step.figures)
    }

    /// The rows of the set at a position, in the order of their places.
    pub fn alive(&self, position: usize) -> Vec<usize> {
        let mut alive: Vec<usize> = (0..self.rows.len())
            .filter(|&row| self.rows[row].is_alive(position))
            .collect();
        alive.sort_by_key(|&row| self.rows[row].place);
        alive
    }

    /// The set at a position.
    pub fn members(&self, position: usize) -> impl Iterator<Item = &Supported> {
        (self.alive(position).into_iter()).map(|row| &self.rows[row].listed)
    }

    /// A member that is easy to read out: one that some object supports, with about one name in
    /// each of its sets.
    pub fn plainest(&self, position: usize) -> Option<&Implication> {
        let alive = self.rows.iter().filter(|row| row.is_alive(position));
        let plainest = alive.take(PLAINEST_AMONG).min_by_key(|row| {
            let one = &row.listed.implication;
            let sizes =
                [&one.premise, &one.conclusion, &one.under].map(|set| set.len().abs_diff(1));
            (
                row.listed.support == 0,
                one.premise.is_empty(),
                sizes.iter().sum::<usize>(),
            )
        });
        plainest.map(|row| &row.listed.implication)
    }

    /// Cuts it into pieces of at most `length` rows and steps, which [`Timeline::append`] joins again.
    pub fn into_pieces(self, length: usize) -> impl Iterator<Item = Self> {
        let pieces = self.rows.len().max(self.steps.len()).div_ceil(length);
        let (mut rows, mut steps) = (self.rows.into_iter(), self.steps.into_iter());
        let mut chapters = self.chapters.into_iter();
        (0..pieces).map(move |_| Self {
            rows: rows.by_ref().take(length).collect(),
            chapters: chapters.by_ref().take(length).collect(),
            steps: steps.by_ref().take(length).collect(),
            first: self.first,
            first_figures: self.first_figures,
        })
    }

    pub fn append(&mut self, mut piece: Self) {
        self.rows.append(&mut piece.rows);
        self.chapters.append(&mut piece.chapters);
        self.steps.append(&mut piece.steps);
        (self.first, self.first_figures) = (piece.first, piece.first_figures);
    }
}

/// Where each member of a changing set stands.
struct Places<'a> {
    taken: FxHashMap<&'a Implication, usize>,
    gaps: BTreeSet<usize>,
}

impl<'a> Places<'a> {
    fn new(start: &'a [Implication]) -> Self {
        Self {
            taken: start.iter().zip(0..).collect(),
            gaps: BTreeSet::new(),
        }
    }

    /// What is added inherits a place, or else fills the gap that is nearest to its source.
    fn take(&mut self, step: &'a Step) {
        let near = (step.source().and_then(|source| self.taken.get(source))).map_or(0, |&at| at);
        let mut freed: Vec<usize> = (step.removed.iter())
            .filter_map(|old| self.taken.remove(old))
            .collect();
        if step.action.is_merge() {
            freed.sort_unstable();
        }
        let mut freed = freed.into_iter();
        for new in &step.added {
            let place = freed.next().unwrap_or_else(|| self.gap_near(near));
            self.taken.insert(new, place);
        }
        self.gaps.extend(freed);
    }

    fn gap_near(&mut self, near: usize) -> usize {
        let around = (self.gaps.range(near..).next()).into_iter();
        let nearest = (around.chain(self.gaps.range(..near).next_back()).copied())
            .min_by_key(|gap| gap.abs_diff(near));
        nearest
            .and_then(|gap| self.gaps.take(&gap))
            .unwrap_or(self.taken.len())
    }
}
