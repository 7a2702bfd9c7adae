//! All tables as one file, and back.

use crate::page::jobs::{Failure, RestoreJob};
use leptos::prelude::*;

use super::Exporter;
use super::chooser::{Chooser, Sources, file_reader};
use crate::page::app::reactive::effect;
use crate::page::app::store::{Dialog, Store, use_store};
use crate::page::app::workers::{Status, Work};
use crate::page::state::State;
use crate::page::storage::SavedTables;

#[derive(Clone, Copy)]
pub struct Restorer {
    store: Store,
    wanted: RwSignal<Option<RestoreJob>>,
    /// What became of the last file. The dialog shows it, since notices are out of reach behind it.
    outcome: RwSignal<String>,
}

impl Restorer {
    pub fn provide(store: Store) {
        let (wanted, outcome) = (RwSignal::new(None::<RestoreJob>), RwSignal::default());
        provide_context(Self {
            store,
            wanted,
            outcome,
        });
        let work = Work::new();
        effect(move || {
            if let Some(job) = wanted.get() {
                outcome.set("Restoring…".to_owned());
                work.start(&job, move |backups| {
                    let restore = |saved: &mut SavedTables<_>| saved.restore(backups);
                    let restored = store.change(|state| state.change_saved(restore));
                    outcome.set(restored.to_string());
                });
            }
        });
        effect(move || {
            if let Status::Failed(Failure { message, .. }) | Status::Broken(message) =
                work.status.get()
            {
                outcome.set(format!("Nothing was restored. {message}"));
            }
        });
    }

    pub fn restore(self, sources: Sources) {
        self.store.change(State::leave_visit);
        self.store.view.dialog().set(Some(Dialog::Tables));
        self.wanted.set(Some(RestoreJob { sources }));
    }
}

#[component]
pub fn BackupControls() -> impl IntoView {
    let (store, exporter) = (use_store(), expect_context::<Exporter>());
    let restorer = expect_context::<Restorer>();
    on_cleanup(move || restorer.outcome.set(String::new()));
    let read = file_reader(move |read| match read {
        Ok(sources) => restorer.restore(sources),
        Err(reason) => restorer.outcome.set(reason),
    });
    let risk = move || match store.is_persistent.get() {
        true => "This browser has agreed to keep your tables until you clear its site data.",
        false => {
            "A browser may delete your tables: Safari does after seven days of use without a visit here."
        }
    };
    view! {
        <div class="backup">
            <p class="quiet">{risk}" A file keeps them safe, and takes them to another browser."</p>
            <div class="line">
                <button type="button" on:click=move |_| exporter.all_tables()>
                    "Download all tables"
                </button>
                <Chooser
                    label="Restore…"
                    hint="Add the tables of such a file. None of yours is changed."
                    on_choose=read
                />
            </div>
            <p role="status">{restorer.outcome}</p>
        </div>
    }
}
