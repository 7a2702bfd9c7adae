//! What is lit in the grid.

use crate::page::layout::{Light, Spot};
use leptos::prelude::*;

use crate::page::app::reactive::effect;

#[derive(Clone, Copy)]
pub struct Lights {
    /// Under the pointer or the keyboard's focus.
    pub pointed: RwSignal<Option<Light>>,
    /// The subject of the open panel.
    pub pinned: RwSignal<Option<Light>>,
    pub shown: Memo<Option<Light>>,
    /// The other way round: the place in the grid that is pointed at.
    pub spot: RwSignal<Option<Spot>>,
}

impl Lights {
    pub fn new() -> Self {
        let (pointed, pinned): (RwSignal<Option<Light>>, RwSignal<Option<Light>>) =
            Default::default();
        Self {
            pointed,
            pinned,
            spot: RwSignal::default(),
            shown: Memo::new(move |_| pointed.get().or_else(|| pinned.get())),
        }
    }

    /// Keeps `light` lit for as long as the calling component is on screen.
    pub fn pin(self, light: impl Fn() -> Option<Light> + 'static) {
        effect(move || self.pinned.set(light()));
        on_cleanup(move || {
            self.pinned.set(None);
            self.pointed.set(None);
        });
    }
}
