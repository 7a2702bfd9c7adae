//! The choice of what a handout or a LaTeX document holds.

use crate::english::counted;
use crate::export::Contents;
use crate::page::jobs::{StepProofsJob, WriteJob};
use leptos::prelude::*;

use super::handout::{handout_view, printed_certificate};
use super::print::PRINTED_ITEMS;
use super::{Exporter, Printer};
use crate::page::app::store::{Position, use_store};
use crate::page::app::ui::{Check, Modal, WorkStatus};
use crate::page::app::workers::Query;
use crate::page::state::{Shown, State};

#[component]
pub fn HandoutDialog(#[prop(into)] on_close: Callback<()>) -> impl IntoView {
    let store = use_store();
    let (exporter, printer) = (expect_context::<Exporter>(), expect_context::<Printer>());
    let contents = Memo::new(move |_| exporter.contents());
    let proofs = Query::new(move || {
        let recipe = store
            .read(State::base_recipe)
            .filter(|_| contents.get().proofs)?;
        let steps = PRINTED_ITEMS;
        Some(StepProofsJob { recipe, steps })
    });
    let part = move |label, of: fn(&mut Contents) -> &mut bool| {
        let on_change = move |is_chosen| {
            let mut chosen = contents.get_untracked();
            *of(&mut chosen) = is_chosen;
            (store.view.handout()).set(Some(chosen.after(contents.get_untracked())));
        };
        view! { <Check label value=Signal::derive(move || *of(&mut contents.get())) on_change /> }
    };
    let extent = move || match store.base.current().and(store.read(State::base_at_rest)) {
        Some(Shown { traced, .. }) => format!(
            "The base has {}, and its derivation {}.",
            counted(traced.figures(traced.steps()).count, "implication"),
            counted(traced.steps(), "step")
        ),
        None => "There is no base yet, so only the table can be printed.".to_owned(),
    };
    let has_certificate =
        store.memo(|state| state.certificate().is_some() && state.position() != Position::Interval);
    let is_empty = move || contents.get().is_empty();
    let is_proving = move || {
        contents.get().proofs && store.base.current().is_some() && proofs.current().is_none()
    };
    let print = move |_| {
        let (contents, proofs) = untrack(|| (contents.get(), proofs.current()));
        printer.print(move || {
            handout_view(
                store,
                contents,
                proofs.as_ref().map_or(&[], |all| &all.output),
            )
        });
    };
    let download = move |_| {
        let (contents, spelling) = untrack(|| (contents.get(), store.view.spelling().get()));
        exporter.base("derivation.tex".to_owned(), |recipe| {
            WriteJob::Derivation(recipe, contents, printed_certificate(store), spelling)
        });
    };
    view! {
        <Modal title="Handout" on_close>
            <div class="stack" role="group" aria-label="What goes in">
                {part("The table", |contents| &mut contents.table)}
                {part("The base", |contents| &mut contents.base)}
                {part("The steps, a sentence each", |contents| &mut contents.steps)}
                {part("The proof of each step, line by line", |contents| &mut contents.proofs)}
                <div hidden=move || !has_certificate.get()>
                    <Check
                        label="Why no base is shorter: the holes and their prices"
                        value=store.view.prints_certificate()
                        on_change=move |on| store.view.prints_certificate().set(on)
                    />
                </div>
            </div>
            <p class="quiet">{extent}</p>
            <WorkStatus work=proofs.work />
            <div class="line">
                <button
                    type="button"
                    class="push"
                    disabled=move || is_empty() || store.base.current().is_none()
                    on:click=download
                >
                    "Download LaTeX"
                </button>
                <button
                    type="button"
                    class="primary"
                    disabled=move || is_empty() || is_proving()
                    on:click=print
                >
                    "Print"
                </button>
            </div>
        </Modal>
    }
}
