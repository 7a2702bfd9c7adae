//! Which items of a long list are in view, and where each stands.
//!
//! An item that is too long for its row wraps. So rows are measured once they are drawn, and grow.

use std::ops::Range;

use crate::page::layout::{RowHeights, list_columns};
use leptos::prelude::*;
use wasm_bindgen::JsCast;

use super::Viewport;
use crate::page::app::reactive::effect;

/// Of a usual row, in `em`, as in `tiles.css`.
const HEIGHT: f64 = 2.3;
/// Rows drawn beyond each edge, so that scrolling shows no gap.
const MARGIN: usize = 2;

#[derive(Clone, Copy)]
pub struct ListWindow {
    pub viewport: Viewport,
    pub columns: Memo<usize>,
    /// The style sheet sizes the type so that this many `em` fill the list's width.
    pub row_width: Memo<f64>,
    pub visible: Memo<Range<usize>>,
    len: Memo<usize>,
    heights: RwSignal<RowHeights>,
    /// The item that was last scrolled to. It is kept in view until the user scrolls.
    sought: StoredValue<Option<usize>>,
}

impl ListWindow {
    /// For `len` items, the `widest` in `em`. `track_items` subscribes to their being replaced.
    pub fn new(
        len: Memo<usize>,
        widest: Memo<f64>,
        one_column: bool,
        track_items: impl Fn() + Copy + 'static,
    ) -> Self {
        let (viewport, heights) = (Viewport::new(), RwSignal::new(RowHeights::default()));
        let columns = Memo::new(move |_| match one_column {
            true => 1,
            false => list_columns(viewport.width_in_rem(), widest.get(), len.get()),
        });
        let visible = Memo::new(move |_| {
            let (len, columns) = (len.get(), columns.get());
            let shown = (viewport.size()[1] / HEIGHT).ceil() as usize + 1 + 2 * MARGIN;
            let first = (heights.read().row_at(viewport.offset(1) / HEIGHT))
                .saturating_sub(MARGIN)
                .min(len.div_ceil(columns).saturating_sub(shown));
            first * columns..len.min((first + shown) * columns)
        });
        let window = Self {
            viewport,
            columns,
            row_width: Memo::new(move |_| widest.get().max(1.0) * columns.get() as f64),
            visible,
            len,
            heights,
            sought: StoredValue::new(None),
        };
        viewport.follow(window.row_width);
        let shape = Memo::new(move |_| (viewport.size()[0], columns.get()));
        effect(move || {
            track_items();
            shape.get();
            heights.maybe_update(|heights| std::mem::take(heights) != RowHeights::default());
        });
        effect(move || {
            track_items();
            shape.get();
            visible.get();
            request_animation_frame(move || window.measure());
        });
        effect(move || {
            heights.track();
            viewport.size();
            request_animation_frame(move || window.reveal_sought());
        });
        window
    }

    /// How far down an item stands, in usual rows.
    pub fn top(self, index: usize) -> f64 {
        self.heights.read().top(index / self.columns.get())
    }

    /// How tall its row is, in usual rows.
    pub fn span(self, index: usize) -> f64 {
        self.heights.read().height(index / self.columns.get())
    }

    /// The height of the whole list, in usual rows.
    pub fn height(self) -> f64 {
        self.top(self.len.get().next_multiple_of(self.columns.get()))
    }

    /// The first place that lies below the view.
    pub fn first_below(self) -> usize {
        let depth = (self.viewport.offset(1) + self.viewport.size()[1]) / HEIGHT;
        self.heights.read().first_below(depth) * self.columns.get()
    }

    /// Scrolls to an item and keeps it in view, or with `None` leaves the scrolling to the user.
    pub fn seek(self, index: Option<usize>) {
        self.sought.set_value(index);
        self.reveal_sought();
    }

    /// Lets the rows in view grow to what their items need.
    pub fn measure(self) {
        let Some(list) = self.viewport.element.try_get_untracked().flatten() else {
            return;
        };
        let columns = self.columns.get_untracked();
        self.heights.maybe_update(|heights| {
            let grown = drawn_heights(&list).filter(|&(index, pixels)| {
                heights.grow(index / columns, self.viewport.in_em(pixels) / HEIGHT)
            });
            grown.count() > 0
        });
    }

    fn reveal_sought(self) {
        if let Some(index) = self.sought.try_get_value().flatten() {
            let (top, span) = untrack(|| (self.top(index), self.span(index)));
            (self.viewport).reveal(1, top * HEIGHT..(top + span) * HEIGHT, 0.0);
        }
    }
}

/// The index of each item that is drawn, and its height in pixels.
fn drawn_heights(list: &web_sys::Element) -> impl Iterator<Item = (usize, f64)> {
    let first = (list.first_element_child()).and_then(|canvas| canvas.first_element_child());
    std::iter::successors(first, web_sys::Element::next_element_sibling).filter_map(|slot| {
        let index = slot.get_attribute("data-index")?.parse().ok()?;
        let height = slot.unchecked_ref::<web_sys::HtmlElement>().offset_height();
        Some((index, f64::from(height)))
    })
}
