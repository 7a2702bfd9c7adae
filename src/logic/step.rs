//! A step from one set of implications to an equivalent one, as plain data.

use serde::{Deserialize, Serialize};

use super::{Derivation, Implication, Rule};

/// What a step does. Each is one rule, read forwards or backwards.
///
/// Steps write X → Y for X → X∪Y, as the paper does, so a conclusion need not repeat its premise.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
#[non_exhaustive]
pub enum Move {
    /// Conclusions lose what their premises hold already.
    Trim,
    /// A conclusion loses what the cited implications bring in.
    ShortenConclusion,
    /// A conclusion gains what the cited implications bring in.
    LengthenConclusion,
    /// A conclusion is cut in two, or a part of it is written out beside it.
    SplitConclusion,
    /// A premise loses what the rest of it gives.
    ShortenPremise,
    /// A premise grows.
    LengthenPremise,
    /// A premise gives way to another that leads to it.
    ExchangePremise,
    /// An implication loses conditions under which the cited ones give it.
    DropConditions,
    /// The conditions are cut in two, or a part of them is written out beside them.
    SplitConditions,
    /// X → Y under C₁ and Z → W under C₂ become X∪Z → Y∩W under C₁∪C₂.
    Compose,
    /// Two implications with the same premise and conditions become one.
    Join,
    /// Implications that follow from the cited ones go.
    Drop,
    /// An implication that follows from the cited ones is added: the last resort, where no rule
    /// leads to it from a single member of the set.
    Add,
}

impl Move {
    pub(crate) const ALL: [Self; 13] = [
        Self::Trim,
        Self::ShortenConclusion,
        Self::LengthenConclusion,
        Self::SplitConclusion,
        Self::ShortenPremise,
        Self::LengthenPremise,
        Self::ExchangePremise,
        Self::DropConditions,
        Self::SplitConditions,
        Self::Compose,
        Self::Join,
        Self::Drop,
        Self::Add,
    ];

    /// The rule that it rests on, forwards or backwards; [`StepProof::halves`] has both. Dropping and adding may rest on any rules.
    pub fn rule(self) -> Option<Rule> {
        Some(match self {
            Self::Trim | Self::SplitConclusion => Rule::Decomposition,
            Self::ShortenConclusion | Self::LengthenConclusion => Rule::Accumulation,
            Self::ShortenPremise => Rule::Simplification,
            Self::LengthenPremise => Rule::Augmentation,
            Self::ExchangePremise => Rule::Pseudotransitivity,
            Self::DropConditions | Self::SplitConditions => Rule::ConditionalDecomposition,
            Self::Compose => Rule::ConditionalComposition,
            Self::Join => Rule::Additivity,
            Self::Drop | Self::Add => return None,
        })
    }

    /// The name for programs, such as `shorten-conclusion`. It never changes.
    pub fn id(self) -> &'static str {
        match self {
            Self::Trim => "trim",
            Self::ShortenConclusion => "shorten-conclusion",
            Self::LengthenConclusion => "lengthen-conclusion",
            Self::SplitConclusion => "split-conclusion",
            Self::ShortenPremise => "shorten-premise",
            Self::LengthenPremise => "lengthen-premise",
            Self::ExchangePremise => "exchange-premise",
            Self::DropConditions => "drop-conditions",
            Self::SplitConditions => "split-conditions",
            Self::Compose => "compose",
            Self::Join => "join",
            Self::Drop => "drop",
            Self::Add => "add",
        }
    }

    /// The move with this [`id`](Self::id).
    pub fn from_id(id: &str) -> Option<Self> {
        Self::ALL.into_iter().find(|action| action.id() == id)
    }

    /// Whether it makes one implication of two.
    pub fn is_merge(self) -> bool {
        matches!(self, Self::Compose | Self::Join)
    }
}

