//! "Valid or not?"

use crate::context::{Dimension, Set};
use crate::english::as_sentence;
use crate::notation::Notation;
use crate::page::jobs::QuizJob;
use leptos::prelude::*;

use crate::page::app::panels::ask::{proof_view, refutation_view};
use crate::page::app::reactive::effect;
use crate::page::app::store::{Light, use_store};
use crate::page::app::ui::{Fresh, Picker, implication_view, rich, sentence_view};
use crate::page::app::workers::{Answered, Query};
use crate::page::state::{State, View};
use crate::page::teaching::{QuizRecord, Reply};

impl Answered<QuizJob> {
    fn is_right(&self, reply: Reply) -> bool {
        let verdict = &self.output.1.verdict;
        match reply {
            Reply::Valid => verdict.is_valid(),
            Reply::RefutedBy(object) => {
                (verdict.counterexamples.iter()).any(|example| example.object == object)
            }
        }
    }

    /// Whether no new question could be drawn.
    fn is_repeat(&self) -> bool {
        self.job.met.has(&self.output.0)
    }
}

#[component]
pub fn Quiz() -> impl IntoView {
    let store = use_store();
    let view = store.view;
    let number = view.question();
    let record = store.memo(|state| state.quiz_record(state.view().kind));
    let options = store.memo(|state| state.view().options());
    effect(move || {
        if number.get().is_none() {
            number.set(Some(record.read_untracked().count() as u64 + 1));
        }
    });
    let query = Query::new(move || {
        let draw = view.draw().get();
        Some(QuizJob {
            context: store.context.get(),
            options: options.get(),
            number: number.get()?,
            draw: draw.unwrap_or(0),
            met: if draw.is_some() {
                QuizRecord::default()
            } else {
                record.get_untracked()
            },
        })
    });
    // The question on screen, unless another is about to take its place.
    let asked = move || {
        query.last.get().filter(|asked| {
            let job = &asked.job;
            job.context == store.context.get()
                && job.options == options.get()
                && Some(job.number) == number.get()
        })
    };
    // With its draw, the view gives this question again once it is on record.
    effect(move || {
        if let Some(asked) = asked().filter(|asked| !asked.is_repeat()) {
            view.draw().set(Some(asked.output.2));
        }
    });
    let replied = Memo::new(move |_| record.read().reply(&asked()?.output.0));
    let reply = Memo::new(move |_| Some(replied.get()?.0));
    let outcome = Memo::new(move |_| Some(replied.get()?.1));
    let note = move |reply: Option<Reply>| {
        if let Some(asked) = untrack(asked) {
            let reply = reply.map(|reply| (reply, asked.is_right(reply)));
            let note = |record: &mut QuizRecord| record.note(&asked.output.0, reply);
            store.change(|state| state.write_quiz_record(asked.job.options.kind, note));
        }
    };
    let next = move |_| {
        note(None);
        store.choose(View::next_question);
    };
    let score = move || {
        let (right, all) = record.read().score();
        format!("{right} of {all} right")
    };
    let earlier_score = move || {
        let (right, all) = store.read(State::earlier_score)?;
        Some(
            view! { <p class="quiet">{format!("Earlier, on all tables together: {right} of {all} right.")}</p> },
        )
    };
    let repeat = move || {
        asked().filter(|asked| asked.is_repeat())?;
        Some(
            view! { <p class="callout">"This table has hardly any new question left. You have met this one, and it counts once."</p> },
        )
    };
    // Lighting the table any sooner would give the answer away.
    store.light.pin(move || {
        outcome
            .get()
            .and(asked())
            .map(|asked| Light::Implication(asked.job.options.kind, asked.output.0.clone()))
    });
    let statement = move || {
        let asked = query.last.get()?;
        let notation = Notation::new(&asked.job.context, asked.job.options.kind);
        Some(view! {
            <p class="question">{implication_view(&notation, &asked.output.0)}</p>
            <p class="sentence">{sentence_view(as_sentence(notation.sentence(&asked.output.0)))}</p>
            <p class="quiet centred">{notation.kind.explanation()}</p>
        })
    };
    let feedback = move || {
        let (asked, is_right) = (query.last.get()?, outcome.get()?);
        let notation = Notation::new(&asked.job.context, asked.job.options.kind);
        let (implication, answer, _) = &asked.output;
        let text = match (answer.verdict.is_valid(), reply.get()) {
            (true, _) => "It is valid.",
            (false, Some(Reply::RefutedBy(_))) if !is_right => {
                "It is not valid, but that object does not show it."
            }
            (false, _) => "It is not valid.",
        };
        Some(view! {
            <p class="line">
                <span class=if is_right {
                    "badge good"
                } else {
                    "badge bad"
                }>{if is_right { "Right" } else { "Not quite" }}</span>
                {text}
            </p>
            {refutation_view(&asked.job.context, &notation, implication, answer, answer.verdict.counterexamples.len())}
            {proof_view(&notation, answer, Some(&asked.job.context))}
        })
    };
    let named = Signal::derive(move || {
        if let Some(Reply::RefutedBy(object)) = reply.get() {
            Set::single(object)
        } else {
            Set::new()
        }
    });
    let is_doubting = Memo::new(move |_| {
        reply
            .get()
            .map_or_else(|| view.is_doubting().get(), |reply| reply != Reply::Valid)
    });
    view! {
        <Fresh work=query.work>
            <div class="explanation roomy">
                <div class="line">
                    <h2>{move || number.get().map(|number| format!("Question {number}"))}</h2>
                    <span class="quiet push">{score}</span>
                </div>
                {repeat}
                {statement}
                <div class="line">
                    <button
                        type="button"
                        aria-pressed=move || (reply.get() == Some(Reply::Valid)).to_string()
                        on:click=move |_| note(Some(Reply::Valid))
                    >
                        "Valid"
                    </button>
                    <button
                        type="button"
                        aria-pressed=move || is_doubting.get().to_string()
                        on:click=move |_| view.is_doubting().set(true)
                    >
                        "Not valid"
                    </button>
                    <button
                        type="button"
                        class="push"
                        class:primary=move || outcome.get().is_some()
                        on:click=next
                    >
                        "Next question"
                    </button>
                </div>
                {move || {
                    is_doubting
                        .get()
                        .then(|| {
                            view! {
                                <p>{rich("Then name a [counterexample].")}</p>
                                <Picker
                                    context=store.context
                                    label="Object".to_owned()
                                    dimension=Some(Dimension::Object)
                                    value=named
                                    on_toggle=move |object| note(Some(Reply::RefutedBy(object)))
                                />
                            }
                        })
                }}
                <div class="stack" role="status">
                    {feedback}
                </div>
            </div>
            {earlier_score}
        </Fresh>
    }
}
