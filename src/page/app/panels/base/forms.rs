//! The form in which lists of implications are shown, and their filters.

use crate::basis::{Form, Objective};
use crate::context::Dimension;
use leptos::prelude::*;

use crate::page::app::store::use_store;
use crate::page::app::ui::{Check, Icon, Select, icon, name_options, options};

#[component]
pub fn Forms() -> impl IntoView {
    let store = use_store();
    let (form, objective) = (store.selections.form, store.view.objective);
    let is_open = RwSignal::new(false);
    let filter = move |label: &'static str,
                       side: Dimension,
                       field: fn(&mut Form) -> &mut Option<usize>| {
        view! {
            <Select
                label
                choices=Signal::derive(move || name_options(&store.context.read(), side))
                value=Signal::derive(move || field(&mut form.get()).map_or(0, |index| index + 1))
                on_choose=move |choice: usize| {
                    form.update(|form| *field(form) = choice.checked_sub(1))
                }
            />
        }
    };
    let fields = move || {
        view! {
            <div class="line options">
                <Select
                    label="Minimise"
                    choices=options(["size", "count"])
                    value=Signal::derive(move || usize::from(objective.get() == Objective::Count))
                    on_choose=move |choice: usize| {
                        objective.set(if choice == 0 { Objective::Size } else { Objective::Count })
                    }
                />
                {filter("Attribute", Dimension::Attribute, |form| &mut form.attribute)}
                {filter("Condition", Dimension::Condition, |form| &mut form.condition)}
                <Check
                    label="Single conclusions"
                    value=Signal::derive(move || form.get().single_conclusions)
                    on_change=move |on| form.update(|form| form.single_conclusions = on)
                />
                <Check
                    label="Hide unsupported"
                    value=Signal::derive(move || form.get().hide_unsupported)
                    on_change=move |on| form.update(|form| form.hide_unsupported = on)
                />
            </div>
        }
    };
    view! {
        <button
            type="button"
            class="plain push"
            class:changed=move || form.get() != Form::default()
            aria-expanded=move || is_open.get().to_string()
            on:click=move |_| is_open.update(|open| *open = !*open)
        >
            "Options"
            {icon(Icon::Down)}
        </button>
        {move || is_open.get().then(fields)}
    }
}
