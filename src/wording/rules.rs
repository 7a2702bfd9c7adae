//! The names and statements of rules and moves.

use crate::logic::{Move, Reason, Rule};

impl Rule {
    /// The name for people, such as "Conditional composition".
    pub fn label(self) -> &'static str {
        match self {
            Self::NonConstraint => "Non-constraint",
            Self::Reflexivity => "Reflexivity",
            Self::Augmentation => "Augmentation",
            Self::Transitivity => "Transitivity",
            Self::Decomposition => "Decomposition",
            Self::Pseudotransitivity => "Pseudotransitivity",
            Self::Additivity => "Additivity",
            Self::Accumulation => "Accumulation",
            Self::Simplification => "Simplification",
            Self::ConditionalComposition => "Conditional composition",
            Self::ConditionalDecomposition => "Conditional decomposition",
        }
    }

    /// The rule in general form, as a lower-case clause.
    pub fn statement(self) -> &'static str {
        match self {
            Self::NonConstraint => "∅ → M holds under no conditions at all",
            Self::Reflexivity => "X → X always holds",
            Self::Augmentation => "from X → Y, derive X∪Z → Y∪Z",
            Self::Transitivity => "from X → Y and Y → Z, derive X → Z",
            Self::Decomposition => "from X → Y∪Z, derive X → Y",
            Self::Pseudotransitivity => "from X → Y and Y∪Z → W, derive X∪Z → W",
            Self::Additivity => "from X → Y and X → Z, derive X → Y∪Z",
            Self::Accumulation => "from X → Y∪Z and Z → W, derive X → Y∪Z∪W",
            Self::Simplification => {
                "from X → Y and Z → W, with X ⊆ Z and X∩Y = ∅, derive Z∖Y → W∖Y"
            }
            Self::ConditionalComposition => {
                "from X → Y under C₁ and Z → W under C₂, derive X∪Z → Y∩W under C₁∪C₂"
            }
            Self::ConditionalDecomposition => "from X → Y under C₁∪C₂, derive X → Y under C₁",
        }
    }
}

impl Move {
    /// The name of its rule, or else "Redundancy" or "Derivation".
    pub fn label(self) -> &'static str {
        match self.rule() {
            Some(rule) => rule.label(),
            None if self == Self::Drop => "Redundancy",
            None => "Derivation",
        }
    }

    /// What it does, such as "shorten a conclusion".
    pub fn effect(self) -> &'static str {
        match self {
            Self::Trim => "leave premises out of conclusions",
            Self::ShortenConclusion => "shorten a conclusion",
            Self::LengthenConclusion => "lengthen a conclusion",
            Self::SplitConclusion => "split a conclusion",
            Self::ShortenPremise => "shorten a premise",
            Self::LengthenPremise => "lengthen a premise",
            Self::ExchangePremise => "exchange a premise",
            Self::DropConditions => "drop conditions",
            Self::SplitConditions => "split conditions",
            Self::Compose => "merge across conditions",
            Self::Join => "merge conclusions",
            Self::Drop => "drop an implication",
            Self::Add => "add what follows",
        }
    }

    /// How the move uses its rule, as a sentence.
    #[doc(hidden)]
    pub fn use_in_a_step(self) -> &'static str {
        match self {
            Self::Trim => "So a conclusion need not repeat its premise.",
            Self::ShortenConclusion => {
                "So Decomposition may cut from a conclusion what this rule gives back."
            }
            Self::LengthenConclusion => "So W can be written in.",
            Self::SplitConclusion => "So Y and Z can stand apart.",
            Self::ShortenPremise => "So a premise need not ask for what the rest of it gives.",
            Self::LengthenPremise => "So a premise can ask for more, if nothing is lost.",
            Self::ExchangePremise => "So a premise can give way to one that leads to it.",
            Self::DropConditions => "So C₂ can go where the others cover it.",
            Self::SplitConditions => "So C₁ and C₂ can stand apart.",
            Self::Compose => "It replaces the two, if nothing is lost.",
            Self::Join => "It replaces the two.",
            Self::Drop | Self::Add => "",
        }
    }

    /// The statement of its rule, or else what allows it.
    pub fn statement(self) -> &'static str {
        match self.rule() {
            Some(rule) => rule.statement(),
            None if self == Self::Drop => "what the others derive can go",
            None => "what the set derives can be added",
        }
    }
}

/// "given", or "Accumulation, from 2 and 3" with lines counted from 1.
pub fn reason_text(reason: &Reason) -> String {
    match reason {
        Reason::Given => "given".to_owned(),
        Reason::By(rule, cited) if cited.is_empty() => rule.label().to_owned(),
        Reason::By(rule, cited) => {
            let lines: Vec<String> = cited.iter().map(|line| (line + 1).to_string()).collect();
            format!("{}, from {}", rule.label(), lines.join(" and "))
        }
    }
}
