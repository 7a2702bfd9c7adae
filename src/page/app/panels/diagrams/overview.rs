//! For each implication of the base, the single conditions under which it holds.

use crate::context::Set;
use crate::logic::Kind;
use crate::notation::{Notation, listed};
use crate::page::jobs::OverviewJob;
use leptos::prelude::*;

use crate::page::app::panels::KindSwitch;
use crate::page::app::panels::base::{FreshBase, tile_width};
use crate::page::app::store::{Light, use_store};
use crate::page::app::ui::{
    Fresh, Listing, SharedListing, Tile, Tiles, implication_view, spelling, text_width,
};
use crate::page::app::workers::{Answered, Query};

const MOST_IMPLICATIONS: usize = 5000;
const MOST_COLUMNS: usize = 32;

impl Answered<OverviewJob> {
    fn notation(&self) -> Notation<'_> {
        Notation::new(&self.job.context, self.job.kind)
    }

    fn columns(&self) -> &[String] {
        let (context, side) = (&self.job.context, self.job.kind.dimensions().1);
        let names = match spelling().uses_symbols(context, side) {
            true => context.symbols(side),
            false => context.names(side),
        };
        &names[..names.len().min(MOST_COLUMNS)]
    }
}

impl Listing for Answered<OverviewJob> {
    fn len(&self) -> usize {
        self.output.len()
    }

    fn width(&self) -> f64 {
        let marks: f64 = self
            .columns()
            .iter()
            .map(|name| 0.8 * text_width(name) + 1.2)
            .sum();
        tile_width(&self.notation(), self.job.implications.iter()) + marks - 1.0
    }

    fn tile(&self, index: usize) -> Tile {
        let (notation, implication, holds) = (
            self.notation(),
            &self.job.implications[index],
            &self.output[index],
        );
        let side = self.job.kind.dimensions().1;
        let mark = |(column, name): (usize, &String)| {
            let state = match (holds.contains(column), implication.under.contains(column)) {
                (true, true) => "stated",
                (true, false) => "also",
                (false, _) => "fails",
            };
            view! { <bdi translate="no" class=format!("mark {side} {state}")>{name.clone()}</bdi> }
        };
        let view = view! {
            <div class="tile">
                {implication_view(&notation, implication)}
                <span class="marks">
                    {self.columns().iter().enumerate().map(mark).collect_view()}
                </span>
            </div>
        };
        let places = notation
            .under
            .map(|under| listed(&under, holds))
            .unwrap_or_default();
        Tile {
            view: view.into_any(),
            spoken: format!(
                "{}; singly it holds under {places}",
                notation.sentence(implication)
            ),
        }
    }

    /// Under every single condition, so that the grid shows where it fails as well.
    fn light(&self, index: usize) -> Option<Light> {
        let mut everywhere = self.job.implications[index].clone();
        everywhere.under = Set::full(self.job.kind.universe(&self.job.context).1);
        Some(Light::Implication(self.job.kind.conditional(), everywhere))
    }
}

#[component]
pub fn Overview() -> impl IntoView {
    let store = use_store();
    let query = Query::new(move || {
        let traced = store
            .base
            .shown
            .get()
            .filter(|traced| traced.kind() != Kind::Axci)?;
        let last = traced.steps();
        let members = traced.timeline(last).members(last).take(MOST_IMPLICATIONS);
        let implications = members.map(|listed| listed.implication.clone()).collect();
        Some(OverviewJob {
            context: traced.context().clone(),
            kind: traced.kind(),
            implications,
        })
    });
    let remark = move || {
        let traced = store.base.shown.get()?;
        let is_cut = traced.figures(traced.steps()).count > MOST_IMPLICATIONS
            || traced.kind().universe(traced.context()).1 > MOST_COLUMNS;
        match traced.kind() {
            Kind::Axci => Some("An A×CI is not stated under conditions. Choose another kind.".to_owned()),
            _ => is_cut.then(|| format!("This shows at most {MOST_IMPLICATIONS} implications and {MOST_COLUMNS} columns.")),
        }
    };
    view! {
        <div class="line">
            <KindSwitch />
        </div>
        <p class="line quiet legend">
            <span class="mark stated">"stated in the base"</span>
            <span class="mark also">"holds too"</span>
            <span class="mark fails">"fails"</span>
            {remark}
        </p>
        <FreshBase>
            <Fresh work=query.work>
                <Tiles
                    pointed=store.light.pointed
                    label="Implications by condition"
                    one_column=true
                    empty="The base is empty.".to_owned()
                    listing=Signal::derive(move || {
                        query.last.get().map(|answered| answered as SharedListing)
                    })
                />
            </Fresh>
        </FreshBase>
    }
}
