//! Where a diagram's parts were dragged to, kept with the user's other work.

use leptos::prelude::*;

use crate::page::app::store::{Store, use_store};

#[derive(Clone, Copy)]
pub struct Arrangement {
    store: Store,
    digest: Memo<Option<u32>>,
    /// Empty until something is dragged.
    pub coordinates: Memo<Vec<f64>>,
}

impl Arrangement {
    /// `digest` names the diagram that is on screen.
    pub fn new(digest: impl Fn() -> Option<u32> + Send + Sync + 'static) -> Self {
        let store = use_store();
        let digest = Memo::new(move |_| digest());
        let kept = move |digest| store.read(|state| state.arrangement(digest));
        Self {
            store,
            digest,
            coordinates: Memo::new(move |_| digest.get().map(kept).unwrap_or_default()),
        }
    }

    pub fn keep(self, coordinates: &[f64]) {
        if let Some(digest) = self.digest.get_untracked() {
            self.store
                .change(|state| state.arrange(digest, coordinates));
        }
    }
}
