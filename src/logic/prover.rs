//! Finds short derivations in the named rules.

use super::writer::Writer;
use super::{Derivation, Implication, Rule, Theory};
use crate::context::Set;

/// A derivation of `goal` from the members of `theory`, if there is one.
pub fn prove(theory: &Theory, goal: &Implication) -> Option<Derivation> {
    let mut prover = Prover::new(theory, &[], &[]);
    let last = prover.derive(goal)?;
    Some(prover.writer.finish(last))
}

/// How an element came into a closure.
enum Source<'a> {
    Member(&'a Implication),
    /// By Conditional composition, from this set.
    Composed(Set),
}

pub(super) struct Prover<'a> {
    theory: &'a Theory,
    without: &'a [usize],
    /// Tried before the theory's members, whether or not they are among them.
    preferred: &'a [Implication],
    pub writer: Writer,
}

impl<'a> Prover<'a> {
    pub fn new(theory: &'a Theory, without: &'a [usize], preferred: &'a [Implication]) -> Self {
        Self {
            theory,
            without,
            preferred,
            writer: Writer::default(),
        }
    }

    /// Writes lines that end in exactly `goal`.
    pub fn derive(&mut self, goal: &Implication) -> Option<usize> {
        let strong = self.derive_stronger(goal)?;
        Some(self.writer.weaken(strong, goal))
    }

    /// A line with no larger premise than `goal`, and no smaller conditions or proper conclusion.
    pub fn derive_stronger(&mut self, goal: &Implication) -> Option<usize> {
        let wanted = &goal.conclusion - &goal.premise;
        if wanted.is_empty() {
            return Some(self.writer.by(
                Rule::Reflexivity,
                &[],
                goal.concluding(goal.premise.clone()),
            ));
        }
        if goal.under.is_empty() {
            let everything =
                Implication::new(Set::new(), Set::full(self.theory.elements()), Set::new());
            return Some(self.writer.by(Rule::NonConstraint, &[], everything));
        }
        let mut so_far: Option<usize> = None;
        for level in self.theory.kind().levels(&goal.under) {
            if so_far.is_none_or(|line| !level.is_subset(&self.writer.at(line).under)) {
                let line = self.on_level(&goal.premise, &wanted, &level, &goal.under)?;
                so_far = Some(so_far.map_or(line, |earlier| self.writer.compose(earlier, line)));
            }
        }
        so_far
    }

    /// Derives `wanted` on one level, and under as much of `hoped` as the same lines allow.
    fn on_level(&mut self, premise: &Set, wanted: &Set, level: &Set, hoped: &Set) -> Option<usize> {
        let direct = self
            .applicable(premise, level)
            .filter(|member| wanted.is_subset(&member.conclusion))
            .min_by_key(|member| {
                (
                    !self.preferred.contains(member),
                    (hoped - &member.under).len(),
                )
            });
        if let Some(member) = direct {
            return Some(self.writer.given(member));
        }
        let mut needed = wanted.clone();
        let mut lemmas = Vec::new();
        for (gained, source) in self.chain(premise, wanted, level)?.into_iter().rev() {
            let mut open = &gained & &needed;
            while let Some(element) = { open.iter().next() } {
                let lemma = match &source {
                    Source::Member(member) => self.writer.given(member),
                    Source::Composed(from) => self.compose(from, element, level)?,
                };
                open = &open - &self.writer.at(lemma).conclusion;
                needed |= &self.writer.at(lemma).premise;
                lemmas.push(lemma);
            }
        }
        lemmas.reverse();
        // What a step has made of the goal goes first, so that the others only add to it.
        let is_own = |&lemma: &usize| {
            let lemma = self.writer.at(lemma);
            lemma.premise == *premise && self.preferred.contains(lemma)
        };
        if let Some(own) = lemmas.iter().position(is_own) {
            lemmas[..=own].rotate_right(1);
        }
        self.accumulate(&lemmas, &(premise & &needed), hoped)
    }

