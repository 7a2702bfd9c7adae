//! Triadic Concept Analysis.

#[doc(hidden)]
pub mod run;

#[doc(hidden)]
pub mod context;

#[doc(hidden)]
pub mod concepts;

#[doc(hidden)]
pub mod logic;

#[doc(hidden)]
pub mod basis;

#[doc(hidden)]
pub mod formats;

#[doc(hidden)]
pub mod teach;

#[doc(hidden)]
pub mod jobs;
