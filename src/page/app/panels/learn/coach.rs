//! The coach, who stays in view during a lesson.

use crate::page::teaching::{LESSONS, Outcome, Page, Prediction, Scene, Seen};
use leptos::prelude::*;

use crate::page::app::live::Field;
use crate::page::app::reactive::{Edge, after_frame, focus_soon, show_if_stacked};
use crate::page::app::store::{Light, Panel, Store, use_store};
use crate::page::app::ui::{Icon, IconButton, icon, rich, sentence_view};
use crate::page::state::State;

/// What the student has done, judged by the page. Answers about an earlier table do not count.
fn outcome(store: Store, page: &Page) -> Option<Outcome> {
    let (table, kind, inquiries) = (
        store.context.get(),
        store.view.kind().get(),
        store.inquiries,
    );
    let derived = (inquiries.derive.current()).filter(|found| found.job.context == table);
    let augmented = (inquiries.augment.current()).filter(|found| found.job.context == table);
    let asked = (inquiries.ask.current())
        .filter(|found| found.job.context == table && found.job.options.kind == kind);
    let traced =
        (store.base.current()).filter(|traced| *traced.context() == table && traced.kind() == kind);
    let pinned = store.light.pinned.get();
    let chosen = match (
        &pinned,
        traced
            .as_ref()
            .and_then(|traced| traced.summary().stages.as_ref()),
    ) {
        (Some(Light::Implication(_, chosen)), Some(stages)) => {
            Some((chosen, stages.pseudo_features().any(|kept| kept == chosen)))
        }
        _ => None,
    };
    let step = traced
        .as_ref()
        .and_then(|traced| traced.step(store.view.position().get().step()?));
    let claims = traced.as_ref().and(store.base.claims.get());
    let concept = (store.view.concept().get())
        .and_then(|(intent, modus)| table.concept_with(&intent, &modus));
    let explored = (inquiries.exploration.current()).filter(|found| found.job.context == table);
    let payment = store.read(|state| Some(state.certificate()?.payment(kind, &state.collector()?)));
    (page.judge)(&Seen {
        payment: payment.as_ref(),
        concept: concept.as_ref(),
        status: explored.as_ref().map(|found| &found.output.status),
        derived: derived.as_ref().map(|found| &found.output.sets),
        asked: asked
            .as_ref()
            .map(|found| (&found.job.implication, &found.output.answer)),
        augmented: augmented.as_ref().map(|found| &found.output),
        chosen,
        step: step.as_ref(),
        claims: claims.as_ref(),
        ..Seen::only(&table, kind)
    })
}

#[component]
pub fn Coach(lesson: usize, page: usize) -> impl IntoView {
    let store = use_store();
    let (pages, shown) = (LESSONS[lesson].pages.len(), &LESSONS[lesson].pages[page]);
    let is_reached = store.memo(|state| state.view().is_task_done);
    let guess = store.view.guess();
    let open_question = Memo::new(move |_| {
        (shown.prediction.as_ref()).is_some_and(|prediction| guess.get() != Some(prediction.right))
    });
    let judged = Memo::new(move |_| (!open_question.get()).then(|| outcome(store, shown))?);
    // Answers to the page before may still stand, so a new task counts only once it has been open.
    Effect::new(move |was_open: Option<bool>| {
        let is_met = judged.get() == Some(Outcome::Done);
        let counts = was_open == Some(true) || store.peek(|state| state.has_done(lesson, page));
        if is_met && counts && store.view.lesson().get_untracked() == Some((lesson, page)) {
            store.change(State::finish_task);
        }
        was_open == Some(true) || !is_met
    });
    let coach = NodeRef::<leptos::html::Section>::new();
    coach.on_load(move |coach| {
        coach.focus().ok();
        after_frame(move || show_evidence(shown.scene));
    });
    let leave = move || {
        store.change(State::leave_visit);
        store.view.panel().set(Panel::Learn);
        focus_soon("#tab-learn");
    };
    let open = move |(lesson, page)| store.change(|state| state.open_lesson(lesson, page));
    let (label, next) = match page + 1 {
        next if next < pages => ("Continue", Some((lesson, next))),
        _ if lesson + 1 < LESSONS.len() => ("Next lesson", Some((lesson + 1, 0))),
        _ => ("Finish", None),
    };
    let said = move || match &shown.prediction {
        _ if is_reached.get() => view! {
            <b>{icon(Icon::Check)}"Done. "</b>
            {shown.moral}
        }
        .into_any(),
        Some(prediction) if open_question.get() => view! {
            <b>"Predict. "</b>
            {rich(prediction.question)}
        }
        .into_any(),
        prediction => view! {
            {prediction
                .as_ref()
                .map(|prediction| {
                    view! {
                        <b>"Right. "</b>
                        {prediction.answers[prediction.right].1}
                        " "
                    }
                })}
            <b>"Your turn. "</b>
            {rich(shown.task)}
        }
        .into_any(),
    };
    let why_not = move || match (&shown.prediction, judged.get()) {
        _ if is_reached.get() => None,
        (Some(prediction), _) if open_question.get() => {
            Some(prediction.answers.get(guess.get()?)?.1.to_owned())
        }
        (_, Some(Outcome::Wrong(why))) => Some(why),
        _ => None,
    };
    view! {
        <section class="card coach" aria-label="Lesson" tabindex="-1" node_ref=coach>
            <div class="stack">
                <h2>
                    {format!("{}. {}", lesson + 1, LESSONS[lesson].title)}
                    <small class="quiet">
                        {(pages > 1).then(|| format!(" {} of {pages}", page + 1))}
                    </small>
                </h2>
                <p>{rich(shown.text)}</p>
            </div>
            <div class="task" class:reached=is_reached>
                <div class="stack">
                    <p role="status">{said}</p>
                    {move || {
                        shown
                            .prediction
                            .as_ref()
                            .filter(|_| open_question.get())
                            .map(|prediction| view! { <Answers prediction guess /> })
                    }}
                    <p class="why-not" role="status">
                        {move || why_not().map(sentence_view)}
                    </p>
                </div>
                <button
                    type="button"
                    class="onward"
                    class:primary=is_reached
                    on:click=move |_| {
                        next.map_or_else(leave, open)
                    }
                >
                    {move || if is_reached.get() { label } else { "Skip" }}
                </button>
            </div>
            <IconButton shape=Icon::Close label="Leave the lesson" on_press=leave />
        </section>
    }
}

#[component]
fn Answers(prediction: &'static Prediction, guess: Field<Option<usize>>) -> impl IntoView {
    let answer = move |(index, (text, _)): (usize, &(&'static str, &'static str))| {
        let choose = move |_| {
            guess.set(Some(index));
            if index == prediction.right {
                focus_soon(".coach");
            }
        };
        view! {
            <button
                type="button"
                aria-pressed=move || (guess.get() == Some(index)).to_string()
                on:click=choose
            >
                {*text}
            </button>
        }
    };
    view! {
        <div class="line" role="group" aria-label="Your prediction">
            {prediction.answers.iter().enumerate().map(answer).collect_view()}
        </div>
    }
}

/// On a narrow screen the coach lies over the foot of the page, and what the task is about goes above it.
fn show_evidence(scene: Scene) {
    let selector = if scene == Scene::Table {
        ".context"
    } else {
        "[role=tabpanel]"
    };
    show_if_stacked(selector, Edge::Top);
}
