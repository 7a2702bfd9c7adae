//! The Base panel: the stages of the construction, and the animated trace.

mod change;
mod construction;
mod forms;
mod frame;
mod goals;
mod lists;
mod placing;
mod reading;
mod stage;
mod stages;
mod step;
mod summary;
mod trace;
mod transport;
mod verdict;

use crate::basis::Method;
use crate::logic::Kind;
use leptos::prelude::*;

use crate::page::app::on_demand::{OnDemand, Part};
use crate::page::app::panels::KindSwitch;
use crate::page::app::store::{StageView, use_store};
use crate::page::app::ui::{Fresh, Segmented};
use crate::page::state::State;
use crate::page::teaching::Topic;
use construction::ConstructionView;
use forms::{Details, DetailsButton};
pub use lists::{Plain, implication_tile, tile_width};
use stages::Stages;
pub use step::StepCard;
use trace::TraceView;

#[component]
pub fn BasePanel() -> impl IntoView {
    let store = use_store();
    let stage = store.memo(State::stage);
    let has_details =
        store.memo(|state| state.view().shows_options && state.knows(Topic::Completeness));
    let has_stages = store.memo(|state| {
        let view = state.view();
        let is_wanted = match view.presenting {
            true => view.position.step().is_none_or(|step| step == 0),
            false => view.shows_options,
        };
        state.knows(Topic::Construction)
            && view.argument.is_none()
            && (is_wanted || state.stage() != StageView::Trace)
    });
    let is_arguing = store.memo(|state| state.argument().is_some());
    let has_base = Memo::new(move |_| store.base.shown.read().is_some());
    view! {
        <div class="line choices">
            <KindSwitch />
            <DetailsButton />
        </div>
        {move || has_details.get().then(|| view! { <Details /> })}
        <FreshBase>
            {move || {
                has_base
                    .get()
                    .then(|| {
                        view! {
                            {move || has_stages.get().then(|| view! { <Stages stage /> })}
                            {move || match stage.get() {
                                _ if is_arguing.get() => view! { <OnDemand part=Part::Argument /> }.into_any(),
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
        <Fresh work=store.base.work on_cap=move |cap| store.view.cap().set(Some(cap))>
            {children()}
        </Fresh>
    }
}

#[component]
pub fn MethodSwitch() -> impl IntoView {
    let store = use_store();
    let view = store.view;
    let is_known = store.knows(Topic::Completeness);
    let has_choice = Memo::new(move |_| view.kind().get() != Kind::Axci);
    move || {
        if !is_known.get() {
            return ().into_any();
        }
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
                value=view.method()
                on_choose=move |method| view.method().set(method)
            />
        }
        .into_any()
    }
}
