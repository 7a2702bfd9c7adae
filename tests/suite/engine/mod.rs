//! The engine, against brute force and published figures.

mod bases;
mod certificates;
mod claims;
mod concept_search;
mod corpus;
mod derivation;
mod enumeration;
mod enumeration_limits;
mod exploration;
mod given_sets;
mod instances;
mod optimum;
mod paper;
mod prover;
mod query;
mod reading_sets;
mod statements;
mod structure;
mod symbols;
mod triadic_diagram;
