//! What the rules derive from a set of implications.

use std::cell::RefCell;
use std::rc::Rc;

use rustc_hash::FxHashMap;
use smallvec::SmallVec;

use super::horn::{Horn, Meter};
use super::{Implication, Kind, Step};
use crate::context::Set;

/// Derivability under a set of Biedermann conditions may visit all its subsets, so callers keep
/// such sets to this many conditions.
pub const MAX_COMPOSED_CONDITIONS: usize = 14;

/// The memo starts afresh at this many entries, which bounds its memory.
const MEMO_LIMIT: usize = 400_000;

/// What finding a level, or a result in the memo, costs.
const STEPS_PER_LOOKUP: usize = 64;

/// A set of implications, each with a number that it keeps, and closure under them.
///
/// The members live on *levels*: single conditions for CAI, whole sets of conditions for BCAI.
pub struct Theory {
    kind: Kind,
    elements: usize,
    members: Vec<Option<Member>>,
    /// The numbers of the members with each premise, oldest first.
    numbers: FxHashMap<Set, SmallVec<[usize; 2]>>,
    level_numbers: FxHashMap<Set, usize>,
    levels: Vec<Horn>,
    meter: Meter,
    // These outlive the changes that keep the theory equivalent, and no others.
    lower_levels: RefCell<FxHashMap<Set, Rc<[Set]>>>,
    composables: RefCell<FxHashMap<(Set, Set), Composable>>,
}

struct Member {
    implication: Implication,
    /// Its level and slot on each level that it lives on.
    places: SmallVec<[(usize, usize); 1]>,
}

/// For each condition of a set, in order: what is derived under some subset that has the condition.
type Composable = Rc<[Set]>;

/// A change to try out without making it. For Biedermann kinds it concerns the level asked about.
#[derive(Clone, Copy, Default)]
pub struct Supposing<'a> {
    pub without: &'a [usize],
    pub with: &'a [Implication],
}

impl<'a> Supposing<'a> {
    pub fn without(members: &'a [usize]) -> Self {
        Self {
            without: members,
            with: &[],
        }
    }
}

impl Theory {
    /// `elements` is how many indices premises and conclusions range over. Members are numbered in order.
    pub fn new(kind: Kind, elements: usize, implications: &[Implication]) -> Self {
        let mut theory = Self {
            kind,
            elements,
            members: Vec::new(),
            numbers: FxHashMap::default(),
            level_numbers: FxHashMap::default(),
            levels: Vec::new(),
            meter: Meter::default(),
            lower_levels: RefCell::default(),
            composables: RefCell::default(),
        };
        for implication in implications {
            theory.assume(implication.clone());
        }
        theory
    }

    pub fn kind(&self) -> Kind {
        self.kind
    }

    pub fn elements(&self) -> usize {
        self.elements
    }

    /// The steps of all work on it since the last call.
    pub fn take_steps(&self) -> usize {
        self.meter.take()
    }

    pub fn get(&self, member: usize) -> Option<&Implication> {
        self.members
            .get(member)?
            .as_ref()
            .map(|member| &member.implication)
    }

    /// The number of a member.
    pub fn find(&self, implication: &Implication) -> Option<usize> {
        let mut alike = self.with_premise(&implication.premise).rev();
        alike.find_map(|(member, other)| (other == implication).then_some(member))
    }

    /// The members with this premise, oldest first.
    pub fn with_premise(
        &self,
        premise: &Set,
    ) -> impl DoubleEndedIterator<Item = (usize, &Implication)> {
        let members = self.numbers.get(premise).into_iter().flatten();
        members.filter_map(|&member| Some((member, self.get(member)?)))
    }

    /// The present members with their numbers, oldest first.
    pub fn members(&self) -> impl Iterator<Item = (usize, &Implication)> {
        (0..self.members.len()).filter_map(|member| Some((member, self.get(member)?)))
    }

    /// Adds any implication, and returns its number.
    pub fn assume(&mut self, implication: Implication) -> usize {
        self.lower_levels.get_mut().clear();
        self.composables.get_mut().clear();
        self.add_consequence(implication)
    }

    /// Adds an implication that follows already, and returns its number.
    pub fn add_consequence(&mut self, implication: Implication) -> usize {
        let member = self.members.len();
        let mut places = SmallVec::new();
        for level in self.kind.levels(&implication.under) {
            let number = *self.level_numbers.entry(level).or_insert(self.levels.len());
            if number == self.levels.len() {
                self.levels
                    .push(Horn::new(self.elements, self.meter.clone()));
            }
            places.push((
                number,
                self.levels[number].insert(member, &implication.premise, &implication.conclusion),
            ));
        }
        self.enrol(Member {
            implication,
            places,
        })
    }

