//! Files to download. The worker writes them.

use crate::context::Dimension;
use crate::export::{Contents, ListFormat};
use crate::formats::{Format, WriteOptions};
use crate::page::jobs::{BaseRecipe, Failure, WriteJob};
use crate::page::storage::Backup;
use leptos::prelude::*;

use super::handout_dialog::HandoutDialog;
use super::{Printer, download_as, file_name};
use crate::page::app::reactive::effect;
use crate::page::app::store::{GridView, Store, use_store};
use crate::page::app::ui::{Menu, WorkStatus};
use crate::page::app::workers::{Status, Work};
use crate::page::state::State;

#[derive(Clone, Copy)]
pub struct Exporter {
    store: Store,
    /// The job, and the name of its file.
    wanted: RwSignal<Option<(WriteJob, String)>>,
}

impl Exporter {
    /// Makes the exporter available, and returns the view of its progress.
    pub fn provide(store: Store) -> impl IntoView {
        let wanted = RwSignal::new(None::<(WriteJob, String)>);
        let work = Work::new();
        provide_context(Self { store, wanted });
        provide_context(Printer::default());
        effect(move || {
            let Some((job, name)) = wanted.get() else {
                return;
            };
            work.start(&job, move |written| {
                download_as(&name, &written.text);
                if !written.losses.is_empty() {
                    store.warn(written.losses.join(" "));
                }
            });
        });
        effect(move || match work.status.get() {
            Status::Failed(Failure { message, .. }) | Status::Broken(message) => {
                store.warn(format!("Nothing was exported. {message}"))
            }
            _ => {}
        });
        let is_running = Memo::new(move |_| work.is_running());
        move || is_running.get().then(|| view! { <WorkStatus work /> })
    }

    pub fn table(self, format: Format) {
        let context = self.store.table();
        let view = self.store.view.grid().get_untracked();
        let condition = self.store.view.slice().get_untracked();
        let options = WriteOptions {
            condition,
            by_attribute: view == GridView::ByAttribute,
            byte_order_mark: true,
            tabs: false,
        };
        self.write(
            WriteJob::Table(context, format, options),
            format.extension(),
        );
    }

    pub fn all_tables(self) {
        let backup = Backup::of(&self.store.peek(|state| state.saved().entries()));
        let today = js_sys::Date::new_0();
        let (year, month, day) = (
            today.get_full_year(),
            today.get_month() + 1,
            today.get_date(),
        );
        let name = format!("Tribase-tables-{year}-{month:02}-{day:02}.json");
        self.wanted.set(Some((WriteJob::Backup(backup), name)));
    }

    pub fn write(self, job: WriteJob, ending: &str) {
        self.wanted
            .set(Some((job, file_name(&self.store.table(), ending))));
    }

    /// What goes into a handout.
    pub(super) fn contents(self) -> Contents {
        let steps = || self.store.base.current().map_or(0, |traced| traced.steps());
        (self.store.view.handout().get()).unwrap_or_else(|| Contents::suggested(steps()))
    }

    pub(super) fn base(self, ending: String, job: impl FnOnce(BaseRecipe) -> WriteJob) {
        if let Some(recipe) = self.store.peek(State::base_recipe) {
            let ending = format!("{}-{ending}", recipe.job.options.kind.id());
            self.write(job(recipe), &ending);
        }
    }
}

#[component]
pub fn ExportMenu() -> impl IntoView {
    let (store, exporter) = (use_store(), expect_context::<Exporter>());
    let has_no_base = move || store.base.current().is_none();
    let spelling = move || store.view.spelling().get_untracked();
    let is_choosing = RwSignal::new(false);
    let table = move |format: Format| {
        let context = store.table();
        let slices = context.names(Dimension::Condition);
        let slice = slices
            .get(store.view.slice().get_untracked())
            .or(slices.last())
            .filter(|_| format == Format::Cxt);
        let label = slice.map_or(format.label().to_owned(), |name| {
            format!("{}: slice {name}", format.label())
        });
        view! {
            <button type="button" on:click=move |_| exporter.table(format)>
                {label}
            </button>
        }
    };
    let list = move |format: ListFormat| {
        let export = move |_| {
            exporter.base(format!("base.{}", format.extension()), |recipe| {
                WriteJob::List(
                    recipe,
                    store.peek(|state| state.view().form()),
                    format,
                    spelling(),
                )
            })
        };
        view! {
            <button type="button" disabled=has_no_base on:click=export>
                {format.label()}
            </button>
        }
    };
    view! {
        <Menu label="Export">
            <div class="menu-columns">
                <div role="group" aria-label="The table">
                    <p class="menu-heading">"The table"</p>
                    {Format::ALL
                        .into_iter()
                        .filter(|format| format.is_writable())
                        .map(table)
                        .collect_view()}
                    <button
                        type="button"
                        on:click=move |_| {
                            exporter.write(WriteJob::LatexTable(store.table(), spelling()), "tex")
                        }
                    >
                        "LaTeX"
                    </button>
                </div>
                <div role="group" aria-label="The base">
                    <p class="menu-heading">"The base"</p>
                    {ListFormat::ALL.map(list)}
                    <p class="menu-heading">"Table and derivation"</p>
                    <button type="button" on:click=move |_| is_choosing.set(true)>
                        "Handout, printed or LaTeX…"
                    </button>
                </div>
            </div>
        </Menu>
        {move || {
            is_choosing
                .get()
                .then(|| view! { <HandoutDialog on_close=move || is_choosing.set(false) /> })
        }}
    }
}
