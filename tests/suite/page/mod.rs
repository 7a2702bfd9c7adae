//! What the page works out without a browser.

mod base_jobs;
mod board;
mod inspect_jobs;
mod layout;
mod lessons;
mod line_diagram;
mod practice;
mod printouts;
mod saved_tables;
mod state;
mod teaching;
