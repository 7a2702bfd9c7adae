//! The values that the view's fields can take. Links hold their words, so these never change.

use std::ops::RangeInclusive;

use crate::basis::{Method, Objective};
use crate::context::Dimension;
use crate::lattice::Lock;
use crate::logic::{Implication, Kind};
use crate::notation::Spelling;
use crate::page::jobs::{ConceptOrder, RuleOrder};
use crate::page::layout::GridView;

/// The share of the width that the table can be given, in percent.
pub const SPLIT_RANGE: RangeInclusive<u8> = 25..=75;

pub const KINDS: [(Kind, &str); 5] = [
    (Kind::Cai, "cai"),
    (Kind::Aci, "aci"),
    (Kind::Bcai, "bcai"),
    (Kind::Baci, "baci"),
    (Kind::Axci, "axci"),
];
pub const METHODS: [(Method, &str); 3] = [
    (Method::Completed, "completed"),
    (Method::Published, "published"),
    (Method::Canonical, "canonical"),
];
pub const OBJECTIVES: [(Objective, &str); 2] =
    [(Objective::Size, "size"), (Objective::Count, "count")];
pub const GRIDS: [(GridView, &str); 3] = [
    (GridView::ByCondition, "conditions"),
    (GridView::ByAttribute, "attributes"),
    (GridView::Slice, "slice"),
];
pub const SPELLINGS: [(Spelling, &str); 3] = [
    (Spelling::Fitting, "fitting"),
    (Spelling::Names, "names"),
    (Spelling::Symbols, "symbols"),
];
pub const SIDES: [(Dimension, &str); 3] = [
    (Dimension::Object, "objects"),
    (Dimension::Attribute, "attributes"),
    (Dimension::Condition, "conditions"),
];
pub const PARTS: [(Dimension, &str); 3] = [
    (Dimension::Object, "extents"),
    (Dimension::Attribute, "intents"),
    (Dimension::Condition, "modi"),
];
pub const SPEEDS: [(f64, &str); 4] = [(0.5, "0.5"), (1.0, "1"), (2.0, "2"), (4.0, "4")];
pub const CONCEPT_ORDERS: [(ConceptOrder, &str); 7] = [
    (ConceptOrder::Volume, "cells"),
    (ConceptOrder::Side(Dimension::Object), "objects"),
    (ConceptOrder::Side(Dimension::Attribute), "attributes"),
    (ConceptOrder::Side(Dimension::Condition), "conditions"),
    (ConceptOrder::Stability, "stability"),
    (ConceptOrder::Separation, "separation"),
    (ConceptOrder::Generators, "generators"),
];
pub const RULE_ORDERS: [(RuleOrder, &str); 3] = [
    (RuleOrder::Confidence, "confidence"),
    (RuleOrder::Support, "support"),
    (RuleOrder::Lift, "lift"),
];

/// An enum with a word for each value.
macro_rules! choice {
    ($name:ident { $($(#[$default:meta])? $value:ident $word:literal),* $(,)? }) => {
        #[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
        pub enum $name { $($(#[$default])? $value,)* }

        impl $name {
            pub const ALL: [Self; [$($word),*].len()] = [$(Self::$value),*];
            pub const WORDS: [(Self, &str); Self::ALL.len()] = [$((Self::$value, $word)),*];

            pub fn id(self) -> &'static str {
                Self::WORDS[self as usize].1
            }
        }
    };
}

choice!(Panel {
    #[default] Base "base",
    Concepts "concepts",
    Augment "augment",
    Ask "ask",
    Diagrams "diagrams",
    Explore "explore",
    Practice "practice",
    Learn "learn",
});
choice!(StageView {
    QuasiFeatures "quasi",
    PseudoFeatures "pseudo",
    Missing "missing",
    #[default] Trace "trace",
});
choice!(ConceptsView { #[default] List "list", Derive "derive", Needless "needless" });
choice!(DiagramView {
    #[default] Triadic "triadic",
    Lattice "lattice",
    Theories "theories",
    Overview "overview",
});
choice!(ExerciseView { #[default] Simplify "simplify", Quiz "quiz", Reading "reading" });

// The three moves of "Why can it not be shorter?"
choice!(Argument { #[default] Hole "hole", Prices "prices", Challenge "challenge" });

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Dialog {
    Tables,
    NewTable,
    Random,
    Share,
    Help,
}

/// A place in the derivation, and how it was reached.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub enum Position {
    /// What a base opens on: its result, or as published the result of the paper's rules.
    #[default]
    Opening,
    /// The best base so far, whichever that is.
    Result,
    /// The simplified base, between the two acts.
    Interval,
    /// A step with its premises up, and its result for the class to say.
    Asked(usize),
    /// Reached by one step forward, so that step is animated.
    Stepped(usize),
    Jumped(usize),
    /// Named by a link or a lesson, perhaps in steps that are yet to be found.
    Linked(usize),
}

impl Position {
    pub fn step(self) -> Option<usize> {
        match self {
            Self::Opening | Self::Result | Self::Interval => None,
            Self::Asked(step) | Self::Stepped(step) | Self::Jumped(step) | Self::Linked(step) => {
                Some(step)
            }
        }
    }

    pub fn is_asked(self) -> bool {
        matches!(self, Self::Asked(_))
    }
}

/// An implication, with the kind that says what its indices stand for.
#[derive(Clone, Debug, PartialEq)]
pub struct Stated(pub Kind, pub Implication);

/// What is selected in a list or a line diagram.
#[derive(Clone, Debug, PartialEq)]
pub enum Pick {
    Implication(Stated),
    /// An extent, an intent or a modus, or the conditions of a theory.
    Part(Lock),
    /// Links of version 1 count the items.
    Counted(usize),
}
