//! Duplicate and reducible names: marked in the table, and removed on request.

use crate::context::Set;
use crate::english::counted;
use crate::lattice::{Needless, NeedlessName, without_needless};
use crate::page::jobs::NeedlessJob;
use leptos::prelude::*;

use crate::page::app::store::{Light, use_store};
use crate::page::app::ui::{Fresh, Listing, SharedListing, Tile, Tiles, sentence_view};
use crate::page::app::workers::{Answered, Query};

const MOST_NAMED: usize = 5;

impl Listing for Answered<NeedlessJob> {
    fn len(&self) -> usize {
        self.output.len()
    }

    fn width(&self) -> f64 {
        32.0
    }

    fn tile(&self, index: usize) -> Tile {
        let (context, needless) = (&self.job.0, &self.output[index]);
        let (name, reason) = (
            context.names(needless.side)[needless.index].clone(),
            needless.reason(context),
        );
        Tile {
            spoken: format!("The {} {name} {reason}.", needless.side),
            view: view! {
                <div class="tile">
                    <span>
                        <bdi translate="no" class=format!("math {}", needless.side)>{name}</bdi>
                        " "
                        {sentence_view(reason)}
                        "."
                    </span>
                </div>
            }
            .into_any(),
        }
    }

    fn light(&self, index: usize) -> Option<Light> {
        Some(Light::Name(
            self.output[index].side,
            self.output[index].index,
        ))
    }
}

#[component]
pub fn NeedlessNames() -> impl IntoView {
    let store = use_store();
    let query = Query::new(move || Some(NeedlessJob(store.context.get())));
    store.light.pin(move || {
        let mut sets: [Set; 3] = Default::default();
        for name in &query.current()?.output {
            sets[name.side as usize].insert(name.index);
        }
        Some(Light::Names(sets))
    });
    let remover = move |noun: &'static str, goes: fn(&NeedlessName) -> bool| {
        let count = move || {
            (query.current()).map_or(0, |found| {
                found.output.iter().filter(|name| goes(name)).count()
            })
        };
        let is_idle = move || count() == 0 || store.is_locked.get();
        let remove = move |_| {
            if let Some(found) = untrack(|| query.current().filter(|_| !is_idle())) {
                let table = &found.job.0;
                let going = || found.output.iter().filter(|name| goes(name));
                let name =
                    |name: &NeedlessName| format!("“{}”", table.names(name.side)[name.index]);
                let names: Vec<String> = going().take(MOST_NAMED).map(name).collect();
                let more = if going().count() > MOST_NAMED {
                    ", …"
                } else {
                    "."
                };
                let told = format!(
                    "Removed {}: {}{more}",
                    counted(going().count(), noun),
                    names.join(", ")
                );
                store.change(|state| state.remove(without_needless(table, going()), told));
            }
        };
        view! {
            <button type="button" aria-disabled=move || is_idle().to_string() on:click=remove>
                {move || format!("Remove {}", counted(count(), noun))}
            </button>
        }
    };
    view! {
        <p>
            "A name is a duplicate if another has the same crosses, and reducible if its crosses are just those that some others share. Without such names the concepts hang together in the same way. They are marked in the table."
        </p>
        <div class="line">
            {remover("duplicate", |name| matches!(name.why, Needless::Duplicate(_)))}
            {remover("needless name", |_| true)} <span class="quiet">"Undo brings them back."</span>
        </div>
        <Fresh work=query.work>
            <Tiles
                pointed=store.light.pointed
                label="Needless names"
                one_column=true
                listing=Signal::derive(move || {
                    query.last.get().map(|answered| answered as SharedListing)
                })
                empty="No name is a duplicate, and none is reducible.".to_owned()
            />
        </Fresh>
    }
}
