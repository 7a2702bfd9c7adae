//! The readings of a file that can be read in several ways, side by side.

use crate::formats::{Offer, ReadOptions};
use leptos::prelude::*;

use super::handout::plain_table;

pub fn offers_view(question: &str, offers: &[Offer], choose: Callback<ReadOptions>) -> AnyView {
    let card = |offer: &Offer| {
        let options = offer.options.clone();
        let glimpse = offer.glimpse.as_ref().map(|glimpse| {
            view! {
                <div class="sample" tabindex="0" role="group" aria-label="Its first cells">
                    {plain_table(glimpse, (usize::MAX, usize::MAX))}
                </div>
            }
        });
        view! {
            <li class="offer" class:fails=offer.glimpse.is_none()>
                <h3>{offer.title.clone()}</h3>
                <p class="quiet">{offer.reason.clone()}</p>
                {glimpse}
                <p class="outcome">{offer.outcome.clone()}</p>
                <button
                    type="button"
                    aria-label=format!("Choose this: {}", offer.title)
                    on:click=move |_| choose.run(options.clone())
                >
                    "Choose this"
                </button>
            </li>
        }
    };
    view! {
        <p class="callout" role="status">
            {question.to_owned()}
        </p>
        <ul class="offers">{offers.iter().map(card).collect_view()}</ul>
    }
    .into_any()
}
