//! The visible part of a scrolling element, so that only that part is drawn.

use std::ops::Range;

use leptos::html;
use leptos::prelude::*;
use wasm_bindgen::prelude::*;
use web_sys::ResizeObserver;

use crate::page::app::reactive::effect;

/// How much is drawn beyond each edge, across and down in `em`, so that scrolling shows no gap.
const MARGIN: [f64; 2] = [0.0, 4.5];

/// All lengths are in the element's own `em`, so that they follow its type size.
#[derive(Clone, Copy)]
pub struct Viewport {
    pub element: NodeRef<html::Div>,
    /// Across and down.
    offset: RwSignal<[f64; 2]>,
    size: RwSignal<[f64; 2]>,
    width_in_rem: RwSignal<f64>,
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
            width_in_rem: RwSignal::new(40.0),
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

    /// The one length that does not follow its type size, and so may decide that.
    pub fn width_in_rem(self) -> f64 {
        self.width_in_rem.get()
    }

    /// Width and height.
    pub fn size(self) -> [f64; 2] {
        self.size.get()
    }

    /// How far it is scrolled along an axis: 0 across, 1 down.
    pub fn offset(self, axis: usize) -> f64 {
        self.offset.get()[axis]
    }

    /// So many pixels, in `em`.
    pub fn in_em(self, pixels: f64) -> f64 {
        pixels / self.em.get_value()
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
        let margin = (MARGIN[axis] / length) as usize;
        let shown = (size / length).ceil() as usize + 1 + 2 * margin;
        let first = ((offset / length) as usize)
            .saturating_sub(margin)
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

    /// Measures again whenever `cause` changes the type size, of which no resize need tell.
    pub fn follow(self, cause: Memo<f64>) {
        effect(move || {
            cause.get();
            request_animation_frame(move || self.measure());
        });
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
        let (em, rem) = (
            type_size(&element),
            type_size(&gloo::utils::document_element()),
        );
        // With its scroll bar, which may come and go with the number of columns.
        self.width_in_rem
            .set(f64::from(element.offset_width()) / rem);
        self.em.set_value(em);
        self.size.set(
            [element.client_width(), element.client_height()].map(|pixels| f64::from(pixels) / em),
        );
        self.scrolled();
    }
}

/// In pixels.
fn type_size(element: &web_sys::Element) -> f64 {
    let style = window().get_computed_style(element).ok().flatten();
    let size = style.and_then(|style| style.get_property_value("font-size").ok());
    size.map_or(16.0, |size| js_sys::parse_float(&size))
}
