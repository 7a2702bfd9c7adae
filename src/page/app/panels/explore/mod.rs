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

use crate::context::Record;
use crate::page::app::files::Exporter;
use crate::page::app::reactive::{effect, focus_soon};
use crate::page::app::store::{Dialog, Light, Store, use_store};
use crate::page::app::ui::{Fresh, sentence_view};
use crate::page::app::workers::Answered;
use crate::page::state::{Stated, View};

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
    let query = store.inquiries.exploration;
    let is_stopped = store.view.stopped();
    let answered = Memo::new(move |_| {
        store
            .context
            .read()
            .journal()
            .map_or(0, |journal| journal.answered.len())
    });
    let judged = store.view.judged();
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
    // A reply that is begun belongs to one question.
    let question = Memo::new(move |_| {
        let found = current(store)?;
        let kind = found.job.context.journal()?.kind();
        let asked = found.output.status.question.as_ref();
        Some(asked.map(|asked| Stated(kind, asked.implication.clone())))
    });
    effect(move || match question.get() {
        Some(Some(question)) => store.choose(|view| view.ask(question)),
        Some(None) => store.choose(View::clear_reply),
        None => {}
    });
    let score = move || {
        let table = store.context.get();
        let foreseen = table
            .journal()?
            .answered
            .iter()
            .filter_map(Record::is_foreseen);
        let foreseen: Vec<bool> = foreseen.collect();
        let right = foreseen.iter().filter(|&&is_right| is_right).count();
        (!foreseen.is_empty()).then(|| format!("{right} of {} right", foreseen.len()))
    };
    let undo = move |_| {
        if let Some(last) = answered.get_untracked().checked_sub(1) {
            store.view.revised().set(None);
            let table = take_back(&store.table(), last);
            store.change(|state| state.explore(table));
        }
    };
    let forget = move |_| {
        is_stopped.set(false);
        let table = store.table().without_journal();
        let told = "The answers are gone, and the examples stay.".to_owned();
        store.change(|state| state.remove(table, told));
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
            <span class="quiet predictions">{score}</span>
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
                on:click=move |_| is_stopped.toggle()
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
                on:click=move |_| store.view.dialog().set(Some(Dialog::Share))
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
            let table = withdraw(&store.table(), answer, &broken.under);
            store.change(|state| state.explore(table));
            focus_soon("#explore-heading");
        }
    };
    view! {
        <div class="explanation roomy">
            <p class="refutation" role="alert">
                {move || first.get().map(|(.., sentence)| sentence_view(sentence))}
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
