//! What the user has chosen to look at.

use std::ops::RangeInclusive;

use leptos::prelude::{Set as _, *};
use tribase::basis::{Form, Method, Objective};
use tribase::concepts::Product;
use tribase::context::{Dimension, Set};
use tribase::formats::Spelling;
use tribase::logic::Kind;
use tribase::screen::GridView;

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
    Practice,
    Learn,
}

impl Panel {
    pub const ALL: [Self; 7] = [
        Self::Base,
        Self::Concepts,
        Self::Augment,
        Self::Ask,
        Self::Diagrams,
        Self::Practice,
        Self::Learn,
    ];

    pub fn label(self) -> &'static str {
        [
            "Base", "Concepts", "Augment", "Ask", "Diagrams", "Practice", "Learn",
        ][self as usize]
    }

    /// Share links hold these, so they never change.
    pub fn id(self) -> &'static str {
        [
            "base", "concepts", "augment", "ask", "diagrams", "practice", "learn",
        ][self as usize]
    }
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
    /// In the Concepts panel: the derivation operators, rather than the list.
    pub deriving: RwSignal<bool>,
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
            deriving: RwSignal::default(),
            question: RwSignal::default(),
            linked: Linked::default(),
        }
    }

    /// A panel's own choice, which share links hold as the field `name`.
    pub fn linked<T: Keepable>(self, name: &'static str, default: T) -> RwSignal<T> {
        self.linked.choice(name, default)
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

/// What the user has picked from the table. Indices lose their meaning when its names change.
#[derive(Clone, Copy)]
pub struct Selections {
    pub form: RwSignal<Form>,
    /// The condition of the cross table.
    pub slice: RwSignal<usize>,
    pub ask_text: RwSignal<String>,
    /// Objects, attributes and conditions for the derivation operators, and which is derived.
    pub derive_from: RwSignal<[Set; 3]>,
    pub derive_target: RwSignal<Dimension>,
    /// The cells of the trial row, and the product that was picked to get them.
    pub trial_pairs: RwSignal<Set>,
    pub trial_product: RwSignal<Product>,
    /// The conditions, or the attributes, of the slice whose lattice is drawn.
    pub lattice_under: RwSignal<Set>,
    /// BCAI for a slice by conditions, and BACI for one by attributes.
    pub lattice_kind: RwSignal<Kind>,
    linked: Linked,
}

impl Selections {
    pub fn new(view: View) -> Self {
        Self {
            form: RwSignal::default(),
            slice: RwSignal::default(),
            ask_text: RwSignal::default(),
            derive_from: RwSignal::default(),
            derive_target: RwSignal::new(Dimension::Object),
            trial_pairs: RwSignal::default(),
            trial_product: RwSignal::default(),
            lattice_under: RwSignal::new(Set::single(0)),
            lattice_kind: RwSignal::new(Kind::Bcai),
            linked: view.linked,
        }
    }

    /// A panel's own selection, which share links hold as the field `name`. Any edit clears it.
    pub fn linked<T: Keepable>(self, name: &'static str) -> RwSignal<Option<T>> {
        self.linked.selection(name)
    }

    /// `renumbered` tells for each dimension whether its names have changed.
    pub(super) fn forget(self, is_other_table: bool, renumbered: [bool; 3]) {
        self.linked.forget_selections();
        if is_other_table {
            self.ask_text.set(String::new());
            self.slice.set(0);
        }
        if is_other_table || renumbered.contains(&true) {
            self.derive_from.set(Default::default());
        }
        if is_other_table || renumbered[1] || renumbered[2] {
            self.form
                .update(|form| (form.attribute, form.condition) = (None, None));
            self.lattice_under.set(Set::single(0));
            self.clear_trial();
        }
    }

    pub fn clear_trial(self) {
        self.trial_pairs.set(Set::new());
        self.trial_product.set(Product::default());
    }
}