    fn enrol(&mut self, member: Member) -> usize {
        let number = self.members.len();
        let premise = member.implication.premise.clone();
        self.numbers.entry(premise).or_default().push(number);
        self.members.push(Some(member));
        number
    }

    /// Takes a member off the list, and leaves it on its levels.
    fn strike(&mut self, number: usize) -> Option<Member> {
        let member = self.members.get_mut(number)?.take()?;
        (self.numbers.get_mut(&member.implication.premise)?).retain(|other| *other != number);
        Some(member)
    }

    /// Takes out a member that follows from the others.
    pub fn remove_redundant(&mut self, member: usize) -> Option<Implication> {
        let Member {
            implication,
            places,
        } = self.strike(member)?;
        for (level, slot) in places {
            self.levels[level].remove(slot, &implication.premise, &implication.conclusion);
        }
        Some(implication)
    }

    /// Takes a step that keeps equivalence.
    pub fn apply(&mut self, step: &Step) {
        if self.merge_twins(step).is_some() {
            return;
        }
        for removed in &step.removed {
            self.find(removed)
                .and_then(|member| self.remove_redundant(member));
        }
        for added in &step.added {
            self.add_consequence(added.clone());
        }
    }

    /// Where a step only unites the conditions of two members, the result takes over their places.
    /// Filing it anew on every level would make a run of such steps cubic.
    fn merge_twins(&mut self, step: &Step) -> Option<usize> {
        let ([first, second], [merged]) = (&step.removed[..], &step.added[..]) else {
            return None;
        };
        let are_twins = !self.kind.is_biedermann()
            && first.under.is_disjoint(&second.under)
            && *second == first.restricted(second.under.clone())
            && *merged == first.composed(second);
        if !are_twins {
            return None;
        }
        let (first, second) = (self.find(first)?, self.find(second)?);
        let mut places = self.strike(first)?.places;
        places.extend(self.strike(second)?.places);
        for &(level, slot) in &places {
            self.levels[level].renumber(slot, self.members.len());
        }
        Some(self.enrol(Member {
            implication: merged.clone(),
            places,
        }))
    }

    /// The largest conclusion that can be derived for this premise under these conditions.
    pub fn closure(&self, premise: &Set, under: &Set) -> Set {
        let mut shared = Set::full(self.elements);
        for level in self.kind.levels(under) {
            shared = &shared & &self.close(premise, &level, Supposing::default(), None);
            if shared == *premise {
                break;
            }
        }
        shared
    }

    pub fn derives(&self, goal: &Implication) -> bool {
        self.would_derive(goal, Supposing::default())
    }

    pub fn would_derive(&self, goal: &Implication, supposing: Supposing<'_>) -> bool {
        self.kind.levels(&goal.under).all(|level| {
            goal.conclusion.is_subset(&self.close(
                &goal.premise,
                &level,
                supposing,
                Some(&goal.conclusion),
            ))
        })
    }

    /// The closure on one level. With a `goal` it may stop as soon as it holds that.
    pub fn close(
        &self,
        premise: &Set,
        level: &Set,
        supposing: Supposing<'_>,
        goal: Option<&Set>,
    ) -> Set {
        self.meter.add(STEPS_PER_LOOKUP + 8 * supposing.with.len());
        let horn = self
            .level_numbers
            .get(level)
            .map(|&number| &self.levels[number]);
        let reached = |set: &Set| goal.is_some_and(|goal| goal.is_subset(set));
        let extras = (supposing.with.iter()).filter(|extra| self.kind.is_on(&extra.under, level));
        let mut set = premise.clone();
        while !reached(&set) {
            if let Some(horn) = horn {
                horn.close(&mut set, supposing.without, goal);
            }
            let before = set.len();
            for extra in extras.clone() {
                if extra.premise.is_subset(&set) {
                    set |= &extra.conclusion;
                }
            }
            if level.len() > 1 && !reached(&set) {
                set |= &self.composed(&set, level);
            }
            if set.len() == before {
                break;
            }
        }
        set
    }

    /// The members, on any level, whose premise lies in `set` and whose conclusion does not.
    pub fn violated_by(&self, set: &Set, found: &mut Vec<usize>) {
        self.levels
            .iter()
            .for_each(|horn| horn.violated_by(set, found));
    }

    /// As [`Theory::violated_by`], on one level.
    pub fn violated_on(&self, level: &Set, set: &Set, found: &mut Vec<usize>) {
        if let Some(&number) = self.level_numbers.get(level) {
            self.levels[number].violated_by(set, found);
        }
    }

