//! Parts that several panels share. They take props, and know nothing of the store.

mod controls;
mod glossary;
mod icon;
mod list_window;
mod math;
mod min_size;
mod overlays;
mod picker;
mod proof;
mod status;
mod tiles;
mod viewport;
mod zoom_pan;

pub use crate::drawing::text_width;
pub use controls::{
    Check, ConditionalKindSwitch, IconButton, KindSwitch, Segmented, Select, name_options, options,
};
pub use glossary::{GLOSSARY, Term, Tooltip, move_term, rich, rule_meaning, with_terms};
pub use icon::{Icon, icon};
pub use math::{
    MathWidth, change_view, implication_view, product_view, provide_spelling, set_view, spelling,
    support_view,
};
pub use min_size::MinSize;
pub use overlays::{Menu, Modal};
pub use picker::Picker;
pub use proof::{derivation_view, prose_view, step_proof_view};
pub use status::{Fresh, WorkStatus};
pub use tiles::{Ghost, Listing, SharedListing, Tile, Tiles};
pub use viewport::Viewport;
pub use zoom_pan::{ZoomButtons, ZoomPan, arrow, place_in_frame};
