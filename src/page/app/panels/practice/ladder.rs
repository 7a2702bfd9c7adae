//! The choice among the ladder's exercises, and the marks of those that are solved.

use crate::page::teaching::LADDER;
use leptos::prelude::*;

use crate::page::app::store::{TracedBase, use_store};
use crate::page::app::ui::Select;
use crate::page::state::{ExerciseView, State};

/// The rung that a base is that of, if any.
pub fn rung_of(traced: &TracedBase) -> Option<usize> {
    (LADDER.iter())
        .position(|rung| rung.is(traced.context(), traced.kind(), traced.summary().method))
}

#[component]
pub fn Ladder() -> impl IntoView {
    let store = use_store();
    let rung = Memo::new(move |_| rung_of(&store.base.shown.get()?));
    let choices = Signal::derive(move || {
        let label = |index: usize| {
            let rung = &LADDER[index];
            let is_solved = store.read(|state| state.has_solved(index));
            let mark = if is_solved { " ✓" } else { "" };
            format!("{}. {}, {} moves{mark}", index + 1, rung.title, rung.moves)
        };
        let has_own = rung.get().is_none() || store.read(|state| state.aside_title().is_some());
        let own = has_own.then(|| "Your table".to_owned());
        (0..LADDER.len()).map(label).chain(own).collect()
    });
    let choose = move |index: usize| {
        if index < LADDER.len() {
            return store.change(|state| state.open_rung(index));
        }
        store.change(State::leave_visit);
        store.change(|state| state.open_exercise(ExerciseView::Simplify));
    };
    view! {
        <Select
            label="Ladder of exercises"
            hide_label=true
            choices
            value=Signal::derive(move || rung.get().unwrap_or(LADDER.len()))
            on_choose=choose
        />
    }
}
