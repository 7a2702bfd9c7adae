//! Parts that several panels share. They take props, and know nothing of the store.

mod board;
mod controls;
mod glossary;
mod halves;
mod icon;
mod list_window;
mod math;
mod min_size;
mod overlays;
mod picker;
mod proof;
mod sentence;
mod status;
mod terms;
mod tiles;
mod viewport;
mod zoom_pan;

pub use crate::drawing::text_width;
pub use board::{Setting, pattern_view};
pub use controls::{Check, IconButton, Segmented, Select, WordSelect, name_options, options};
pub use glossary::{Term, Tooltip, rich, rule_term, with_terms};
pub use halves::StagedStep;
pub use icon::{Icon, icon};
pub use math::{
    MathWidth, change_view, implication_view, operators_view, product_view, provide_spelling,
    set_view, spelling, support_view,
};
pub use min_size::MinSize;
pub use overlays::{Menu, Modal};
pub use picker::Picker;
pub use proof::{derivation_view, prose_view, staged_proof_view, step_proof_view};
pub use sentence::{provide_names, sentence_view};
pub use status::{Fresh, WorkStatus};
pub use terms::GLOSSARY;
pub use tiles::{Ghost, Listing, SharedListing, Tile, Tiles};
pub use viewport::Viewport;
pub use zoom_pan::{ZoomButtons, ZoomPan, arrow, place_in_frame};
