//! A trace laid out for viewing: the set at any step is a filter away, with no replay.

use rustc_hash::FxHashMap;
use serde::{Deserialize, Serialize};
use smallvec::SmallVec;

use super::Trace;
use crate::logic::{Implication, Kind, Move, Step, Supports};

/// A valid implication, and how many objects support it.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Supported {
    pub implication: Implication,
    pub support: usize,
}

impl Supported {
    pub fn new(implication: &Implication, supports: &Supports) -> Self {
        Self {
            implication: implication.clone(),
            support: supports.count(implication),
        }
    }
}

/// An implication that is in the set for a while.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Row {
    pub listed: Supported,
    /// Rows are listed by place. One that replaces another inherits its place, so nothing jumps.
    place: usize,
    /// The number of the step that adds it; 0 for the starting set.
    born: usize,
    died: Option<usize>,
}

/// A step in terms of rows, with the figures after it.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Moment {
    pub rule: Move,
    pub removed: SmallVec<[usize; 2]>,
    pub added: SmallVec<[usize; 2]>,
    pub count: usize,
    pub size: usize,
}

/// Positions count the steps taken: 0 is the starting set.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Timeline {
    pub rows: Vec<Row>,
    pub moments: Vec<Moment>,
    start_figures: (usize, usize),
}

impl Timeline {
    pub fn new(kind: Kind, trace: &Trace, supports: &Supports) -> Self {
        let row = |implication, place, born| Row {
            listed: Supported::new(implication, supports),
            place,
            born,
            died: None,
        };
        let mut rows: Vec<Row> = trace
            .start
            .iter()
            .enumerate()
            .map(|(place, member)| row(member, place, 0))
            .collect();
        let mut alive: FxHashMap<&Implication, usize> = trace.start.iter().zip(0..).collect();
        let start_figures = (trace.start.len(), kind.size(&trace.start));
        let mut size = start_figures.1;
        let mut moments = Vec::new();
        for (step, number) in trace.steps.iter().zip(1..) {
            let removed: SmallVec<[usize; 2]> = step
                .removed
                .iter()
                .filter_map(|member| alive.remove(member))
                .collect();
            removed
                .iter()
                .for_each(|&index| rows[index].died = Some(number));
            let first_added = rows.len();
            for (position, member) in step.added.iter().enumerate() {
                let place = removed
                    .get(position)
                    .or(removed.last())
                    .map_or(rows.len(), |&index| rows[index].place);
                alive.insert(member, rows.len());
                rows.push(row(member, place, number));
            }
            size = size + kind.size(&step.added) - kind.size(&step.removed);
            moments.push(Moment {
                rule: step.rule,
                removed,
                added: (first_added..rows.len()).collect(),
                count: alive.len(),
                size,
            });
        }
        Self {
            rows,
            moments,
            start_figures,
        }
    }

    /// The number of steps, which is also the last position.
    pub fn steps(&self) -> usize {
        self.moments.len()
    }

    /// The step that leads to a position.
    pub fn moment(&self, position: usize) -> Option<&Moment> {
        self.moments.get(position.checked_sub(1)?)
    }

    /// The step that leads to a position, with its implications written out.
    pub fn step(&self, position: usize) -> Option<Step> {
        let moment = self.moment(position)?;
        let written = |rows: &[usize]| {
            rows.iter()
                .map(|&row| self.rows[row].listed.implication.clone())
                .collect()
        };
        Some(Step {
            rule: moment.rule,
            removed: written(&moment.removed),
            added: written(&moment.added),
        })
    }

    /// Count and size at a position.
    pub fn figures(&self, position: usize) -> (usize, usize) {
        self.moment(position)
            .map_or(self.start_figures, |moment| (moment.count, moment.size))
    }

    /// The rows of the set at a position, in the order in which they are listed.
    pub fn alive(&self, position: usize) -> Vec<usize> {
        let is_alive =
            |row: &Row| row.born <= position && row.died.is_none_or(|died| position < died);
        let mut alive: Vec<usize> = (0..self.rows.len())
            .filter(|&index| is_alive(&self.rows[index]))
            .collect();
        sort_indices(&mut alive, &|index| self.rows[index].place);
        alive
    }

    /// The set at a position.
    pub fn members(&self, position: usize) -> impl Iterator<Item = &Implication> {
        self.alive(position)
            .into_iter()
            .map(|row| &self.rows[row].listed.implication)
    }

    /// Cuts it into pieces of at most `length` rows and steps, which [`Timeline::append`] joins again.
    pub fn into_pieces(self, length: usize) -> impl Iterator<Item = Self> {
        let pieces = self.rows.len().max(self.moments.len()).div_ceil(length);
        let (mut rows, mut moments) = (self.rows.into_iter(), self.moments.into_iter());
        (0..pieces).map(move |_| Self {
            rows: rows.by_ref().take(length).collect(),
            moments: moments.by_ref().take(length).collect(),
            start_figures: self.start_figures,
        })
    }

    pub fn append(&mut self, mut piece: Self) {
        self.rows.append(&mut piece.rows);
        self.moments.append(&mut piece.moments);
        self.start_figures = piece.start_figures;
    }
}

/// A stable sort by a key. The page has this one copy of it, since each copy adds to the download.
#[inline(never)]
pub fn sort_indices(indices: &mut [usize], key: &dyn Fn(usize) -> usize) {
    indices.sort_by_key(|&index| key(index));
}
