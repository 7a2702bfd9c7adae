//! Checks a certificate, in integers. It tries every valid implication, but for those that the
//! remarks here show to be paid no better than another.

use serde::{Deserialize, Serialize};

use super::closed_sets::ClosedSets;
use crate::basis::{Certificate, Objective, PricedHole};
use crate::context::Set;
use crate::logic::{Implication, Kind};
use crate::run::{Stop, StopReason};

/// Why a certificate is not accepted.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize, thiserror::Error)]
#[non_exhaustive]
pub enum Rejection {
    /// A priced set, counted from 1, need not be ruled out.
    #[error("priced set {0} is no hole")]
    NoHole(usize),
    /// This valid implication rules out holes worth more than it costs.
    #[error("a valid implication rules out holes worth more than it costs")]
    Overpaid(Implication),
    /// The bound is not the sum of the prices, rounded up.
    #[error("the prices do not add up to the bound")]
    WrongSum,
    /// The check did not reach its end.
    #[error(transparent)]
    Stopped(Stop),
}

#[doc(hidden)]
impl From<StopReason> for Rejection {
    fn from(reason: StopReason) -> Self {
        Self::Stopped(reason.into())
    }
}

pub(super) struct Check<'a> {
    pub kind: Kind,
    pub universe: (usize, usize),
    pub closed_sets: ClosedSets<'a>,
    /// Whether the table says what is valid. Otherwise it is what follows from the base.
    pub is_by_table: bool,
    pub certificate: &'a Certificate,
}

/// Conditions under which an implication is valid, with the holes there that have its premise.
struct Level<'a> {
    under: &'a Set,
    closure: Set,
    /// The price of those that it rules out.
    collected: u128,
    others: Vec<&'a PricedHole>,
}

impl<'a> Check<'a> {
    pub fn run(&mut self) -> Result<(), Rejection> {
        let Certificate {
            bound,
            denominator,
            holes,
            ..
        } = self.certificate;
        let mut holes: Vec<&PricedHole> = holes.iter().collect();
        if *denominator == 0 || worth(&holes).div_ceil((*denominator).into()) != *bound as u128 {
            return Err(Rejection::WrongSum);
        }
        for (index, hole) in holes.iter().enumerate() {
            if !self.is_hole(hole)? {
                return Err(Rejection::NoHole(index + 1));
            }
        }
        holes.sort_by_key(|hole| &hole.under);
        // One Biedermann implication speaks of one set of conditions.
        let is_biedermann = self.kind.is_biedermann();
        let mut groups = holes.chunk_by(|a, b| !is_biedermann || a.under == b.under);
        groups.try_for_each(|group| self.premises(&Set::new(), 0, group))
    }

    /// The set is not closed, and Conditional composition adds nothing to it from smaller sets of conditions.
    fn is_hole(&mut self, PricedHole { set, under, .. }: &PricedHole) -> Result<bool, StopReason> {
        let (elements, conditions) = self.universe;
        let most = if self.kind.is_biedermann() {
            u32::BITS as usize - 1
        } else {
            1
        };
        let fits = set.is_subset(&Set::full(elements)) && under.is_subset(&Set::full(conditions));
        if !fits || !(1..=most).contains(&under.len()) || self.closure(set, under)? == *set {
            return Ok(false);
        }
        let mut covers = vec![Set::new(); elements];
        for mask in 1..(1u32 << under.len()) - 1 {
            let chosen = under
                .iter()
                .enumerate()
                .filter(|(place, _)| mask >> place & 1 == 1);
            let part: Set = chosen.map(|(_, condition)| condition).collect();
            (&self.closure(set, &part)? - set)
                .iter()
                .for_each(|element| covers[element] |= &part);
        }
        Ok(!covers.contains(under))
    }

