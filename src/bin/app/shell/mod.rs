//! The frame of the page: header, tabs, dialogs, notices, keys and presenting.

mod header;
mod help;
mod keys;
mod messages;
mod present;
mod tabs;

use leptos::prelude::*;

use crate::files::{Exporter, Handout, LibraryDialog, RandomDialog, ShareDialog};
use crate::grid::ContextPanel;
use crate::panels::learn::{Achievements, Coach};
use crate::panels::practice::Notebook;
use crate::store::{Dialog, Store};
use crate::ui::Tooltip;

#[component]
pub fn App() -> impl IntoView {
    let store = Store::provide();
    let (tooltip, export_progress) = (Tooltip::provide(), Exporter::provide(store));
    provide_context(Achievements::stored());
    provide_context(Notebook::default());
    keys::listen(store);
    present::follow(store);
    let dialog = |dialog: Dialog| match dialog {
        Dialog::Library => view! { <LibraryDialog /> }.into_any(),
        Dialog::Random => view! { <RandomDialog /> }.into_any(),
        Dialog::Share => view! { <ShareDialog /> }.into_any(),
        Dialog::Help => view! { <help::Help /> }.into_any(),
    };
    view! {
        <div class="page" class:presenting=store.view.presenting>
            <header::Header />
            <main>
                <messages::StorageWarning />
                <Coach />
                <div class="workspace">
                    <ContextPanel />
                    <tabs::Tabs />
                </div>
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
