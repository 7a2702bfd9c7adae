//! The Base panel: the stages of the construction, and the animated trace.

mod chapters;
mod construction;
mod forms;
mod frame;
mod lists;
mod reading;
mod stages;
mod step;
mod summary;
mod trace;
mod transport;
mod verdict;

use crate::basis::Method;
use crate::logic::Kind;
use leptos::prelude::*;

use crate::page::app::store::{StageView, use_store};
use crate::page::app::ui::{Fresh, KindSwitch, Segmented};
use construction::ConstructionView;
use forms::Forms;
pub use lists::{Plain, implication_tile, tile_width};
use stages::Stages;
use trace::TraceView;

#[component]
pub fn BasePanel() -> impl IntoView {
    let store = use_store();
    let has_construction = move || {
        store
            .base
            .shown
            .read()
            .as_ref()
            .is_some_and(|traced| traced.summary().stages.is_some())
    };
    let stage = Memo::new(move |_| {
        if has_construction() {
            store.player.stage.get()
        } else {
            StageView::Trace
        }
    });
    let has_base = Memo::new(move |_| store.base.shown.read().is_some());
    view! {
        <div class="line choices">
            <KindSwitch kind=store.view.kind />
            <MethodSwitch />
            <Forms />
        </div>
        <FreshBase>
            {move || {
                has_base
                    .get()
                    .then(|| {
                        view! {
                            <Stages stage />
                            {move || match stage.get() {
                                StageView::Trace => view! { <TraceView /> }.into_any(),
                                stage => view! { <ConstructionView stage /> }.into_any(),
                            }}
                        }
                    })
            }}
        </FreshBase>
    }
}

/// Holds what is made from the base, with the state of its computation.
#[component]
pub fn FreshBase(children: Children) -> impl IntoView {
    let store = use_store();
    view! {
        <Fresh work=store.base.work on_cap=move |cap| store.view.cap.set(Some(cap))>
            {children()}
        </Fresh>
    }
}

#[component]
pub fn MethodSwitch() -> impl IntoView {
    let view = use_store().view;
    let has_choice = Memo::new(move |_| view.kind.get() != Kind::Axci);
    move || {
        if !has_choice.get() {
            return view! {
                <span class="quiet" title="The paper gives no construction for A×CI.">
                    "Canonical method only"
                </span>
            }
            .into_any();
        }
        let choices = vec![
            (Method::Completed, "Completed"),
            (Method::Published, "As published"),
            (Method::Canonical, "Canonical"),
        ];
        view! {
            <Segmented
                label="Method"
                choices
                value=view.method
                on_choose=move |method| view.method.set(method)
            />
        }
        .into_any()
    }
}
