//! A worksheet without answers, and its answer sheet.

use crate::english::as_sentence;
use crate::logic::Kind;
use crate::notation::Notation;
use crate::page::jobs::WorksheetJob;
use crate::page::teaching::{Attempt, Task};
use leptos::prelude::*;

use crate::page::app::files::{Printer, printed_list, printed_step, sheet_head};
use crate::page::app::panels::ask::{proof_view, refutation_view};
use crate::page::app::store::use_store;
use crate::page::app::ui::{Fresh, Modal, Segmented, implication_view, operators_view};
use crate::page::app::workers::{Answered, Query};

type Sheets = Answered<WorksheetJob>;

#[component]
pub fn WorksheetDialog(#[prop(into)] on_close: Callback<()>) -> impl IntoView {
    let (store, printer) = (use_store(), expect_context::<Printer>());
    let chosen = store.view.worksheet();
    let questions = Signal::derive(move || chosen.get().0);
    let version = Signal::derive(move || chosen.get().1);
    let query = Query::new(move || {
        Some(WorksheetJob {
            context: store.read(|state| state.table().clone()),
            options: store.read(|state| state.base_job().options),
            version: version.get(),
            questions: questions.get(),
        })
    });
    let summary = move || Some(query.last.get()?.output.to_string());
    let print = move |label: &'static str, class: &'static str, sheet: fn(&Sheets) -> AnyView| {
        let on_click = move |_| {
            if let Some(sheets) = untrack(|| query.current()) {
                printer.print(move || sheet(&sheets));
            }
        };
        view! {
            <button
                type="button"
                class=class
                disabled=move || query.current().is_none()
                on:click=on_click
            >
                {label}
            </button>
        }
    };
    view! {
        <Modal title="Worksheet" on_close>
            <div class="line">
                <span>"Questions"</span>
                <Segmented
                    label="Questions"
                    choices=vec![(4, "4"), (6, "6"), (10, "10")]
                    value=questions
                    on_choose=move |count: usize| chosen.update(|chosen| chosen.0 = count)
                />
            </div>
            <div class="line">
                <span>"Version"</span>
                <Segmented
                    label="Version"
                    choices=vec![(1, "1"), (2, "2"), (3, "3"), (4, "4")]
                    value=version
                    on_choose=move |number: u32| chosen.update(|chosen| chosen.1 = number)
                />
            </div>
            <Fresh work=query.work>
                <p role="status">{summary}</p>
            </Fresh>
            <p class="quiet">
                "Each version has other questions. The same table, kind, method and version always give the same sheets."
            </p>
            <div class="line">
                {print("Print the answers", "push", answer_sheet)}
                {print("Print the worksheet", "primary", worksheet)}
            </div>
        </Modal>
    }
}

fn subtitle(what: &str, job: &WorksheetJob) -> String {
    let (kind, method) = (job.options.kind.label(), job.options.method.id());
    format!(
        "{what}, version {}: {kind} by the {method} method",
        job.version
    )
}

fn worksheet(Answered { job, output }: &Sheets) -> AnyView {
    let notation = Notation::new(&job.context, job.options.kind);
    let question = |(implication, _): &(_, _)| {
        view! {
            <li class="printed-question">
                <p>
                    {implication_view(&notation, implication)}
                    {as_sentence(notation.sentence(implication))}
                </p>
                <p class="blank">"Valid / not valid, because"</p>
            </li>
        }
    };
    let task = |task: &Task| {
        view! {
            <h2>"Simplify it yourself"</h2>
            <p>{task.instruction()}</p>
            {printed_list(&notation, &task.trace.start)}
            {rules_view(notation.kind)}
        }
    };
    view! {
        <p class="running-head">{subtitle("Worksheet", job)} <span class="blank">"Name"</span></p>
        {sheet_head(&job.context, true)}
        {(!output.questions.is_empty())
            .then(|| {
                view! {
                    <h2>"Valid or not?"</h2>
                    <p>
                        {notation.kind.explanation()}
                        " If an implication is not valid, name an object that shows it."
                    </p>
                    <ol class="numbered">{output.questions.iter().map(question).collect_view()}</ol>
                }
            })}
        {output.task.as_ref().ok().map(task)}
    }
    .into_any()
}

fn rules_view(kind: Kind) -> AnyView {
    let rule = |(label, statement): (&'static str, &'static str)| {
        view! {
            <p>
                <b>{label}": "</b>
                {operators_view(statement)}
                "."
            </p>
        }
    };
    let rules = Attempt::offered_rules(kind).into_iter().map(rule);
    view! {
        <h3>"The rules"</h3>
        <div class="printed-rules">{rules.collect_view()}</div>
    }
    .into_any()
}

fn answer_sheet(Answered { job, output }: &Sheets) -> AnyView {
    let notation = Notation::new(&job.context, job.options.kind);
    let answer = |(implication, answer): &(_, crate::basis::Answer)| {
        view! {
            <li class="printed-question">
                <p>
                    {implication_view(&notation, implication)}
                    <b>{if answer.verdict.is_valid() { "Valid." } else { "Not valid." }}</b>
                </p>
                {refutation_view(&job.context, &notation, implication, answer, answer.verdict.counterexamples.len())}
                {proof_view(&notation, answer, None)}
            </li>
        }
    };
    let solution = |task: &Task| {
        let step = |(index, step)| {
            let opened = (task.trace.chapters.iter()).find(|chapter| chapter.steps.start == index);
            printed_step(&notation, index + 1, step, opened, None)
        };
        view! {
            <h2>"Simplify it yourself"</h2>
            {printed_list(&notation, &task.trace.start)}
            <ol>{task.trace.steps.iter().enumerate().map(step).collect_view()}</ol>
            <p>{task.outcome()}</p>
            {printed_list(&notation, &task.result)}
        }
    };
    view! {
        <p class="running-head">{subtitle("Answers", job)}</p>
        {sheet_head(&job.context, false)}
        {(!output.questions.is_empty())
            .then(|| {
                view! {
                    <h2>"Valid or not?"</h2>
                    <ol class="numbered">{output.questions.iter().map(answer).collect_view()}</ol>
                }
            })}
        {output.task.as_ref().ok().map(solution)}
    }
    .into_any()
}