    /// What Conditional composition derives under `level` from its proper subsets.
    pub(super) fn composed(&self, premise: &Set, level: &Set) -> Set {
        self.composable_from_below(premise, level)
            .iter()
            .fold(Set::full(self.elements), |shared, set| &shared & set)
    }

    /// Proper subsets of `level` under which `element` is derived. They cover it if it is composed.
    pub(super) fn covering(&self, premise: &Set, level: &Set, element: usize) -> Vec<Set> {
        let greatest = |lower: &Set| {
            let composable = self.composable(premise, lower);
            lower
                .iter()
                .zip(composable.iter())
                .filter(|(_, set)| set.contains(element))
                .map(|(c, _)| c)
                .collect()
        };
        self.lower(level).iter().map(greatest).collect()
    }

    fn composable_from_below(&self, premise: &Set, level: &Set) -> Vec<Set> {
        let mut composable = vec![Set::new(); level.len()];
        for lower in self.lower(level).iter() {
            let shared = level
                .iter()
                .zip(&mut composable)
                .filter(|(c, _)| lower.contains(*c));
            shared
                .zip(self.composable(premise, lower).iter())
                .for_each(|((_, set), below)| *set |= below);
        }
        composable
    }

    fn composable(&self, premise: &Set, level: &Set) -> Composable {
        self.meter.add(STEPS_PER_LOOKUP + 16 * level.len());
        let key = (premise.clone(), level.clone());
        if let Some(known) = self.composables.borrow().get(&key) {
            return known.clone();
        }
        let closure = self.close(premise, level, Supposing::default(), None);
        let composable: Composable = if closure.len() == self.elements {
            vec![closure; level.len()].into()
        } else {
            self.composable_from_below(premise, level)
                .iter()
                .map(|below| below | &closure)
                .collect()
        };
        let mut composables = self.composables.borrow_mut();
        if composables.len() >= MEMO_LIMIT {
            composables.clear();
        }
        composables.insert(key, composable.clone());
        composable
    }

    /// The largest proper subsets of `level` that are unions of levels. Under others nothing is derived.
    fn lower(&self, level: &Set) -> Rc<[Set]> {
        let find = || {
            let inside: Vec<&Set> = self
                .level_numbers
                .keys()
                .filter(|other| other.is_subset(level))
                .collect();
            let avoiding = |c| {
                inside
                    .iter()
                    .filter(|other| !other.contains(c))
                    .fold(Set::new(), |all, other| &all | other)
            };
            let mut lower: Vec<Set> = level
                .iter()
                .map(avoiding)
                .filter(|set| !set.is_empty())
                .collect();
            lower.sort();
            lower.dedup();
            lower.into()
        };
        self.lower_levels
            .borrow_mut()
            .entry(level.clone())
            .or_insert_with(find)
            .clone()
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::logic::samples::{all, one, set};

    #[test]
    fn a_cai_holds_under_each_condition_and_a_bcai_only_under_its_set() {
        let members = all("a>b@01 b>c@0 b>c@1");
        let [cai, bcai] = [Kind::Cai, Kind::Bcai].map(|kind| Theory::new(kind, 3, &members));
        assert!(cai.derives(&one("a>c@0")) && !bcai.derives(&one("a>c@0")));
        // b → c is composed from the two single conditions.
        assert_eq!(bcai.closure(&set("a"), &set("01")), set("abc"));
    }

    #[test]
    fn an_assumption_counts_also_after_the_same_question_was_asked() {
        let mut theory = Theory::new(Kind::Bcai, 3, &all("a>b@0 b>c@1"));
        assert!(!theory.derives(&one("a>b@01")) && !theory.derives(&one("a>b@012")));
        theory.assume(one("a>b@1"));
        assert!(theory.derives(&one("a>b@01")) && !theory.derives(&one("a>b@012")));
        theory.assume(one("a>b@2"));
        assert!(theory.derives(&one("a>b@012")));
    }

    #[test]
    fn a_supposition_changes_nothing_and_stays_on_its_level() {
        let (members, with) = (all("a>b@0"), all("a>c@01 c>b@01"));
        let supposing = Supposing {
            without: &[0],
            with: &with,
        };
        let [cai, bcai] = [Kind::Cai, Kind::Bcai].map(|kind| Theory::new(kind, 3, &members));
        assert!(
            cai.would_derive(&members[0], supposing) && !bcai.would_derive(&members[0], supposing)
        );
        assert!(
            !cai.would_derive(&members[0], Supposing::without(&[0])) && cai.derives(&members[0])
        );
    }
}
