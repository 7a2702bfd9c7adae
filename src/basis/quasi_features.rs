//! The quasi-features of a kind, with the pseudo-features among them.

use super::{BaseError, Method, Options, SliceCache, Stage, compute};
use crate::context::{Context, Set};
use crate::logic::Kind;
use crate::run::Control;

/// A relevant quasi-feature `premise × under`, which stands for `premise → closure` under `under`.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct MarkedQuasiFeature {
    /// Its attributes; for ACI and BACI, its conditions.
    pub premise: Set,
    /// Its conditions; for ACI and BACI, its attributes.
    pub under: Set,
    /// The closure of `premise` in the slice of `under`.
    pub closure: Set,
    /// Whether it is a pseudo-feature: one that does not follow from the others that are kept.
    pub is_pseudo: bool,
}

/// The relevant quasi-features of one kind of implication.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct QuasiFeatures {
    /// The kind that they are relevant for. CAI and ACI have the unit ones only.
    pub kind: Kind,
    /// By `under` and then by `premise`, smaller sets first.
    pub features: Vec<MarkedQuasiFeature>,
    /// The cap on the size of `under`, where it left quasi-features out.
    pub cap: Option<usize>,
}

/// Why there is no list of quasi-features.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum QuasiFeatureError {
    /// The kind is A×CI.
    #[error("the paper defines no quasi-features for A×CI")]
    NotDefined,
    /// The published construction, of which they are the first stage, is out of reach.
    #[error(transparent)]
    Construction(#[from] BaseError),
}

/// Lists the relevant quasi-features of a kind, and marks the pseudo-features.
///
/// `max_conditions` is as in [`Options::max_conditions`].
///
/// ```
/// use tribase::list_quasi_features;
/// use tribase::Control;
/// use tribase::{Context, Kind, Set};
///
/// let mut table = Context::new(&["mill", "inn"], &["tea", "bread"], &["noon"])?;
/// for triple in [[0, 0, 0], [0, 1, 0], [1, 1, 0]] {
///     table.set(triple, true);
/// }
/// let list = list_quasi_features(&table, Kind::Cai, None, &Control::unlimited())?;
///
/// // ∅ × noon stands for "at noon, everyone serves bread".
/// let first = &list.features[0];
/// assert!(first.premise.is_empty() && first.is_pseudo);
/// assert_eq!(first.closure, Set::single(1));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub fn list_quasi_features(
    context: &Context,
    kind: Kind,
    max_conditions: Option<usize>,
    control: &Control,
) -> Result<QuasiFeatures, QuasiFeatureError> {
    if kind == Kind::Axci {
        return Err(QuasiFeatureError::NotDefined);
    }
    let options = Options {
        kind,
        max_conditions,
        method: Method::Published,
        stage: Stage::Start,
        ..Options::default()
    };
    let base = compute(context, &options, &mut SliceCache::default(), control)?;
    let construction = base.construction.unwrap_or_default();
    let marked = (construction.quasi_features.into_iter()).zip(construction.is_pseudo);
    let features = marked.map(|(feature, is_pseudo)| MarkedQuasiFeature {
        premise: feature.premise,
        under: feature.under,
        closure: feature.conclusion,
        is_pseudo,
    });
    Ok(QuasiFeatures {
        kind,
        features: features.collect(),
        cap: base.cap,
    })
}