/// One move on a set of implications, which keeps the set equivalent.
///
/// A move that rewrites one implication removes it. Where that one is still needed, nothing is
/// removed, and it stands first in `adding`.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Step {
    /// What it does.
    pub action: Move,
    /// What leaves the set.
    pub removed: Vec<Implication>,
    /// What comes into it.
    pub added: Vec<Implication>,
    /// The members that stay, and with `removed` derive `added`.
    pub adding: Vec<Implication>,
    /// The members that stay, and with `added` derive `removed`.
    pub removing: Vec<Implication>,
    /// What it is good for, if it only prepares later steps.
    pub purpose: Option<Box<Purpose>>,
    /// The earlier step, counted from 1, whose work this one takes back.
    pub undoes: Option<usize>,
}

/// What later steps of a chapter do with the result of a step.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub enum Purpose {
    /// They arrive at this implication.
    Prepares(Implication),
    /// They drop this one.
    Frees(Implication),
}

impl Step {
    /// A step that cites nothing yet.
    #[doc(hidden)]
    pub fn new(action: Move, removed: Vec<Implication>, added: Vec<Implication>) -> Self {
        Self {
            action,
            removed,
            added,
            adding: Vec::new(),
            removing: Vec::new(),
            purpose: None,
            undoes: None,
        }
    }

    /// `source` becomes `result`.
    #[doc(hidden)]
    pub fn rewriting(action: Move, source: &Implication, result: Implication) -> Self {
        Self::new(action, vec![source.clone()], vec![result])
    }

    /// `result` comes from `source`, which stays.
    #[doc(hidden)]
    pub fn copying(action: Move, source: &Implication, result: Implication) -> Self {
        Self {
            adding: vec![source.clone()],
            ..Self::new(action, Vec::new(), vec![result])
        }
    }

    /// The implication that the move acts on; the first, if there are several.
    pub fn source(&self) -> Option<&Implication> {
        self.removed.first().or(self.adding.first())
    }

    /// The members that it relies on and leaves as they are, each once.
    pub fn cited(&self) -> impl Iterator<Item = &Implication> {
        let further = self.removing.iter();
        (self.adding.iter()).chain(further.filter(|cited| !self.adding.contains(cited)))
    }

    /// The set after this step. Added implications stand where the removed ones stood.
    pub fn applied_to(&self, before: &[Implication]) -> Vec<Implication> {
        let mut added = self.added.iter();
        let mut after = Vec::new();
        for member in before {
            if !self.removed.contains(member) {
                after.push(member.clone());
            } else if self.removed.len() == 1 {
                after.extend(added.by_ref().cloned());
            } else {
                after.extend(added.next().cloned());
            }
        }
        after.extend(added.cloned());
        after
    }
}

/// The evidence that a step keeps equivalence, one derivation for each of its implications.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct StepProof {
    /// Of what is added, from what is removed and [`Step::adding`].
    pub added: Vec<Derivation>,
    /// Of what is removed, from what is added and [`Step::removing`].
    pub removed: Vec<Derivation>,
}

impl StepProof {
    /// Both lists, one after the other.
    pub fn derivations(&self) -> impl Iterator<Item = &Derivation> {
        self.added.iter().chain(&self.removed)
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::logic::samples::all;

    #[test]
    fn what_is_added_stands_where_its_source_stood() {
        let before = all("a>bc@0 d>a@0 a>c@1");
        let after = |action, removed, added| {
            Step::new(action, all(removed), all(added)).applied_to(&before)
        };
        assert_eq!(
            after(Move::SplitConclusion, "a>bc@0", "a>b@0 a>c@0"),
            all("a>b@0 a>c@0 d>a@0 a>c@1")
        );
        assert_eq!(
            after(Move::Compose, "a>c@1 a>bc@0", "a>c@01"),
            all("a>c@01 d>a@0")
        );
    }

    #[test]
    fn every_move_has_an_id_of_its_own() {
        assert_eq!(
            Move::ALL.map(|action| Move::from_id(action.id())),
            Move::ALL.map(Some)
        );
    }
}
