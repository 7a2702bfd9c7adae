//! The lessons. A page sets the real panels up, asks for a prediction or a discovery, and judges
//! what the engine says of the student's attempt.

mod certificates;
mod diagram;
mod exploration;
mod pages;
mod scaling;
mod topics;
mod verdicts;

pub use pages::LESSONS;
pub use topics::Topic;

use crate::basis::{Answer, Claims, Method, Objective, Payment};
use crate::concepts::{Augmentation, Concept};
use crate::context::{Context, Set};
use crate::exploration::{ExplorationStatus, Opening};
use crate::logic::{Implication, Kind, Step};

/// The lessons in the order in which links of version 1, and the progress stored with them, count them.
pub const NUMBERED_LESSONS: [&str; 11] = [
    "table",
    "concepts",
    "kinds",
    "augmentation",
    "pseudo-features",
    "rules",
    "completeness",
    "optimality",
    "scaling",
    "diagram",
    "exploration",
];

pub struct Lesson {
    /// Links and stored progress hold it, so it never changes.
    pub id: &'static str,
    pub title: &'static str,
    pub summary: &'static str,
    pub example: &'static str,
    pub pages: &'static [Page],
}

/// In its texts, `[term]` is a glossary word, `[@id]` a rule, and `` `text` `` a name or formula.
pub struct Page {
    pub text: &'static str,
    /// Comes before the task.
    pub prediction: Option<Prediction>,
    pub task: &'static str,
    /// Shown once the task is done.
    pub moral: &'static str,
    pub scene: Scene,
    pub kind: Kind,
    pub method: Method,
    pub judge: fn(&Seen<'_>) -> Option<Outcome>,
}

pub struct Prediction {
    pub question: &'static str,
    /// Each answer, and why it is right or wrong.
    pub answers: &'static [(&'static str, &'static str)],
    pub right: usize,
}

/// Where the student works.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Scene {
    Table,
    Derive,
    Ask,
    Augment,
    PseudoFeatures,
    Missing,
    /// The derivation, from its start.
    Steps,
    Result,
    /// Two moves of "Why can it not be shorter?"
    Prices(Objective),
    Challenge(Objective),
    /// The triadic diagram, with only so many concepts besides the corners.
    Diagram(Option<usize>),
    AugmentedDiagram,
    Explore(Opening),
}

/// What the page shows at the moment.
#[derive(Clone, Copy)]
pub struct Seen<'a> {
    pub table: &'a Context,
    pub kind: Kind,
    /// The objects, attributes and conditions of the derivation operators.
    pub derived: Option<&'a [Set; 3]>,
    pub asked: Option<(&'a Implication, &'a Answer)>,
    pub augmented: Option<&'a Augmentation>,
    /// An implication that is chosen in a list, and whether it is a pseudo-feature.
    pub chosen: Option<(&'a Implication, bool)>,
    pub step: Option<&'a Step>,
    pub claims: Option<&'a Claims>,
    /// What the implication on stage collects of a certificate's prices.
    pub payment: Option<&'a Payment>,
    /// The dot that is chosen in a diagram.
    pub concept: Option<&'a Concept>,
    pub status: Option<&'a ExplorationStatus>,
}

impl<'a> Seen<'a> {
    /// The table, and nothing else yet.
    pub fn only(table: &'a Context, kind: Kind) -> Self {
        Self {
            table,
            kind,
            derived: None,
            asked: None,
            augmented: None,
            chosen: None,
            step: None,
            claims: None,
            payment: None,
            concept: None,
            status: None,
        }
    }
}

/// What an attempt comes to. While there is none to speak of, a page has no outcome.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Outcome {
    Done,
    /// Why not, as plain sentences.
    Wrong(String),
}
