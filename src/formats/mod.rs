//! Everything with names in it: file formats, notation and exports.

mod notation;

pub use notation::{Alphabet, Notation, listed};
