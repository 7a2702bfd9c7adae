//! Compares the sets that are closed under a valid base with those that are closed in the table.

use rustc_hash::FxHashMap;

use super::columns::Columns;
use crate::context::Set;
use crate::logic::Implication;
use crate::run::{Control, Limit, Phase, StopReason};

/// A step is about one comparison of two small sets. These take a few seconds.
pub(super) const MAX_STEPS: u64 = 1_000_000_000;
/// What looking up a closure counts as.
const STEPS_PER_LOOKUP: usize = 16;
/// The memo starts afresh at this many closures.
const MOST_REMEMBERED: usize = 500_000;

pub(super) struct ClosedSets<'a> {
    columns: &'a Columns,
    /// The implications on each level.
    base: FxHashMap<Set, Vec<&'a Implication>>,
    closures: FxHashMap<(Set, Set), Set>,
    control: &'a Control<'a>,
    steps: u64,
    most_steps: u64,
}

impl<'a> ClosedSets<'a> {
    pub fn new(
        columns: &'a Columns,
        implications: &'a [Implication],
        control: &'a Control<'a>,
        most_steps: u64,
    ) -> Self {
        let mut base: FxHashMap<Set, Vec<&Implication>> = FxHashMap::default();
        for implication in implications {
            for level in columns.kind.levels(&implication.under) {
                base.entry(level).or_default().push(implication);
            }
        }
        Self {
            columns,
            base,
            closures: FxHashMap::default(),
            control,
            steps: 0,
            most_steps,
        }
    }

    /// Whether base and table have the same closed sets, on every level of up to `cap` conditions.
    pub fn agree(&mut self, cap: Option<usize>) -> Result<bool, StopReason> {
        let largest = match self.columns.kind.is_biedermann() {
            true => cap.unwrap_or(usize::MAX),
            false => 1,
        };
        let mut pending = vec![(Set::new(), 0)];
        while let Some((smaller, first)) = pending.pop() {
            for condition in first..self.columns.conditions() {
                let level = smaller.with(condition);
                if !self.agree_on(&level)? {
                    return Ok(false);
                }
                if level.len() < largest {
                    pending.push((level, condition + 1));
                }
            }
        }
        Ok(true)
    }

    pub fn derives(&mut self, goal: &Implication) -> Result<bool, StopReason> {
        for level in self.columns.kind.levels(&goal.under) {
            if !goal
                .conclusion
                .is_subset(&self.by_base(&goal.premise, &level)?)
            {
                return Ok(false);
            }
        }
        Ok(true)
    }

    /// Lists the base's closed sets by Close-by-One, and compares each closure on the way with the
    /// table's. If none differs, all of them are closed in the table.
    fn agree_on(&mut self, level: &Set) -> Result<bool, StopReason> {
        // A closed set with one more element, and the first element that may be added after it.
        let mut pending = vec![(Set::new(), 0)];
        while let Some((seed, first)) = pending.pop() {
            let closed = self.by_table(&seed, level)?;
            if self.grown(&seed, level, &closed)? != closed {
                return Ok(false);
            }
            // Otherwise it is listed from another seed.
            if (&closed - &seed).iter().all(|element| element >= first) {
                let absent = (first..self.columns.elements).filter(|&m| !closed.contains(m));
                pending.extend(absent.map(|element| (closed.with(element), element + 1)));
            }
        }
        Ok(true)
    }

    pub fn by_table(&mut self, set: &Set, level: &Set) -> Result<Set, StopReason> {
        let words = self.columns.objects.words().len();
        self.spend(level.len() * (self.columns.elements + set.len() * words) + STEPS_PER_LOOKUP)?;
        Ok(self.columns.intent(&self.columns.extent(set, level), level))
    }

    pub fn by_base(&mut self, set: &Set, level: &Set) -> Result<Set, StopReason> {
        self.spend(STEPS_PER_LOOKUP)?;
        let key = (set.clone(), level.clone());
        if let Some(known) = self.closures.get(&key) {
            return Ok(known.clone());
        }
        let most = self.by_table(set, level)?;
        let closure = self.grown(set, level, &most)?;
        if self.closures.len() >= MOST_REMEMBERED {
            self.closures.clear();
        }
        self.closures.insert(key, closure.clone());
        Ok(closure)
    }

    /// What the rules derive from `set`. The base is valid, so that is never more than `most`.
    fn grown(&mut self, set: &Set, level: &Set, most: &Set) -> Result<Set, StopReason> {
        let mut set = set.clone();
        while set != *most {
            let (before, members) = (
                set.len(),
                self.base.get(level).map_or(&[][..], Vec::as_slice),
            );
            let mut looked_at = 0;
            for member in members {
                looked_at += 1;
                if member.premise.is_subset(&set) {
                    set |= &member.conclusion;
                    if set == *most {
                        break;
                    }
                }
            }
            self.spend(looked_at)?;
            if set.len() == before {
                set |= &self.composed(&set, level, &(most - &set))?;
            }
            if set.len() == before {
                break;
            }
        }
        Ok(set)
    }

    /// Some of `wanted`, if any, that are derived under proper subsets which cover `level`.
    fn composed(&mut self, set: &Set, level: &Set, wanted: &Set) -> Result<Set, StopReason> {
        let conditions: Vec<usize> = level.iter().collect();
        // Larger sets have too many subsets for any limit.
        self.spend(if conditions.len() < 64 { 0 } else { usize::MAX })?;
        let all = (1u64 << conditions.len()) - 1;
        let mut covered: Vec<(usize, u64)> = wanted.iter().map(|element| (element, 0)).collect();
        for part in (1..all).rev() {
            let inside = |&(place, _): &(usize, &usize)| part >> place & 1 == 1;
            let lower = (conditions.iter().enumerate().filter(inside)).map(|(_, &c)| c);
            let closure = self.by_base(set, &lower.collect())?;
            for (element, cover) in &mut covered {
                *cover |= if closure.contains(*element) { part } else { 0 };
            }
            let done = covered.iter().filter(|(_, cover)| *cover == all);
            let done: Set = done.map(|(element, _)| *element).collect();
            if !done.is_empty() {
                return Ok(done);
            }
        }
        Ok(Set::new())
    }

    pub fn spend(&mut self, steps: usize) -> Result<(), StopReason> {
        self.steps = self.steps.saturating_add(steps as u64);
        if self.steps > self.most_steps {
            let (phase, most) = (Phase::Verifying, self.most_steps);
            return Err(Limit::Steps { phase, most }.into());
        }
        self.control.tick(Phase::Verifying, 0, 0)
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::context::Context;
    use crate::logic::Kind;

    #[test]
    fn past_its_limit_it_gives_no_verdict() {
        let context = Context::random([9, 6, 2], 0.5, 1).unwrap();
        let (columns, control) = (Columns::new(&context, Kind::Cai), Control::unlimited());
        let agree = |most| ClosedSets::new(&columns, &[], &control, most).agree(None);
        assert!(matches!(agree(10), Err(StopReason::Limit(_))));
        assert_eq!(agree(MAX_STEPS), Ok(false));
    }
}
