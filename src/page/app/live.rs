//! The page's state, made reactive: each field of the view reads and writes like a signal.

use leptos::prelude::*;
use leptos::reactive::wrappers::write::SignalSetter;

use super::browser_storage::Browser;
use crate::page::state::{self, State, View};

pub type PageState = State<Browser>;
pub type Field<T> = state::Field<Live, T>;

/// What is given the state must not reach for it again, through a memo or a field.
#[derive(Clone, Copy)]
pub struct Live {
    state: StoredValue<PageState>,
    /// One for each field of the view.
    fields: StoredValue<Vec<ArcTrigger>>,
    anything: Trigger,
}

impl Live {
    pub fn provide() -> Self {
        let live = Self {
            state: StoredValue::new(State::new(Browser::AllTabs)),
            fields: StoredValue::new(View::RULES.iter().map(|_| ArcTrigger::new()).collect()),
            anything: Trigger::new(),
        };
        provide_context(live);
        live
    }

    pub fn change<T>(self, change: impl FnOnce(&mut PageState) -> T) -> T {
        let before = self.peek(|state| state.view().clone());
        let result = change(&mut self.state.write_value());
        self.tell_of_changes(&before);
        result
    }

    /// Subscribes to every change, so an effect reads through a memo.
    pub fn read<T>(self, look: impl FnOnce(&PageState) -> T) -> T {
        self.anything.track();
        self.peek(look)
    }

    pub fn peek<T>(self, look: impl FnOnce(&PageState) -> T) -> T {
        look(&self.state.read_value())
    }

    fn tell_of_changes(self, before: &View) {
        let changed = self.peek(|state| state.view().differences(before));
        for index in changed.iter() {
            self.trigger(index).notify();
        }
        self.anything.notify();
    }

    fn trigger(self, index: usize) -> ArcTrigger {
        self.fields.read_value()[index].clone()
    }
}

impl<T: Clone> Field<T> {
    pub fn get(self) -> T {
        self.track();
        self.get_untracked()
    }

    pub fn get_untracked(self) -> T {
        self.holder.peek(|state| (self.of)(state.view()).clone())
    }

    pub fn set(self, value: T) {
        let put = |view: &mut View| *(self.of_mut)(view) = value;
        self.holder.change(|state| state.choose(put));
    }

    pub fn update(self, change: impl FnOnce(&mut T)) {
        let mut value = self.get_untracked();
        change(&mut value);
        self.set(value);
    }

    pub fn track(self) {
        self.holder.trigger(self.index).track();
    }

    /// Has what shows it drawn again, though it is as it was.
    pub fn notify(self) {
        self.holder.trigger(self.index).notify();
    }
}

impl Field<bool> {
    pub fn toggle(self) {
        self.set(!self.get_untracked());
    }
}

impl Field<String> {
    /// For `bind:value`.
    pub fn bound(self) -> (Signal<String>, SignalSetter<String>) {
        (self.into(), SignalSetter::map(move |text| self.set(text)))
    }
}

impl<const N: usize> Field<[String; N]> {
    /// One of the texts, for `bind:value`.
    pub fn part(self, at: usize) -> (Signal<String>, SignalSetter<String>) {
        let text = Signal::derive(move || self.get()[at].clone());
        let put = move |text| self.update(|texts| texts[at] = text);
        (text, SignalSetter::map(put))
    }
}

impl<T: Clone + Send + Sync + 'static> From<Field<T>> for Signal<T> {
    fn from(field: Field<T>) -> Self {
        Self::derive(move || field.get())
    }
}
