//! New tables: from lists of names, blank, or random.

use crate::context::{Context, check_shape};
use crate::english::as_sentence;
use crate::page::input::table_from_lists;
use leptos::prelude::*;

use crate::page::app::reactive::{after_frame, focus_soon};
use crate::page::app::store::{Origin, Store, use_store};
use crate::page::app::ui::Modal;

const BLANK_SHAPE: [usize; 3] = [4, 3, 3];
/// Filling more cells than this would hold up the page.
const MOST_RANDOM_CELLS: u64 = 2_000_000;

pub fn open_blank(store: Store) {
    store.open(
        Origin::Own,
        Context::random(BLANK_SHAPE, 0.0, 0).unwrap_or_default(),
    );
    store.view.dialog().set(None);
}

const LISTS: [(&str, &str, &str); 3] = [
    ("object", "Objects", "Red fox\nRoe deer\nBarn owl"),
    ("attribute", "Attributes", "hunts at night\nlives in groups"),
    ("condition", "Conditions", "Spring\nWinter"),
];

#[component]
pub fn NewTableDialog() -> impl IntoView {
    let store = use_store();
    let typed = store.view.new_table();
    let mistake = RwSignal::new(None::<String>);
    let create = move |event: leptos::ev::SubmitEvent| {
        event.prevent_default();
        let [title, lists @ ..] = typed.get_untracked();
        match table_from_lists(lists.each_ref().map(String::as_str)) {
            Ok(mut context) => {
                context.set_title(&title);
                store.open(Origin::Own, context);
                store.choose(|view| {
                    view.new_table = Default::default();
                    // The new table is there to be filled in.
                    view.unlocked = view.has_lock();
                    view.dialog = None;
                });
                after_frame(|| focus_soon("[role=grid]"));
            }
            Err(reason) => mistake.set(Some(reason)),
        }
    };
    let list =
        move |((class, label, sample), at): ((&'static str, &'static str, &'static str), usize)| {
            view! {
                <label class="stack">
                    <b class=class>{label}</b>
                    <textarea
                        rows="8"
                        dir="auto"
                        spellcheck="false"
                        placeholder=sample
                        bind:value=typed.part(at)
                    />
                </label>
            }
        };
    view! {
        <Modal title="A new table" on_close=move || store.view.dialog().set(None)>
            <form class="stack" on:submit=create>
                <label class="field grow">
                    <span>"Title"</span>
                    <input
                        autofocus
                        dir="auto"
                        maxlength="256"
                        placeholder="Untitled table"
                        bind:value=typed.part(0)
                    />
                </label>
                <p class="quiet">
                    "Type or paste the names: one a line, or all on one line with commas between. Then one click in the table gives an object an attribute."
                </p>
                <div class="name-lists">
                    {LISTS.into_iter().zip(1..).map(list).collect_view()}
                </div>
                <label class="field grow">
                    <span>"Or a whole table"</span>
                    <input class="takes-table" placeholder="Paste cells from a spreadsheet here" />
                </label>
                <CreateButton mistake />
            </form>
        </Modal>
    }
}

#[component]
pub fn RandomDialog() -> impl IntoView {
    let store = use_store();
    let typed = store.view.random_table();
    let mistake = RwSignal::new(None::<String>);
    let create = move |event: leptos::ev::SubmitEvent| {
        event.prevent_default();
        match random_table(typed.get_untracked().map(|text| text.trim().parse().ok())) {
            Ok(context) => {
                store.open(Origin::Own, context);
                store.view.dialog().set(None);
            }
            Err(reason) => mistake.set(Some(reason)),
        }
    };
    let field = move |(label, at): (&'static str, usize)| {
        view! {
            <label class="field">
                <span>{label}</span>
                <input class="number" inputmode="numeric" bind:value=typed.part(at) />
            </label>
        }
    };
    view! {
        <Modal title="A random table" on_close=move || store.view.dialog().set(None)>
            <form class="stack" on:submit=create>
                <div class="line">
                    {["Objects", "Attributes", "Conditions", "Percent filled"]
                        .into_iter()
                        .zip(0..)
                        .map(field)
                        .collect_view()}
                </div>
                <CreateButton mistake />
            </form>
        </Modal>
    }
}

/// The foot of a form, with why its last try made no table.
#[component]
fn CreateButton(mistake: RwSignal<Option<String>>) -> impl IntoView {
    view! {
        <p class="mistake" role="alert">
            {mistake}
        </p>
        <div class="line">
            <button type="submit" class="primary push">
                "Create"
            </button>
        </div>
    }
}

fn random_table(numbers: [Option<u32>; 4]) -> Result<Context, String> {
    let [
        Some(objects),
        Some(attributes),
        Some(conditions),
        Some(percent @ 0..=100),
    ] = numbers
    else {
        return Err("Each field needs a whole number, and the last one at most 100.".to_owned());
    };
    let shape = [objects, attributes, conditions];
    check_shape(shape.map(u64::from)).map_err(as_sentence)?;
    if shape.map(u64::from).iter().product::<u64>() > MOST_RANDOM_CELLS {
        return Err(format!(
            "A random table has at most {MOST_RANDOM_CELLS} cells."
        ));
    }
    let seed = (js_sys::Math::random() * f64::from(u32::MAX)) as u64;
    let mut context = Context::random(
        shape.map(|len| len as usize),
        f64::from(percent) / 100.0,
        seed,
    )
    .map_err(as_sentence)?;
    context.set_title(&format!("Random {objects} × {attributes} × {conditions}"));
    Ok(context)
}
