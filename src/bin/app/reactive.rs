//! Leptos compiles its machinery again for each closure type. Boxing keeps the download small.

use leptos::prelude::Effect;

/// Runs `action` now, and again whenever a signal that it has read changes.
pub fn effect(action: impl FnMut() + 'static) {
    #[inline(never)]
    fn boxed(action: Box<dyn FnMut()>) {
        Effect::new(action);
    }
    boxed(Box::new(action));
}
