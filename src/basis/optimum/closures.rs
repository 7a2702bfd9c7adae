//! The closure operators of a base, one for each level that it has implications on.

use std::collections::BTreeMap;

use rustc_hash::FxHashMap;

use crate::context::{Bits, Set};
use crate::enumeration::{Budget, Trie};
use crate::logic::{Implication, Kind, Supposing, Theory};
use crate::run::StopReason;

/// One width serves: closures are a small part of the search, and each width adds to the download.
const WORDS: usize = 4;
pub const MAX_ELEMENTS: usize = 64 * WORDS;
pub type Elements = Bits<WORDS>;

const MEMO_LIMIT: usize = 200_000;

/// Conditional composition, for each condition of a level.
const STEPS_PER_COMPOSITION: usize = 2_000;

/// A single condition for CAI, a set of them for BCAI.
pub struct Level {
    pub under: Set,
    /// Its members' places in the base.
    members: Vec<usize>,
    /// Its members, each concluding its whole closure.
    trie: Trie<WORDS>,
    /// All that its members conclude: a set with these needs no further look at them.
    concluded: Elements,
}

pub struct Closures {
    pub levels: Vec<Level>,
    /// For Biedermann kinds, where lower levels add to a closure.
    theory: Option<Theory>,
    memo: FxHashMap<(usize, Elements), Elements>,
}

impl Closures {
    pub fn new(
        kind: Kind,
        elements: usize,
        base: &[Implication],
        budget: &mut Budget,
    ) -> Result<Self, StopReason> {
        let mut members: BTreeMap<(usize, Set), Vec<usize>> = BTreeMap::new();
        for (member, implication) in base.iter().enumerate() {
            for under in kind.levels(&implication.under) {
                budget.hold(1, 8)?;
                budget.spend(200)?;
                let level = members.entry((under.len(), under));
                level.or_default().push(member);
            }
        }
        let level = |((_, under), members)| Level {
            under,
            members,
            trie: Trie::new(),
            concluded: Elements::EMPTY,
        };
        let mut closures = Self {
            levels: members.into_iter().map(level).collect(),
            theory: (kind.is_biedermann()).then(|| Theory::new(kind, elements, base)),
            memo: FxHashMap::default(),
        };
        for level in 0..closures.levels.len() {
            closures.load(level, base, budget)?;
        }
        Ok(closures)
    }

    fn load(
        &mut self,
        level: usize,
        base: &[Implication],
        budget: &mut Budget,
    ) -> Result<(), StopReason> {
        let Level {
            members,
            trie,
            concluded,
            ..
        } = &mut self.levels[level];
        for &member in members.iter() {
            let [premise, conclusion] = [&base[member].premise, &base[member].conclusion];
            trie.insert(Elements::of(premise), Elements::of(conclusion));
            *concluded |= Elements::of(conclusion);
            trie.settle(budget)?;
        }
        let mut closed = Trie::new();
        for premise in self.premises(level, base) {
            closed.insert(premise, self.closure(level, premise, budget)?);
        }
        std::mem::replace(&mut self.levels[level].trie, closed).release(budget);
        Ok(())
    }

    fn premises(&self, level: usize, base: &[Implication]) -> Vec<Elements> {
        let members = self.levels[level].members.iter();
        members.map(|&at| Elements::of(&base[at].premise)).collect()
    }

    /// The pseudo-intents of a level with their closures: the least saturated premises that are not closed.
    pub fn pseudo_intents(
        &mut self,
        level: usize,
        base: &[Implication],
        budget: &mut Budget,
    ) -> Result<Vec<(Elements, Elements)>, StopReason> {
        let mut saturated = Vec::new();
        for premise in self.premises(level, base) {
            let closure = self.closure(level, premise, budget)?;
            saturated.push((self.saturate(level, premise, closure, budget)?, closure));
        }
        saturated.sort_by_cached_key(|(set, _)| set.len());
        let (mut least, mut found) = (Trie::new(), Vec::new());
        for (set, closure) in saturated {
            if set != closure && !least.any_within(set, |other| other == closure) {
                least.insert(set, closure);
                found.push((set, closure));
            }
            least.settle(budget)?;
        }
        least.release(budget);
        Ok(found)
    }

    pub fn closure(
        &mut self,
        level: usize,
        set: Elements,
        budget: &mut Budget,
    ) -> Result<Elements, StopReason> {
        budget.spend(20)?;
        if let Some(&known) = self.memo.get(&(level, set)) {
            return Ok(known);
        }
        let closure = self.close(level, set, None, budget)?;
        if self.memo.len() == MEMO_LIMIT {
            self.memo.clear();
        }
        self.memo.insert((level, set), closure);
        Ok(closure)
    }

    /// What follows from `set` without the implications that have its own `closure`.
    pub fn saturate(
        &mut self,
        level: usize,
        set: Elements,
        closure: Elements,
        budget: &mut Budget,
    ) -> Result<Elements, StopReason> {
        self.close(level, set, Some(closure), budget)
    }

    fn close(
        &mut self,
        level: usize,
        mut set: Elements,
        withheld: Option<Elements>,
        budget: &mut Budget,
    ) -> Result<Elements, StopReason> {
        let Level {
            under,
            members,
            trie,
            concluded,
        } = &mut self.levels[level];
        let enough = |set| Some(set) == withheld || concluded.is_subset(set);
        loop {
            set = trie.close(set, |to| Some(to) != withheld, enough);
            trie.settle(budget)?;
            let composes = under.len() > 1 && Some(set) != withheld;
            let Some(theory) = self.theory.as_ref().filter(|_| composes) else {
                return Ok(set);
            };
            budget.spend(STEPS_PER_COMPOSITION * under.len())?;
            let from_below = Supposing::without(members);
            let grown = Elements::of(&theory.close(&set.to_set(), under, from_below, None));
            if grown == set {
                return Ok(set);
            }
            set = grown;
        }
    }
}
