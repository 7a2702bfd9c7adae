//! The choice among the ladder's exercises, and the marks of those that are solved.

use leptos::prelude::*;
use tribase::basis::Objective;
use tribase::teach::LADDER;

use super::Records;
use crate::reactive::effect;
use crate::store::{Store, use_store};
use crate::ui::Select;

/// The titles of the solved ones, one a line.
const SOLVED: &str = "solved";

pub fn open_rung(store: Store, index: usize) {
    if let Some(rung) = LADDER.get(index) {
        store.open_example(rung.example());
        store.view.kind.set(rung.kind);
        store.view.method.set(rung.method);
        store.view.objective.set(Objective::Size);
    }
}

/// The rung that the open table is, if any.
pub fn current_rung(store: Store) -> Memo<Option<usize>> {
    Memo::new(move |_| {
        let traced = store.base.shown.get()?;
        (LADDER.iter())
            .position(|rung| rung.is(traced.context(), traced.kind(), traced.summary().method))
    })
}

#[component]
pub fn Ladder(rung: Memo<Option<usize>>, is_solved: Memo<bool>) -> impl IntoView {
    let (store, records) = (use_store(), expect_context::<Records>());
    let is_marked = move |index: usize| {
        records
            .get(SOLVED)
            .lines()
            .any(|line| line == LADDER[index].title)
    };
    effect(move || {
        if let Some(index) = rung
            .get()
            .filter(|&index| is_solved.get() && !is_marked(index))
        {
            records.put(
                SOLVED,
                format!("{}{}\n", records.get(SOLVED), LADDER[index].title),
            );
        }
    });
    let choices = Signal::derive(move || {
        let label = |index: usize| {
            let (rung, mark) = (&LADDER[index], if is_marked(index) { " ✓" } else { "" });
            format!("{}. {}, {} moves{mark}", index + 1, rung.title, rung.moves)
        };
        let own = rung.get().is_none().then(|| "The open table".to_owned());
        (0..LADDER.len()).map(label).chain(own).collect()
    });
    view! {
        <Select
            label="Ladder of exercises"
            hide_label=true
            choices
            value=Signal::derive(move || rung.get().unwrap_or(LADDER.len()))
            on_choose=move |index| open_rung(store, index)
        />
    }
}
