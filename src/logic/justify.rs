//! Builds the derivations of a step when they are asked for.

use super::prover::Prover;
use super::{Derivation, Implication, Move, Rule, Step, StepProof, Theory};

/// The evidence for `step`, taken from the set `before`. `None` if it does not keep equivalence.
pub fn justify(before: &Theory, step: &Step) -> Option<StepProof> {
    let gone: Vec<usize> = step
        .removed
        .iter()
        .map(|removed| before.find(removed))
        .collect::<Option<_>>()?;
    let added = step.added.iter().enumerate().map(|(position, goal)| {
        let mut prover = Prover::new(before, &[], sources(step, &step.removed, position));
        let last = by_own_rule(&mut prover, step, goal).or_else(|| prover.derive(goal))?;
        Some(prover.writer.finish(last))
    });
    let removed = step
        .removed
        .iter()
        .enumerate()
        .map(|(position, goal)| -> Option<Derivation> {
            let mut prover = Prover::new(before, &gone, sources(step, &step.added, position));
            let last = prover.derive(goal)?;
            Some(prover.writer.finish(last))
        });
    Some(StepProof {
        added: added.collect::<Option<_>>()?,
        removed: removed.collect::<Option<_>>()?,
    })
}

/// Where a step changes many implications one by one, each is derived from its own counterpart.
fn sources<'a>(step: &Step, others: &'a [Implication], position: usize) -> &'a [Implication] {
    match step.rule {
        Move::Decomposition => others.get(position..=position).unwrap_or(others),
        _ => others,
    }
}

/// The derivation that ends in the rule which names the step, where the step has that form.
fn by_own_rule(prover: &mut Prover<'_>, step: &Step, goal: &Implication) -> Option<usize> {
    let line = match (step.rule, step.removed.as_slice()) {
        (Move::Simplification, [long]) => simplification(prover, long, goal)?,
        (Move::ConditionalComposition, [first, second]) => {
            let lines = [first, second].map(|given| prover.writer.given(given));
            prover.writer.compose(lines[0], lines[1])
        }
        (Move::Additivity, [first, second])
            if first.premise == second.premise && first.under == second.under =>
        {
            let lines = [first, second].map(|given| prover.writer.given(given));
            prover.writer.unite(Rule::Additivity, lines[0], lines[1])
        }
        _ => return None,
    };
    (prover.writer.at(line) == goal).then_some(line)
}

fn simplification(
    prover: &mut Prover<'_>,
    long: &Implication,
    goal: &Implication,
) -> Option<usize> {
    let dropped = &long.premise - &goal.premise;
    let lemma = prover.derive_stronger(&goal.concluding(dropped.clone()))?;
    let writer = &mut prover.writer;
    let mut lemma = writer.restrict(lemma, &long.under);
    if !writer
        .at(lemma)
        .conclusion
        .is_disjoint(&(&goal.premise | &goal.conclusion))
    {
        lemma = writer.decompose(lemma, &dropped);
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
