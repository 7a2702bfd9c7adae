//! What the tabs show, one folder each.

pub mod ask;
pub mod augment;
pub mod base;
pub mod concepts;
pub mod diagrams;
pub mod explore;
pub mod learn;
pub mod practice;
