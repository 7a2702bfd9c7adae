//! The Duquenne–Guigues base of one slice.

use super::composed::Composed;
use crate::context::{Bits, Set};
use crate::enumeration::{Budget, Candidate, Guide, MAX_STEPS, Trie, by_premise, set_bytes, walk};
use crate::logic::Implication;
use crate::run::{Control, Phase, StopReason};

pub fn budget<'a>(control: &'a Control<'a>) -> Budget<'a> {
    Budget::new(control, Phase::CanonicalBase, MAX_STEPS)
}

/// Accounts for the memory of `count` implications.
pub fn hold<const N: usize>(
    count: usize,
    under: &Set,
    budget: &mut Budget,
) -> Result<(), StopReason> {
    budget.hold(count, 2 * set_bytes(N) + set_bytes(under.words().len()))
}

/// The base of `rows` among `width` attributes, relative to `background`, shorter premises first.
pub fn slice_base<const N: usize>(
    mut rows: Vec<Bits<N>>,
    width: usize,
    under: &Set,
    background: Option<Composed<N>>,
    budget: &mut Budget,
) -> Result<Vec<Implication>, StopReason> {
    let mut guide = PseudoIntents {
        under,
        background,
        trie: Trie::new(),
        found: Vec::new(),
    };
    walk(&mut rows, width, &mut guide, budget)?;
    guide.trie.release(budget);
    let implication = |(premise, closure)| Implication::new(premise, closure, under.clone());
    Ok(by_premise(guide.found).map(implication).collect())
}

/// Leads a walk through the sets closed under the implications found so far.
struct PseudoIntents<'a, const N: usize> {
    under: &'a Set,
    background: Option<Composed<'a, N>>,
    trie: Trie<N>,
    found: Vec<(Bits<N>, Bits<N>)>,
}

impl<const N: usize> Guide<N> for PseudoIntents<'_, N> {
    fn saturate(
        &mut self,
        candidate: &Candidate<N>,
        budget: &mut Budget,
    ) -> Result<Bits<N>, StopReason> {
        let settled = |set| candidate.is_settled_by(set);
        let mut set = candidate.set;
        loop {
            set = self.trie.close(set, |_| true, settled);
            self.trie.settle(budget)?;
            let grown = match &mut self.background {
                Some(background) if !settled(set) => {
                    background.grow(set, candidate.closure, budget)?
                }
                _ => set,
            };
            if grown == set {
                return Ok(set);
            }
            set = grown;
        }
    }

    fn visit(
        &mut self,
        set: Bits<N>,
        closure: Bits<N>,
        budget: &mut Budget,
    ) -> Result<Option<Bits<N>>, StopReason> {
        if set != closure {
            hold::<N>(1, self.under, budget)?;
            self.trie.insert(set, closure);
            self.found.push((set, closure));
        }
        Ok(Some(closure))
    }
}
