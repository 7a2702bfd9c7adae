//! Other ways to write a base.

use rustc_hash::FxHashSet;

use serde::{Deserialize, Serialize};

use crate::context::{Context, Set};
use crate::logic::{Implication, Kind, Supports};

/// A valid implication, and how many objects support it.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Supported {
    pub implication: Implication,
    pub support: usize,
}

impl Supported {
    pub fn new(implication: &Implication, supports: &Supports) -> Self {
        Self {
            implication: implication.clone(),
            support: supports.count(implication),
        }
    }
}

/// How a list of implications is shown. The default shows it whole and as it is.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Form {
    pub single_conclusions: bool,
    pub hide_unsupported: bool,
    /// Only implications that name this attribute.
    pub attribute: Option<usize>,
    /// Only implications that name this condition.
    pub condition: Option<usize>,
}

impl Form {
    /// Whether the filters let an implication through.
    pub fn admits(&self, context: &Context, kind: Kind, listed: &Supported) -> bool {
        let Implication {
            premise,
            conclusion,
            under,
        } = &listed.implication;
        let names = |side: usize, index: usize| {
            let mut elements = premise.iter().chain(conclusion.iter());
            elements.any(|m| {
                under
                    .iter()
                    .any(|c| kind.triple(context, 0, m, c)[side] == index)
            })
        };
        (listed.support > 0 || !self.hide_unsupported)
            && self.attribute.is_none_or(|attribute| names(1, attribute))
            && self.condition.is_none_or(|condition| names(2, condition))
    }

    /// The list in this form.
    pub fn applied<'a>(
        &self,
        context: &Context,
        kind: Kind,
        list: impl Iterator<Item = &'a Supported>,
    ) -> Vec<Supported> {
        let admitted = list.filter(|listed| self.admits(context, kind, listed));
        if !self.single_conclusions {
            return admitted.cloned().collect();
        }
        let mut seen = FxHashSet::default();
        admitted
            .flat_map(|listed| {
                single_conclusions(&listed.implication).map(|implication| Supported {
                    implication,
                    support: listed.support,
                })
            })
            .filter(|single| {
                self.admits(context, kind, single) && seen.insert(single.implication.clone())
            })
            .collect()
    }
}

/// An equivalent set in which every conclusion is one element: the paper's "canonical" form.
pub fn with_single_conclusions(implications: &[Implication]) -> Vec<Implication> {
    let mut seen = FxHashSet::default();
    implications
        .iter()
        .flat_map(single_conclusions)
        .filter(|single| seen.insert(single.clone()))
        .collect()
}

/// One implication for each element that the conclusion adds to the premise.
fn single_conclusions(implication: &Implication) -> impl Iterator<Item = Implication> {
    let added = implication
        .conclusion
        .iter()
        .filter(|&element| !implication.premise.contains(element));
    added.map(|element| implication.concluding(Set::single(element)))
}
