//! The frame of the page: header, tabs, dialogs, notices, keys and presenting.

mod header;
mod help;
mod keys;
mod messages;
mod parts;
mod pocket_legend;
mod present;
mod split;
mod tabs;
mod welcome;

use leptos::prelude::*;

use crate::page::app::files::{Exporter, Handout, Restorer, TypedNames};
use crate::page::app::on_demand::{Loader, OnDemand, Part};
use crate::page::app::panels::learn::Achievements;
use crate::page::app::panels::practice::Records;
use crate::page::app::reactive::{after_frame, effect};
use crate::page::app::store::Store;
use crate::page::app::ui::{Tooltip, provide_spelling};

#[component]
pub fn App() -> impl IntoView {
    let store = Store::provide();
    let (tooltip, export_progress) = (Tooltip::provide(), Exporter::provide(store));
    Restorer::provide(store);
    provide_context(TypedNames::default());
    provide_context(Achievements::stored());
    provide_context(Records::new(store.notices));
    provide_spelling(store.view.spelling);
    keys::listen(store);
    present::follow(store);
    let loader = Loader::provide(parts::fetch);
    // Once the first base is drawn the network is free, and the first click need not wait for it.
    let has_answer = Memo::new(move |had| had == Some(&true) || store.base.work.is_done());
    effect(move || {
        if has_answer.get() {
            after_frame(move || loader.load());
        }
    });
    view! {
        <div class="page" class:presenting=store.view.presenting>
            <header::Header />
            <main>
                <messages::StorageWarning />
                <welcome::Welcome />
                <For
                    each=move || store.view.lesson.get()
                    key=|at| *at
                    children=|(lesson, page)| view! { <OnDemand part=Part::Coach(lesson, page) /> }
                />
                <split::Workspace />
                <For
                    each=move || store.view.dialog.get()
                    key=|dialog| *dialog as u8
                    children=|dialog| view! { <OnDemand part=Part::Dialog(dialog) /> }
                />
                <messages::NoticeList>{export_progress}</messages::NoticeList>
                {tooltip}
            </main>
        </div>
        <Handout />
    }
}
