//! Sentences on a given set: what it is, what follows from it, and what is wrong with a line.

use crate::context::{Dimension, Set};
use crate::english::{as_sentence, counted};
use crate::implication_set::{Consequence, Evidence, Flaw, ImplicationSet, TableReview};
use crate::logic::{Closure, Firing, Round};
use crate::notation::{Alphabet, briefly_listed, enumerated, having_crosses, listed};

impl ImplicationSet {
    /// How it was read: its kind and its names.
    pub fn summary(&self) -> String {
        let names = |side: Dimension| {
            let all = Set::full(self.context.names(side).len());
            let names = briefly_listed(&Alphabet::new(&self.context, side), &all);
            format!("{} ({names})", counted(all.len(), side.noun()))
        };
        let count = counted(self.members.len(), "implication");
        let attributes = names(Dimension::Attribute);
        match self.is_dyadic() {
            true => format!("Read {count} with no conditions, on {attributes}."),
            false => format!(
                "Read {count} as {}, on {attributes} and {}.",
                self.kind.label(),
                names(Dimension::Condition)
            ),
        }
    }

    /// "`[c -> b @ N]` adds b", or "Conditional composition adds b, which follows under P and under N".
    pub fn round(&self, round: &Round) -> String {
        let notation = self.notation();
        let added = listed(&notation.elements, &round.added);
        match &round.by {
            Firing::Member(index) => {
                let member = self.members.get(*index).map(|member| notation.text(member));
                format!("[{}] adds {added}", member.unwrap_or_default())
            }
            Firing::Composition(parts) => {
                let places = parts
                    .iter()
                    .filter_map(|part| Some(format!("under {}", notation.under?.quoted(part))));
                format!(
                    "Conditional composition adds {added}, which follows {}",
                    enumerated(places.collect())
                )
            }
        }
    }

    /// Where a closure stops, and whether that is far enough.
    pub fn ending(&self, closure: &Closure, conclusion: &Set) -> String {
        let elements = self.notation().elements;
        let set = elements.quoted(&closure.set);
        match conclusion - &closure.set {
            lacking if lacking.is_empty() => {
                format!("It stops at {set}, which has the conclusion.")
            }
            lacking => format!(
                "It stops at {set}, short of {}.",
                listed(&elements, &lacking)
            ),
        }
    }

    /// The answer, with the countermodel if there is one.
    pub fn answer(&self, consequence: &Consequence) -> String {
        match &consequence.evidence {
            Evidence::Proof(_) => "It follows from the set.".to_owned(),
            Evidence::EntailedOnly => {
                "It holds in every table in which the set holds, but the rules do not derive it.".to_owned()
            }
            Evidence::Countermodel(table) if table.triple_count() == 0 => {
                "It does not follow: an object with no crosses keeps every member of the set, and breaks it.".to_owned()
            }
            Evidence::Countermodel(table) => format!(
                "It does not follow: take an object that {}, and has no other cross. It keeps every member of the set, and breaks this implication.",
                having_crosses(table, &table.row(0))
            ),
        }
    }

    /// What is wrong with a line.
    pub fn objection(&self, flaw: &Flaw) -> String {
        match flaw {
            Flaw::Unreadable(error) => error.to_string(),
            Flaw::BadCitation => {
                "It cites a line that does not come before it, or that cannot be read.".to_owned()
            }
            Flaw::NotGiven => "It follows from the set, but is not one of its members.".to_owned(),
            Flaw::OtherRule(other) => format!(
                "It is no instance of the rule that it names, but one of {}: {}.",
                other.rule.label(),
                other.rule.statement()
            ),
            Flaw::NoInstance => {
                "It follows from the set, but no one rule gives it from these lines.".to_owned()
            }
            Flaw::DoesNotFollow(consequence) => self.answer(consequence),
            Flaw::Undecided(reason) => {
                as_sentence(format!("no rule gives it from these lines, and {reason}"))
            }
        }
    }
}

impl TableReview {
    /// The verdict, which gives nothing away: on validity, on completeness, and on the least size.
    pub fn verdict(&self) -> Vec<String> {
        let (validity, judged) = match self.invalid.len() {
            0 => ("Every member holds in the table.".to_owned(), "The set is"),
            1 => (
                "1 member does not hold in the table.".to_owned(),
                "The valid members are",
            ),
            count => (
                format!("{count} members do not hold in the table."),
                "The valid members are",
            ),
        };
        let coverage = match &self.coverage {
            Ok(coverage) => coverage,
            Err(reason) => {
                return vec![
                    validity,
                    format!("Completeness was not judged, because {reason}."),
                ];
            }
        };
        let completeness = match coverage.missing.len() {
            0 => format!("{judged} complete."),
            count => format!(
                "{judged} not complete: {} of the canonical base cannot be derived.",
                counted(count, "implication")
            ),
        };
        let size = coverage.best.size;
        let least = match &coverage.bound {
            Some(bound) if bound.proved => format!("A least complete base has size {size}."),
            Some(bound) => format!(
                "A complete base of size {size} was found, and none is below {}.",
                bound.lower_bound
            ),
            None => format!("A complete base of size {size} was found; the least is out of reach."),
        };
        vec![validity, completeness, least]
    }
}
