//! "Valid or not?"

use crate::context::{Dimension, Set};
use crate::english::as_sentence;
use crate::notation::Notation;
use crate::page::jobs::QuizJob;
use leptos::prelude::{Set as _, *};

use super::Records;
use crate::page::app::panels::ask::{proof_view, refutation_view};
use crate::page::app::reactive::effect;
use crate::page::app::store::{Light, use_store};
use crate::page::app::ui::{Fresh, Picker, implication_view, rich};
use crate::page::app::workers::{Answered, Query};

const SCORE: &str = "score";

#[derive(Clone, Copy, PartialEq)]
enum Reply {
    None,
    /// "Not valid", with the counterexample yet to be named.
    Doubting,
    Valid,
    RefutedBy(usize),
}

impl Answered<QuizJob> {
    /// `None` until the reply is whole.
    fn is_right(&self, reply: Reply) -> Option<bool> {
        let verdict = &self.output.1.verdict;
        match reply {
            Reply::None | Reply::Doubting => None,
            Reply::Valid => Some(verdict.is_valid()),
            Reply::RefutedBy(object) => Some(
                verdict
                    .counterexamples
                    .iter()
                    .any(|example| example.object == object),
            ),
        }
    }
}

#[component]
pub fn Quiz() -> impl IntoView {
    let store = use_store();
    let number = store.view.question;
    let query = Query::new(store.notices, move || {
        Some(QuizJob {
            context: store.context.get(),
            options: store.view.options(),
            number: number.get()?,
        })
    });
    let (reply, records) = (RwSignal::new(Reply::None), expect_context::<Records>());
    // Questions answered rightly, and answered at all.
    let score = Memo::new(move |_| {
        let text = records.get(SCORE);
        let mut figures = text
            .split(' ')
            .map(|figure| figure.parse::<u16>().map_or(0, usize::from));
        (figures.next().unwrap_or(0), figures.next().unwrap_or(0))
    });
    let question = Memo::new(move |_| {
        query.last.get().map(|asked| {
            (
                asked.job.context.clone(),
                asked.job.options.kind,
                asked.job.number,
            )
        })
    });
    effect(move || {
        question.with(|_| ());
        reply.set(Reply::None);
    });
    let outcome = Memo::new(move |_| query.last.get()?.is_right(reply.get()));
    let answer = move |given: Reply| {
        if outcome.get_untracked().is_none() {
            reply.set(given);
            outcome.get_untracked().inspect(|&is_right| {
                let (right, all) = score.get_untracked();
                records.put(
                    SCORE,
                    format!("{} {}", right + usize::from(is_right), all + 1),
                );
            });
        }
    };
    // Lighting the table any sooner would give the answer away.
    store.light.pin(move || {
        outcome
            .get()
            .and(query.current())
            .map(|asked| Light::Implication(asked.job.options.kind, asked.output.0.clone()))
    });
    let statement = move || {
        let asked = query.last.get()?;
        let notation = Notation::new(&asked.job.context, asked.job.options.kind);
        Some(view! {
            <p class="question">{implication_view(&notation, &asked.output.0)}</p>
            <p class="sentence">{as_sentence(notation.sentence(&asked.output.0))}</p>
            <p class="quiet centred">{notation.kind.explanation()}</p>
        })
    };
    let feedback = move || {
        let (asked, is_right) = (query.last.get()?, outcome.get()?);
        let (notation, (implication, answer)) = (
            Notation::new(&asked.job.context, asked.job.options.kind),
            &asked.output,
        );
        let text = match (answer.verdict.is_valid(), reply.get()) {
            (true, _) => "It is valid.",
            (false, Reply::RefutedBy(_)) if !is_right => {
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
            {refutation_view(&asked.job.context, &notation, implication, answer)}
            {proof_view(&notation, answer)}
        })
    };
    let named = Signal::derive(move || {
        if let Reply::RefutedBy(object) = reply.get() {
            Set::single(object)
        } else {
            Set::new()
        }
    });
    let is_doubting =
        Memo::new(move |_| matches!(reply.get(), Reply::Doubting | Reply::RefutedBy(_)));
    view! {
        <Fresh work=query.work>
            <div class="explanation roomy">
                <div class="line">
                    <h2>{move || number.get().map(|number| format!("Question {number}"))}</h2>
                    <span class="quiet push">
                        {move || format!("{} of {} right", score.get().0, score.get().1)}
                    </span>
                </div>
                {statement}
                <div class="line">
                    <button
                        type="button"
                        aria-pressed=move || (reply.get() == Reply::Valid).to_string()
                        on:click=move |_| answer(Reply::Valid)
                    >
                        "Valid"
                    </button>
                    <button
                        type="button"
                        aria-pressed=move || is_doubting.get().to_string()
                        on:click=move |_| answer(Reply::Doubting)
                    >
                        "Not valid"
                    </button>
                    <button
                        type="button"
                        class="push"
                        class:primary=move || outcome.get().is_some()
                        on:click=move |_| {
                            number
                                .update(|number| {
                                    *number = number.map(|number| number.wrapping_add(1));
                                })
                        }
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
                                    on_toggle=move |object| answer(Reply::RefutedBy(object))
                                />
                            }
                        })
                }}
                <div class="stack" role="status">
                    {feedback}
                </div>
            </div>
        </Fresh>
    }
}
