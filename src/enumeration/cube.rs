//! A triadic context laid out for enumeration.

use super::{Budget, Columns};
use crate::context::{Bits, Context, Set};
use crate::run::StopReason;

/// What laying out one triple costs.
pub const STEPS_PER_TRIPLE: usize = 20;

/// The triples twice over: as rows of attributes, and as columns of objects.
pub struct Cube<const N: usize> {
    pub objects: usize,
    pub attributes: usize,
    pub conditions: usize,
    cells: Vec<Bits<N>>,
    columns: Columns,
}

impl<const N: usize> Cube<N> {
    /// `axes` names the dimensions of `context` that serve as objects, attributes and conditions.
    pub fn new(
        context: &Context,
        axes: [usize; 3],
        budget: &mut Budget,
    ) -> Result<Self, StopReason> {
        let [objects, attributes, conditions] = axes.map(|axis| context.shape()[axis]);
        budget.hold(objects * conditions, 8 * N)?;
        let mut columns = Columns::new([objects, attributes, conditions], budget)?;
        let mut cells = vec![Bits::EMPTY; objects * conditions];
        for triple in context.triples() {
            let [g, m, c] = axes.map(|axis| triple[axis]);
            let cell = &mut cells[c * objects + g];
            *cell = cell.with(m);
            columns.insert([g, m, c]);
            budget.spend(STEPS_PER_TRIPLE)?;
        }
        Ok(Self {
            objects,
            attributes,
            conditions,
            cells,
            columns,
        })
    }

    /// Each object's attributes under one condition.
    #[inline]
    pub fn layer(&self, condition: usize) -> &[Bits<N>] {
        &self.cells[condition * self.objects..][..self.objects]
    }

    /// Each object's attributes under all of `under`.
    pub fn slice(&self, under: &Set, budget: &mut Budget) -> Result<Vec<Bits<N>>, StopReason> {
        let mut rows = vec![Bits::below(self.attributes); self.objects];
        for condition in under.iter() {
            budget.spend(self.objects * N + 1)?;
            for (row, &cell) in rows.iter_mut().zip(self.layer(condition)) {
                *row &= cell;
            }
        }
        Ok(rows)
    }

    /// Overwrites `extent` with the words of the objects that have `intent` under `under`.
    pub fn extent(
        &self,
        intent: Bits<N>,
        under: &Set,
        extent: &mut Vec<u64>,
        budget: &mut Budget,
    ) -> Result<(), StopReason> {
        self.columns.extent(|| intent.iter(), under, extent);
        budget.spend(under.len() * (intent.len() + 1) * (extent.len() + 4))
    }

    /// Whether all of `extent` has `attribute` under `condition`.
    #[inline]
    pub fn shares(&self, extent: &[u64], attribute: usize, condition: usize) -> bool {
        let column = self.columns.get(attribute, condition);
        extent.iter().zip(column).all(|(a, b)| a & !b == 0)
    }

    /// The conditions outside `under` under which all of `extent` has all of `intent`.
    pub fn further_conditions<'a>(
        &'a self,
        extent: &'a [u64],
        intent: Bits<N>,
        under: &'a Set,
    ) -> impl Iterator<Item = usize> + 'a {
        (0..self.conditions).filter(move |&c| {
            !under.contains(c) && intent.iter().all(|m| self.shares(extent, m, c))
        })
    }

    /// Whether `under` is the whole modus of `extent` and `intent`.
    pub fn is_modus(
        &self,
        extent: &[u64],
        intent: Bits<N>,
        under: &Set,
        budget: &mut Budget,
    ) -> Result<bool, StopReason> {
        budget.spend(self.conditions * (8 + extent.len() / 4))?;
        Ok(self
            .further_conditions(extent, intent, under)
            .next()
            .is_none())
    }
}
