//! The choice among the ladder's exercises, and the marks of those that are solved.

use crate::basis::Objective;
use crate::page::teaching::LADDER;
use leptos::prelude::*;

use super::Records;
use crate::page::app::store::{Store, TracedBase, use_store};
use crate::page::app::ui::Select;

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

/// The rung that a base is that of, if any.
pub fn rung_of(traced: &TracedBase) -> Option<usize> {
    (LADDER.iter())
        .position(|rung| rung.is(traced.context(), traced.kind(), traced.summary().method))
}

fn is_marked(records: Records, rung: usize) -> bool {
    records
        .get(SOLVED)
        .lines()
        .any(|line| line == LADDER[rung].title)
}

pub fn mark_solved(records: Records, rung: usize) {
    if !is_marked(records, rung) {
        records.put(
            SOLVED,
            format!("{}{}\n", records.get(SOLVED), LADDER[rung].title),
        );
    }
}

#[component]
pub fn Ladder() -> impl IntoView {
    let (store, records) = (use_store(), expect_context::<Records>());
    let rung = Memo::new(move |_| rung_of(&store.base.shown.get()?));
    let choices = Signal::derive(move || {
        let label = |index: usize| {
            let (rung, mark) = (
                &LADDER[index],
                if is_marked(records, index) {
                    " ✓"
                } else {
                    ""
                },
            );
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
