//! Choices that one panel makes for itself. They outlive the panel, and travel in share links.

use std::collections::BTreeMap;
use std::str::FromStr;

use leptos::prelude::*;

use crate::page::app::reactive::effect;

/// What a panel can keep by name.
pub trait Keepable: FromStr + ToString + Clone + PartialEq + Send + Sync + 'static {}

impl<T: FromStr + ToString + Clone + PartialEq + Send + Sync + 'static> Keepable for T {}

#[derive(Clone, Copy, Default)]
pub struct Linked {
    /// Those that are not at their default, by the name of their field in a link.
    pub(super) values: RwSignal<BTreeMap<String, String>>,
    /// The names of those that keep their meaning when the table changes.
    lasting: StoredValue<Vec<&'static str>>,
}

impl Linked {
    pub(super) fn choice<T: Keepable>(self, name: &'static str, default: T) -> RwSignal<T> {
        if !self.lasting.read_value().contains(&name) {
            self.lasting.write_value().push(name);
        }
        let usual = default.clone();
        self.signal(
            name,
            move |text| {
                text.and_then(|text| text.parse().ok())
                    .unwrap_or_else(|| default.clone())
            },
            move |value| (*value != usual).then(|| value.to_string()),
        )
    }

    pub(super) fn selection<T: Keepable>(self, name: &'static str) -> RwSignal<Option<T>> {
        self.signal(
            name,
            |text| text?.parse().ok(),
            |value| value.as_ref().map(T::to_string),
        )
    }

    pub(super) fn forget_selections(self) {
        let lasting = self.lasting.get_value();
        (self.values.write()).retain(|name, _| lasting.contains(&name.as_str()));
    }

    /// A signal that follows the value of this name, and that the value follows.
    fn signal<T: PartialEq + Send + Sync + 'static>(
        self,
        name: &'static str,
        read: impl Fn(Option<&str>) -> T + 'static,
        write: impl Fn(&T) -> Option<String> + 'static,
    ) -> RwSignal<T> {
        let kept = Memo::new(move |_| self.values.read().get(name).cloned());
        let signal = RwSignal::new(read(kept.get_untracked().as_deref()));
        effect(move || {
            let value = read(kept.get().as_deref());
            if *signal.read_untracked() != value {
                signal.set(value);
            }
        });
        let mut is_first = true;
        effect(move || {
            let text = signal.with(&write);
            if !std::mem::take(&mut is_first) && text != kept.get_untracked() {
                self.values.update(|values| match text {
                    Some(text) => drop(values.insert(name.to_owned(), text)),
                    None => drop(values.remove(name)),
                });
            }
        });
        signal
    }
}
