//! Two ways to a concept: locking one of its sides, and marking names in or out.

use rustc_hash::FxHashSet;
use serde::{Deserialize, Serialize};

use super::{MAX_DRAWN, Order};
use crate::concepts::Concept;
use crate::context::{Context, Dimension, Set};
use crate::run::{Limit, StopReason};

/// A set of one dimension. It leaves a cross table of the other two.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Lock {
    pub side: Dimension,
    pub set: Set,
}

/// The concept lattice of the cross table that a [`Lock`] leaves.
pub struct LockedLattice {
    /// The sets of columns. A line diagram has the smaller ones at the top.
    pub order: Order,
    /// For each of them, the triadic concept that it stands for.
    pub concepts: Vec<Concept>,
    /// For each of them, the rows that have exactly these columns.
    pub own_rows: Vec<Set>,
}

impl Lock {
    /// The dimensions of the rows and of the columns.
    pub fn others(&self) -> [Dimension; 2] {
        match self.side {
            Dimension::Object => [Dimension::Attribute, Dimension::Condition],
            Dimension::Attribute => [Dimension::Object, Dimension::Condition],
            Dimension::Condition => [Dimension::Object, Dimension::Attribute],
        }
    }

    /// Members of the set that the table lacks are ignored.
    pub fn lattice(&self, context: &Context) -> Result<LockedLattice, StopReason> {
        let ([down, across], shape) = (self.others(), context.shape());
        let locked = &self.set & &Set::full(shape[self.side as usize]);
        let completed = |rows: Set, columns: Set, side: Dimension| {
            let mut sets = [(); 3].map(|()| locked.clone());
            (sets[down as usize], sets[across as usize]) = (rows, columns);
            context.completed(sets, side)
        };
        let row =
            |row| completed(Set::single(row), Set::new(), across).sides()[across as usize].clone();
        let rows: Vec<Set> = (0..shape[down as usize]).map(row).collect();
        let order = Order::new(
            intersections(&rows, shape[across as usize], MAX_DRAWN)
                .ok_or(Limit::LatticeConcepts { most: MAX_DRAWN })?,
        );
        let rows_where = |test: &dyn Fn(&Set) -> bool| -> Set {
            (0..rows.len()).filter(|&at| test(&rows[at])).collect()
        };
        let concept = |set: &Set| {
            completed(
                rows_where(&|row| set.is_subset(row)),
                set.clone(),
                self.side,
            )
        };
        Ok(LockedLattice {
            concepts: order.sets.iter().map(concept).collect(),
            own_rows: (order.sets.iter().map(|set| rows_where(&|row| row == set))).collect(),
            order,
        })
    }
}

/// All intersections of these subsets of `0..width`, unless they are more than `most`.
pub(crate) fn intersections<'a>(
    sets: impl IntoIterator<Item = &'a Set>,
    width: usize,
    most: usize,
) -> Option<FxHashSet<Set>> {
    let mut found: FxHashSet<Set> = [Set::full(width)].into_iter().collect();
    for set in sets {
        if !found.contains(set) {
            let meets: Vec<Set> = found.iter().map(|earlier| earlier & set).collect();
            found.extend(meets);
        }
        if found.len() > most {
            return None;
        }
    }
    Some(found)
}

/// For each dimension, the names that a concept must have, and those that it must not.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Finder {
    pub inside: [Set; 3],
    pub outside: [Set; 3],
}

impl Finder {
    pub fn admits(&self, concept: &Concept) -> bool {
        (concept
            .sides()
            .iter()
            .zip(self.inside.iter().zip(&self.outside)))
        .all(|(side, (inside, outside))| inside.is_subset(side) && outside.is_disjoint(side))
    }

    /// Takes a name from unmarked to in, from in to out, and from out to unmarked.
    pub fn cycle(&mut self, side: Dimension, index: usize) {
        let (inside, outside) = (
            &mut self.inside[side as usize],
            &mut self.outside[side as usize],
        );
        if inside.contains(index) {
            (*inside, *outside) = (inside.without(index), outside.with(index));
        } else if outside.contains(index) {
            *outside = outside.without(index);
        } else {
            inside.insert(index);
        }
    }
}

/// What all the concepts that have been seen agree on. With none, nothing is marked.
#[derive(Default)]
pub struct Findings(Option<Finder>);

impl Findings {
    pub fn see(&mut self, context: &Context, concept: &Concept) {
        let agreed = self.0.get_or_insert_with(|| Finder {
            inside: context.shape().map(Set::full),
            outside: context.shape().map(Set::full),
        });
        for (at, side) in concept.sides().into_iter().enumerate() {
            agreed.inside[at] = &agreed.inside[at] & side;
            agreed.outside[at] = &agreed.outside[at] - side;
        }
    }

    pub fn agreed(self) -> Finder {
        self.0.unwrap_or_default()
    }
}
