//! The goal that a step works towards, and the list of all goals. The engine calls their steps chapters.

use crate::basis::Chapter;
use leptos::prelude::*;

use crate::page::app::store::{Position, use_store};
use crate::page::app::ui::{Modal, sentence_view};

const MOST_LISTED: usize = 200;

#[component]
pub fn GoalLine() -> impl IntoView {
    let store = use_store();
    let words = Memo::new(move |_| {
        let traced = store.base.shown.get()?;
        let (chapter, number) = traced.chapter(traced.at(store.position()))?;
        let place = format!("Goal {number} of {}", traced.chapters().count());
        Some((place, traced.notation().chapter(chapter)))
    });
    view! {
        <p class="step-goal">
            <GoalsButton label=Signal::derive(move || words.get().unwrap_or_default().0) />
            " "
            <b>{move || words.get().map(|(_, heading)| sentence_view(heading))}</b>
        </p>
    }
}

/// Opens the list of goals, from which each can be reached.
#[component]
pub fn GoalsButton(#[prop(into)] label: Signal<String>) -> impl IntoView {
    let store = use_store();
    let is_open = RwSignal::new(false);
    let list = move || {
        let traced = store.base.shown.get()?;
        let item = |chapter: &Chapter| {
            let (first, last) = (chapter.steps.start + 1, chapter.steps.end);
            let go = move |_| {
                is_open.set(false);
                store.go(Position::Stepped(first));
            };
            view! {
                <li>
                    <button type="button" class="link" on:click=go>
                        {sentence_view(traced.notation().chapter(chapter))}
                    </button>
                    <span class="quiet">
                        {if first == last {
                            format!(" step {first}")
                        } else {
                            format!(" steps {first} to {last}")
                        }}
                    </span>
                </li>
            }
        };
        let more = traced.chapters().count().saturating_sub(MOST_LISTED);
        Some(view! {
            <p class="quiet">
                "What each goal saves is counted in size: the number of names written."
            </p>
            <ol class="goals">{traced.chapters().take(MOST_LISTED).map(item).collect_view()}</ol>
            {(more > 0)
                .then(|| {
                    view! {
                        <p class="quiet">
                            {format!("… and {more} more, which the slider reaches.")}
                        </p>
                    }
                })}
        })
    };
    let open = move |_| {
        store.view.playing().set(false);
        is_open.set(true);
    };
    view! {
        <button type="button" class="link" aria-haspopup="dialog" on:click=open>
            {label}
        </button>
        {move || {
            is_open
                .get()
                .then(|| {
                    view! {
                        <Modal title="Goals" on_close=move || is_open.set(false)>
                            {list}
                        </Modal>
                    }
                })
        }}
    }
}
