//! What few people need: the method, the measure, and the form and filters of the lists.

use leptos::prelude::*;

use super::MethodSwitch;
use crate::basis::{Form, Method};
use crate::context::Dimension;
use crate::logic::Kind;
use crate::page::app::live::Field;
use crate::page::app::store::use_store;
use crate::page::app::ui::{Check, Icon, Select, WordSelect, icon, name_options};
use crate::page::state::{OBJECTIVES, State};
use crate::page::teaching::Topic;

#[component]
pub fn Details() -> impl IntoView {
    let store = use_store();
    let view = store.view;

    let filter = move |label: &'static str, side: Dimension, field: Field<Option<usize>>| {
        view! {
            <Select
                label
                has_names=true
                choices=Signal::derive(move || name_options(&store.context.read(), side))
                value=Signal::derive(move || field.get().map_or(0, |index| index + 1))
                on_choose=move |choice: usize| field.set(choice.checked_sub(1))
            />
        }
    };
    let check = move |label: &'static str, field: Field<bool>| {
        view! { <Check label value=field on_change=move |on| field.set(on) /> }
    };
    let knows_optimality = store.knows(Topic::Optimality);
    let knows_the_rest = store.knows(Topic::TheRest);
    view! {
        <div class="line options choices">
            <MethodSwitch />
            <div hidden=move || !knows_optimality.get()>
                <WordSelect label="Minimise" words=&OBJECTIVES field=view.objective() />
            </div>
            <div class="line" hidden=move || !knows_the_rest.get()>
                {filter("Attribute", Dimension::Attribute, view.only_attribute())}
                {filter("Condition", Dimension::Condition, view.only_condition())}
                {check("Single conclusions", view.single_conclusions())}
                {check("Hide unsupported", view.hide_unsupported())}
            </div>
        </div>
    }
}

/// It names a method that is not the usual one, also while it is closed.
#[component]
pub fn DetailsButton() -> impl IntoView {
    let store = use_store();
    let is_known = store.knows(Topic::Completeness);
    let label = move || match store.view.method().get() {
        _ if store.view.kind().get() == Kind::Axci => "How it is found",
        Method::Published => "How it is found: as published",
        Method::Canonical => "How it is found: canonical",
        _ => "How it is found",
    };
    view! {
        <button
            type="button"
            class="plain push"
            class:changed=store.memo(|state| state.view().form() != Form::default())
            hidden=move || !is_known.get()
            aria-expanded=move || store.view.shows_options().get().to_string()
            on:click=move |_| store.change(State::toggle_details)
        >
            {label}
            {icon(Icon::Down)}
        </button>
    }
}
