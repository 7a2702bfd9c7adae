//! Which pages of the lessons are done.

use leptos::prelude::*;

use crate::page::app::store::storage;

const DONE_KEY: &str = "tribase.lessons";

/// The pages whose task has been done, as they are stored: `1.1 1.2 3.1`.
#[derive(Clone, Copy)]
pub struct Achievements(RwSignal<String>);

impl Achievements {
    pub fn stored() -> Self {
        Self(RwSignal::new(
            storage()
                .and_then(|storage| storage.get_item(DONE_KEY).ok()?)
                .unwrap_or_default(),
        ))
    }

    fn word(lesson: usize, page: usize) -> String {
        format!("{}.{} ", lesson + 1, page + 1)
    }

    pub fn has(self, lesson: usize, page: usize) -> bool {
        self.0
            .read()
            .split_inclusive(' ')
            .any(|word| word == Self::word(lesson, page))
    }

    pub fn add(self, lesson: usize, page: usize) {
        if !untrack(|| self.has(lesson, page)) {
            self.0.write().push_str(&Self::word(lesson, page));
            storage().map(|storage| storage.set_item(DONE_KEY, &self.0.read_untracked()));
        }
    }
}
