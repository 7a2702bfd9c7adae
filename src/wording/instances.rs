//! The titles of steps and of their halves, and the values of a rule's variables.

use crate::context::Set;
use crate::english::capitalised;
use crate::logic::{Half, Implication, Instance, Move, Role, Step};
use crate::notation::{Notation, listed};

impl Notation<'_> {
    /// What a move does, as a heading: "Shorten a conclusion".
    pub fn title(&self, action: Move) -> String {
        let side = self.kind.dimensions().1.noun();
        capitalised(&action.effect().replace("condition", side))
    }

    /// The title of a step and its rules: "Shorten a conclusion (Decomposition, Accumulation)".
    pub fn heading(&self, step: &Step, halves: &[Half]) -> String {
        let mut rules: Vec<&str> = halves.iter().map(|half| half.rule.label()).collect();
        rules.dedup();
        format!("{} ({})", self.title(step.action), rules.join(", "))
    }

    /// What the rule of a half does: "Decomposition cuts d", "Accumulation gives it back".
    pub fn half(&self, step: &Step, half: &Half) -> String {
        let deed = match (half.role, step.source().zip(step.added.first())) {
            (Role::Makes, Some((old, new))) => self.making(step.action, old, new),
            (Role::Makes, None) => "derives it".to_owned(),
            (Role::Restores, _) => match step.action {
                Move::Drop => "derives it from the others",
                Move::ShortenConclusion | Move::DropConditions => "gives it back",
                _ if step.removed.len() == 1 => "gives the old one back",
                _ => "gives the old ones back",
            }
            .to_owned(),
        };
        format!("{} {deed}", half.rule.label())
    }

    fn making(&self, action: Move, old: &Implication, new: &Implication) -> String {
        let names = |more: &Set, less: &Set| listed(&self.elements, &(more - less));
        match (action, self.under) {
            (Move::Trim, _) => "cuts what the premise has".to_owned(),
            (Move::ShortenConclusion, _) => {
                format!("cuts {}", names(&old.conclusion, &new.conclusion))
            }
            (Move::LengthenConclusion, _) => {
                format!("adds {}", names(&new.conclusion, &old.conclusion))
            }
            (Move::ShortenPremise, _) => format!("cuts {}", names(&old.premise, &new.premise)),
            (Move::LengthenPremise, _) => format!("adds {}", names(&new.premise, &old.premise)),
            (Move::ExchangePremise, _) => format!("replaces {}", names(&old.premise, &new.premise)),
            (Move::DropConditions, Some(under)) => {
                format!("cuts {}", listed(&under, &(&old.under - &new.under)))
            }
            (Move::SplitConclusion | Move::SplitConditions, _) => "splits it".to_owned(),
            (Move::Compose | Move::Join, _) => "merges the two".to_owned(),
            _ => "derives it".to_owned(),
        }
    }

    /// "X = c; Y = b; Z = ∅; W = d; C = N"
    pub fn bindings(&self, instance: &Instance) -> String {
        let values = instance.bindings.0.iter().filter_map(|(variable, value)| {
            let alphabet = match variable.is_under() {
                true => self.under?,
                false => self.elements,
            };
            Some(format!("{} = {}", variable.label(), alphabet.quoted(value)))
        });
        values.collect::<Vec<_>>().join("; ")
    }
}
