//! What the tabs show, one folder each.

pub mod argument;
pub mod ask;
pub mod augment;
pub mod base;
pub mod concepts;
pub mod diagrams;
pub mod explore;
mod kind_switch;
pub mod learn;
mod picked;
pub mod practice;

use kind_switch::KindSwitch;
use picked::Picked;
