//! Bases: canonical, published, simplified and optimal, with their traces.

mod answer;
mod canonical;
mod features;
mod forms;
mod optimum;
mod options;
mod pipeline;
mod published;
mod simplify;
mod timeline;
mod trace;

pub use answer::{Answer, Grounds, answer, checked_proof};
pub use canonical::{SliceCache, canonical_bcai, canonical_cai, largest_cap};
pub use features::{MarkedQuasiFeature, QuasiFeatureError, QuasiFeatures, list_quasi_features};
pub use forms::{Form, reduction_rate, with_single_conclusions};
pub use optimum::{Objective, Optimum, optimum};
pub use options::{Method, Options, Stage};
pub use pipeline::{Base, BaseError, Bound, compute};
pub use published::Construction;
pub(crate) use simplify::{possible_steps, remainder};
pub use timeline::{Moment, Row, Supported, Timeline, sort_indices};
pub use trace::{BadStep, Trace, steps_towards};
