//! The user's saved tables, and new ones.

use leptos::prelude::*;
use tribase::context::{Context, check_shape};
use tribase::formats::as_sentence;
use tribase::teach::EXAMPLES;

use super::download;
use crate::store::{Dialog, Entry, Origin, Store, fresh_id, use_store};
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
pub fn LibraryDialog() -> impl IntoView {
    let store = use_store();
    let entries = Memo::new(move |_| {
        store.library.changed.track();
        store.library.entries()
    });
    let deleted = RwSignal::new(Vec::<Entry>::new());
    let restore = move |_| {
        let Some(entry) = deleted.read_untracked().last().cloned() else {
            return;
        };
        if store.library.write(&fresh_id(), &entry.raw) {
            deleted.update(|deleted| drop(deleted.pop()));
        }
    };
    // Keyed by place in the library, so that a row keeps the focus while it is renamed.
    let row = move |id: String| {
        let entry = Memo::new(move |last: Option<&Option<Entry>>| {
            entries
                .read()
                .iter()
                .find(|entry| entry.id == id)
                .cloned()
                .or(last.cloned().flatten())
        });
        entry
            .get_untracked()
            .map(|first| view! { <Row first entry deleted /> })
    };
    // Rows stay where they are, and new ones go on top.
    let ids = Memo::new(move |known: Option<&Vec<String>>| {
        let known = known.cloned().unwrap_or_default();
        let present: Vec<String> = entries
            .read()
            .iter()
            .map(|entry| entry.id.clone())
            .collect();
        let new = present.iter().filter(|id| !known.contains(id));
        new.chain(known.iter().filter(|id| present.contains(id)))
            .cloned()
            .collect()
    });
    view! {
        <Modal title="Your tables" on_close=move || store.view.dialog.set(None)>
            <p class="quiet">"Every edit is kept in this browser. An example or a shared table joins the list when you first change it."</p>
            <ul class="library"><For each=move || ids.get() key=Clone::clone children=row /></ul>
            <p role="status">
                {move || (!deleted.read().is_empty()).then(|| view! { "Deleted. "<button type="button" class="link" on:click=restore>"Undo delete"</button> })}
            </p>
            <div class="line">
                <button type="button" class="push" on:click=move |_| store.view.dialog.set(Some(Dialog::Random))>"Random table…"</button>
                <button type="button" class="primary" on:click=move |_| open_blank(store)>"New blank table"</button>
            </div>
        </Modal>
    }
}

#[component]
fn Row(first: Entry, entry: Memo<Option<Entry>>, deleted: RwSignal<Vec<Entry>>) -> impl IntoView {
    let store = use_store();
    let id = StoredValue::new(first.id.clone());
    let is_open = move || store.history.read().present().id == *id.read_value();
    let context = move || {
        entry
            .get()
            .and_then(|entry| entry.content.ok())
            .map(|(_, context)| context)
            .unwrap_or_default()
    };
    let delete = move |_| {
        deleted.update(|deleted| deleted.extend(entry.get_untracked()));
        if untrack(is_open) {
            store.open_example(&EXAMPLES[0]);
        }
        store.library.delete(&id.read_value());
    };
    let delete = view! { <button type="button" class="plain" on:click=delete>"Delete"</button> };
    if let Err(reason) = &first.content {
        let text = format!("This table cannot be opened: {reason}.");
        let save = move |_| download(&Context::default(), "unreadable.txt", &first.raw);
        return view! { <li><span class="grow">{text}</span><button type="button" on:click=save>"Download"</button>{delete}</li> }.into_any();
    }
    let rename = move |event| {
        let mut renamed = untrack(context);
        renamed.set_title(&event_target_value(&event));
        if untrack(is_open) && !store.library.has_changed_elsewhere(&id.read_value()) {
            store.edit(renamed);
        } else {
            store.library.put(&id.read_value(), &renamed);
        }
    };
    let duplicate = move |_| {
        let mut copy = untrack(context);
        copy.set_title(&format!("{} (copy)", copy.title()));
        store.library.put(&fresh_id(), &copy);
    };
    let open = move |_| {
        entry
            .get_untracked()
            .inspect(|entry| store.open_entry(entry));
        store.view.dialog.set(None);
    };
    view! {
        <li aria-current=move || is_open().then_some("true")>
            <input class="grow" aria-label="Title" placeholder="Untitled table" dir="auto" maxlength="256" prop:value=move || context().title().to_owned() on:change=rename />
            <span class="quiet">{move || context().shape().map(|len| len.to_string()).join(" × ")}</span>
            <button type="button" on:click=open>"Open"</button>
            <button type="button" class="plain" on:click=duplicate>"Duplicate"</button>
            {delete}
        </li>
    }
    .into_any()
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
    let field = |(label, value): (&'static str, RwSignal<String>)| view! { <label class="field"><span>{label}</span><input class="number" inputmode="numeric" bind:value=value /></label> };
    view! {
        <Modal title="A random table" on_close=move || store.view.dialog.set(None)>
            <form class="stack" on:submit=create>
                <div class="line">{["Objects", "Attributes", "Conditions", "Percent filled"].into_iter().zip(fields).map(field).collect_view()}</div>
                <p class="mistake" role="alert">{mistake}</p>
                <div class="line"><button type="submit" class="primary push">"Create"</button></div>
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
