//! Implications and their five kinds.

use std::borrow::Cow;

use serde::{Deserialize, Serialize};

use crate::context::{Context, Dimension, Set};
use crate::run::{Limit, StopReason};

/// `premise → conclusion` under a set of conditions. What the indices stand for depends on the [`Kind`].
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash, PartialOrd, Ord, Serialize, Deserialize)]
pub struct Implication {
    /// The left side.
    pub premise: Set,
    /// The right side.
    pub conclusion: Set,
    /// The conditions (for ACI and BACI, the attributes) under which it is stated.
    pub under: Set,
}

impl Implication {
    /// `premise → conclusion` under `under`.
    pub fn new(premise: Set, conclusion: Set, under: Set) -> Self {
        Self {
            premise,
            conclusion,
            under,
        }
    }

    /// The same with another conclusion.
    #[doc(hidden)]
    pub fn concluding(&self, conclusion: Set) -> Self {
        Self::new(self.premise.clone(), conclusion, self.under.clone())
    }

    /// The same from another premise, whose members leave the conclusion.
    #[doc(hidden)]
    pub fn assuming(&self, premise: Set) -> Self {
        let conclusion = &self.conclusion - &premise;
        Self::new(premise, conclusion, self.under.clone())
    }

    /// The same under other conditions.
    #[doc(hidden)]
    pub fn restricted(&self, under: Set) -> Self {
        Self::new(self.premise.clone(), self.conclusion.clone(), under)
    }

    /// What Conditional composition makes of the two.
    #[doc(hidden)]
    pub fn composed(&self, other: &Self) -> Self {
        Self::new(
            &self.premise | &other.premise,
            &self.conclusion & &other.conclusion,
            &self.under | &other.under,
        )
    }

    /// The same without the premise repeated in the conclusion.
    #[doc(hidden)]
    pub fn proper(&self) -> Self {
        self.concluding(&self.conclusion - &self.premise)
    }
}

/// The kind of an implication.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum Kind {
    /// Between attributes, under each single condition of a set.
    #[default]
    Cai,
    /// Between conditions, under each single attribute of a set.
    Aci,
    /// Between attributes, under all conditions of a set at once.
    Bcai,
    /// Between conditions, under all attributes of a set at once.
    Baci,
    /// Between (attribute, condition) pairs, numbered `condition × attributes + attribute`.
    /// `under` is always `{0}` and is not counted in the size.
    Axci,
}

impl Kind {
    /// All five, in the order of the paper.
    pub const ALL: [Self; 5] = [Self::Cai, Self::Aci, Self::Bcai, Self::Baci, Self::Axci];

    /// The name as it is printed: "CAI", …, "A×CI".
    pub fn label(self) -> &'static str {
        ["CAI", "ACI", "BCAI", "BACI", "A×CI"][self as usize]
    }

    /// The name on the command line and in JSON.
    pub fn id(self) -> &'static str {
        ["cai", "aci", "bcai", "baci", "axci"][self as usize]
    }

    /// Whether the conditions hold all at once, so that their set may not be split.
    pub fn is_biedermann(self) -> bool {
        matches!(self, Self::Bcai | Self::Baci)
    }

    /// The dimension of premises and conclusions, and that of `under`. Not meaningful for A×CI.
    pub fn dimensions(self) -> (Dimension, Dimension) {
        if self.is_exchanged() {
            (Dimension::Condition, Dimension::Attribute)
        } else {
            (Dimension::Attribute, Dimension::Condition)
        }
    }

    /// The size of a set of implications: the sum of the sizes of all their sets.
    pub fn size<'a>(self, implications: impl IntoIterator<Item = &'a Implication>) -> usize {
        let under = |i: &Implication| if self == Self::Axci { 0 } else { i.under.len() };
        implications
            .into_iter()
            .map(|i| i.premise.len() + i.conclusion.len() + under(i))
            .sum()
    }
}

#[doc(hidden)]
impl Kind {
    /// The sets of conditions under which an implication makes separate claims: `under` whole for
    /// Biedermann kinds, and each of its members for the others.
    pub fn levels(self, under: &Set) -> impl Iterator<Item = Set> {
        let whole = self.is_biedermann();
        let count = if whole { 1 } else { usize::MAX };
        under
            .iter()
            .take(count)
            .map(move |c| if whole { under.clone() } else { Set::single(c) })
    }

    /// Whether `level` is one of the [`levels`](Self::levels) of `under`.
    pub fn is_on(self, under: &Set, level: &Set) -> bool {
        if self.is_biedermann() {
            under == level
        } else {
            level.is_subset(under)
        }
    }

    /// ACI where attributes and conditions have changed places, and otherwise CAI.
    pub fn conditional(self) -> Self {
        if self.is_exchanged() {
            Self::Aci
        } else {
            Self::Cai
        }
    }

    /// Whether attributes and conditions have changed places.
    pub fn is_exchanged(self) -> bool {
        matches!(self, Self::Aci | Self::Baci)
    }

    /// How many indices premises and conclusions range over, and how many `under` does.
    pub fn universe(self, context: &Context) -> (usize, usize) {
        let [_, attributes, conditions] = context.shape();
        match self {
            Self::Cai | Self::Bcai => (attributes, conditions),
            Self::Aci | Self::Baci => (conditions, attributes),
            Self::Axci => (attributes * conditions, 1),
        }
    }

    /// The triple which says that `object` has `element` under `under`.
    pub fn triple(
        self,
        context: &Context,
        object: usize,
        element: usize,
        under: usize,
    ) -> [usize; 3] {
        match self {
            Self::Cai | Self::Bcai => [object, element, under],
            Self::Aci | Self::Baci => [object, under, element],
            Self::Axci => {
                let (attribute, condition) = context.unpair(element);
                [object, attribute, condition]
            }
        }
    }

    /// The (attribute, condition) pairs which say that an object has all `elements` under all of `under`.
    pub fn pairs(self, context: &Context, elements: &Set, under: &Set) -> Set {
        match self {
            Self::Cai | Self::Bcai => context.product(elements, under),
            Self::Aci | Self::Baci => context.product(under, elements),
            Self::Axci => elements.clone(),
        }
    }

    /// The context whose CAI (or BCAI) are this kind's implications, so that algorithms are written once.
    pub fn orient(self, context: &Context) -> Result<Cow<'_, Context>, StopReason> {
        match self {
            Self::Cai | Self::Bcai => Ok(Cow::Borrowed(context)),
            Self::Aci | Self::Baci => Ok(Cow::Owned(context.exchanged())),
            Self::Axci => context.flattened().map(Cow::Owned).map_err(|_| {
                Limit::Pairs {
                    count: self.universe(context).0,
                    most: Dimension::Attribute.limit(),
                }
                .into()
            }),
        }
    }
}
