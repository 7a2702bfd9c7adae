//! The Learn panel, and the coach that stays in view during a lesson.

mod lessons;

use leptos::prelude::*;
use tribase::basis::Form;
use tribase::context::Dimension;
use tribase::teach::example;

use crate::reactive::focus_soon;
use crate::store::{Choices, GridView, Panel, Store, storage, use_store};
use crate::ui::{Icon, IconButton, icon, rich};
use lessons::LESSONS;

const DONE_KEY: &str = "tribase.lessons";

/// The pages whose task has been done, as they are stored: `1.1 1.2 3.1`.
#[derive(Clone, Copy)]
pub struct Achievements(RwSignal<String>);

impl Achievements {
    pub fn stored() -> Self {
        Self(RwSignal::new(
            storage()
                .and_then(|storage| storage.get_item(DONE_KEY).ok()?)
                .unwrap_or_default(),
        ))
    }

    fn word(lesson: usize, page: usize) -> String {
        format!("{}.{} ", lesson + 1, page + 1)
    }

    fn has(self, lesson: usize, page: usize) -> bool {
        self.0
            .read()
            .split_inclusive(' ')
            .any(|word| word == Self::word(lesson, page))
    }

    fn add(self, lesson: usize, page: usize) {
        if !untrack(|| self.has(lesson, page)) {
            self.0.write().push_str(&Self::word(lesson, page));
            storage().map(|storage| storage.set_item(DONE_KEY, &self.0.read_untracked()));
        }
    }
}

/// Sets a page up. A lesson has a table of its own, and each page goes on from the one before.
fn open_page(store: Store, lesson: usize, page: usize) {
    let shown = &LESSONS[lesson].pages[page];
    if page == 0 {
        store.borrow_for_lesson(example(LESSONS[lesson].example).context());
    }
    store.view.choose(Choices {
        kind: shown.kind,
        method: shown.method,
        panel: shown.panel,
        ..Choices::default()
    });
    store.view.grid.set(GridView::ByCondition);
    store.view.deriving.set(true);
    store.selections.form.set(Form::default());
    store.selections.derive_target.set(Dimension::Object);
    store.seek(shown.stage, shown.step);
    store.view.lesson.set(Some((lesson, page)));
}

pub fn start_first_lesson(store: Store) {
    open_page(store, 0, 0);
}

#[component]
pub fn LearnPanel() -> impl IntoView {
    let (store, done) = (use_store(), expect_context::<Achievements>());
    let card = move |(index, lesson): (usize, &'static lessons::Lesson)| {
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
    view! {
        <h2>"From a table to its base, in eight short lessons"</h2>
        <p class="quiet">
            "Each one has you work the real panels. Your own table is set aside meanwhile, and comes back as you left it."
        </p>
        <ol class="lessons">{LESSONS.iter().enumerate().map(card).collect_view()}</ol>
    }
}

#[component]
pub fn Coach() -> impl IntoView {
    let store = use_store();
    view! {
        <For
            each=move || store.view.lesson.get()
            key=|at| *at
            children=|(lesson, page)| view! { <CoachPage lesson page /> }
        />
    }
}

#[component]
fn CoachPage(lesson: usize, page: usize) -> impl IntoView {
    let (store, done) = (use_store(), expect_context::<Achievements>());
    let (pages, shown) = (LESSONS[lesson].pages.len(), &LESSONS[lesson].pages[page]);
    let is_reached = RwSignal::new(false);
    // Answers to the page before may still stand, so the goal counts only once it has been open.
    Effect::new(move |was_open: Option<bool>| {
        let is_met = (shown.goal)(store) == Some(true);
        if is_met && was_open == Some(true) {
            is_reached.set(true);
            done.add(lesson, page);
        }
        was_open == Some(true) || !is_met
    });
    let coach = NodeRef::<leptos::html::Section>::new();
    coach.on_load(|coach| drop(coach.focus()));
    let leave = move || {
        store.leave_lesson();
        store.view.panel.set(Panel::Learn);
        focus_soon("#tab-learn");
    };
    let (label, next) = match page + 1 {
        next if next < pages => ("Continue", Some((lesson, next))),
        _ if lesson + 1 < LESSONS.len() => ("Next lesson", Some((lesson + 1, 0))),
        _ => ("Finish", None),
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
                <p role="status">
                    {move || {
                        if is_reached.get() {
                            view! {
                                <b>{icon(Icon::Check)}"Done. "</b>
                                {shown.moral}
                            }
                                .into_any()
                        } else {
                            view! {
                                <b>"Your turn. "</b>
                                {rich(shown.task)}
                            }
                                .into_any()
                        }
                    }}
                </p>
                <button
                    type="button"
                    class:primary=is_reached
                    on:click=move |_| {
                        next.map_or_else(leave, |(lesson, page)| open_page(store, lesson, page))
                    }
                >
                    {move || if is_reached.get() { label } else { "Skip" }}
                </button>
            </div>
            <IconButton shape=Icon::Close label="Leave the lesson" on_press=leave />
        </section>
    }
}
