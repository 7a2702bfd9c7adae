//! The Learn panel, and the coach that stays in view during a lesson.

mod coach;
mod progress;
mod scenes;

use crate::logic::Kind;
use crate::page::teaching::{LESSONS, Lesson};
use leptos::prelude::*;

use crate::page::app::store::use_store;
use crate::page::app::ui::{Icon, icon};
pub use coach::Coach;
pub use progress::Achievements;
pub use scenes::start_first_lesson;
use scenes::{open_page, open_worked_example};

#[component]
pub fn LearnPanel() -> impl IntoView {
    let (store, done) = (use_store(), expect_context::<Achievements>());
    let card = move |(index, lesson): (usize, &'static Lesson)| {
        let is_done = move || (0..lesson.pages.len()).all(|page| done.has(index, page));
        view! {
            <li>
                <button
                    type="button"
                    class:done=is_done
                    on:click=move |_| open_page(store, index, 0)
                >
                    <span class="number">
                        {move || if is_done() { icon(Icon::Check) } else { (index + 1).into_any() }}
                    </span>
                    <span>
                        <b>{lesson.title}</b>
                        <span class="quiet">{lesson.summary}</span>
                    </span>
                    <span class="visually-hidden">{move || is_done().then_some("Done.")}</span>
                </button>
            </li>
        }
    };
    let worked = move |kind: Kind| {
        view! {
            <button type="button" on:click=move |_| open_worked_example(store, kind)>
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
