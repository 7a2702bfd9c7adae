//! The panels beside the table, after the ARIA tabs pattern.

use leptos::ev::KeyboardEvent;
use leptos::prelude::*;
use wasm_bindgen::JsCast;

use super::pocket_legend::PocketLegend;
use super::present::KindOnScreen;
use crate::page::app::on_demand::{OnDemand, Part};
use crate::page::app::panels::base::BasePanel;
use crate::page::app::store::{Panel, use_store};

fn tab_id(panel: Panel) -> String {
    format!("tab-{}", panel.id())
}

#[component]
pub fn Tabs() -> impl IntoView {
    let store = use_store();
    let panel = Memo::new(move |_| store.view.panel.get());
    let open = move |chosen: Panel| {
        store.player.playing.set(false);
        store.view.panel.set(chosen);
    };
    let on_key = move |event: KeyboardEvent| {
        let (at, count) = (panel.get_untracked() as usize, Panel::ALL.len());
        let next = Panel::ALL[match event.key().as_str() {
            "ArrowRight" => (at + 1) % count,
            "ArrowLeft" => (at + count - 1) % count,
            "Home" => 0,
            "End" => count - 1,
            _ => return,
        }];
        event.prevent_default();
        open(next);
        document()
            .get_element_by_id(&tab_id(next))
            .map(|tab| tab.unchecked_into::<web_sys::HtmlElement>().focus());
    };
    let tab = move |own: Panel| {
        view! {
            <button
                type="button"
                role="tab"
                id=tab_id(own)
                aria-controls="panel"
                aria-selected=move || (panel.get() == own).to_string()
                tabindex=move || if panel.get() == own { "0" } else { "-1" }
                on:click=move |_| open(own)
            >
                {own.label()}
            </button>
        }
    };
    let content = |panel: Panel| match panel {
        Panel::Base => view! { <BasePanel /> }.into_any(),
        _ => view! { <OnDemand part=Part::Panel(panel) /> }.into_any(),
    };
    view! {
        <section class="card results" aria-label="Results">
            <div role="tablist" aria-label="Panels" on:keydown=on_key>
                {Panel::ALL.map(tab)}
            </div>
            <PocketLegend />
            <div
                role="tabpanel"
                id="panel"
                class=move || format!("panel {}-panel", panel.get().id())
                aria-labelledby=move || tab_id(panel.get())
            >
                <KindOnScreen />
                // A panel is drawn anew in another spelling.
                <For
                    each=move || [(panel.get(), store.view.spelling.get())]
                    key=|&(panel, spelling)| (panel as u8, spelling as u8)
                    children=move |(panel, _)| content(panel)
                />
            </div>
        </section>
    }
}
