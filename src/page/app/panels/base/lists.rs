//! Lists of implications that stand still.

use std::sync::Arc;

use crate::basis::Supported;
use crate::context::Context;
use crate::english::counted;
use crate::logic::{Implication, Kind};
use crate::notation::Notation;
use crate::page::layout::item_width;
use leptos::prelude::*;

use crate::page::app::store::Light;
use crate::page::app::ui::{Listing, MathWidth, Tile, implication_view, support_view};

/// This many implications decide how wide a long list is drawn.
const SAMPLE: usize = 300;
/// The padding of a tile and its support badge, in `em`.
const TILE_FRAME: f64 = 2.6;

pub fn tile_width<'a>(
    notation: &Notation<'_>,
    implications: impl ExactSizeIterator<Item = &'a Implication>,
) -> f64 {
    let stride = implications.len() / SAMPLE + 1;
    let width = |implication| TILE_FRAME + notation.width(implication).max(3.0);
    item_width(implications.step_by(stride).map(width).collect())
}

pub fn spoken(notation: &Notation<'_>, listed: &Supported) -> String {
    format!(
        "{}; supported by {}",
        notation.sentence(&listed.implication),
        counted(listed.support, "object")
    )
}

pub fn implication_tile(
    notation: &Notation<'_>,
    implication: &Implication,
    support: Option<usize>,
) -> Tile {
    let view = view! {
        <div class="tile" class:unsupported=support == Some(0)>
            {implication_view(notation, implication)}
            {support.map(support_view)}
        </div>
    };
    let spoken = match support {
        Some(support) => spoken(
            notation,
            &Supported {
                implication: implication.clone(),
                support,
            },
        ),
        None => notation.sentence(implication),
    };
    Tile {
        view: view.into_any(),
        spoken,
    }
}

/// Implications with their support.
pub struct Plain {
    pub context: Arc<Context>,
    pub kind: Kind,
    pub items: Vec<Supported>,
}

impl Listing for Plain {
    fn len(&self) -> usize {
        self.items.len()
    }

    fn width(&self) -> f64 {
        tile_width(
            &Notation::new(&self.context, self.kind),
            self.items.iter().map(|listed| &listed.implication),
        )
    }

    fn tile(&self, index: usize) -> Tile {
        let listed = &self.items[index];
        implication_tile(
            &Notation::new(&self.context, self.kind),
            &listed.implication,
            Some(listed.support),
        )
    }

    fn light(&self, index: usize) -> Option<Light> {
        Some(Light::Implication(
            self.kind,
            self.items[index].implication.clone(),
        ))
    }
}
