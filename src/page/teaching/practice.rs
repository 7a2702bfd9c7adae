//! "Simplify it yourself": a student's moves, which are those of every derivation.

use serde::{Deserialize, Serialize};

use crate::basis::{Fault, Objective, Trace, possible_savings, remainder, route};
use crate::context::{Context, Set};
use crate::english::as_sentence;
use crate::logic::{
    Checker, Implication, Kind, Move, Step, Supposing, Theory, Unsound, cite, judge, justify,
};
use crate::notation::{Notation, listed};
use crate::run::Control;
use crate::wording::counterexample_sentence;

/// A move as the student puts it together.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Attempt {
    pub action: Move,
    /// Members of the set.
    pub picked: Vec<Implication>,
    /// The names that the move takes out, puts in or splits off; for an exchange, the new premise.
    pub chosen: Set,
    /// Whether the implication stays, beside what is made of it.
    pub keeps: bool,
}

impl Default for Attempt {
    fn default() -> Self {
        Self {
            action: Move::ShortenConclusion,
            picked: Vec::new(),
            chosen: Set::new(),
            keeps: false,
        }
    }
}

impl Attempt {
    /// With another move, which keeps as many of the picked implications as it can use.
    pub fn with_action(&self, action: Move) -> Self {
        let unused = self
            .picked
            .len()
            .saturating_sub(1 + usize::from(action.is_merge()));
        Self {
            action,
            picked: self.picked[unused..].to_vec(),
            ..Self::default()
        }
    }

    /// With other implications picked. The names that were chosen belonged to the old ones.
    pub fn with_picked(&self, picked: Vec<Implication>) -> Self {
        Self {
            action: self.action,
            picked,
            ..Self::default()
        }
    }

    /// With a member picked, or let go if it was.
    pub fn toggled(&self, member: Implication) -> Self {
        let mut picked = self.picked.clone();
        match picked.iter().position(|other| *other == member) {
            Some(place) => drop(picked.remove(place)),
            None => picked.push(member),
        }
        self.with_picked(picked).with_action(self.action)
    }

    /// The moves that are offered, by what they act on. The first is the commonest.
    pub const MOVES: [(&str, &[Move]); 4] = [
        (
            "Conclusion",
            &[
                Move::ShortenConclusion,
                Move::LengthenConclusion,
                Move::SplitConclusion,
            ],
        ),
        (
            "Premise",
            &[
                Move::ShortenPremise,
                Move::LengthenPremise,
                Move::ExchangePremise,
            ],
        ),
        ("Under", &[Move::DropConditions, Move::SplitConditions]),
        ("Whole", &[Move::Compose, Move::Join, Move::Drop]),
    ];

    /// The paper's moves, which are offered before the others.
    pub const FIRST_MOVES: [Move; 3] =
        [Move::ShortenConclusion, Move::ShortenPremise, Move::Compose];

    /// Whether `action` is a move for this kind.
    pub fn is_offered(action: Move, kind: Kind) -> bool {
        !is_about_conditions(action) || matches!(kind, Kind::Cai | Kind::Aci)
    }

    /// The name and the statement of each rule that the offered moves use.
    pub fn offered_rules(kind: Kind) -> Vec<(&'static str, &'static str)> {
        let moves = Self::MOVES.iter().flat_map(|(_, moves)| *moves);
        let mut rules: Vec<_> = moves
            .filter(|&&action| Self::is_offered(action, kind))
            .map(|action| (action.label(), action.statement()))
            .collect();
        rules.sort_unstable();
        rules.dedup();
        rules
    }

    /// Whether `action` can leave the implication that it acts on in the set.
    pub fn can_keep(action: Move) -> bool {
        !action.is_merge()
            && !matches!(
                action,
                Move::ShortenConclusion | Move::DropConditions | Move::Drop
            )
    }

