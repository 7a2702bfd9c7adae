//! The rules as patterns over variables, which the checker applies and the page draws.

use serde::{Deserialize, Serialize};

use super::{Implication, Rule};
use crate::context::Set;

/// A variable of the rules.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub enum Variable {
    /// A set of elements.
    X,
    /// A set of elements.
    Y,
    /// A set of elements.
    Z,
    /// A set of elements.
    W,
    /// The conditions that all implications of a rule share.
    C,
    /// A set of conditions, in the two conditional rules.
    C1,
    /// The other one.
    C2,
}

impl Variable {
    /// The key in JSON.
    pub fn id(self) -> &'static str {
        ["X", "Y", "Z", "W", "C", "C1", "C2"][self as usize]
    }

    /// The name as it is printed, such as "C₁".
    pub fn label(self) -> &'static str {
        ["X", "Y", "Z", "W", "C", "C₁", "C₂"][self as usize]
    }

    /// Whether its value is what implications are stated under.
    pub fn is_under(self) -> bool {
        matches!(self, Self::C | Self::C1 | Self::C2)
    }
}

/// The value of each variable of a rule, in the order of [`Variable`].
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Bindings(pub Vec<(Variable, Set)>);

impl Bindings {
    /// `None` if the rule has no such variable.
    pub fn get(&self, variable: Variable) -> Option<&Set> {
        let bound = self.0.iter().find(|(own, _)| *own == variable);
        bound.map(|(_, value)| value)
    }
}

/// A set that is made of variables.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Term {
    /// The union of any number: of none it is ∅.
    Union(&'static [Variable]),
    /// What two share.
    Intersection(Variable, Variable),
    /// The first without the second.
    Difference(Variable, Variable),
    /// M, the set of all elements.
    Everything,
}

impl Term {
    fn value(self, bindings: &Bindings, everything: &Set) -> Option<Set> {
        match self {
            Self::Union(all) => {
                (all.iter()).try_fold(Set::new(), |union, &one| Some(&union | bindings.get(one)?))
            }
            Self::Intersection(a, b) => Some(bindings.get(a)? & bindings.get(b)?),
            Self::Difference(a, b) => Some(bindings.get(a)? - bindings.get(b)?),
            Self::Everything => Some(everything.clone()),
        }
    }
}

/// An implication that is made of terms.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Schema {
    /// The left side.
    pub premise: Term,
    /// The right side.
    pub conclusion: Term,
    /// What it is stated under.
    pub under: Term,
}

impl Schema {
    /// The implication under these bindings, with `everything` for M. `None` if they lack a variable.
    pub fn value(&self, bindings: &Bindings, everything: &Set) -> Option<Implication> {
        Some(Implication::new(
            self.premise.value(bindings, everything)?,
            self.conclusion.value(bindings, everything)?,
            self.under.value(bindings, everything)?,
        ))
    }
}

/// A rule as it is written on a board. Simplification also asks that X ⊆ Z and X∩Y = ∅.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Pattern {
    /// What stands over the bar.
    pub from: &'static [Schema],
    /// What stands under it.
    pub result: Schema,
}

macro_rules! term {
    ([M]) => { Term::Everything };
    ([$a:ident & $b:ident]) => { Term::Intersection(Variable::$a, Variable::$b) };
    ([$a:ident - $b:ident]) => { Term::Difference(Variable::$a, Variable::$b) };
    ([$($one:ident)|*]) => { Term::Union(&[$(Variable::$one),*]) };
}

macro_rules! pattern {
    (@ $x:tt $y:tt $c:tt) => {
        Schema { premise: term!($x), conclusion: term!($y), under: term!($c) }
    };
    (from $([$($x:tt)*] -> $y:tt @ $c:tt),*; derive $p:tt -> $q:tt @ $d:tt) => {
        Pattern { from: &[$(pattern!(@ [$($x)*] $y $c)),*], result: pattern!(@ $p $q $d) }
    };
}

impl Rule {
    /// The rule over its variables.
    #[rustfmt::skip]
    pub fn pattern(self) -> &'static Pattern {
        match self {
            Self::NonConstraint => &pattern!(from; derive [] -> [M] @ []),
            Self::Reflexivity => &pattern!(from; derive [X] -> [X] @ [C]),
            Self::Augmentation => &pattern!(from [X] -> [Y] @ [C]; derive [X | Z] -> [Y | Z] @ [C]),
            Self::Transitivity => &pattern!(from [X] -> [Y] @ [C], [Y] -> [Z] @ [C]; derive [X] -> [Z] @ [C]),
            Self::Decomposition => &pattern!(from [X] -> [Y | Z] @ [C]; derive [X] -> [Y] @ [C]),
            Self::Pseudotransitivity => &pattern!(from [X] -> [Y] @ [C], [Y | Z] -> [W] @ [C]; derive [X | Z] -> [W] @ [C]),
            Self::Additivity => &pattern!(from [X] -> [Y] @ [C], [X] -> [Z] @ [C]; derive [X] -> [Y | Z] @ [C]),
            Self::Accumulation => &pattern!(from [X] -> [Y | Z] @ [C], [Z] -> [W] @ [C]; derive [X] -> [Y | Z | W] @ [C]),
            Self::Simplification => &pattern!(from [X] -> [Y] @ [C], [Z] -> [W] @ [C]; derive [Z - Y] -> [W - Y] @ [C]),
            Self::ConditionalComposition => &pattern!(from [X] -> [Y] @ [C1], [Z] -> [W] @ [C2]; derive [X | Z] -> [Y & W] @ [C1 | C2]),
            Self::ConditionalDecomposition => &pattern!(from [X] -> [Y] @ [C1 | C2]; derive [X] -> [Y] @ [C1]),
        }
    }
}
