//! What a trial row is to the table, in words, and the features that it brings.

use crate::concepts::{Augmentation, Standing};
use crate::context::{Context, Dimension, Set};
use crate::english::counted;
use crate::logic::{Implication, Kind};
use crate::notation::{Alphabet, Notation};
use crate::page::jobs::AugmentJob;
use leptos::prelude::*;

use crate::page::app::store::Light;
use crate::page::app::ui::{Listing, MathWidth, Tile, implication_view, product_view, rich};
use crate::page::app::workers::Answered;

/// A heading, and its reason.
pub fn standing(found: &Augmentation) -> (&'static str, String) {
    let new = counted(found.new_features.len(), "new feature");
    match &found.standing {
        Standing::Feature => (
            "Already a feature",
            "A concept of the table has exactly this [feature], so the row adds none.".to_owned(),
        ),
        Standing::Empty => (
            "Neither a feature nor a quasi-feature",
            "With an empty side the row is empty, and it gives no implication.".to_owned(),
        ),
        Standing::NotAProduct => (
            "Neither a feature nor a quasi-feature",
            format!(
                "Only a product A × C can be either, and these cells are not one. They bring {new}."
            ),
        ),
        Standing::NotAlone => (
            "Neither a feature nor a quasi-feature",
            format!(
                "A [quasi-feature] is the only new feature that it brings, and Z brings {new}."
            ),
        ),
        Standing::QuasiFeature {
            implied_attributes,
            implied_conditions,
        } => {
            let why = if found.new_features.is_empty() {
                "With an empty side, it counts as a [quasi-feature] by the paper’s convention."
            } else {
                "The only new [feature] is Z itself."
            };
            if implied_attributes.is_empty() && implied_conditions.is_empty() {
                (
                    "A quasi-feature, but not relevant",
                    format!("{why} It is its own [closure] both ways, so it gives no implication."),
                )
            } else {
                (
                    "A relevant quasi-feature",
                    format!("{why} Its [closure] is larger than itself, so it gives:"),
                )
            }
        }
    }
}

pub fn verdict(context: &Context, found: &Augmentation) -> AnyView {
    let (heading, reason) = standing(found);
    let implications = match (&found.standing, &found.product) {
        (
            Standing::QuasiFeature {
                implied_attributes,
                implied_conditions,
            },
            Some((attributes, conditions)),
        ) => {
            let given = |kind: Kind, premise: &Set, implied: &Set, under: &Set| {
                let implication = Implication::new(premise.clone(), implied.clone(), under.clone());
                (!implied.is_empty()).then(|| {
                    view! {
                        <span>
                            {implication_view(&Notation::new(context, kind), &implication)}" "
                            <small class="quiet">{kind.label()}</small>
                        </span>
                    }
                })
            };
            Some(view! {
                <p class="line equation">
                    {given(Kind::Bcai, attributes, implied_attributes, conditions)}
                    {given(Kind::Baci, conditions, implied_conditions, attributes)}
                </p>
            })
        }
        _ => None,
    };
    view! {
        <div class="line">
            <h2>{heading}</h2>
            {found
                .product
                .as_ref()
                .map(|(attributes, conditions)| {
                    view! {
                        <span class="equation">
                            {product_view(context, attributes, conditions)}
                        </span>
                    }
                })}
        </div>
        <p class="sentence">{rich(&reason)}</p>
        {implications}
        <p class="quiet">
            {format!(
                "{} before, {} after. The features that appear:",
                counted(found.concepts_before, "concept"),
                found.concepts_after,
            )}
        </p>
    }
    .into_any()
}

impl Answered<AugmentJob> {
    fn alphabets(&self) -> [Alphabet<'_>; 2] {
        [Dimension::Attribute, Dimension::Condition]
            .map(|side| Alphabet::new(&self.job.context, side))
    }
}

impl Listing for Answered<AugmentJob> {
    fn len(&self) -> usize {
        self.output.new_features.len()
    }

    fn width(&self) -> f64 {
        let [attributes, conditions] = self.alphabets();
        self.output
            .new_features
            .iter()
            .take(300)
            .map(|(a, c)| 4.5 + attributes.width(a) + conditions.width(c))
            .fold(0.0, f64::max)
    }

    fn tile(&self, index: usize) -> Tile {
        let ([attributes, conditions], (a, c)) =
            (self.alphabets(), &self.output.new_features[index]);
        let view =
            view! { <div class="tile">{product_view(&self.job.context, a, c)}</div> }.into_any();
        Tile {
            view,
            spoken: format!("{} under {}", attributes.plain(a), conditions.plain(c)),
        }
    }

    fn light(&self, index: usize) -> Option<Light> {
        let (attributes, conditions) = self.output.new_features[index].clone();
        Some(Light::Box {
            objects: None,
            attributes,
            conditions,
        })
    }
}
