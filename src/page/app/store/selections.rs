//! What the user has picked from the table.

use crate::basis::Form;
use crate::concepts::Product;
use crate::context::{Dimension, Set};
use crate::lattice::{Finder, Lock};
use crate::logic::Implication;
use leptos::prelude::{Set as _, *};

use super::linked::{Keepable, Linked};
use super::view::View;

/// The lattice that is shown until another is chosen.
pub(super) fn first_lock() -> Lock {
    Lock {
        side: Dimension::Condition,
        set: Set::single(0),
    }
}

/// Indices lose their meaning when the names of the table change.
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
    /// The lock whose lattice is drawn, and those that led to it.
    pub lock: RwSignal<Lock>,
    pub trail: RwSignal<Vec<Lock>>,
    /// The intent and modus of the concept that is chosen, in the list or in a diagram.
    pub concept: RwSignal<Option<Product>>,
    pub finder: RwSignal<Finder>,
    /// In an exploration: whether the trial row holds a counterexample, and the question to ask again.
    pub is_refuting: RwSignal<bool>,
    pub revised: RwSignal<Option<Implication>>,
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
            lock: RwSignal::new(first_lock()),
            trail: RwSignal::default(),
            concept: RwSignal::default(),
            finder: RwSignal::default(),
            is_refuting: RwSignal::default(),
            revised: RwSignal::default(),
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
        self.concept.set(None);
        if is_other_table {
            self.ask_text.set(String::new());
            self.slice.set(0);
        }
        if is_other_table || renumbered.contains(&true) {
            self.derive_from.set(Default::default());
            self.finder.set(Finder::default());
            self.trail.set(Vec::new());
            if self.lock.read_untracked().side == Dimension::Object {
                self.lock.set(first_lock());
            }
        }
        if is_other_table || renumbered[1] || renumbered[2] {
            self.form
                .update(|form| (form.attribute, form.condition) = (None, None));
            self.lock.set(first_lock());
            self.revised.set(None);
            self.clear_trial();
        }
    }

    /// Goes on to the lattice of another lock, and remembers the way.
    pub fn walk_to(self, lock: Lock) {
        let left = self.lock.get_untracked();
        if left != lock {
            self.trail.write().push(left);
            self.lock.set(lock);
        }
    }

    pub fn clear_trial(self) {
        self.is_refuting.set(false);
        self.trial_pairs.set(Set::new());
        self.trial_product.set(Product::default());
    }
}
