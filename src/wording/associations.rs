//! Sentences on association rules. None of them may sound like an implication that holds.

use crate::associations::{AssociationRule, AssociationRules};
use crate::english::{counted, percent};
use crate::notation::{Notation, listed};

impl AssociationRule {
    /// "3 of 4 objects, confidence 75%, lift 1.25"
    pub fn figures(&self) -> String {
        format!(
            "{} of {}, confidence {}, lift {:.2}",
            self.support,
            counted(self.premise_support, "object"),
            percent(self.support, self.premise_support),
            self.lift
        )
    }

    /// The rule and its exceptions, as they are read aloud.
    pub fn sentence(&self, notation: &Notation<'_>) -> String {
        let rule = &self.implication;
        let [premise, conclusion] =
            [&rule.premise, &rule.conclusion].map(|set| listed(&notation.elements, set));
        let together = if rule.under.len() > 1 {
            " together"
        } else {
            ""
        };
        let places = (notation.under).map_or(String::new(), |under| {
            listed(&under, &rule.under) + together
        });
        let (some, have) = (self.support, if self.support == 1 { "has" } else { "have" });
        let among = format!("{some} of the {} objects", self.premise_support);
        let claim = match (notation.kind.is_exchanged(), rule.premise.is_empty()) {
            (false, true) => format!("Under {places}, {among} {have} {conclusion}"),
            (false, false) => {
                format!("Under {places}, {among} with {premise} also {have} {conclusion}")
            }
            (true, true) => format!("{among} {have} {places} under {conclusion}"),
            (true, false) => {
                format!("{among} with {places} under {premise} {have} that under {conclusion} too")
            }
        };
        match self.premise_support - some {
            1 => format!("{claim}. The other one is an exception."),
            others => format!("{claim}. The other {others} are exceptions."),
        }
    }
}

impl AssociationRules {
    /// How many there are, what they are not, and whether some are missing: a sentence each.
    pub fn summary(&self) -> Vec<String> {
        let mut sentences = vec![
            format!(
                "{} with a support of at least {} and a confidence of at least {}%.",
                counted(self.rules.len(), "rule"),
                counted(self.thresholds.support, "object"),
                (1000.0 * self.thresholds.confidence).round() / 10.0
            ),
            "Each has exceptions, so none is valid, and nothing follows from them.".to_owned(),
        ];
        sentences.extend(self.shortfall());
        sentences
    }

    /// `None` if the list is whole. Otherwise sentences on the limit that ended the search.
    pub fn shortfall(&self) -> Option<String> {
        let limit = self.cut_short?;
        Some(format!(
            "The list is partial: {limit}. Raise the support or the confidence."
        ))
    }
}
