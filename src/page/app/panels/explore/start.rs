//! The ways to begin an exploration.

use crate::context::Context;
use crate::exploration::{Opening, begin};
use crate::page::input::domain_from_lists;
use crate::page::teaching::example;
use leptos::ev::SubmitEvent;
use leptos::prelude::*;

use crate::page::app::panels::KindSwitch;
use crate::page::app::reactive::focus_soon;
use crate::page::app::store::{Origin, use_store};
use crate::page::app::ui::rich;

const WAYS: [(Opening, &str, &str); 3] = [
    (
        Opening::Examples,
        "From this table",
        "Its objects are the first examples.",
    ),
    (
        Opening::Names,
        "From its names alone",
        "A new table, with no example yet.",
    ),
    (
        Opening::Hidden,
        "Hide this table",
        "It answers as the expert, and a class predicts what it will say.",
    ),
];

#[component]
pub fn Start() -> impl IntoView {
    let store = use_store();
    let open = move |table: &Context, opening: Opening, title: Option<String>| {
        let mut begun = begin(table, store.view.kind().get_untracked(), opening);
        title.inspect(|title| begun.set_title(title));
        match opening {
            Opening::Examples => store.edit(begun),
            _ => store.open(Origin::Own, begun),
        }
        focus_soon("#explore-heading");
    };
    let way = move |(opening, name, effect): (Opening, &'static str, &'static str)| {
        let start = move |_| {
            let table = store.table();
            let is_copy = opening != Opening::Examples && !table.title().is_empty();
            open(
                &table,
                opening,
                is_copy.then(|| format!("{}, explored", table.title())),
            );
        };
        view! { <Way name effect on_press=start /> }
    };
    let typed = store.view.domain();
    let mistake = RwSignal::new(None);
    let create = move |event: SubmitEvent| {
        event.prevent_default();
        let [attributes, conditions] = typed.get_untracked();
        match domain_from_lists(&attributes, &conditions) {
            Ok(table) => open(&table, Opening::Names, Some("An exploration".to_owned())),
            Err(reason) => mistake.set(Some(reason)),
        }
    };
    let list = |(label, sample, at): (&'static str, &'static str, usize)| {
        view! {
            <label class="field grow">
                <span>{label}</span>
                <input dir="auto" spellcheck="false" placeholder=sample bind:value=typed.part(at) />
            </label>
        }
    };
    view! {
        <h2>"Build a table by answering questions"</h2>
        <p>
            {rich(
                "In an [exploration], Tribase asks whether an implication holds for everything that you know of. You confirm it, or give a [counterexample]. In the end a few examples and a [complete] base hold all that you know.",
            )}
        </p>
        <div class="line">
            <KindSwitch is_conditional=true />
            <p class="quiet grow">{move || store.view.kind().get().conditional().explanation()}</p>
        </div>
        <ul class="lessons ways">
            <Way
                name="Try it on animals"
                effect="Legs, wings and tails, young and adult. Anyone can answer these."
                on_press=move |()| open(&example("bodies").context(), Opening::Names, None)
            />
            {WAYS.map(way)}
        </ul>
        <form class="stack" on:submit=create>
            <h3>"Or from names of your own"</h3>
            <div class="line">
                {[
                    ("Attributes", "leaves, blossom, fruit", 0),
                    ("Conditions", "spring, autumn", 1),
                ]
                    .map(list)} <button type="submit">"Begin"</button>
            </div>
            <p class="mistake" role="alert">
                {mistake}
            </p>
        </form>
    }
}

#[component]
fn Way(name: &'static str, effect: &'static str, on_press: impl Fn(()) + 'static) -> impl IntoView {
    view! {
        <li>
            <button type="button" on:click=move |_| on_press(())>
                <span>
                    <b>{name}</b>
                    <span class="quiet">{effect}</span>
                </span>
            </button>
        </li>
    }
}
