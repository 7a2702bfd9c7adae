//! Files of tables, read and written, and exports.

mod any_bytes;
mod export;
mod latex;
mod layouts;
mod markings;
mod ordinary;
mod questions;
mod read;
mod round_trip;
mod scaling;
mod workbooks;
mod write;
