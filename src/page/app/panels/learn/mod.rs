//! The Learn panel, and the coach that stays in view during a lesson.

mod coach;

use crate::logic::Kind;
use crate::page::teaching::{LESSONS, Lesson};
use leptos::prelude::*;

use crate::page::app::store::use_store;
use crate::page::app::ui::{Icon, icon};
pub use coach::Coach;

#[component]
pub fn LearnPanel() -> impl IntoView {
    let store = use_store();
    let card = move |(index, lesson): (usize, &'static Lesson)| {
        let pages = lesson.pages.len();
        let undone = store.memo(move |state| {
            Vec::from_iter((0..pages).filter(|&page| !state.has_done(index, page)))
        });
        let is_done = move || undone.read().is_empty();
        let progress = move || {
            let done = pages - undone.read().len();
            (1..pages).contains(&done).then(
                || view! { <span class="badge push">{format!("{done} of {pages} done")}</span> },
            )
        };
        let open = move |_| {
            let page = undone.read_untracked().first().copied().unwrap_or(0);
            store.change(|state| state.open_lesson(index, page));
        };
        view! {
            <li>
                <button type="button" class:done=is_done on:click=open>
                    <span class="number">
                        {move || if is_done() { icon(Icon::Check) } else { (index + 1).into_any() }}
                    </span>
                    <span>
                        <b>{lesson.title}</b>
                        <span class="quiet">{lesson.summary}</span>
                    </span>
                    {progress}
                    <span class="visually-hidden">{move || is_done().then_some("Done.")}</span>
                </button>
            </li>
        }
    };
    let worked = move |kind: Kind| {
        view! {
            <button type="button" on:click=move |_| store.change(|state| state.open_worked_example(kind))>
                {format!("Worked example: {}", kind.label())}
            </button>
        }
    };
    view! {
        <h2>"Short lessons, from a table to its base and beyond"</h2>
        <p class="quiet">
            "Each one has you work the real panels. Your own table is set aside meanwhile, and comes back as you left it."
        </p>
        <ol class="lessons">{LESSONS.iter().enumerate().map(card).collect_view()}</ol>
        <p class="line">
            <span>"The paper’s own derivations, move by move as printed:"</span>
            {[Kind::Cai, Kind::Aci].map(worked)}
        </p>
    }
}
