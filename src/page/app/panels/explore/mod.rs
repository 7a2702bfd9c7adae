//! The Explore panel: Tribase asks, and the user or a hidden table answers.

mod answers;
mod counterexample;
mod end;
mod question;
mod start;
mod verdict;

use std::sync::Arc;

use crate::exploration::{take_back, withdraw};
use crate::formats::Format;
use crate::page::jobs::ExplorationJob;
use leptos::prelude::*;

use crate::page::app::files::Exporter;
use crate::page::app::reactive::focus_soon;
use crate::page::app::store::{Dialog, Light, Store, use_store};
use crate::page::app::ui::Fresh;
use crate::page::app::workers::Answered;

#[derive(Clone, Copy, PartialEq)]
enum Phase {
    Waiting,
    Conflict,
    Asking,
    /// The hidden table has just answered.
    Verdict,
    Stopped,
    Done,
}

/// The status of the table as it is now. Acting on an older one would answer a question twice.
fn current(store: Store) -> Option<Arc<Answered<ExplorationJob>>> {
    (store.inquiries.exploration.current()).filter(|found| found.job.context == store.context.get())
}

#[component]
pub fn ExplorePanel() -> impl IntoView {
    let store = use_store();
    let has_begun = Memo::new(move |_| store.context.read().journal().is_some());
    move || match has_begun.get() {
        true => view! { <Exploration /> }.into_any(),
        false => view! { <start::Start /> }.into_any(),
    }
}

#[component]
fn Exploration() -> impl IntoView {
    let (store, exporter) = (use_store(), expect_context::<Exporter>());
    let (query, is_stopped) = (
        store.inquiries.exploration,
        store.view.linked("stopped", false),
    );
    let answered = Memo::new(move |_| {
        store
            .context
            .read()
            .journal()
            .map_or(0, |journal| journal.answered.len())
    });
    // The number of the answer whose verdict is on screen.
    let judged = RwSignal::new(None);
    let on_answer = Callback::new(move |()| {
        let table = store.table();
        let played = table.journal().filter(|journal| journal.hidden.is_some());
        judged.set(played.map(|journal| journal.answered.len()));
    });
    let on_next = Callback::new(move |()| {
        judged.set(None);
        focus_soon("#explore-heading");
    });
    let phase = Memo::new(move |_| {
        let found = query.last.get();
        match found.as_ref().map(|found| &found.output.status) {
            None => Phase::Waiting,
            Some(status) if !status.conflicts.is_empty() => Phase::Conflict,
            Some(_) if judged.get() == Some(answered.get()) => Phase::Verdict,
            Some(status) if status.is_done() => Phase::Done,
            Some(_) if is_stopped.get() => Phase::Stopped,
            Some(_) => Phase::Asking,
        }
    });
    let undo = move |_| {
        if let Some(last) = answered.get_untracked().checked_sub(1) {
            store.selections.revised.set(None);
            store.edit(take_back(&store.table(), last));
        }
    };
    let forget = move |_| {
        is_stopped.set(false);
        store.edit(store.table().without_journal());
        store.notices.offer(
            "The answers are gone, and the examples stay.",
            "Undo",
            move || store.undo(),
        );
        focus_soon("#tab-explore");
    };
    let heading = move || match phase.get() {
        Phase::Waiting | Phase::Asking => format!("Question {}", answered.get() + 1),
        Phase::Verdict => format!("The answer to question {}", answered.get()),
        Phase::Conflict => "The table contradicts an answer".to_owned(),
        Phase::Stopped => "Stopped before the end".to_owned(),
        Phase::Done => "The exploration is finished".to_owned(),
    };
    let standing = move || {
        let found = query.last.get()?;
        Some(
            found
                .output
                .status
                .standing(&found.job.context, found.job.context.journal()?),
        )
    };
    view! {
        <div class="line">
            <h2 id="explore-heading" tabindex="-1">
                {heading}
            </h2>
            <span class="badge">
                {move || store.context.read().journal().map(|journal| journal.kind().label())}
            </span>
            <button
                type="button"
                class="plain push"
                aria-disabled=move || (answered.get() == 0).to_string()
                on:click=undo
            >
                "Undo the last answer"
            </button>
            <button
                type="button"
                class="plain"
                hidden=move || !matches!(phase.get(), Phase::Asking | Phase::Stopped)
                on:click=move |_| is_stopped.update(|on| *on = !*on)
            >
                {move || if is_stopped.get() { "Go on" } else { "Stop here" }}
            </button>
        </div>
        <Fresh work=query
            .work>
            {move || match phase.get() {
                Phase::Waiting => ().into_any(),
                Phase::Conflict => view! { <Conflict /> }.into_any(),
                Phase::Asking => view! { <question::QuestionCard on_answer /> }.into_any(),
                Phase::Verdict => view! { <verdict::Verdict on_next /> }.into_any(),
                Phase::Stopped => view! { <end::StillOpen /> }.into_any(),
                Phase::Done => view! { <end::Finished /> }.into_any(),
            }} <p class="quiet standing">{standing}</p> <answers::Answers />
        </Fresh>
        <p class="line quiet keeping">
            "It is saved with the table."
            <button type="button" class="link" on:click=move |_| exporter.table(Format::Json)>
                "Save as a file"
            </button>
            <button
                type="button"
                class="link"
                on:click=move |_| store.view.dialog.set(Some(Dialog::Share))
            >
                "Share it"
            </button> <button type="button" class="link push" on:click=forget>
                "Forget the answers"
            </button>
        </p>
    }
}

#[component]
fn Conflict() -> impl IntoView {
    let store = use_store();
    let first = Memo::new(move |_| {
        let found = store.inquiries.exploration.last.get()?;
        let (conflicts, table) = (&found.output.status.conflicts, &found.job.context);
        let (conflict, journal) = (conflicts.first()?, table.journal()?);
        let broken = journal
            .answered
            .get(conflict.answer)?
            .question()
            .restricted(conflict.counterexample.under.clone());
        let more = Some(conflicts.len() - 1)
            .filter(|&more| more > 0)
            .map(|more| format!(" Answers in conflict besides: {more}."));
        Some((
            conflict.answer,
            journal.kind(),
            broken,
            conflict.sentence(table, journal)? + &more.unwrap_or_default(),
        ))
    });
    store.light.pin(move || {
        first
            .get()
            .map(|(_, kind, broken, _)| Light::Implication(kind, broken))
    });
    let give_way = move |_| {
        if let Some((answer, _, broken, _)) = untrack(|| current(store).and(first.get())) {
            store.edit(withdraw(&store.table(), answer, &broken.under));
            focus_soon("#explore-heading");
        }
    };
    view! {
        <div class="explanation roomy">
            <p class="refutation" role="alert">
                {move || first.get().map(|(.., sentence)| sentence)}
            </p>
            <div class="line">
                <button type="button" on:click=give_way>
                    "Withdraw the answer there"
                </button>
                <span class="quiet">"Or correct the table, where the fault is struck out."</span>
            </div>
        </div>
    }
}
