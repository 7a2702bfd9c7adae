//! The set at one position of a trace, with what moves in the step that led there.

use super::Timeline;
use super::timeline::RowStep;
use crate::basis::Supported;
use crate::logic::Move;

/// What is to be seen of a position.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Showing {
    /// The set alone, with no gaps and the short premises first.
    Result,
    /// The set, with the parts that its cards played in the step.
    Step,
    /// Also where they come from.
    Motion,
}

/// The part that a card plays in a step.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Role {
    None,
    Cited,
    Changed(Move),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Card {
    /// Into [`Timeline::rows`].
    pub row: usize,
    pub role: Role,
    /// In motion: the row that it grows out of, and the slot where that stood.
    pub origin: Option<(usize, usize)>,
}

/// A card on its way out: into the one that it merges with, or where it stands.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Leaving {
    pub row: usize,
    pub action: Move,
    pub from: usize,
    pub to: usize,
}

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Frame {
    /// `None` where a card has left.
    pub slots: Vec<Option<Card>>,
    pub leaving: Vec<Leaving>,
    /// The slot where the step happens.
    pub spotlight: Option<usize>,
}

impl Frame {
    /// Shows the rows that `admits` lets through.
    pub fn new(
        timeline: &Timeline,
        position: usize,
        showing: Showing,
        admits: impl Fn(&Supported) -> bool,
    ) -> Self {
        let rows = &timeline.rows;
        let still = |row| Card {
            row,
            role: Role::None,
            origin: None,
        };
        if showing == Showing::Result {
            let mut alive = timeline.alive(position);
            alive.retain(|&row| admits(&rows[row].listed));
            if position > 0 {
                alive.sort_by_key(|&row| rows[row].listed.implication.premise.len());
            }
            return Self {
                slots: alive.into_iter().map(|row| Some(still(row))).collect(),
                ..Self::default()
            };
        }
        let slots = Slots::new(timeline, admits);
        let mut frame = Self::default();
        for row in (0..rows.len()).filter(|&row| rows[row].is_alive(position)) {
            if let Some(slot) = slots.of(row) {
                frame.slots.resize(frame.slots.len().max(slot + 1), None);
                frame.slots[slot] = Some(still(row));
            }
        }
        if let Some(step) = timeline.row_step(position) {
            frame.cast(step, &slots, showing == Showing::Motion);
        }
        frame
    }

    /// How many cards it shows.
    pub fn count(&self) -> usize {
        self.slots.iter().flatten().count()
    }

    fn cast(&mut self, step: &RowStep, slots: &Slots, is_moving: bool) {
        let cited = step.adding.iter().chain(&step.removing);
        for slot in cited.filter_map(|&row| slots.of(row)) {
            self.slots[slot]
                .iter_mut()
                .for_each(|card| card.role = Role::Cited);
        }
        let standing = |&row: &usize| Some((row, slots.of(row)?));
        let heirs: Vec<(usize, usize)> = step.added.iter().filter_map(standing).collect();
        let gone: Vec<(usize, usize)> = step.removed.iter().filter_map(standing).collect();
        let source = (gone.first().copied()).or_else(|| standing(step.adding.first()?));
        for &(_, slot) in &heirs {
            let predecessor = gone.iter().copied().find(|&(_, stood)| stood == slot);
            self.slots[slot].iter_mut().for_each(|card| {
                card.role = Role::Changed(step.action);
                card.origin = predecessor.or(source).filter(|_| is_moving);
            });
        }
        self.spotlight = heirs.first().or(gone.first()).map(|&(_, slot)| slot);
        for (row, from) in gone {
            // The gap stays in view, also at the end of the list.
            self.slots.resize(self.slots.len().max(from + 1), None);
            if is_moving && heirs.iter().all(|&(_, slot)| slot != from) {
                self.leaving.push(Leaving {
                    row,
                    action: step.action,
                    from,
                    to: heirs.first().map_or(from, |&(_, slot)| slot),
                });
            }
        }
    }
}

/// The slot of each row. Places that never hold an admitted row take up none.
struct Slots(Vec<Option<usize>>);

impl Slots {
    fn new(timeline: &Timeline, admits: impl Fn(&Supported) -> bool) -> Self {
        let places: Vec<Option<usize>> = (timeline.rows.iter())
            .map(|row| admits(&row.listed).then_some(row.place))
            .collect();
        if places.iter().all(Option::is_some) {
            return Self(places);
        }
        let mut used: Vec<usize> = places.iter().flatten().copied().collect();
        used.sort_unstable();
        used.dedup();
        let slot = |place: Option<usize>| used.binary_search(&place?).ok();
        Self(places.into_iter().map(slot).collect())
    }

    fn of(&self, row: usize) -> Option<usize> {
        self.0[row]
    }
}
