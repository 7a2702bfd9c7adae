//! What a table shows beyond its list of concepts and its bases.

mod associations;
mod choice;
mod generators;
mod measures;
mod navigation;
mod needless;
mod order;
mod stability;
mod theories;

pub use associations::{AssociationRule, AssociationRules, Thresholds, association_rules};
pub use choice::{Chosen, ConceptChoice, MAX_DRAWN};
pub use measures::{Effort, Gauge, Measures};
pub use navigation::{Finder, Findings, Lock, LockedLattice};
pub use needless::{Needless, NeedlessName, needless_names, without_needless};
pub use order::Order;
pub use stability::Stability;
pub use theories::{ConditionalTheory, MAX_THEORIES, conditional_theories};

use crate::context::{Context, Set};

/// The objects of each (attribute, condition) pair, by its [`Context::pair`].
fn columns(context: &Context) -> Vec<Set> {
    let [objects, attributes, conditions] = context.shape();
    let mut columns = vec![Set::new(); attributes * conditions];
    for object in 0..objects {
        (context.row(object).iter()).for_each(|pair| columns[pair].insert(object));
    }
    columns
}
