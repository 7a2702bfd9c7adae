//! A windowed list, in as many columns as fit, whose items light the grid.

use std::sync::Arc;

use crate::page::layout::Light;
use leptos::ev::KeyboardEvent;
use leptos::prelude::*;

use super::list_window::ListWindow;
use crate::page::app::reactive::effect;

pub struct Tile {
    pub view: AnyView,
    /// What a screen reader says.
    pub spoken: String,
}

/// An item that is no longer in the list, on its way out.
pub struct Ghost {
    pub view: AnyView,
    pub index: usize,
}

/// What a list shows. Only the items in view are ever asked for.
pub trait Listing: Send + Sync {
    fn len(&self) -> usize;
    /// In `em`. An item that is wider may wrap.
    fn width(&self) -> f64;
    fn tile(&self, index: usize) -> Tile;
    fn light(&self, index: usize) -> Option<Light>;

    /// Whether this place is left empty, so that the items after it keep theirs.
    fn is_gap(&self, _index: usize) -> bool {
        false
    }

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
    /// Where to put the light of the item that is pointed at.
    pointed: RwSignal<Option<Light>>,
    label: &'static str,
    #[prop(into)] listing: Signal<Option<SharedListing>>,
    /// Shown in place of an empty list.
    #[prop(into)]
    empty: Signal<String>,
    #[prop(into, optional)] selected: Signal<Vec<usize>>,
    #[prop(into, optional)] on_choose: Option<Callback<(usize,)>>,
    #[prop(optional)] one_column: bool,
) -> impl IntoView {
    let listing = Memo::new_with_compare(move |_| listing.get(), |_, _| true);
    let len = Memo::new(move |_| listing.read().as_ref().map_or(0, |listing| listing.len()));
    let least_width = Memo::new(move |_| {
        listing
            .read()
            .as_ref()
            .map_or(0.0, |listing| listing.width())
    });
    let window = ListWindow::new(len, least_width, one_column, move || listing.with(|_| ()));
    let ListWindow {
        viewport,
        columns,
        visible,
        ..
    } = window;
    let gaps = Memo::new(move |_| -> Arc<[usize]> {
        let listing = listing.get();
        let is_gap = |&index: &usize| listing.as_ref().is_some_and(|all| all.is_gap(index));
        (0..len.get()).filter(is_gap).collect()
    });
    // Scroll bars are hidden on many systems.
    let more = Memo::new(move |_| {
        let first = window.first_below();
        let gaps_below = gaps.with(|gaps| gaps.len() - gaps.partition_point(|&gap| gap < first));
        Some(len.get().saturating_sub(first + gaps_below)).filter(|&more| more > 0)
    });
    let active = RwSignal::new(None::<usize>);
    let id = move |index: usize| format!("{}-{index}", label.replace(' ', "-"));

    let point = move |index: Option<usize>| {
        pointed.set(index.and_then(|index| {
            listing
                .get_untracked()
                .filter(|all| index < all.len())?
                .light(index)
        }))
    };
    let choose = move |index: usize| {
        active.set(Some(index));
        point(Some(index));
        on_choose.inspect(|choose| choose.run((index,)));
    };
    effect(move || {
        // What was pointed at is gone, and must not outshine what the new list is about.
        pointed.set(None);
        window.seek(listing.get().and_then(|listing| listing.spotlight()));
    });
    // A link or a hint may select an item that is far down.
    let last_selected = Memo::new(move |_| {
        selected
            .read()
            .last()
            .copied()
            .filter(|&index| index < len.get())
    });
    effect(move || {
        if let Some(index) = last_selected.get() {
            window.seek(Some(index));
        }
    });
    let on_key = move |event: KeyboardEvent| {
        let Some(listing) = listing.get_untracked() else {
            return;
        };
        let items = || (0..listing.len()).filter(|&index| !listing.is_gap(index));
        let next = match (event.key().as_str(), active.get_untracked()) {
            ("ArrowDown", Some(at)) => items()
                .find(|&index| index > at)
                .or_else(|| items().next_back()),
            ("ArrowUp", Some(at)) => items()
                .rfind(|&index| index < at)
                .or_else(|| items().next()),
            ("ArrowDown" | "ArrowUp" | "Home", _) => items().next(),
            ("End", _) => items().next_back(),
            ("Enter" | " ", Some(at)) if on_choose.is_some() => {
                items().find(|&index| index == at).inspect(|&at| choose(at))
            }
            _ => None,
        };
        let Some(next) = next else {
            return window.seek(None);
        };
        event.prevent_default();
        active.set(Some(next));
        point(Some(next));
        window.seek(Some(next));
    };

    // Where an item stands is worked out by the style sheet, from these.
    let column = move |index: usize| move || (index % columns.get()).to_string();
    let row = move |index: usize| move || window.top(index).to_string();
    let span = move |index: usize| move || window.span(index).to_string();
    let items = move || {
        let listing = listing.get()?;
        let ghost = |Ghost { view, index }| {
            view! {
                <div
                    class="slot ghost"
                    aria-hidden="true"
                    style=("--x", column(index))
                    style=("--y", row(index))
                >
                    {view}
                </div>
            }
        };
        let ghosts = listing.ghosts().into_iter().map(ghost).collect_view();
        let count = listing.len();
        let gaps = gaps.get();
        let skipped = gaps.clone();
        let drawn = move || {
            let is_item = |index: &usize| *index < count && skipped.binary_search(index).is_err();
            visible.get().filter(is_item).collect::<Vec<_>>()
        };
        let item = move |index: usize| {
            let Tile { view, spoken } = listing.tile(index);
            view! {
                <div
                    class="slot"
                    id=id(index)
                    role="option"
                    aria-label=spoken
                    data-index=index
                    aria-posinset=index + 1 - gaps.partition_point(|&gap| gap < index)
                    aria-setsize=count - gaps.len()
                    aria-selected=move || selected.read().contains(&index).to_string()
                    class:active=move || active.get() == Some(index)
                    style=("--x", column(index))
                    style=("--y", row(index))
                    style=("--span", span(index))
                    on:pointermove=move |_| point(Some(index))
                    on:click=move |_| choose(index)
                >
                    {view}
                </div>
            }
        };
        Some(view! {
            <For each=drawn key=|index| *index children=item />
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
            data-more=move || more.get()
            role=move || if len.get() == 0 { "group" } else { "listbox" }
            aria-multiselectable=move || {
                (len.get() > 0 && selected.read().len() > 1).then_some("true")
            }
            aria-activedescendant=move || {
                let is_item = |index| listing.read().as_ref().is_some_and(|all| !all.is_gap(index));
                active
                    .get()
                    .filter(|index| visible.read().contains(index) && is_item(*index))
                    .map(id)
            }
            style=("--row-width", move || format!("{:.1}", window.row_width.get()))
            style=("--columns", move || columns.get().to_string())
            style=("--rows", move || window.height().to_string())
            on:scroll=move |_| viewport.scrolled()
            on:animationend=move |_| window.measure()
            on:wheel=move |_| window.seek(None)
            on:pointerdown=move |_| window.seek(None)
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
