//! The derivation operators by hand.

use crate::context::Dimension;
use crate::english::counted;
use crate::notation::Alphabet;
use crate::page::jobs::DeriveJob;
use leptos::prelude::*;

use crate::page::app::store::{Light, use_store};
use crate::page::app::ui::{Fresh, Picker, Segmented, rich, set_view};
use crate::page::app::workers::Answered;

const LABELS: [&str; 3] = ["Objects O", "Attributes A", "Conditions C"];

#[component]
pub fn Derive() -> impl IntoView {
    let store = use_store();
    let sets = store.view.derive_from();
    let target = store.view.derive_target();
    let query = store.inquiries.derive;
    store.light.pin(move || {
        let [objects, attributes, conditions] = query.current()?.output.sets.clone();
        Some(Light::Box {
            objects: Some(objects),
            attributes,
            conditions,
        })
    });
    let picker = move |side: Dimension| {
        view! {
            <Picker
                context=store.context
                label=LABELS[side as usize].to_owned()
                dimension=Some(side)
                value=Signal::derive(move || sets.get()[side as usize].clone())
                on_toggle=move |index| {
                    sets.update(|sets| sets[side as usize] = sets[side as usize].toggled(index))
                }
            />
        }
    };
    let given = move || {
        Dimension::ALL
            .into_iter()
            .filter(move |&side| side != target.get())
    };
    let choices = Dimension::ALL
        .into_iter()
        .zip(["objects", "attributes", "conditions"])
        .collect();
    view! {
        <p>
            {rich("Choose sets in two dimensions, and the [derivation operator] gives the third.")}
        </p>
        <div class="line">
            <span class="picker-label">"Find the"</span>
            <Segmented
                label="Dimension to derive"
                choices
                value=target
                on_choose=move |side| target.set(side)
            />
        </div>
        <For each=given key=|side| *side children=picker />
        <Fresh work=query.work>
            <div class="explanation roomy" role="status">
                {move || query.last.get().map(|answered| outcome(&answered))}
            </div>
        </Fresh>
    }
}

fn outcome(Answered { job, output }: &Answered<DeriveJob>) -> AnyView {
    let set = |side: Dimension, set| set_view(&Alphabet::new(&job.context, side), set);
    let derived = &output.sets[job.target as usize];
    let (base, operator, meaning) = match job.target {
        Dimension::Object => ("A", "(1,2,C)", "with all of A under all of C"),
        Dimension::Attribute => ("(O × C)", "(2)", "of all of O under all of C"),
        Dimension::Condition => ("(O × A)", "(3)", "under which all of O have all of A"),
    };
    let closure = (job.target == Dimension::Object).then(|| {
        view! {
            <p class="equation math" translate="no">
                <i>"A"</i>
                <sup>"(1,2,C)(1,2,C)"</sup>
                " = "
                {set(Dimension::Attribute, &output.closure)}
            </p>
            <p class="quiet">{rich("The [closure] of A: all that these objects share under C.")}</p>
        }
    });
    let unpicked = (job.target != Dimension::Condition
        && output.sets[Dimension::Condition as usize].is_empty())
    .then_some(" With C still empty, nothing is asked and all qualify.");
    let verdict = if output.is_concept {
        "This box is a [concept]: it cannot grow in any direction."
    } else {
        "This box can still grow, so it is not a [concept]."
    };
    view! {
        <p class="equation math" translate="no">
            <i>{base}</i>
            <sup>{operator}</sup>
            " = "
            {set(job.target, derived)}
        </p>
        <p class="quiet">{format!("{} {meaning}.", counted(derived.len(), job.target.noun()))}{unpicked}</p>
        {closure}
        <p class="sentence">{rich(verdict)}</p>
    }
    .into_any()
}
