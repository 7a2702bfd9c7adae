//! Implications as they are read aloud. Sentences are always in names.

use super::crosses::{having, having_crosses, verbs};
use super::{Notation, listed};
use crate::context::Set;
use crate::logic::Implication;

impl Notation<'_> {
    /// The implication as it is read aloud, as a clause with no capital and no full stop.
    pub fn sentence(&self, implication: &Implication) -> String {
        let context = self.elements.context();
        let Some(under) = self.under else {
            return claim(implication, |pairs| having_crosses(context, pairs));
        };
        let names = listed(&under, &implication.under);
        let several = implication.under.len() > 1;
        let together = self.kind.is_biedermann();
        if !self.kind.is_exchanged() {
            let claim = claim(implication, |attributes| having(context, attributes));
            return match (several, together) {
                (false, _) => format!("under {names}, {claim}"),
                (true, true) => format!("under {names} together, {claim}"),
                (true, false) => format!("under each of {names}, {claim}"),
            };
        }
        // Here the arrow carries attributes, and leads from conditions to conditions.
        let held = having(context, &implication.under);
        let (opening, held, again) = match (several, together) {
            (true, false) => (
                format!("for each of {names}, "),
                "has it".to_owned(),
                "has it",
            ),
            _ if self.has_verbs(implication) => (String::new(), held, "does so"),
            (false, _) => (String::new(), held, "has it"),
            (true, true) => (String::new(), held + " together", "has them"),
        };
        let conclusion = listed(&self.elements, &implication.conclusion);
        if implication.premise.is_empty() {
            format!("{opening}every object {held} under {conclusion}")
        } else {
            let premise = listed(&self.elements, &implication.premise);
            format!("{opening}whatever {held} under {premise} also {again} under {conclusion}")
        }
    }

    /// Whether any attribute of a CAI or an ACI is a verb.
    pub(crate) fn has_verbs(&self, implication: &Implication) -> bool {
        let attributes = match self.kind.is_exchanged() {
            true => implication.under.clone(),
            false => &implication.premise | &implication.conclusion,
        };
        !verbs(self.elements.context(), &attributes).is_empty()
    }
}

fn claim(implication: &Implication, having: impl Fn(&Set) -> String) -> String {
    let conclusion = having(&implication.conclusion);
    if implication.premise.is_empty() {
        return format!("every object {conclusion}");
    }
    let premise = having(&implication.premise);
    // A premise of several parts needs a pause at its end too.
    let pause = if premise.contains(", and ") { "," } else { "" };
    format!("whatever {premise}{pause} also {conclusion}")
}
