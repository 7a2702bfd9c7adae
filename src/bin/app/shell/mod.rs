//! The frame of the page: header, tabs, dialogs, notices, keys and presenting.

mod header;
mod help;
mod keys;
mod messages;
mod pocket_legend;
mod present;
mod split;
mod tabs;
mod welcome;

use leptos::prelude::*;

use crate::files::{
    Exporter, Handout, LibraryDialog, NewTableDialog, RandomDialog, Restorer, ShareDialog,
};
use crate::panels::learn::{Achievements, Coach};
use crate::panels::practice::Records;
use crate::store::{Dialog, Store};
use crate::ui::{Tooltip, provide_spelling};

#[component]
pub fn App() -> impl IntoView {
    let store = Store::provide();
    let (tooltip, export_progress) = (Tooltip::provide(), Exporter::provide(store));
    Restorer::provide(store);
    provide_context(Achievements::stored());
    provide_context(Records::new(store.notices));
    provide_spelling(store.view.spelling);
    keys::listen(store);
    present::follow(store);
    let dialog = |dialog: Dialog| match dialog {
        Dialog::Library => view! { <LibraryDialog /> }.into_any(),
        Dialog::NewTable => view! { <NewTableDialog /> }.into_any(),
        Dialog::Random => view! { <RandomDialog /> }.into_any(),
        Dialog::Share => view! { <ShareDialog /> }.into_any(),
        Dialog::Help => view! { <help::Help /> }.into_any(),
    };
    view! {
        <div class="page" class:presenting=store.view.presenting>
            <header::Header />
            <main>
                <messages::StorageWarning />
                <welcome::Welcome />
                <Coach />
                <split::Workspace />
                <For
                    each=move || store.view.dialog.get()
                    key=|dialog| *dialog as u8
                    children=dialog
                />
                <messages::NoticeList>{export_progress}</messages::NoticeList>
                {tooltip}
            </main>
        </div>
        <Handout />
    }
}
