//! What the user has chosen to look at.

use std::ops::RangeInclusive;

use crate::basis::{Method, Objective};
use crate::context::Dimension;
use crate::lattice::ConceptChoice;
use crate::logic::Kind;
use crate::notation::Spelling;
use crate::page::layout::GridView;
use leptos::prelude::*;

use super::linked::{Keepable, Linked};

/// The share of the width that the table can be given, in percent.
pub const SPLIT_RANGE: RangeInclusive<u8> = 25..=75;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Panel {
    Base,
    Concepts,
    Augment,
    Ask,
    Diagrams,
    Explore,
    Practice,
    Learn,
}

impl Panel {
    pub const ALL: [Self; 8] = [
        Self::Base,
        Self::Concepts,
        Self::Augment,
        Self::Ask,
        Self::Diagrams,
        Self::Explore,
        Self::Practice,
        Self::Learn,
    ];

    pub fn label(self) -> &'static str {
        [
            "Base", "Concepts", "Augment", "Ask", "Diagrams", "Explore", "Practice", "Learn",
        ][self as usize]
    }

    /// Share links hold these, so they never change.
    pub fn id(self) -> &'static str {
        [
            "base", "concepts", "augment", "ask", "diagrams", "explore", "practice", "learn",
        ][self as usize]
    }
}

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub enum ConceptsView {
    #[default]
    List,
    Derive,
    Needless,
}

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub enum DiagramView {
    #[default]
    Triadic,
    Lattice,
    Theories,
    Overview,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Dialog {
    Library,
    NewTable,
    Random,
    Share,
    Help,
}

/// The choices that decide which base is computed, and the panel.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Choices {
    pub kind: Kind,
    pub method: Method,
    pub objective: Objective,
    pub cap: Option<usize>,
    pub panel: Panel,
}

impl Default for Choices {
    fn default() -> Self {
        Self {
            kind: Kind::Cai,
            method: Method::Completed,
            objective: Objective::Size,
            cap: None,
            panel: Panel::Base,
        }
    }
}

#[derive(Clone, Copy)]
pub struct View {
    pub kind: RwSignal<Kind>,
    pub method: RwSignal<Method>,
    pub objective: RwSignal<Objective>,
    pub cap: RwSignal<Option<usize>>,
    /// Whether to take the paper's own moves, where it works the case that is on screen.
    pub follows_paper: RwSignal<bool>,
    pub panel: RwSignal<Panel>,
    pub grid: RwSignal<GridView>,
    pub spelling: RwSignal<Spelling>,
    /// The table's share of the width in percent, once the user has chosen one.
    pub split: RwSignal<Option<u8>>,
    /// Whether the user has opened the lock that the table has in Practice and Present.
    pub unlocked: RwSignal<bool>,
    pub dialog: RwSignal<Option<Dialog>>,
    pub presenting: RwSignal<bool>,
    /// The lesson and its page.
    pub lesson: RwSignal<Option<(usize, usize)>>,
    pub concepts: RwSignal<ConceptsView>,
    pub diagram: RwSignal<DiagramView>,
    /// Which concepts the triadic diagram has.
    pub drawn: RwSignal<ConceptChoice>,
    /// The side diagram that is open alone.
    pub side: RwSignal<Option<Dimension>>,
    /// In the Augment panel: the triadic diagram, rather than the list of new features.
    pub augments_diagram: RwSignal<bool>,
    /// In the Practice panel: the number of the question, or `None` for "Simplify it yourself".
    pub question: RwSignal<Option<u64>>,
    pub(super) linked: Linked,
}

impl View {
    pub fn new() -> Self {
        let Choices {
            kind,
            method,
            objective,
            cap,
            panel,
        } = Choices::default();
        Self {
            kind: RwSignal::new(kind),
            method: RwSignal::new(method),
            objective: RwSignal::new(objective),
            cap: RwSignal::new(cap),
            follows_paper: RwSignal::default(),
            panel: RwSignal::new(panel),
            grid: RwSignal::default(),
            spelling: RwSignal::default(),
            split: RwSignal::default(),
            unlocked: RwSignal::default(),
            dialog: RwSignal::default(),
            presenting: RwSignal::default(),
            lesson: RwSignal::default(),
            concepts: RwSignal::default(),
            diagram: RwSignal::default(),
            drawn: RwSignal::default(),
            side: RwSignal::default(),
            augments_diagram: RwSignal::default(),
            question: RwSignal::default(),
            linked: Linked::default(),
        }
    }

    /// A panel's own choice, which share links hold as the field `name`.
    pub fn linked<T: Keepable>(self, name: &'static str, default: T) -> RwSignal<T> {
        self.linked.choice(name, default)
    }

    /// Puts these choices of [`View::linked`] back to their defaults.
    pub fn forget_choices(self, names: &[&str]) {
        (self.linked.values.write()).retain(|name, _| !names.contains(&name.as_str()));
    }

    /// Whether a stray edit would spoil what is going on.
    pub fn has_lock(self) -> bool {
        self.presenting.get() || self.panel.get() == Panel::Practice
    }

    pub fn is_locked(self) -> bool {
        self.has_lock() && !self.unlocked.get()
    }

    pub fn choices(self) -> Choices {
        untrack(|| Choices {
            kind: self.kind.get(),
            method: self.method.get(),
            objective: self.objective.get(),
            cap: self.cap.get(),
            panel: self.panel.get(),
        })
    }

    pub fn choose(self, choices: Choices) {
        self.kind.set(choices.kind);
        self.method.set(choices.method);
        self.objective.set(choices.objective);
        self.cap.set(choices.cap);
        self.follows_paper.set(false);
        self.panel.set(choices.panel);
    }
}
