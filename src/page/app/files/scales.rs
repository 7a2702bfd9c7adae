//! A scale for each column of values, with the attributes that it makes.

use crate::formats::{Measure, ReadOptions, Scale, ScaleKind};
use leptos::prelude::*;

use crate::page::app::ui::{Select, options};

#[component]
pub fn Scales(asked: RwSignal<ReadOptions>, measures: Signal<Vec<Measure>>) -> impl IntoView {
    let measures = Memo::new(move |_| measures.get());
    // Only another number of rows draws them anew, so that a field keeps the focus.
    let count = Memo::new(move |_| measures.read().len());
    move || {
        let rows = (0..count.get()).map(|index| scale_row(asked, measures, index));
        (count.get() > 0).then(|| {
            view! {
                <section class="stack" aria-label="Scaling">
                    <div class="line">
                        <h3>"Scaling"</h3>
                        <p class="quiet">
                            "The file holds values. A scale turns each column of them into attributes."
                        </p>
                    </div>
                    <ul class="scales">{rows.collect_view()}</ul>
                </section>
            }
        })
    }
}

fn scale_row(asked: RwSignal<ReadOptions>, all: Memo<Vec<Measure>>, index: usize) -> AnyView {
    let measure = Memo::new(move |_| all.read().get(index).cloned().unwrap_or_default());
    let chosen = move || asked.read().scale_of(&measure.read().name).cloned();
    let kind = Memo::new(move |_| match chosen() {
        Some(scale) if scale.kind != ScaleKind::Auto => scale.kind,
        _ => measure.read().scale.kind,
    });
    let choose = move |kind: ScaleKind, steps: String| {
        asked.update(|asked| {
            asked.choose_scale(&all.read_untracked(), index, Scale { kind, steps })
        });
    };
    let title = Memo::new(move |_| measure.read().title().to_owned());
    let menu = move || {
        view! {
            <Select
                label=format!("Scale of {}", title.get())
                hide_label=true
                choices=options(ScaleKind::ALL.map(ScaleKind::label))
                value=Signal::derive(move || kind.get() as usize)
                on_choose=move |choice: usize| {
                    choose(ScaleKind::ALL.get(choice).copied().unwrap_or_default(), String::new())
                }
            />
        }
    };
    let made = move || match measure.get() {
        Measure {
            made: Err(fault), ..
        } => view! { <p class="mistake">{fault}</p> }.into_any(),
        Measure { is_group: true, .. } => ().into_any(),
        Measure {
            made: Ok(names),
            more,
            ..
        } => view! {
            <p class="made">
                {names.into_iter().map(|name| view! { <bdi>{name}</bdi> }).collect_view()}
                {(more > 0).then(|| format!("and {more} more"))}
            </p>
        }
        .into_any(),
    };
    view! {
        <li class:group=move || measure.read().is_group>
            <p>
                <b>
                    <bdi>{title}</bdi>
                </b>
                <span class="quiet">{move || measure.read().values.clone()}</span>
            </p>
            {menu}
            <input
                type="text"
                autocomplete="off"
                spellcheck="false"
                aria-label=move || format!("Steps of {}", title.get())
                hidden=move || !kind.get().takes_steps()
                placeholder=move || measure.read().scale.steps.clone()
                prop:value=move || chosen().map(|scale| scale.steps).unwrap_or_default()
                on:input=move |event| choose(kind.get_untracked(), event_target_value(&event))
            />
            {made}
        </li>
    }
    .into_any()
}
