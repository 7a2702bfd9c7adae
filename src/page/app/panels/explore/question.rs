//! The question, and the ways to answer it.

use crate::context::{Dimension, Set};
use crate::exploration::{Objection, Question, Response, answer, put_off};
use crate::logic::Kind;
use crate::notation::Notation;
use leptos::prelude::{Set as _, *};

use super::counterexample::Counterexample;
use super::current;
use crate::page::app::live::Field;
use crate::page::app::reactive::{Edge, after_frame, effect, focus_soon, show_if_stacked};
use crate::page::app::store::{Light, Store, use_store};
use crate::page::app::ui::{Picker, implication_view, sentence_view};
use crate::page::state::View;

/// The question on screen, and how far the user has come with it.
#[derive(Clone, Copy)]
pub struct Asking {
    pub store: Store,
    pub question: Memo<Option<(Kind, Question)>>,
    pub ticked: Field<Set>,
    pub objection: RwSignal<Option<Objection>>,
    pub on_answer: Callback<()>,
}

impl Asking {
    /// The dimension that the question is asked under.
    pub fn places(self) -> Option<Dimension> {
        Some(self.question.read().as_ref()?.0.dimensions().1)
    }

    /// The beginning of a sentence that a choice among those goes on with.
    pub fn label(self, start: &str) -> String {
        let word = if self.places() == Some(Dimension::Attribute) {
            "for"
        } else {
            "under"
        };
        format!("{start} {word}")
    }

    pub fn under(self) -> Set {
        (self.question.read().as_ref())
            .map_or_else(Set::new, |(_, question)| question.implication.under.clone())
    }

    /// `response` may use what the hidden table would say.
    pub fn respond(self, response: impl FnOnce(Option<Response>) -> Response) {
        let Some((found, (_, question))) = untrack(|| current(self.store).zip(self.question.get()))
        else {
            return;
        };
        match answer(
            &found.job.context,
            &question.implication,
            response(found.output.hidden.clone()),
        ) {
            Ok(table) => {
                self.store.view.revised().set(None);
                self.store.choose(View::clear_reply);
                self.store.change(|state| state.explore(table));
                self.on_answer.run(());
                focus_soon("#explore-heading");
            }
            Err(objection) => self.objection.set(Some(objection)),
        }
    }
}

#[component]
pub fn QuestionCard(on_answer: Callback<()>) -> impl IntoView {
    let store = use_store();
    let query = store.inquiries.exploration;
    let is_refuting = store.view.is_refuting();
    let asking = Asking {
        store,
        question: Memo::new(move |_| {
            let found = query.last.get()?;
            Some((
                found.job.context.journal()?.kind(),
                found.output.status.question.clone()?,
            ))
        }),
        ticked: store.view.ticked(),
        objection: RwSignal::default(),
        on_answer,
    };
    let Asking {
        question,
        ticked,
        objection,
        ..
    } = asking;
    effect(move || {
        question.with(|_| ());
        objection.set(None);
    });
    store.light.pin(move || {
        let (kind, question) = question.get()?;
        Some(
            match objection.read().as_ref().and_then(Objection::implication) {
                Some(reason) => Light::Trial(kind, reason.clone()),
                None => Light::Implication(kind, question.implication),
            },
        )
    });
    let words = move || {
        let (found, (kind, question)) = (query.last.get()?, question.get()?);
        let notation = Notation::new(&found.job.context, kind);
        Some(view! {
            <p class="asked">{sentence_view(notation.question(&question.implication))}</p>
            <p class="line">
                <span class="equation">{implication_view(&notation, &question.implication)}</span>
                {question
                    .was_put_off
                    .then(|| {
                        view! {
                            <span class="quiet">"Only questions that you put off are left."</span>
                        }
                    })}
            </p>
        })
    };
    let is_hidden = Memo::new(move |_| {
        store
            .context
            .read()
            .journal()
            .is_some_and(|journal| journal.hidden.is_some())
    });
    let has_ticks = Memo::new(move |_| match is_refuting.get() {
        // Beside a counterexample they stay only if they are part of the answer.
        true => !ticked.get_untracked().is_empty(),
        false => is_hidden.get() || asking.under().len() > 1,
    });
    let ticks = move || {
        view! {
            <Picker
                context=store.context
                label=Signal::derive(move || {
                    asking
                        .label(
                            if is_hidden.get() {
                                "We predict that it holds"
                            } else {
                                "It holds only"
                            },
                        )
                })
                dimension=Signal::derive(move || asking.places())
                among=Signal::derive(move || asking.under())
                value=ticked
                on_toggle=move |index| {
                    objection.set(None);
                    ticked.update(|ticked| *ticked = ticked.toggled(index));
                }
            />
        }
    };
    view! {
        <div class="explanation roomy asking">
            <div class="stack" role="status">
                {words}
            </div> {move || has_ticks.get().then(ticks)}
            {move || match is_refuting.get() {
                true => view! { <Counterexample asking /> }.into_any(),
                false => view! { <Buttons asking is_hidden /> }.into_any(),
            }}
        </div>
    }
}

#[component]
fn Buttons(asking: Asking, is_hidden: Memo<bool>) -> impl IntoView {
    let Asking {
        store,
        question,
        ticked,
        ..
    } = asking;
    let is_partial = move || !ticked.get().is_empty() && ticked.get() != asking.under();
    let confirm = move |_| {
        let holds_under = untrack(|| {
            if is_partial() {
                ticked.get()
            } else {
                asking.under()
            }
        });
        asking.respond(|hidden| match hidden {
            Some(response) => Response {
                predicted: Some(ticked.get_untracked()),
                ..response
            },
            None => Response {
                holds_under,
                ..Response::default()
            },
        });
    };
    let refute = move |_| {
        if untrack(|| ticked.get() == asking.under()) {
            ticked.set(Set::new());
        }
        store.view.is_refuting().set(true);
        focus_soon("#example-name");
        after_frame(|| show_if_stacked(".row.trial", Edge::Nearest));
    };
    let postpone = move |_| {
        if let Some((found, (_, question))) = untrack(|| current(store).zip(question.get())) {
            store.view.revised().set(None);
            store.change(|state| state.explore(put_off(&found.job.context, &question)));
        }
    };
    let yes = move || match (is_hidden.get(), is_partial()) {
        (true, _) if ticked.get().is_empty() => "Predict that it never holds",
        (true, _) => "Predict this",
        (false, true) => "Yes, where ticked",
        (false, false) => "Yes",
    };
    view! {
        <div class="line">
            <button type="button" class="primary" on:click=confirm>
                {yes}
            </button>
            <button type="button" hidden=is_hidden on:click=refute>
                "No: give a counterexample"
            </button>
            <button type="button" class="plain push" on:click=postpone>
                "Put it off"
            </button>
        </div>
    }
}
