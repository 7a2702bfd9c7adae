//! A table in which exactly what a set entails is valid.

use std::collections::BTreeSet;

use super::ImplicationSet;
use crate::context::{Context, Set};
use crate::enumeration::{Budget, set_bytes};
use crate::run::{Control, Limit, Phase, Stop, StopReason};

const MAX_STEPS: u64 = 2_000_000_000;
const STEPS_PER_CLAIM: usize = 16;

impl ImplicationSet {
    /// A table in which an implication of the set's kind is valid exactly if the set entails it.
    ///
    /// Its rows are the closed sets that are no intersections of others. To find them it goes through all
    /// closed sets, which limits it to about twenty elements that are independent of each other.
    pub fn table(&self, control: &Control) -> Result<Context, Stop> {
        let budget = &mut Budget::new(control, Phase::Table, MAX_STEPS);
        let rows = match self.kind.is_biedermann() {
            true => self.rows_by_sets_of_conditions(budget)?,
            false => self.rows_by_conditions(budget)?,
        };
        Ok(self
            .table_of(&rows)
            .ok_or(StopReason::from(Limit::TableRows))?)
    }

    /// The conditions are independent, so one row serves them all. A full cell breaks nothing.
    fn rows_by_conditions(&self, budget: &mut Budget) -> Result<Vec<Vec<Set>>, StopReason> {
        let theory = self.theory();
        let mut columns = Vec::new();
        for condition in 0..self.kind.universe(&self.context).1 {
            let close = |set: &Set| {
                (
                    theory.closure(set, &Set::single(condition)),
                    theory.take_steps(),
                )
            };
            columns.push(self.irreducible(&close, budget)?);
        }
        let full = Set::full(self.elements());
        let count = columns.iter().map(Vec::len).max().unwrap_or(0);
        budget.hold(count * columns.len(), set_bytes(full.words().len()))?;
        let row = |at: usize| {
            (columns.iter())
                .map(|cells| cells.get(at).unwrap_or(&full).clone())
                .collect()
        };
        Ok((0..count).map(row).collect())
    }

    fn rows_by_sets_of_conditions(&self, budget: &mut Budget) -> Result<Vec<Vec<Set>>, StopReason> {
        let conditions = self.kind.universe(&self.context).1;
        let levels = 1u64 << conditions.min(40);
        budget.foresee(levels * 1_000)?;
        let mut rows = BTreeSet::new();
        for mask in 1..levels {
            let level = Set::from_words(&[mask]);
            let close = |set: &Set| {
                let (row, looked_at) = self.least_row(set, &level);
                let shared =
                    (level.iter()).fold(Set::full(self.elements()), |shared, c| &shared & &row[c]);
                (shared, STEPS_PER_CLAIM * looked_at)
            };
            for set in self.irreducible(&close, budget)? {
                budget.hold(conditions, set_bytes(set.words().len()))?;
                rows.insert(self.least_row(&set, &level).0);
            }
        }
        Ok(rows.into_iter().collect())
    }

    /// The closed sets that are not the intersection of the larger ones, by Close-by-One. `close` also gives its steps.
    fn irreducible(
        &self,
        close: &dyn Fn(&Set) -> (Set, usize),
        budget: &mut Budget,
    ) -> Result<Vec<Set>, StopReason> {
        let all = Set::full(self.elements());
        let mut found = Vec::new();
        let mut pending = vec![(close(&Set::new()).0, 0)];
        while let Some((set, first)) = pending.pop() {
            let mut above = all.clone();
            for element in (&all - &set).iter() {
                let (larger, steps) = close(&set.with(element));
                budget.spend(steps + 64)?;
                above = &above & &larger;
                if element >= first && (&larger - &set).iter().next() == Some(element) {
                    pending.push((larger, element + 1));
                }
            }
            if above != set {
                budget.hold(1, set_bytes(set.words().len()))?;
                found.push(set);
            }
        }
        found.sort();
        Ok(found)
    }
}
