//! Blank and random tables.

use leptos::prelude::*;
use tribase::context::{Context, check_shape};
use tribase::formats::as_sentence;

use crate::store::{Origin, Store, use_store};
use crate::ui::Modal;

const BLANK_SHAPE: [usize; 3] = [4, 3, 3];
/// Filling more cells than this would hold up the page.
const MOST_RANDOM_CELLS: u64 = 2_000_000;

pub fn open_blank(store: Store) {
    store.open(
        Origin::Own,
        Context::random(BLANK_SHAPE, 0.0, 0).unwrap_or_default(),
    );
    store.view.dialog.set(None);
}

#[component]
pub fn RandomDialog() -> impl IntoView {
    let store = use_store();
    let fields = ["6", "4", "3", "50"].map(|text| RwSignal::new(text.to_owned()));
    let mistake = RwSignal::new(None::<String>);
    let create = move |event: leptos::ev::SubmitEvent| {
        event.prevent_default();
        match random_table(fields.map(|field| field.get_untracked().trim().parse().ok())) {
            Ok(context) => {
                store.open(Origin::Own, context);
                store.view.dialog.set(None);
            }
            Err(reason) => mistake.set(Some(reason)),
        }
    };
    let field = |(label, value): (&'static str, RwSignal<String>)| {
        view! {
            <label class="field">
                <span>{label}</span>
                <input class="number" inputmode="numeric" bind:value=value />
            </label>
        }
    };
    view! {
        <Modal title="A random table" on_close=move || store.view.dialog.set(None)>
            <form class="stack" on:submit=create>
                <div class="line">
                    {["Objects", "Attributes", "Conditions", "Percent filled"]
                        .into_iter()
                        .zip(fields)
                        .map(field)
                        .collect_view()}
                </div>
                <p class="mistake" role="alert">
                    {mistake}
                </p>
                <div class="line">
                    <button type="submit" class="primary push">
                        "Create"
                    </button>
                </div>
            </form>
        </Modal>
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
