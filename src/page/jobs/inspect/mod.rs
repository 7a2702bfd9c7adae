//! Jobs that look at the table itself: concepts, derivation, augmentation and rules.

mod concept_list;
mod rules;
mod search_words;

use std::sync::Arc;

use serde::{Deserialize, Serialize};

pub use concept_list::{ConceptList, ConceptOrder, ConceptsJob, ListedConcept};
pub use rules::{RuleOrder, RulesJob};

use super::{Failure, Job, Runner};
use crate::concepts::{Augmentation, Concept, Product, augment};
use crate::context::{Context, Dimension, Set};
use crate::lattice::{NeedlessName, needless_names};
use crate::logic::{Implication, Kind, Supports};
use crate::measures::{Effort, Gauge};
use crate::run::Phase;
use crate::wording::{MeasureText, concept_sentence};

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

/// The concept with this intent and modus, in words and in measures.
#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct MeasuresJob {
    pub context: Arc<Context>,
    pub feature: Product,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Measured {
    pub concept: Concept,
    pub sentence: String,
    /// Of stability, separation and generators. `None` where a side is empty.
    pub texts: Option<[MeasureText; 3]>,
    pub generators: Vec<Product>,
}

impl Job for MeasuresJob {
    type Output = Measured;

    fn run(self, _: Runner<'_, Measured>) -> Result<Measured, Failure> {
        let concept = self.context.concept_with(&self.feature.0, &self.feature.1);
        let concept = concept.ok_or_else(|| Failure::new("the table has no such concept"))?;
        let measures = Gauge::new(&self.context, Effort::Thorough).measures(&concept);
        Ok(Measured {
            sentence: concept_sentence(&self.context, &concept),
            texts: measures.as_ref().map(|measures| measures.texts(&concept)),
            generators: measures
                .map(|measures| measures.generators)
                .unwrap_or_default(),
            concept,
        })
    }
}

/// The duplicate and the reducible names.
#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct NeedlessJob(pub Arc<Context>);

impl Job for NeedlessJob {
    type Output = Vec<NeedlessName>;

    fn run(self, runner: Runner<'_, Self::Output>) -> Result<Self::Output, Failure> {
        Ok(needless_names(&self.0, runner.control)?)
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
