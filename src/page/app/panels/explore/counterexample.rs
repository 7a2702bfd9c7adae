//! A counterexample, whose crosses are entered into the last row of the grid.

use crate::context::Dimension;
use crate::exploration::Response;
use leptos::ev::SubmitEvent;
use leptos::prelude::*;

use super::current;
use super::question::Asking;
use crate::page::app::reactive::{effect, focus_soon};
use crate::page::app::ui::{Picker, sentence_view};
use crate::page::state::View;

#[component]
pub fn Counterexample(asking: Asking) -> impl IntoView {
    let Asking {
        store,
        ticked,
        objection,
        ..
    } = asking;
    let row = store.view.example_pairs();
    let name = store.view.example_name();
    let wished = store.view.failing();
    let denied = Memo::new(move |_| &asking.under() - &ticked.get());
    let failing = Memo::new(move |_| {
        wished
            .get()
            .filter(|&place| denied.read().contains(place))
            .or(denied.read().iter().next())
    });
    let forced = Memo::new(move |_| {
        let question = current(store)?.output.status.question.clone()?;
        let own = question
            .forced
            .into_iter()
            .find(|(place, _)| Some(*place) == failing.get());
        Some(own?.1)
    });
    effect(move || {
        if let Some(pairs) = forced.get() {
            store.choose(|view| view.force(pairs));
        }
    });
    effect(move || {
        row.track();
        objection.set(None);
    });
    let fallback = move || store.context.read().fresh_name(Dimension::Object);
    let add = move |event: SubmitEvent| {
        event.prevent_default();
        let typed = Some(name.get_untracked()).filter(|name| !name.trim().is_empty());
        let example = Some((
            typed.unwrap_or_else(|| untrack(fallback)),
            row.get_untracked(),
        ));
        asking.respond(|_| Response {
            holds_under: ticked.get_untracked(),
            example,
            predicted: None,
        });
    };
    let back = move |_| {
        objection.set(None);
        store.choose(View::clear_example);
        focus_soon("#explore-heading");
    };
    let refusal = move || {
        let (objection, table) = (objection.get()?, store.context.get());
        Some(sentence_view(objection.sentence(
            &table,
            table.journal()?,
            &row.get(),
        )))
    };
    let has_choice = Memo::new(move |_| denied.read().len() > 1);
    let choice = move || {
        view! {
            <Picker
                context=store.context
                label=Signal::derive(move || asking.label("Let it fail"))
                dimension=Signal::derive(move || asking.places())
                among=Signal::from(denied)
                value=Signal::derive(move || failing.get().into_iter().collect())
                on_toggle=move |place| wished.set(Some(place))
            />
        }
    };
    view! {
        <form class="stack" on:submit=add>
            {move || has_choice.get().then(choice)}
            <p>
                "In the table’s last row, click all that it has: pale names are off. What the question forces is on already."
            </p>
            <div class="line">
                <label class="field grow">
                    <span>"Its name"</span>
                    <input
                        id="example-name"
                        dir="auto"
                        autocomplete="off"
                        placeholder=fallback
                        bind:value=name.bound()
                    />
                </label>
                <button type="submit" class="primary">
                    "Add this example"
                </button>
                <button type="button" class="plain" on:click=back>
                    "Back"
                </button>
            </div>
            <p class="mistake" role="alert">
                {refusal}
            </p>
        </form>
    }
}
