//! Finds the members of a set on which a step relies.

use super::prover::Prover;
use super::{Implication, Move, Step, Theory};

/// Longer lists are not worth thinning: nobody reads them.
const MOST_THINNED: usize = 16;

/// Why a step would change what a set says.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Unsound {
    /// This would have to follow from the set before the step.
    Claims(Implication),
    /// This would no longer follow from the set after it.
    Loses(Implication),
}

/// `step` with `adding` and `removing` filled in from the set `before`.
pub fn cite(before: &Theory, mut step: Step) -> Result<Step, Unsound> {
    let gone: Vec<usize> = (step.removed.iter())
        .filter_map(|removed| before.find(removed))
        .collect();
    if let Some(lemma) = lemma(&step) {
        let own = [step.removed.as_slice(), &step.adding].concat();
        let found = support(before, &[], &own, &lemma);
        step.adding.extend(found.ok_or(Unsound::Claims(lemma))?);
    }
    if step.action != Move::Trim {
        for removed in &step.removed {
            let found = support(before, &gone, &step.added, removed);
            for cited in found.ok_or_else(|| Unsound::Loses(removed.clone()))? {
                if !step.removing.contains(&cited) {
                    step.removing.push(cited);
                }
            }
        }
    }
    Ok(step)
}

/// What the rule needs besides the implications that it acts on.
pub(super) fn lemma(step: &Step) -> Option<Implication> {
    let new = step.added.first()?;
    match step.action {
        Move::LengthenConclusion | Move::Add => Some(new.clone()),
        Move::ShortenPremise | Move::ExchangePremise => {
            Some(new.concluding(&step.source()?.premise - &new.premise))
        }
        _ => None,
    }
}

/// Few members of `theory` that derive `goal` together with `own`, in the order of their use.
pub fn support(
    theory: &Theory,
    without: &[usize],
    own: &[Implication],
    goal: &Implication,
) -> Option<Vec<Implication>> {
    let mut prover = Prover::new(theory, without, own);
    let last = prover.derive_stronger(goal)?;
    let derivation = prover.writer.finish(last);
    let mut cited: Vec<Implication> = (derivation.givens())
        .filter(|given| !own.contains(given))
        .cloned()
        .collect();
    if (2..=MOST_THINNED).contains(&cited.len()) {
        for spare in (0..cited.len()).rev() {
            let others = [own, &cited[..spare], &cited[spare + 1..]].concat();
            if Theory::new(theory.kind(), theory.elements(), &others).derives(goal) {
                cited.remove(spare);
            }
        }
    }
    Some(cited)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::logic::Kind;
    use crate::logic::samples::{all, one};

    #[test]
    fn a_step_cites_its_chain_and_nothing_else() {
        let theory = Theory::new(Kind::Cai, 6, &all("a>bd@0 a>e@0 b>c@01 c>d@0 b>d@1"));
        let shortened = |to| {
            cite(
                &theory,
                Step::rewriting(Move::ShortenConclusion, &one("a>bd@0"), one(to)),
            )
        };
        assert_eq!(shortened("a>b@0").unwrap().removing, all("b>c@01 c>d@0"));
        assert_eq!(shortened("a>d@0"), Err(Unsound::Loses(one("a>bd@0"))));
    }

    #[test]
    fn a_new_premise_must_lead_to_the_old_one() {
        let theory = Theory::new(Kind::Cai, 4, &all("a>c@0 b>a@0"));
        let from = |premise| {
            cite(
                &theory,
                Step::copying(Move::ExchangePremise, &one("a>c@0"), one(premise)),
            )
        };
        assert_eq!(from("b>c@0").unwrap().adding, all("a>c@0 b>a@0"));
        assert_eq!(from("d>c@0"), Err(Unsound::Claims(one("d>a@0"))));
    }
}
