//! Writes the derivations of a step, from the implications that the step names and no others.

use super::cite::lemma;
use super::prover::Prover;
use super::{Derivation, Implication, Kind, Move, Rule, Step, StepProof, Theory};

/// The evidence for `step`. `None` if what it cites is not enough.
pub fn justify(kind: Kind, elements: usize, step: &Step) -> Option<StepProof> {
    let before = Theory::new(kind, elements, &step.adding);
    let after = Theory::new(kind, elements, &step.removing);
    let added = step.added.iter().enumerate().map(|(position, goal)| {
        let mut prover = Prover::new(&before, &[], counterparts(step, &step.removed, position));
        let last = by_own_rule(&mut prover, step, goal).or_else(|| prover.derive(goal))?;
        Some(prover.writer.finish(last))
    });
    let removed = |(position, goal)| -> Option<Derivation> {
        let mut prover = Prover::new(&after, &[], counterparts(step, &step.added, position));
        let last = reunited(&mut prover, step, goal).or_else(|| prover.derive(goal))?;
        Some(prover.writer.finish(last))
    };
    Some(StepProof {
        added: added.collect::<Option<_>>()?,
        removed: (step.removed.iter().enumerate())
            .map(removed)
            .collect::<Option<_>>()?,
    })
}

/// Where a step changes many implications one by one, each is derived from its own counterpart.
fn counterparts<'a>(step: &Step, others: &'a [Implication], position: usize) -> &'a [Implication] {
    match step.action {
        Move::Trim => others.get(position..=position).unwrap_or(others),
        _ => others,
    }
}

/// The derivation by the rule which names the step, where the prover would take another way.
fn by_own_rule(prover: &mut Prover<'_>, step: &Step, goal: &Implication) -> Option<usize> {
    let line = match (step.action, step.removed.as_slice()) {
        (Move::ShortenPremise, _) => simplification(prover, step, goal)?,
        (Move::ExchangePremise, _) => pseudotransitivity(prover, step, goal)?,
        (Move::Compose, [first, second]) => {
            let lines = [first, second].map(|given| prover.writer.given(given));
            prover.writer.compose(lines[0], lines[1])
        }
        (Move::Join, [first, second]) => {
            let lines = [first, second].map(|given| prover.writer.given(given));
            prover.writer.unite(Rule::Additivity, lines[0], lines[1])
        }
        _ => return None,
    };
    (prover.writer.at(line) == goal).then_some(line)
}

/// The two halves of a conclusion, put together again.
fn reunited(prover: &mut Prover<'_>, step: &Step, goal: &Implication) -> Option<usize> {
    let (Move::SplitConclusion, [first, second]) = (step.action, step.added.as_slice()) else {
        return None;
    };
    let lines = [first, second].map(|given| prover.writer.given(given));
    let line = prover.writer.unite(Rule::Additivity, lines[0], lines[1]);
    (prover.writer.at(line) == goal).then_some(line)
}

fn simplification(prover: &mut Prover<'_>, step: &Step, goal: &Implication) -> Option<usize> {
    let (long, needed) = (step.source()?, lemma(step)?);
    let lemma = prover.derive_stronger(&needed)?;
    let writer = &mut prover.writer;
    let mut lemma = writer.restrict(lemma, &long.under);
    let kept = &goal.premise | &goal.conclusion;
    if !writer.at(lemma).conclusion.is_disjoint(&kept) {
        lemma = writer.decompose(lemma, &needed.conclusion);
    }
    let cut = &writer.at(lemma).conclusion;
    let result = Implication::new(
        &long.premise - cut,
        &long.conclusion - cut,
        long.under.clone(),
    );
    let long = writer.given(long);
    Some(writer.by(Rule::Simplification, &[lemma, long], result))
}

fn pseudotransitivity(prover: &mut Prover<'_>, step: &Step, goal: &Implication) -> Option<usize> {
    let (old, needed) = (step.source()?, lemma(step)?);
    let lemma = prover.derive_stronger(&needed)?;
    let writer = &mut prover.writer;
    let lemma = writer.restrict(lemma, &old.under);
    let lemma = writer.decompose(lemma, &needed.conclusion);
    let result = Implication {
        premise: &writer.at(lemma).premise | &(&old.premise & &goal.premise),
        ..old.clone()
    };
    let old = writer.given(old);
    let line = writer.by(Rule::Pseudotransitivity, &[lemma, old], result);
    Some(writer.weaken(line, goal))
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::logic::samples::all;
    use crate::logic::{Checker, Reason, cite};

    #[test]
    fn each_move_is_proved_by_its_own_rule() {
        for (action, before, removed, added) in [
            (Move::Trim, "a>ab@0", "a>ab@0", "a>b@0"),
            (Move::ShortenConclusion, "a>bc@0 b>c@0", "a>bc@0", "a>b@0"),
            (Move::LengthenConclusion, "a>b@0 b>c@0", "a>b@0", "a>bc@0"),
            (Move::SplitConclusion, "a>bc@0", "a>bc@0", "a>b@0 a>c@0"),
            (Move::ShortenPremise, "ab>c@0 a>b@01", "ab>c@0", "a>c@0"),
            (Move::LengthenPremise, "a>c@0 >b@0", "a>c@0", "ab>c@0"),
            (
                Move::ExchangePremise,
                "ad>c@0 a>b@0 b>a@0",
                "ad>c@0",
                "bd>c@0",
            ),
            (Move::DropConditions, "a>b@01 >b@1", "a>b@01", "a>b@0"),
            (Move::SplitConditions, "a>b@01", "a>b@01", "a>b@0 a>b@1"),
            (Move::Compose, "a>b@0 a>b@1", "a>b@0 a>b@1", "a>b@01"),
            (Move::Join, "a>b@0 a>c@0", "a>b@0 a>c@0", "a>bc@0"),
        ] {
            let step = Step::new(action, all(removed), all(added));
            let step = cite(&Theory::new(Kind::Cai, 4, &all(before)), step).unwrap();
            let proof = justify(Kind::Cai, 4, &step).unwrap();
            assert_eq!(
                Checker::new(Kind::Cai, 4, &all(before)).check_step(&step, &proof),
                Ok(())
            );
            let mut lines = proof.derivations().flat_map(|derivation| &derivation.lines);
            assert!(
                lines.any(
                    |line| matches!(line.reason, Reason::By(rule, _) if Some(rule) == action.rule())
                ),
                "{action:?}"
            );
        }
    }
}
