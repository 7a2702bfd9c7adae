//! A windowed list, in as many columns as fit, whose items can move and light the grid.

use std::sync::Arc;

use leptos::ev::KeyboardEvent;
use leptos::prelude::*;

use super::Viewport;
use crate::reactive::effect;
use crate::store::{Light, use_store};

/// In `em`, as in `tiles.css`.
const HEIGHT: f64 = 2.3;
const MOST_COLUMNS: f64 = 4.0;

pub struct Tile {
    pub view: AnyView,
    /// What a screen reader says.
    pub spoken: String,
    /// The index at which it stood before, if it should slide from there.
    pub from: Option<usize>,
}

/// An item that is no longer in the list, on its way out.
pub struct Ghost {
    pub view: AnyView,
    pub from: usize,
    pub to: usize,
}

/// What a list shows. Only the items in view are ever asked for.
pub trait Listing: Send + Sync {
    fn len(&self) -> usize;
    /// Of the widest item, in `em`.
    fn width(&self) -> f64;
    fn tile(&self, index: usize) -> Tile;
    fn light(&self, index: usize) -> Option<Light>;

    fn ghosts(&self) -> Vec<Ghost> {
        Vec::new()
    }

    /// The item to scroll to.
    fn spotlight(&self) -> Option<usize> {
        None
    }
}

pub type SharedListing = Arc<dyn Listing>;

#[component]
pub fn Tiles(
    label: &'static str,
    #[prop(into)] listing: Signal<Option<SharedListing>>,
    /// Shown in place of an empty list.
    #[prop(into)]
    empty: Signal<String>,
    #[prop(into, optional)] selected: Signal<Vec<usize>>,
    #[prop(into, optional)] on_choose: Option<Callback<(usize,)>>,
    #[prop(optional)] one_column: bool,
) -> impl IntoView {
    let light = use_store().light;
    let viewport = Viewport::new();
    let listing = Memo::new_with_compare(move |_| listing.get(), |_, _| true);
    let len = Memo::new(move |_| listing.read().as_ref().map_or(0, |listing| listing.len()));
    let least_width = Memo::new(move |_| {
        listing
            .read()
            .as_ref()
            .map_or(0.0, |listing| listing.width())
    });
    let most_columns = if one_column { 1.0 } else { MOST_COLUMNS };
    let columns = Memo::new(move |_| {
        (viewport.width() / least_width.get().max(1.0)).clamp(1.0, most_columns) as usize
    });
    let rows = move || len.get().div_ceil(columns.get());
    let visible = Memo::new(move |_| {
        let rows = viewport.visible(1, HEIGHT, rows());
        rows.start * columns.get()..len.get().min(rows.end * columns.get())
    });
    let active = RwSignal::new(None::<usize>);
    let id = move |index: usize| format!("{}-{index}", label.replace(' ', "-"));

    let point = move |index: Option<usize>| {
        light.pointed.set(index.and_then(|index| {
            listing
                .get_untracked()
                .filter(|all| index < all.len())?
                .light(index)
        }))
    };
    let reveal = move |index: usize| {
        let top = (index / columns.get_untracked()) as f64 * HEIGHT;
        viewport.reveal(1, top..top + HEIGHT, 0.0);
    };
    let choose = move |index: usize| {
        active.set(Some(index));
        point(Some(index));
        on_choose.inspect(|choose| choose.run((index,)));
    };
    effect(move || {
        // What was pointed at is gone, and must not outshine what the new list is about.
        light.pointed.set(None);
        if let Some(index) = listing.get().and_then(|listing| listing.spotlight()) {
            reveal(index);
        }
    });
    let on_key = move |event: KeyboardEvent| {
        let (at, last) = (
            active.get_untracked(),
            len.get_untracked().saturating_sub(1),
        );
        let next = match (event.key().as_str(), at) {
            ("ArrowDown", _) => at.map_or(0, |at| at + 1),
            ("ArrowUp", _) => at.unwrap_or(0).saturating_sub(1),
            ("Home", _) => 0,
            ("End", _) => last,
            ("Enter" | " ", Some(at)) if on_choose.is_some() && at <= last => {
                choose(at);
                at
            }
            _ => return,
        }
        .min(last);
        event.prevent_default();
        active.set(Some(next));
        point(Some(next));
        reveal(next);
    };

    // Where an item stands is worked out by the style sheet, from these.
    let column = move |index: usize| move || (index % columns.get()).to_string();
    let row = move |index: usize| move || (index / columns.get()).to_string();
    let items = move || {
        let listing = listing.get()?;
        let ghost = |Ghost { view, from, to }| {
            view! {
                <div
                    class="slot ghost"
                    aria-hidden="true"
                    style=("--x0", column(from))
                    style=("--y0", row(from))
                    style=("--x", column(to))
                    style=("--y", row(to))
                >
                    {view}
                </div>
            }
        };
        let ghosts = listing.ghosts().into_iter().map(ghost).collect_view();
        let count = listing.len();
        let item = move |index: usize| {
            let Tile { view, spoken, from } = listing.tile(index);
            view! {
                <div
                    class="slot"
                    id=id(index)
                    role="option"
                    aria-label=spoken
                    aria-posinset=index + 1
                    aria-setsize=count
                    aria-selected=move || selected.read().contains(&index).to_string()
                    class:active=move || active.get() == Some(index)
                    style=("--x0", column(from.unwrap_or(index)))
                    style=("--y0", row(from.unwrap_or(index)))
                    style=("--x", column(index))
                    style=("--y", row(index))
                    on:pointermove=move |_| point(Some(index))
                    on:click=move |_| choose(index)
                >
                    {view}
                </div>
            }
        };
        Some(view! {
            <For
                each=move || visible.get().filter(move |&index| index < count)
                key=|index| *index
                children=item
            />
            {ghosts}
        })
    };
    view! {
        <div
            class="tiles"
            class:choosable=on_choose.is_some()
            node_ref=viewport.element
            tabindex="0"
            aria-label=label
            role=move || if len.get() == 0 { "group" } else { "listbox" }
            aria-multiselectable=move || {
                (len.get() > 0 && selected.read().len() > 1).then_some("true")
            }
            aria-activedescendant=move || {
                active.get().filter(|index| visible.read().contains(index)).map(id)
            }
            style=("--natural-width", viewport.follow(least_width))
            style=("--columns", move || columns.get().to_string())
            style=("--rows", move || rows().to_string())
            on:scroll=move |_| viewport.scrolled()
            on:keydown=on_key
            on:pointerleave=move |event| {
                if event.pointer_type() == "mouse" {
                    point(None)
                }
            }
            on:blur=move |_| point(None)
        >
            <div class="tiles-canvas">{items}</div>
            {move || {
                (len.get() == 0 && listing.read().is_some())
                    .then(|| view! { <p class="nothing">{empty}</p> })
            }}
        </div>
    }
}
