//! The Augment panel: try a new row, and see what it does to the features.

mod verdict;

use std::sync::Arc;

use crate::concepts::Product;
use crate::context::{Context, Dimension, Set};
use crate::english::{as_sentence, counted};
use leptos::prelude::*;

use crate::page::app::panels::diagrams::{Canvas, ChoiceSelect, Narrowing, Remark, TriadicCanvas};
use crate::page::app::store::use_store;
use crate::page::app::ui::{Fresh, Picker, Segmented, SharedListing, Tiles, ZoomButtons, rich};
use crate::page::state::View;
use verdict::{standing, verdict};

#[component]
pub fn AugmentPanel() -> impl IntoView {
    let store = use_store();
    let view = store.view;
    let in_diagram = view.augments_diagram();
    let picker = move |label: &str, side: Dimension, part: fn(&mut Product) -> &mut Set| {
        let toggle = move |index: usize| {
            let mut product = view.trial_product().get_untracked();
            *part(&mut product) = part(&mut product).toggled(index);
            view.trial_pairs()
                .set(store.table().product(&product.0, &product.1));
            view.trial_product().set(product);
        };
        view! {
            <Picker
                context=store.context
                label=label.to_owned()
                dimension=Some(side)
                value=Signal::derive(move || part(&mut view.trial_product().get()).clone())
                on_toggle=toggle
            />
        }
    };
    let keep = move |_| match store.table().augmented(&view.trial_pairs().get_untracked()) {
        Ok(augmented) => {
            store.edit(augmented);
            store.choose(View::clear_trial);
        }
        Err(error) => store.warn(as_sentence(error)),
    };
    let is_blank = move || view.trial_product().get() == Product::default();
    view! {
        <p hidden=move || in_diagram.get()>
            {rich(
                "An [augmentation] adds one object. Pick a product `Z = A × C` here, or any cells in the table’s row Z. Your table changes only if you keep the row.",
            )}
        </p>
        <div class="pickers">
            {picker("Attributes A", Dimension::Attribute, |product| &mut product.0)}
            {picker("Conditions C", Dimension::Condition, |product| &mut product.1)}
        </div>
        <div class="line choices">
            <Segmented
                label="How to show the row’s effect"
                choices=vec![(false, "New features"), (true, "Diagram")]
                value=in_diagram
                on_choose=move |on| in_diagram.set(on)
            />
            {move || in_diagram.get().then(|| view! { <ChoiceSelect /> })}
            <button type="button" class="push" disabled=is_blank on:click=keep>
                "Keep this row"
            </button>
            <button
                type="button"
                class="plain"
                disabled=is_blank
                on:click=move |_| store.choose(View::clear_trial)
            >
                "Clear"
            </button>
        </div>
        {move || match in_diagram.get() {
            true => view! { <AugmentedDiagram /> }.into_any(),
            false => view! { <NewFeatures /> }.into_any(),
        }}
    }
}

#[component]
fn NewFeatures() -> impl IntoView {
    let store = use_store();
    let query = store.inquiries.augment;
    let has_answer = Memo::new(move |_| query.last.read().is_some());
    let answer = move || {
        view! {
            <div class="explanation roomy" role="status">
                {move || query.last.get().map(|found| verdict(&found.job.context, &found.output))}
            </div>
            <Tiles
                pointed=store.light.pointed
                label="New features"
                listing=Signal::derive(move || {
                    query.last.get().map(|answered| answered as SharedListing)
                })
                empty="No feature appears.".to_owned()
            />
        }
    };
    view! { <Fresh work=query.work>{move || has_answer.get().then(answer)}</Fresh> }
}

#[component]
fn AugmentedDiagram() -> impl IntoView {
    let store = use_store();
    // A dot that stayed chosen would dim the new ones.
    Effect::watch(
        move || store.view.trial_pairs().get(),
        move |_, _, _| store.view.concept().set(None),
        false,
    );
    let canvas = Canvas::new(move || {
        let (table, pairs) = (store.context.get(), store.view.trial_pairs().get());
        let row = |table: &Context| {
            let augmented = table.augmented(&pairs).ok()?;
            let named = augmented.with_renamed(Dimension::Object, table.shape()[0], "Z");
            Some(Arc::new(named.unwrap_or(augmented)))
        };
        let augmented = (!pairs.is_empty()).then(|| row(&table)).flatten();
        (
            augmented.unwrap_or_else(|| table.clone()),
            Some(table),
            store.view.drawn().get(),
        )
    });
    let outcome = move || {
        let drawn = canvas.query.last.get()?;
        let Some(found) = store.inquiries.augment.last.get() else {
            return Some(format!(
                "{} Pick a product to add it as the row Z.",
                drawn.output.named.tally
            ));
        };
        let (new, shown) = (found.output.new_features.len(), drawn.output.new.len());
        let hidden = if shown < new {
            format!(", {shown} of them drawn")
        } else {
            String::new()
        };
        Some(format!(
            "{}: {}{hidden}. {}",
            standing(&found.output).0,
            counted(new, "new dot"),
            drawn.output.named.summary()
        ))
    };
    view! {
        <Narrowing work=canvas.query.work />
        <Fresh work=canvas.query.work>
            <TriadicCanvas canvas />
            <div class="diagram-foot brief">
                <div class="stack diagram-words">
                    <Remark canvas />
                    <p role="status">{outcome}</p>
                </div>
                <ZoomButtons camera=canvas.camera />
            </div>
        </Fresh>
    }
}
