//! Jobs that look at the table itself: concepts, derivation, augmentation and diagrams.

use std::cmp::Reverse;
use std::sync::Arc;

use serde::{Deserialize, Serialize};

use super::{Failure, Job, Runner};
use crate::concepts::{Augmentation, Concept, Product, augment, concepts};
use crate::context::{Context, Dimension, Set};
use crate::diagram::{Lattice, slice_lattice};
use crate::formats::Alphabet;
use crate::logic::{Implication, Kind, Supports};
use crate::run::Phase;

/// A longer list would hold up the page; the search reaches the rest.
const LISTED_CONCEPTS: usize = 100_000;
/// How many objects of an extent are named.
const NAMED_OBJECTS: usize = 8;

/// All triadic concepts, searched and sorted.
#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct ConceptsJob {
    pub context: Arc<Context>,
    /// Words split by spaces or commas; a concept must match each.
    pub search: String,
    pub order: ConceptOrder,
}

/// The largest come first.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum ConceptOrder {
    /// The number of cells in the box.
    Volume,
    Side(Dimension),
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct ListedConcept {
    pub first_objects: Vec<usize>,
    pub objects: usize,
    pub intent: Set,
    pub modus: Set,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct ConceptList {
    pub total: usize,
    pub matching: usize,
    pub listed: Vec<ListedConcept>,
}

impl Job for ConceptsJob {
    type Output = ConceptList;

    fn run(self, runner: Runner<'_, ConceptList>) -> Result<ConceptList, Failure> {
        let mut found = concepts(&self.context, runner.control)?;
        let total = found.len();
        for word in self
            .search
            .split([' ', ','])
            .filter(|word| !word.is_empty())
        {
            let wanted = meanings(&self.context, word);
            found.retain(|concept| wanted.iter().any(|meaning| meaning.matches(concept)));
        }
        found.sort_by_cached_key(|concept| {
            let sizes = sides(concept).map(|side| side.len() as u64);
            let volume: u64 = sizes.iter().product();
            Reverse((
                if let ConceptOrder::Side(side) = self.order {
                    sizes[side as usize]
                } else {
                    volume
                },
                volume,
            ))
        });
        let matching = found.len();
        let listed = found.into_iter().take(LISTED_CONCEPTS).map(
            |Concept {
                 extent,
                 intent,
                 modus,
             }| ListedConcept {
                first_objects: extent.iter().take(NAMED_OBJECTS).collect(),
                objects: extent.len(),
                intent,
                modus,
            },
        );
        Ok(ConceptList {
            total,
            matching,
            listed: listed.collect(),
        })
    }
}

fn sides(concept: &Concept) -> [&Set; 3] {
    [&concept.extent, &concept.intent, &concept.modus]
}

/// What a search word may ask of one side of a concept.
enum Meaning {
    AllOf(Dimension, Set),
    AnyOf(Dimension, Set),
}

impl Meaning {
    fn matches(&self, concept: &Concept) -> bool {
        match self {
            Self::AllOf(side, set) => set.is_subset(sides(concept)[*side as usize]),
            Self::AnyOf(side, set) => !set.is_disjoint(sides(concept)[*side as usize]),
        }
    }
}

/// A whole name or a run of one-letter names; failing that, part of a name in any case.
fn meanings(context: &Context, word: &str) -> Vec<Meaning> {
    let exact = |side| {
        let letters = || {
            word.chars()
                .map(|letter| context.find(side, &letter.to_string()))
                .collect::<Option<Set>>()
        };
        let run = Alphabet::new(context, side)
            .is_compact()
            .then(letters)
            .flatten();
        Some(Meaning::AllOf(
            side,
            context.find(side, word).map(Set::single).or(run)?,
        ))
    };
    let exact: Vec<Meaning> = Dimension::ALL.into_iter().filter_map(exact).collect();
    if !exact.is_empty() {
        return exact;
    }
    let part = word.to_lowercase();
    let partial = |side| {
        let names = context.names(side).iter().enumerate();
        Meaning::AnyOf(
            side,
            names
                .filter(|(_, name)| name.to_lowercase().contains(&part))
                .map(|(index, _)| index)
                .collect(),
        )
    };
    Dimension::ALL.map(partial).into()
}

/// A derivation operator: from the sets of two dimensions to that of `target`.
#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct DeriveJob {
    pub context: Arc<Context>,
    pub sets: [Set; 3],
    pub target: Dimension,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Derived {
    /// The two chosen sets, and the derived one.
    pub sets: [Set; 3],
    /// The attributes that these objects share under these conditions.
    pub closure: Set,
    pub is_concept: bool,
}

impl Job for DeriveJob {
    type Output = Derived;

    fn run(self, _: Runner<'_, Derived>) -> Result<Derived, Failure> {
        let derive = |[objects, attributes, conditions]: &[Set; 3], target| match target {
            Dimension::Object => self.context.extent(attributes, conditions),
            Dimension::Attribute => self.context.intent(objects, conditions),
            Dimension::Condition => self.context.modus(objects, attributes),
        };
        let shape = self.context.shape();
        let mut sets = [0, 1, 2].map(|side| &self.sets[side] & &Set::full(shape[side]));
        sets[self.target as usize] = derive(&sets, self.target);
        let again = Dimension::ALL.map(|target| derive(&sets, target));
        Ok(Derived {
            is_concept: again == sets,
            closure: again[1].clone(),
            sets,
        })
    }
}

/// What one more object does to the features.
#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct AugmentJob {
    pub context: Arc<Context>,
    pub pairs: Set,
    pub chosen: Product,
}

impl Job for AugmentJob {
    type Output = Augmentation;

    fn run(self, runner: Runner<'_, Augmentation>) -> Result<Augmentation, Failure> {
        Ok(augment(
            &self.context,
            &self.pairs,
            &self.chosen,
            runner.control,
        )?)
    }
}

/// The lattice of the slice under a set of conditions, or under a set of attributes.
#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct LatticeJob {
    pub context: Arc<Context>,
    /// BCAI for a set of conditions, BACI for a set of attributes.
    pub kind: Kind,
    pub under: Set,
}

impl Job for LatticeJob {
    type Output = Lattice;

    fn run(self, _: Runner<'_, Lattice>) -> Result<Lattice, Failure> {
        let under = &self.under & &Set::full(self.kind.universe(&self.context).1);
        Ok(slice_lattice(
            self.kind.orient(&self.context)?.as_ref(),
            &under,
        )?)
    }
}

/// For each implication, the single conditions under which its premise gives its conclusion.
#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct OverviewJob {
    pub context: Arc<Context>,
    pub kind: Kind,
    pub implications: Vec<Implication>,
}

impl Job for OverviewJob {
    type Output = Vec<Set>;

    fn run(self, runner: Runner<'_, Vec<Set>>) -> Result<Vec<Set>, Failure> {
        let supports = Supports::new(&self.context, self.kind);
        let conditions = self.kind.universe(&self.context).1;
        let row = |(done, implication)| {
            runner
                .control
                .tick(Phase::Overview, done, self.implications.len())?;
            Ok((0..conditions)
                .filter(|&c| supports.holds(implication, c))
                .collect())
        };
        self.implications.iter().enumerate().map(row).collect()
    }
}
