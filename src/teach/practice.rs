//! "Simplify it yourself": a student's moves, judged by the checker.

use serde::{Deserialize, Serialize};

use crate::basis::{possible_steps, remainder, steps_towards};
use crate::context::{Context, Set};
use crate::formats::{Notation, as_sentence, counterexample_sentence, listed};
use crate::logic::{
    Checker, Implication, Kind, MAX_COMPOSED_CONDITIONS, Move, Step, StepProof, Supposing, Theory,
    judge, justify,
};

/// A move as the student puts it together.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Attempt {
    pub rule: Move,
    /// Members of the set; for a Derivation, the implication to add.
    pub picked: Vec<Implication>,
    /// What a shortening rule takes out.
    pub dropped: Set,
}

/// The student's present set of implications.
pub struct Exercise<'a> {
    pub context: &'a Context,
    pub kind: Kind,
    pub members: &'a [Implication],
}

impl Exercise<'_> {
    /// The step with its checked derivations, or sentences on why it is not allowed.
    pub fn attempt(&self, attempt: &Attempt) -> Result<(Step, StepProof), String> {
        let theory = self.theory();
        let mut step = self.step_of(&theory, attempt)?;
        // What is in the set already need not be added, and what stays need not be removed.
        step.removed.retain(|old| !step.added.contains(old));
        step.added.retain(|new| {
            theory.find(new).is_none() && !new.conclusion.is_empty() && !new.under.is_empty()
        });
        step.added.dedup();
        step.rule = match (step.removed.is_empty(), step.added.is_empty()) {
            (true, true) => return Err("That move would change nothing.".to_owned()),
            (true, false) => Move::Derivation,
            (false, true) => Move::Redundancy,
            (false, false) => step.rule,
        };
        if let Some(stranger) = step.added.iter().find(|new| !theory.derives(new)) {
            return Err(self.why_not_added(stranger));
        }
        let after = Theory::new(self.kind, theory.elements(), &step.applied_to(self.members));
        if let Some(lost) = step.removed.iter().find(|old| !after.derives(old)) {
            return Err(self.why_not_removed(&after, lost));
        }
        let proof = justify(&theory, &step).unwrap_or_default();
        Checker::new(self.kind, theory.elements(), self.members)
            .check_step(&step, &proof)
            .map_err(as_sentence)?;
        Ok((step, proof))
    }

    /// A step towards `best`, with its checked derivations. Following the hints always ends there.
    pub fn hint(&self, best: &[Implication]) -> Option<(Step, StepProof)> {
        let theory = self.theory();
        let keeps_best = |step: &Step| !step.removed.iter().any(|old| best.contains(old));
        let step = possible_steps(&theory)
            .find(keeps_best)
            .or_else(|| steps_towards(&mut self.theory(), best).into_iter().next())?;
        let proof = justify(&theory, &step)?;
        Checker::new(self.kind, theory.elements(), self.members)
            .check_step(&step, &proof)
            .ok()?;
        Some((step, proof))
    }

    fn theory(&self) -> Theory {
        Theory::new(self.kind, self.kind.universe(self.context).0, self.members)
    }

    fn step_of(
        &self,
        theory: &Theory,
        Attempt {
            rule,
            picked,
            dropped,
        }: &Attempt,
    ) -> Result<Step, String> {
        let name = rule.name();
        let added = match (rule, picked.as_slice()) {
            (Move::ConditionalDecomposition, _) if self.kind.is_biedermann() => {
                return Err(format!(
                    "{name} is not a rule for {}: what holds under a whole set need not hold under a part.",
                    self.kind.label()
                ));
            }
            (Move::Derivation, [new])
                if self.kind.is_biedermann() && new.under.len() > MAX_COMPOSED_CONDITIONS =>
            {
                return Err(
                    "That set of conditions is too large to derive anything under it.".to_owned(),
                );
            }
            (Move::Derivation, [_]) => {
                return Ok(Step {
                    rule: *rule,
                    removed: Vec::new(),
                    added: picked.clone(),
                });
            }
            (Move::Additivity, [first, second])
                if (&first.premise, &first.under) == (&second.premise, &second.under) =>
            {
                vec![first.concluding(&first.conclusion | &second.conclusion)]
            }
            (Move::Additivity, [_, _]) => {
                return Err(format!(
                    "{name} needs the same premise and the same conditions in both."
                ));
            }
            (Move::ConditionalComposition, [first, second]) => composition(theory, first, second)?,
            (Move::Additivity | Move::ConditionalComposition, _) => {
                return Err(format!("{name} takes two implications."));
            }
            (Move::Redundancy, [_]) => Vec::new(),
            (_, [_]) if dropped.is_empty() => {
                return Err(format!("Choose what {name} should take out."));
            }
            (Move::Simplification, [old]) => vec![Implication {
                premise: &old.premise - dropped,
                ..old.clone()
            }],
            (Move::ConditionalDecomposition, [old]) => vec![Implication {
                under: &old.under - dropped,
                ..old.clone()
            }],
            (Move::Accumulation | Move::Decomposition, [old]) => {
                vec![old.concluding(&old.conclusion - dropped)]
            }
            _ => return Err(format!("{name} takes one implication.")),
        };
        Ok(Step {
            rule: *rule,
            removed: picked.clone(),
            added,
        })
    }

    fn why_not_added(&self, stranger: &Implication) -> String {
        let notation = Notation::new(self.context, self.kind);
        let claim = format!("That would claim that {}.", notation.sentence(stranger));
        match judge(self.context, self.kind, stranger)
            .counterexamples
            .first()
        {
            Some(example) => format!(
                "{claim} {}",
                counterexample_sentence(self.context, &notation, stranger, example)
            ),
            None => format!("{claim} It holds in the table, but does not follow from this set."),
        }
    }

    fn why_not_removed(&self, after: &Theory, lost: &Implication) -> String {
        let lacking = remainder(after, lost, Supposing::default());
        let notation = Notation::new(self.context, self.kind);
        let place = notation
            .under
            .map(|under| format!(" under {}", listed(&under, &lacking.under)))
            .unwrap_or_default();
        format!(
            "Something would be lost: starting from {}{place}, the remaining implications would no longer reach {}.",
            notation.elements.plain(&lost.premise),
            listed(&notation.elements, &lacking.conclusion)
        )
    }
}

/// The composed implication, and whatever it leaves unsaid of the two.
fn composition(
    theory: &Theory,
    first: &Implication,
    second: &Implication,
) -> Result<Vec<Implication>, String> {
    let merged = Implication::new(
        &first.premise | &second.premise,
        &first.conclusion & &second.conclusion,
        &first.under | &second.under,
    );
    if merged.conclusion.is_empty() {
        return Err("Conditional composition keeps what both conclusions share, and these two share nothing.".to_owned());
    }
    if theory.kind().is_biedermann() {
        return Err("The composed implication would hold, but it cannot replace the two: its conditions may not be split again.".to_owned());
    }
    let members: Vec<usize> = [first, second]
        .into_iter()
        .filter_map(|old| theory.find(old))
        .collect();
    let rests = [first, second].map(|old| {
        remainder(
            theory,
            old,
            Supposing {
                without: &members,
                with: Some(&merged),
            },
        )
    });
    Ok([merged].into_iter().chain(rests).collect())
}
