//! What a step does, which implications allow it, and what it is good for.

use super::Prose;
use crate::context::Set;
use crate::logic::{Implication, Move, Purpose, Step};
use crate::notation::{Notation, listed};

impl<'a> Notation<'a> {
    /// A step in words. They name every implication that it relies on.
    pub fn step(&self, step: &Step) -> Prose<'a> {
        let mut prose = self.change(step);
        let is_about_the_loss = matches!(
            step.action,
            Move::ShortenConclusion | Move::DropConditions | Move::Drop
        );
        if !is_about_the_loss && !step.removing.is_empty() {
            prose = (prose
                .text(" Nothing is lost, thanks to ")
                .cited(&step.removing))
            .text(".");
        }
        if step.removed.is_empty() && step.action != Move::Add {
            prose = prose.text(" The original is still needed, and stays.");
        }
        let shrinks = self.kind.size(&step.added) < self.kind.size(&step.removed);
        let lead = match (step.undoes, &step.purpose) {
            (None, None) => String::new(),
            (None, Some(_)) => " This".to_owned(),
            (Some(earlier), Some(_)) => format!(" This takes back step {earlier}, because it"),
            (Some(earlier), None) if shrinks => {
                format!(" Step {earlier} has done its job, and is taken back.")
            }
            (Some(earlier), None) => {
                format!(" This takes back step {earlier}, because more is saved this way.")
            }
        };
        let prose = prose.text(lead);
        match step.purpose.as_deref() {
            Some(Purpose::Prepares(new)) => prose.text(" makes way for ").formula(new).text("."),
            Some(Purpose::Frees(old)) => prose.text(" lets ").formula(old).text(" go."),
            None => prose,
        }
    }

    fn change(&self, step: &Step) -> Prose<'a> {
        let prose = Prose::new(self);
        match (step.action, &step.removed[..], &step.added[..]) {
            (Move::Trim, [old], [new]) => prose.formula(old).text(format!(
                " need not repeat {}, which its premise holds already.",
                self.names(&(&old.conclusion - &new.conclusion))
            )),
            (Move::Trim, many, _) => prose.text(format!(
                "A conclusion need not repeat its premise, so {} conclusions get shorter.",
                many.len()
            )),
            (Move::Compose, pair @ [a, b], [new]) if *a == b.restricted(a.under.clone()) => prose
                .formulas(pair)
                .text(format!(
                    " say the same under different {}s, so ",
                    self.side()
                ))
                .formula(new)
                .text(" says it once."),
            (Move::Compose, pair, new) => (prose.formulas(pair).text(" merge into ").formulas(new))
                .text(format!(
                    ": both premises, what the conclusions share, and the {}s of both.",
                    self.side()
                )),
            (Move::Join, pair, new) => (prose.formulas(pair).text(" have the same premise, so "))
                .formulas(new)
                .text(" says both."),
            (Move::SplitConclusion, [old], halves) => (prose.formula(old))
                .text(" says two things, and splits into ")
                .formulas(halves)
                .text("."),
            (Move::SplitConditions, [old], halves) => (prose.formula(old))
                .text(format!(
                    " holds under each {} alone, and splits into ",
                    self.side()
                ))
                .formulas(halves)
                .text("."),
            (Move::Drop, old, _) if step.removing.is_empty() => {
                prose.formulas(old).text(" says nothing, so it can go.")
            }
            (Move::Drop, old @ [_], _) => (prose.formulas(old).text(" follows from "))
                .cited(&step.removing)
                .text(", so it can go."),
            (Move::Drop, old, _) => (prose.formulas(old).text(" follow from "))
                .cited(&step.removing)
                .text(", so they can go."),
            (Move::Add, _, new) => (prose.formulas(new).text(" follows from "))
                .cited(&step.adding)
                .text(", and is added."),
            _ => match step.source().zip(step.added.first()) {
                Some((old, new)) => self.rewriting(step, old, new),
                None => prose,
            },
        }
    }

    /// A step that makes `new` of `old`.
    fn rewriting(&self, step: &Step, old: &Implication, new: &Implication) -> Prose<'a> {
        let prose = Prose::new(self);
        let helpers = &step.adding[usize::from(step.removed.is_empty())..];
        let supplying = |cited: &[Implication], elements: Set, when: &str| {
            let verb = if cited.len() == 1 {
                "supplies"
            } else {
                "supply"
            };
            let names = self.names(&elements);
            (Prose::new(self).cited(cited)).text(format!(" {verb} {names}{when}, so "))
        };
        let becoming =
            |prose: Prose<'a>, verb: &str| prose.formula(old).text(verb).formula(new).text(".");
        let asked = &old.premise - &new.premise;
        match step.action {
            Move::ShortenConclusion if step.removing.is_empty() => becoming(
                prose.text("A conclusion need not repeat its premise, so "),
                " shortens to ",
            ),
            Move::ShortenConclusion => {
                let dropped = &(&old.conclusion - &new.conclusion) - &old.premise;
                becoming(
                    supplying(&step.removing, dropped, " anyway"),
                    " shortens to ",
                )
            }
            Move::LengthenConclusion => {
                let gained = &new.conclusion - &old.conclusion;
                becoming(supplying(helpers, gained, ""), " lengthens to ")
            }
            Move::ShortenPremise | Move::ExchangePremise => {
                let needed = (helpers.iter()).fold(Set::new(), |all, one| &all | &one.premise);
                let when = match &needed & &new.premise {
                    start if start.is_empty() => " for every object".to_owned(),
                    start => format!(" from {}", self.names(&start)),
                };
                let verb = match step.action {
                    Move::ShortenPremise => " simplifies to ",
                    _ => " can start earlier, as ",
                };
                becoming(supplying(helpers, asked, &when), verb)
            }
            Move::LengthenPremise => becoming(
                prose.text("A premise may always ask for more, so "),
                " gives ",
            ),
            Move::DropConditions => {
                let dropped = self
                    .under
                    .map(|under| listed(&under, &(&old.under - &new.under)));
                (prose.text(format!("Under {}, ", dropped.unwrap_or_default())))
                    .formula(old)
                    .text(" follows from ")
                    .cited(&step.removing)
                    .text(", so ")
                    .formula(new)
                    .text(" is enough.")
            }
            _ => (prose
                .formula(new)
                .text(" is a part of ")
                .cited(&step.adding))
            .text(", and is written out."),
        }
    }

    fn names(&self, elements: &Set) -> String {
        listed(&self.elements, elements)
    }

    fn side(&self) -> &'static str {
        self.kind.dimensions().1.noun()
    }
}
