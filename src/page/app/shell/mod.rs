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
mod theme;
mod welcome;

use leptos::prelude::*;

use crate::page::app::files::{Exporter, Handout, Restorer};
use crate::page::app::on_demand::{Loader, OnDemand, Part};

use crate::page::app::reactive::{after_frame, effect};
use crate::page::app::store::Store;
use crate::page::app::ui::{Tooltip, provide_names, provide_spelling};
use crate::page::teaching::Topic;

#[component]
pub fn App() -> impl IntoView {
    let store = Store::provide();
    let (tooltip, export_progress) = (Tooltip::provide(), Exporter::provide(store));
    Restorer::provide(store);
    provide_spelling(store.view.spelling());
    provide_names(store.context);
    theme::restore_theme();
    keys::listen(store);
    present::follow(store);
    let stage_alone = present::is_stage_alone(store);
    let no_support = store.memo(|state| !state.knows(Topic::Support));
    let loader = Loader::provide(parts::fetch);
    // Once the first base is drawn the network is free, and the first click need not wait for it.
    let has_answer = Memo::new(move |had| had == Some(&true) || store.base.work.is_done());
    effect(move || {
        if has_answer.get() {
            after_frame(move || loader.load());
        }
    });
    view! {
        <div
            class="page"
            class:presenting=move || store.view.presenting().get()
            class:stage-alone=stage_alone
            class:keeps-table=move || store.view.table_beside_stage().get() == Some(true)
            class:no-support=no_support
        >
            <header::Header />
            <main>
                <messages::StorageWarning />
                <welcome::Welcome />
                <messages::SetAside />
                <For
                    each=move || store.view.lesson().get()
                    key=|at| *at
                    children=|(lesson, page)| view! { <OnDemand part=Part::Coach(lesson, page) /> }
                />
                <split::Workspace />
                <For
                    each=move || store.view.dialog().get()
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
