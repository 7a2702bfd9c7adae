//! The table as the verification reads it.

use crate::context::{Context, Set};
use crate::logic::{Implication, Kind};

pub(super) struct Columns {
    pub kind: Kind,
    pub elements: usize,
    pub objects: Set,
    /// For each condition and element, the objects that have it.
    columns: Vec<Vec<Set>>,
}

impl Columns {
    pub fn new(context: &Context, kind: Kind) -> Self {
        Self::of_first(context.shape()[0], context, kind)
    }

    /// With the names alone, so that every implication is valid.
    pub fn without_objects(context: &Context, kind: Kind) -> Self {
        Self::of_first(0, context, kind)
    }

    fn of_first(objects: usize, context: &Context, kind: Kind) -> Self {
        let (elements, conditions) = kind.universe(context);
        let column = |m, c| -> Set {
            (0..objects)
                .filter(|&g| context.has(kind.triple(context, g, m, c)))
                .collect()
        };
        Self {
            kind,
            elements,
            objects: Set::full(objects),
            columns: (0..conditions)
                .map(|c| (0..elements).map(|m| column(m, c)).collect())
                .collect(),
        }
    }

    pub fn conditions(&self) -> usize {
        self.columns.len()
    }

    /// The objects that have all of `elements` under all of `level`.
    pub fn extent(&self, elements: &Set, level: &Set) -> Set {
        let mut extent = self.objects.clone();
        for column in self.each(elements, level) {
            extent = &extent & column;
        }
        extent
    }

    /// The elements that all of `objects` have under all of `level`.
    pub fn intent(&self, objects: &Set, level: &Set) -> Set {
        let is_shared = |&m: &usize| (level.iter()).all(|c| objects.is_subset(&self.columns[c][m]));
        (0..self.elements).filter(is_shared).collect()
    }

    pub fn is_valid(&self, implication: &Implication) -> bool {
        let fits = |set: &Set, len: usize| set.iter().all(|index| index < len);
        fits(
            &(&implication.premise | &implication.conclusion),
            self.elements,
        ) && fits(&implication.under, self.conditions())
            && self.kind.levels(&implication.under).all(|level| {
                let extent = self.extent(&implication.premise, &level);
                (self.each(&implication.conclusion, &level)).all(|column| extent.is_subset(column))
            })
    }

    fn each(&self, elements: &Set, level: &Set) -> impl Iterator<Item = &Set> {
        (level.iter()).flat_map(move |c| elements.iter().map(move |m| &self.columns[c][m]))
    }
}
