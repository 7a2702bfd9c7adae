//! Bases: canonical, published, simplified and optimal, with their traces.

mod answer;
mod base;
mod canonical;
mod certificate;
mod claims;
mod fault;
mod forms;
mod optimum;
mod options;
mod pipeline;
mod published;
mod quasi_features;
mod route;
mod shortfall;
mod simplify;
mod trace;

pub use answer::{Answer, Unproved, checked_proof};
pub(crate) use answer::{answer, proving_base};
pub use base::{Base, BaseError, Bound};
pub use canonical::{SliceCache, canonical_bcai, canonical_cai, largest_cap};
pub use certificate::{Certificate, Payment, PricedHole};
pub use claims::{Claims, Completeness, Figures, Optimality};
pub use fault::Fault;
pub use forms::{Form, Supported, with_single_conclusions};
pub(crate) use optimum::prices;
pub use optimum::{Objective, Optimum, optimum};
pub use options::{Method, Options, Stage};
pub(crate) use pipeline::compute_before_search;
pub use pipeline::{Found, compute};
pub use published::Construction;
pub use quasi_features::{
    MarkedQuasiFeature, QuasiFeatureError, QuasiFeatures, list_quasi_features,
};
pub(crate) use route::{route, take};
pub use shortfall::Shortfall;
pub(crate) use simplify::{possible_savings, remainder};
pub use trace::{Act, Chapter, Goal, Trace};