    /// What the student is to choose for `action` on `picked`, and from which indices.
    pub fn choice(action: Move, picked: &Implication, elements: usize) -> Option<Choice> {
        let unused = &(&Set::full(elements) - &picked.premise) - &picked.conclusion;
        let (label, among) = match action {
            Move::ShortenConclusion => ("Take out", picked.conclusion.clone()),
            Move::ShortenPremise => ("Take out", picked.premise.clone()),
            Move::DropConditions => ("Take out", picked.under.clone()),
            Move::SplitConclusion => ("Split off", picked.conclusion.clone()),
            Move::SplitConditions => ("Split off", picked.under.clone()),
            Move::LengthenConclusion => ("Put in", unused),
            Move::LengthenPremise => ("Put in", &unused | &picked.conclusion),
            Move::ExchangePremise => ("New premise", Set::full(elements)),
            _ => return None,
        };
        Some(Choice {
            label,
            among,
            is_of_conditions: is_about_conditions(action),
        })
    }
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Choice {
    pub label: &'static str,
    pub among: Set,
    /// Whether the indices are those of `under`.
    pub is_of_conditions: bool,
}

fn is_about_conditions(action: Move) -> bool {
    matches!(
        action,
        Move::Compose | Move::DropConditions | Move::SplitConditions
    )
}

/// The student's present set of implications.
pub struct Exercise<'a> {
    pub context: &'a Context,
    pub kind: Kind,
    pub members: &'a [Implication],
}

impl Exercise<'_> {
    /// The step, which the checker has accepted, or sentences on why it is not allowed.
    pub fn attempt(&self, attempt: &Attempt) -> Result<Step, String> {
        let (theory, mut step) = (self.theory(), self.step_of(attempt)?);
        if step.removed == step.added {
            return Err("That move would change nothing.".to_owned());
        }
        if let Some(new) = step.added.iter().find(|new| !theory.derives(new)) {
            return Err(self.why_not_added(new));
        }
        // To shorten an implication to nothing, or to one that is there, is to drop it.
        let is_idle = |new: &Implication| {
            new.conclusion.is_empty() || new.under.is_empty() || theory.find(new).is_some()
        };
        if step.added.iter().any(is_idle) {
            if step.added.len() > 1 || step.removed.is_empty() {
                return Err(
                    "That would add an implication that is there already, or says nothing."
                        .to_owned(),
                );
            }
            step.removed.retain(|old| !step.added.contains(old));
            step = Step::new(Move::Drop, step.removed, Vec::new());
        }
        let step = cite(&theory, step.clone()).map_err(|unsound| match unsound {
            Unsound::Claims(lemma) => self.why_no_lemma(&step, &lemma),
            Unsound::Loses(lost) => self.why_not_removed(&step, &lost),
        })?;
        let proof = justify(self.kind, theory.elements(), &step).unwrap_or_default();
        let mut checker = Checker::new(self.kind, theory.elements(), self.members);
        let checked = checker.check_step(&step, &proof);
        checked.map_err(|refusal| as_sentence(Fault::RefusedProof(refusal)))?;
        Ok(step)
    }

    /// One chapter on the way to `best`, which the checker has accepted; none once the set is as
    /// good. Following such chapters always gets there.
    pub fn hint(&self, best: &[Implication], objective: Objective) -> Result<Trace, Fault> {
        let (mut theory, mut trace) = (self.theory(), Trace::starting_from(self.members.to_vec()));
        let measure = |set: &[Implication]| objective.measure(self.kind, set);
        if measure(self.members) <= measure(best) {
            return Ok(trace);
        }
        let plain = possible_savings(&theory)
            .find(|saving| !saving.removed().any(|old| best.contains(old)));
        match plain {
            Some(saving) => saving.make(&mut theory, &mut trace),
            None => {
                _ = route(
                    &mut theory,
                    best,
                    objective,
                    &mut trace,
                    &Control::unlimited(),
                )
            }
        }
        trace.chapters.truncate(1);
        (trace.steps).truncate(trace.chapters.first().map_or(0, |first| first.steps.end));
        (trace.replay(self.kind, theory.elements())).try_for_each(|checked| checked.map(drop))?;
        Ok(trace)
    }

    fn theory(&self) -> Theory {
        Theory::new(self.kind, self.kind.universe(self.context).0, self.members)
    }

    fn step_of(&self, attempt: &Attempt) -> Result<Step, String> {
        let (action, name) = (attempt.action, attempt.action.label());
        if !Attempt::is_offered(action, self.kind) {
            return Err(format!(
                "{name} is no move for {}: its conditions hold all at once, so they can be neither split nor merged without loss.",
                self.kind.label()
            ));
        }
        let added = match (action, &attempt.picked[..]) {
            (Move::Compose, [first, second]) => vec![self.composition(first, second)?],
            (Move::Join, [a, b]) if (&a.premise, &a.under) == (&b.premise, &b.under) => {
                vec![a.concluding(&a.conclusion | &b.conclusion)]
            }
            (Move::Join, [_, _]) => {
                return Err(format!(
                    "{name} needs the same premise and the same conditions in both."
                ));
            }
            (Move::Compose | Move::Join, _) => {
                return Err(format!("{name} takes two implications."));
            }
            (Move::Drop, [_, ..]) => Vec::new(),
            (_, [old]) => return rewriting(attempt, old),
            (_, []) => return Err("Pick an implication from the list first.".to_owned()),
            _ => return Err(format!("{name} takes one implication.")),
        };
        Ok(Step::new(action, attempt.picked.clone(), added))
    }

    fn composition(
        &self,
        first: &Implication,
        second: &Implication,
    ) -> Result<Implication, String> {
        let (merged, side) = (first.composed(second), self.kind.dimensions().1);
        if merged.under == first.under || merged.under == second.under {
            return Err(format!(
                "Conditional composition joins implications under different {side}s. Here it would add no {side}, and only say less than one of the two."
            ));
        }
        if merged.conclusion.is_empty() {
            return Err("Conditional composition keeps what both conclusions share, and these two share nothing.".to_owned());
        }
        Ok(merged)
    }

    fn why_not_added(&self, stranger: &Implication) -> String {
        let notation = Notation::new(self.context, self.kind);
        let claim = format!("That would claim that {}.", notation.sentence(stranger));
        format!("{claim} {}", self.refutation(stranger))
    }

    fn why_no_lemma(&self, step: &Step, lemma: &Implication) -> String {
        let notation = Notation::new(self.context, self.kind);
        let need = format!(
            "{} needs that {}.",
            step.action.label(),
            notation.sentence(lemma)
        );
        format!("{need} {}", self.refutation(lemma))
    }

    fn refutation(&self, claim: &Implication) -> String {
        let notation = Notation::new(self.context, self.kind);
        match judge(self.context, self.kind, claim)
            .counterexamples
            .first()
        {
            Some(example) => counterexample_sentence(self.context, &notation, claim, example),
            None => "It holds in the table, but does not follow from this set.".to_owned(),
        }
    }

    fn why_not_removed(&self, step: &Step, lost: &Implication) -> String {
        let elements = self.kind.universe(self.context).0;
        let after = Theory::new(self.kind, elements, &step.applied_to(self.members));
        let lacking = remainder(&after, lost, Supposing::default());
        let notation = Notation::new(self.context, self.kind);
        let place = notation
            .under
            .map(|under| format!(" under {}", listed(&under, &lacking.under)))
            .unwrap_or_default();
        let advice = match step.action {
            Move::Compose => " First split or lengthen the two, until they match.",
            _ => "",
        };
        format!(
            "Something would be lost: starting from {}{place}, the remaining implications would no longer reach {}.{advice}",
            listed(&notation.elements, &lost.premise),
            listed(&notation.elements, &lacking.conclusion)
        )
    }
}