    /// Tries `premise`, which lies in all `holes`, and those with further elements from `first` on.
    fn premises(
        &mut self,
        premise: &Set,
        first: usize,
        holes: &[&'a PricedHole],
    ) -> Result<(), Rejection> {
        let mut levels = Vec::new();
        let mut idle = premise.clone();
        for holes in holes.chunk_by(|a, b| a.under == b.under) {
            let under = &holes[0].under;
            for element in idle.clone().iter() {
                if !self
                    .closure(&premise.without(element), under)?
                    .contains(element)
                {
                    idle = idle.without(element);
                }
            }
            let closure = self.closure(premise, under)?;
            let others = holes
                .iter()
                .copied()
                .filter(|hole| !closure.is_subset(&hole.set))
                .collect();
            levels.push(Level {
                under,
                closure,
                collected: 0,
                others,
            });
        }
        // Without an element that the rest gives everywhere, a premise is cheaper and rules out no less.
        if !idle.is_empty() {
            return Ok(());
        }
        self.conclusions(premise, &Set::new(), 0, &levels)?;
        for element in first..self.universe.0 {
            self.closed_sets.spend(holes.len())?;
            let fewer: Vec<_> = holes
                .iter()
                .copied()
                .filter(|hole| hole.set.contains(element))
                .collect();
            if !fewer.is_empty() {
                self.premises(&premise.with(element), element + 1, &fewer)?;
            }
        }
        Ok(())
    }

    /// Tries `conclusion` with further elements from `first` on, under the conditions that pay best.
    fn conclusions(
        &mut self,
        premise: &Set,
        conclusion: &Set,
        first: usize,
        levels: &[Level<'a>],
    ) -> Result<(), Rejection> {
        let cost = self.cost(premise.len() + conclusion.len() + 1);
        if levels
            .iter()
            .map(|level| level.collected + worth(&level.others))
            .sum::<u128>()
            <= cost
        {
            return Ok(());
        }
        for element in (first..self.universe.0).filter(|&element| !premise.contains(element)) {
            let mut next = Vec::new();
            let mut brought = 0;
            for level in levels
                .iter()
                .filter(|level| level.closure.contains(element))
            {
                self.closed_sets.spend(64 + level.others.len())?;
                let (others, ruled_out): (Vec<&PricedHole>, Vec<&PricedHole>) = level
                    .others
                    .iter()
                    .partition(|hole| hole.set.contains(element));
                brought += worth(&ruled_out);
                let collected = level.collected + worth(&ruled_out);
                next.push(Level {
                    under: level.under,
                    closure: level.closure.clone(),
                    collected,
                    others,
                });
            }
            // A conclusion does no worse without an element that brings no more than it costs.
            if brought <= self.cost_of_names(1) {
                continue;
            }
            let mut best = Implication::new(premise.clone(), conclusion.with(element), Set::new());
            let mut gain = 0;
            for level in &next {
                let named = Implication::default().restricted(level.under.clone());
                if let Some(net @ 1..) = level
                    .collected
                    .checked_sub(self.cost_of_names(self.kind.size([&named])))
                {
                    gain += net;
                    best.under |= level.under;
                }
            }
            if gain > cost {
                return Err(Rejection::Overpaid(best));
            }
            self.conclusions(premise, &best.conclusion, element + 1, &next)?;
        }
        Ok(())
    }

    /// Of an implication with so many names.
    fn cost(&self, names: usize) -> u128 {
        match self.certificate.objective {
            Objective::Size => self.cost_of_names(names),
            Objective::Count => self.certificate.denominator.into(),
        }
    }

    fn cost_of_names(&self, names: usize) -> u128 {
        match self.certificate.objective {
            Objective::Size => names as u128 * u128::from(self.certificate.denominator),
            Objective::Count => 0,
        }
    }

    fn closure(&mut self, set: &Set, under: &Set) -> Result<Set, StopReason> {
        match self.is_by_table {
            true => self.closed_sets.by_table(set, under),
            false => self.closed_sets.by_base(set, under),
        }
    }
}

fn worth(holes: &[&PricedHole]) -> u128 {
    holes.iter().map(|hole| u128::from(hole.price)).sum()
}
