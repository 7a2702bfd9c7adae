//! The set at one position of a trace, with what moves in the step that led there.

use super::Timeline;
use super::timeline::RowStep;
use crate::basis::Supported;

/// What is to be seen of a position.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Showing {
    /// The set alone, with no gaps and the short premises first.
    Result,
    /// The set, with the parts that its cards played in the step.
    Step,
    /// Also what they were before.
    Motion,
    /// The set before the step, with the cards that it is about to use.
    Question,
}

/// The part that a card plays in a step.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Role {
    None,
    Cited,
    Changed,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Card {
    /// Into [`Timeline::rows`].
    pub row: usize,
    pub role: Role,
    /// In motion: the row that stood in its place.
    pub origin: Option<usize>,
}

/// A card on its way out. It fades where it stands, so that no two cards ever meet.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Leaving {
    pub row: usize,
    pub slot: usize,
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
        let standing = position.saturating_sub(usize::from(showing == Showing::Question));
        for row in (0..rows.len()).filter(|&row| rows[row].is_alive(standing)) {
            if let Some(slot) = slots.of(row) {
                frame.slots.resize(frame.slots.len().max(slot + 1), None);
                frame.slots[slot] = Some(still(row));
            }
        }
        if let Some(step) = timeline.row_step(position) {
            frame.cast(step, &slots, showing);
        }
        frame
    }

    /// How many cards it shows.
    pub fn count(&self) -> usize {
        self.slots.iter().flatten().count()
    }

    fn cast(&mut self, step: &RowStep, slots: &Slots, showing: Showing) {
        let is_moving = showing == Showing::Motion;
        let going = step.removed.iter().filter(|_| showing == Showing::Question);
        let cited = step.adding.iter().chain(&step.removing).chain(going);
        for slot in cited.filter_map(|&row| slots.of(row)) {
            self.slots[slot]
                .iter_mut()
                .for_each(|card| card.role = Role::Cited);
        }
        let standing = |&row: &usize| Some((row, slots.of(row)?));
        let heirs: Vec<(usize, usize)> = step.added.iter().filter_map(standing).collect();
        let gone: Vec<(usize, usize)> = step.removed.iter().filter_map(standing).collect();
        if showing == Showing::Question {
            self.spotlight = gone.first().map(|&(_, slot)| slot);
            return;
        }
        for &(_, slot) in &heirs {
            let predecessor = gone.iter().copied().find(|&(_, stood)| stood == slot);
            self.slots[slot].iter_mut().for_each(|card| {
                card.role = Role::Changed;
                card.origin = predecessor.map(|(row, _)| row).filter(|_| is_moving);
            });
        }
        self.spotlight = heirs.first().or(gone.first()).map(|&(_, slot)| slot);
        for (row, from) in gone {
            // The gap stays in view, also at the end of the list.
            self.slots.resize(self.slots.len().max(from + 1), None);
            if is_moving && heirs.iter().all(|&(_, slot)| slot != from) {
                self.leaving.push(Leaving { row, slot: from });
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
