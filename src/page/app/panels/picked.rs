//! The item of a list that the view has picked. The view names it, so it is found wherever it stands.

use leptos::prelude::*;

use crate::page::app::live::Field;
use crate::page::app::store::Light;
use crate::page::app::ui::SharedListing;
use crate::page::state::{Pick, Stated};

#[derive(Clone, Copy)]
pub struct Picked {
    pub index: Memo<Option<usize>>,
    field: Field<Option<Pick>>,
    listing: Signal<Option<SharedListing>>,
}

impl Picked {
    pub fn new(field: Field<Option<Pick>>, listing: Signal<Option<SharedListing>>) -> Self {
        let index = Memo::new(move |_| {
            let pick = field.get()?;
            let listing = listing.get()?;
            let is_meant = |&index: &usize| {
                pick == Pick::Counted(index) || pick_at(&listing, index).as_ref() == Some(&pick)
            };
            (0..listing.len()).find(is_meant)
        });
        Self {
            index,
            field,
            listing,
        }
    }

    pub fn choose(self, index: Option<usize>) {
        let place = self.listing.get_untracked().zip(index);
        self.field
            .set(place.and_then(|(listing, index)| pick_at(&listing, index)));
    }

    pub fn selected(self) -> Signal<Vec<usize>> {
        Signal::derive(move || Vec::from_iter(self.index.get()))
    }
}

fn pick_at(listing: &SharedListing, index: usize) -> Option<Pick> {
    match (index < listing.len()).then(|| listing.light(index))?? {
        Light::Implication(kind, implication) => Some(Pick::Implication(Stated(kind, implication))),
        _ => None,
    }
}