    /// Grows `premise` until it holds `wanted`, noting what each source gained.
    fn chain(&self, premise: &Set, wanted: &Set, level: &Set) -> Option<Vec<(Set, Source<'a>)>> {
        let mut set = premise.clone();
        let mut chain = Vec::new();
        while !wanted.is_subset(&set) {
            let (start, length) = (set.clone(), chain.len());
            let mut round: Vec<&Implication> = self.applicable(&start, level).collect();
            // Those that give most of the goal go first, which keeps proofs short.
            round.sort_by_key(|member| (wanted - &member.conclusion).len());
            for member in round {
                let gained = &member.conclusion - &set;
                if !gained.is_empty() {
                    set |= &gained;
                    chain.push((gained, Source::Member(member)));
                }
            }
            if chain.len() == length {
                let gained = if level.len() > 1 {
                    &self.theory.composed(&start, level) - &start
                } else {
                    Set::new()
                };
                if gained.is_empty() {
                    return None;
                }
                set |= &gained;
                chain.push((gained, Source::Composed(start)));
            }
        }
        Some(chain)
    }

    /// Derives `element` under proper subsets that cover `level`, and composes them.
    fn compose(&mut self, premise: &Set, element: usize, level: &Set) -> Option<usize> {
        let parts = self.theory.covering(premise, level, element);
        let mut so_far: Option<usize> = None;
        let mut open = level.clone();
        while !open.is_empty() {
            let part = parts
                .iter()
                .filter(|part| !part.is_disjoint(&open))
                .min_by_key(|part| (&open - part).len())?;
            let line = self.on_level(premise, &Set::single(element), part, part)?;
            so_far = Some(so_far.map_or(line, |earlier| self.writer.compose(earlier, line)));
            open = &open - part;
        }
        so_far
    }

    /// Chains `lemmas` by Accumulation, starting from `premise`.
    fn accumulate(&mut self, lemmas: &[usize], premise: &Set, hoped: &Set) -> Option<usize> {
        let (&first, rest) = lemmas.split_first()?;
        if rest.is_empty() {
            return Some(first);
        }
        let under = lemmas.iter().fold(hoped.clone(), |shared, &lemma| {
            &shared & &self.writer.at(lemma).under
        });
        let mut line = self.writer.restrict(first, &under);
        let used_later = rest.iter().fold(Set::new(), |all, &lemma| {
            &all | &self.writer.at(lemma).premise
        });
        line = self.writer.augment(line, &(premise & &used_later));
        for &lemma in rest {
            let lemma = self.writer.restrict(lemma, &under);
            line = self.writer.unite(Rule::Accumulation, line, lemma);
        }
        Some(line)
    }

    /// The implications of a level that add something to `set`.
    fn applicable(&self, set: &Set, level: &Set) -> impl Iterator<Item = &'a Implication> {
        let mut found = Vec::new();
        self.theory.violated_on(level, set, &mut found);
        found.sort_unstable();
        let (theory, without) = (self.theory, self.without);
        let members = found
            .into_iter()
            .filter(move |member| !without.contains(member))
            .filter_map(|member| theory.get(member));
        let fits = move |extra: &&Implication| {
            theory.kind().is_on(&extra.under, level) && extra.premise.is_subset(set)
        };
        self.preferred.iter().filter(fits).chain(members)
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::logic::samples::{all, one};
    use crate::logic::{Checker, Kind};

    #[test]
    fn a_biedermann_proof_composes_what_lower_sets_give() {
        let members = all("a>b@01 b>c@0 b>c@1");
        let (theory, goal) = (Theory::new(Kind::Bcai, 3, &members), one("a>c@01"));
        let proof = prove(&theory, &goal).unwrap();
        assert_eq!(
            Checker::new(Kind::Bcai, 3, &members).check(&proof, &goal),
            Ok(())
        );
        assert_eq!(proof.givens().count(), 3);
        assert_eq!(prove(&theory, &one("a>c@0")), None);
    }
}
