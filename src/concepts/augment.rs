//! What adding one object does to the features of a context.

use rustc_hash::FxHashSet;
use serde::{Deserialize, Serialize};

use super::concepts;
use crate::context::{Context, Set};
use crate::run::{Control, Limit, StopReason};

/// An intent and a modus, or any attributes × conditions.
pub type Product = (Set, Set);

/// What a set of cells Z is to a context.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Standing {
    /// Z is a feature already.
    Feature,
    /// Z is the only new feature; or it has an empty side, and counts by the paper's convention.
    QuasiFeature {
        /// What the closure adds to its attributes. Z is relevant for CAI and BCAI if it adds any.
        implied_attributes: Set,
        /// The same for its conditions, ACI and BACI.
        implied_conditions: Set,
    },
    /// Z has an empty side and gives no implication.
    Empty,
    /// Z is a product that brings other new features.
    NotAlone,
    /// Z is not a product.
    NotAProduct,
}

/// The augmentation `K[Z]`, compared with K.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Augmentation {
    pub concepts_before: usize,
    pub concepts_after: usize,
    /// Those with an empty side are left out, as the definition leaves them out.
    pub new_features: Vec<Product>,
    /// Z as a product, if it is one.
    pub product: Option<Product>,
    pub standing: Standing,
}

/// The attributes and the conditions that occur among these pairs.
pub fn sides(context: &Context, pairs: &Set) -> Product {
    (
        pairs.iter().map(|pair| context.unpair(pair).0).collect(),
        pairs.iter().map(|pair| context.unpair(pair).1).collect(),
    )
}

/// Adds an object with exactly `pairs`. Where there are none, `chosen` tells ∅×C from A×∅.
pub fn augment(
    context: &Context,
    pairs: &Set,
    chosen: &Product,
    control: &Control,
) -> Result<Augmentation, StopReason> {
    let augmented = context.augmented(pairs).map_err(|_| Limit::TrialObject)?;
    let features = |context| -> Result<Vec<Product>, StopReason> {
        Ok(concepts(context, control)?
            .into_iter()
            .map(|concept| (concept.intent, concept.modus))
            .collect())
    };
    let (before, after): (FxHashSet<Product>, _) = (
        features(context)?.into_iter().collect(),
        features(&augmented)?,
    );
    let concepts_after = after.len();
    let is_new = |feature: &Product| {
        !feature.0.is_empty() && !feature.1.is_empty() && !before.contains(feature)
    };
    let new_features: Vec<Product> = after.into_iter().filter(is_new).collect();

    let spanned = if pairs.is_empty() {
        chosen.clone()
    } else {
        sides(context, pairs)
    };
    let product = (context.product(&spanned.0, &spanned.1) == *pairs).then_some(spanned);
    let standing = match &product {
        None => Standing::NotAProduct,
        Some(product) if before.contains(product) => Standing::Feature,
        Some(product) if !pairs.is_empty() && new_features != std::slice::from_ref(product) => {
            Standing::NotAlone
        }
        Some((attributes, conditions)) => {
            let implied = |context: &Context, set: &Set, under: &Set| {
                if under.is_empty() {
                    Set::new()
                } else {
                    &context.closure(set, under) - set
                }
            };
            let implied_attributes = implied(context, attributes, conditions);
            let implied_conditions = implied(&context.exchanged(), conditions, attributes);
            if pairs.is_empty() && implied_attributes.is_empty() && implied_conditions.is_empty() {
                Standing::Empty
            } else {
                Standing::QuasiFeature {
                    implied_attributes,
                    implied_conditions,
                }
            }
        }
    };
    Ok(Augmentation {
        concepts_before: before.len(),
        concepts_after,
        new_features,
        product,
        standing,
    })
}
