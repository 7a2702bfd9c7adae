//! The panels beside the table, after the ARIA tabs pattern.

use leptos::ev::KeyboardEvent;
use leptos::prelude::*;
use wasm_bindgen::JsCast;

use super::pocket_legend::PocketLegend;
use super::present::KindOnScreen;
use crate::page::app::on_demand::{OnDemand, Part};
use crate::page::app::panels::base::BasePanel;
use crate::page::app::store::{Panel, use_store};
use crate::page::app::ui::Menu;
use crate::page::teaching::Topic;

const LABELS: [&str; Panel::ALL.len()] = [
    "Base", "Concepts", "Augment", "Ask", "Diagrams", "Explore", "Practice", "Learn",
];

const FIRST: [Panel; 4] = [Panel::Learn, Panel::Base, Panel::Ask, Panel::Practice];
/// Each has a tab only while it is open.
const FURTHER: [(Panel, &str); 4] = [
    (Panel::Concepts, "The full boxes of the table"),
    (
        Panel::Diagrams,
        "The triadic diagram, lattices and theories",
    ),
    (Panel::Augment, "Try a new row, and see what it changes"),
    (Panel::Explore, "Build a table by answering questions"),
];

fn tab_id(panel: Panel) -> String {
    format!("tab-{}", panel.id())
}

#[component]
pub fn Tabs() -> impl IntoView {
    let store = use_store();
    let panel = Memo::new(move |_| store.view.panel().get());
    let open = move |chosen: Panel| store.change(|state| state.open_panel(chosen));
    let is_in_lesson = store.memo(|state| !state.knows(Topic::TheRest));
    let tabs = Memo::new(move |_| {
        let own = Some(panel.get());
        match is_in_lesson.get() {
            true => Vec::from_iter(own),
            false => FIRST
                .into_iter()
                .chain(own.filter(|own| !FIRST.contains(own)))
                .collect(),
        }
    });
    let further = move |(own, summary): (Panel, &'static str)| {
        view! {
            <button type="button" on:click=move |_| open(own)>
                <b>{LABELS[own as usize]}</b>
                <span class="quiet">{summary}</span>
            </button>
        }
    };
    let on_key = move |event: KeyboardEvent| {
        let tabs = tabs.get_untracked();
        let count = tabs.len();
        let at = tabs
            .iter()
            .position(|&own| own == panel.get_untracked())
            .unwrap_or(0);
        let next = tabs[match event.key().as_str() {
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
                {LABELS[own as usize]}
            </button>
        }
    };
    let content = |panel: Panel| match panel {
        Panel::Base => view! { <BasePanel /> }.into_any(),
        _ => view! { <OnDemand part=Part::Panel(panel) /> }.into_any(),
    };
    view! {
        <section class="card results" aria-label="Results">
            <div class="tabs">
                <div role="tablist" aria-label="Panels" on:keydown=on_key>
                    <For each=move || tabs.get() key=|own| *own as u8 children=tab />
                </div>
                <div hidden=is_in_lesson>
                    <Menu label="More">{FURTHER.map(further)}</Menu>
                </div>
            </div>
            <PocketLegend />
            <div
                role="tabpanel"
                id="panel"
                class=move || format!("panel {}-panel", panel.get().id())
                aria-labelledby=move || tab_id(panel.get())
            >
                <KindOnScreen />
                // A panel is drawn anew in another spelling, and for a lesson.
                <For
                    each=move || [(panel.get(), store.view.spelling().get(), is_in_lesson.get())]
                    key=|&(panel, spelling, is_in_lesson)| (panel as u8, spelling as u8, is_in_lesson)
                    children=move |(panel, ..)| content(panel)
                />
            </div>
        </section>
    }
}
