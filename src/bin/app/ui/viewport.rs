//! The visible part of a scrolling element, so that only that part is drawn.

use std::ops::Range;

use leptos::html;
use leptos::prelude::*;
use wasm_bindgen::prelude::*;
use web_sys::ResizeObserver;

use crate::reactive::effect;

/// Columns and rows drawn beyond each edge, so that scrolling shows no gap.
const MARGIN: [usize; 2] = [0, 2];

/// All lengths are in the element's own `em`, so that they follow its type size.
#[derive(Clone, Copy)]
pub struct Viewport {
    pub element: NodeRef<html::Div>,
    /// Across and down.
    offset: RwSignal<[f64; 2]>,
    size: RwSignal<[f64; 2]>,
    em: StoredValue<f64>,
}

struct Observer(
    ResizeObserver,
    #[expect(dead_code, reason = "it must live as long as the observer")] Closure<dyn Fn()>,
);

impl Drop for Observer {
    fn drop(&mut self) {
        self.0.disconnect();
    }
}

impl Viewport {
    pub fn new() -> Self {
        let viewport = Self {
            element: NodeRef::new(),
            offset: RwSignal::default(),
            size: RwSignal::new([30.0, 20.0]),
            em: StoredValue::new(16.0),
        };
        Effect::new(move |_: Option<Option<Observer>>| {
            let element = viewport.element.get()?;
            viewport.measure();
            // Redrawing inside the observer's callback could resize the element again at once.
            let callback = Closure::<dyn Fn()>::new(move || {
                request_animation_frame(move || viewport.measure())
            });
            let observer = ResizeObserver::new(callback.as_ref().unchecked_ref()).ok()?;
            observer.observe(&element);
            Some(Observer(observer, callback))
        });
        viewport
    }

    pub fn width(self) -> f64 {
        self.size.get()[0]
    }

    /// Call this on the element's `scroll` event.
    pub fn scrolled(self) {
        if let Some(element) = self.element.get_untracked() {
            self.offset.set(
                [element.scroll_left(), element.scroll_top()]
                    .map(|pixels| f64::from(pixels) / self.em.get_value()),
            );
        }
    }

    /// Which of `count` items, each `length` long, are in view along an axis: 0 across, 1 down.
    pub fn visible(self, axis: usize, length: f64, count: usize) -> Range<usize> {
        let (offset, size) = (self.offset.get()[axis], self.size.get()[axis]);
        let shown = (size / length).ceil() as usize + 1 + 2 * MARGIN[axis];
        let first = ((offset / length) as usize)
            .saturating_sub(MARGIN[axis])
            .min(count.saturating_sub(shown));
        first..count.min(first + shown)
    }

    /// Scrolls as little as needed to show `span`, clear of a sticky header that is `covered` long.
    pub fn reveal(self, axis: usize, span: Range<f64>, covered: f64) {
        let Some(element) = self.element.get_untracked() else {
            return;
        };
        let (offset, size) = (
            self.offset.get_untracked()[axis],
            self.size.get_untracked()[axis],
        );
        let wanted = offset.max(span.end - size).min(span.start - covered);
        let pixels = (wanted * self.em.get_value()).round() as i32;
        if axis == 0 {
            element.set_scroll_left(pixels)
        } else {
            element.set_scroll_top(pixels)
        }
        self.scrolled();
    }

    /// The style sheet shrinks the type to fit this width, and no resize need tell of that.
    pub fn follow(self, natural_width: Memo<f64>) -> impl Fn() -> String + Send + Clone {
        effect(move || {
            natural_width.get();
            request_animation_frame(move || self.measure());
        });
        move || (natural_width.get() as u32 + 1).to_string()
    }

    fn measure(self) {
        let Some(element) = self
            .element
            .try_get_untracked()
            .flatten()
            .filter(|element| element.client_width() > 0)
        else {
            return;
        };
        let font_size = window()
            .get_computed_style(&element)
            .ok()
            .flatten()
            .and_then(|style| style.get_property_value("font-size").ok());
        let em = font_size.map_or(16.0, |size| js_sys::parse_float(&size));
        self.em.set_value(em);
        self.size.set(
            [element.client_width(), element.client_height()].map(|pixels| f64::from(pixels) / em),
        );
        self.scrolled();
    }
}
