//! The least sizes of a concept's three sides.

use crate::context::Dimension;
use leptos::ev::Event;
use leptos::prelude::*;
use web_sys::HtmlInputElement;

#[component]
pub fn MinSize(
    #[prop(into)] sizes: Signal<[usize; 3]>,
    #[prop(into)] on_change: Callback<(Dimension, usize)>,
) -> impl IntoView {
    let mistyped = RwSignal::new([false; 3]);
    let field = move |side: Dimension| {
        let at = side as usize;
        let size = Memo::new(move |_| sizes.get()[at]);
        let read = move |event: Event| {
            // A number field's value is blank also when it holds something that is no number.
            let input = event_target::<HtmlInputElement>(&event);
            let size = match input.value().as_str() {
                "" if input.check_validity() => Some(0),
                text => text.parse().ok(),
            };
            mistyped.update(|mistyped| mistyped[at] = size.is_none());
            size.inspect(|&size| on_change.run((side, size)));
        };
        view! {
            <label class="field">
                <input
                    type="number"
                    class="number"
                    min="0"
                    placeholder="0"
                    prop:value=move || {
                        Some(size.get())
                            .filter(|&size| size > 0)
                            .map_or(String::new(), |size| size.to_string())
                    }
                    aria-invalid=move || mistyped.get()[at].to_string()
                    on:input=read
                />
                <span>{format!("{side}s")}</span>
            </label>
        }
    };
    let mistake = move || {
        mistyped.get().contains(&true).then(|| {
            view! {
                <p class="mistake" role="alert">
                    "A size is a whole number from 0 up."
                </p>
            }
        })
    };
    view! {
        <div class="line least-sizes" role="group" aria-label="At least">
            <span class="picker-label">"At least"</span>
            {Dimension::ALL.map(field)}
            {mistake}
        </div>
    }
}