/// The step for a move on one implication.
fn rewriting(attempt: &Attempt, old: &Implication) -> Result<Step, String> {
    let (mut action, chosen) = (attempt.action, &attempt.chosen);
    if chosen.is_empty() && action != Move::ExchangePremise {
        return Err(format!(
            "Choose the names that {} should act on.",
            action.label()
        ));
    }
    let new = match action {
        Move::ShortenConclusion => old.concluding(&old.conclusion - chosen),
        Move::LengthenConclusion => old.concluding(&old.conclusion | chosen),
        Move::SplitConclusion => old.concluding(&old.conclusion & chosen),
        Move::ShortenPremise => old.assuming(&old.premise - chosen),
        Move::LengthenPremise => old.assuming(&old.premise | chosen),
        Move::ExchangePremise => old.assuming(chosen.clone()),
        Move::DropConditions => old.restricted(&old.under - chosen),
        Move::SplitConditions => old.restricted(&old.under & chosen),
        _ => return Err("That is not one of the moves of this exercise.".to_owned()),
    };
    if action == Move::ExchangePremise && old.premise.is_subset(chosen) {
        action = Move::LengthenPremise;
    }
    if new == *old && matches!(action, Move::SplitConclusion | Move::SplitConditions) {
        return Err("That is all of it. Choose a part to split off.".to_owned());
    }
    let rest = match action {
        Move::SplitConclusion => Some(old.concluding(&old.conclusion - chosen)),
        Move::SplitConditions => Some(old.restricted(&old.under - chosen)),
        _ => None,
    };
    Ok(match rest {
        _ if new == *old => Step::rewriting(action, old, new),
        _ if attempt.keeps && Attempt::can_keep(action) => Step::copying(action, old, new),
        Some(rest) => Step::new(action, vec![old.clone()], vec![new, rest]),
        None => Step::rewriting(action, old, new),
    })
}
