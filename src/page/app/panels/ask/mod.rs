//! The Ask panel: is this implication valid, and why? And which ones almost are?

mod answer;
mod field;
mod rules;

use crate::context::Set;
use crate::logic::{Implication, Kind};
use crate::notation::Notation;
use leptos::prelude::*;

use crate::page::app::panels::KindSwitch;
use crate::page::app::panels::base::MethodSwitch;
use crate::page::app::store::{Light, use_store};
use crate::page::app::ui::{Fresh, Picker, Segmented};
use crate::page::teaching::Topic;
pub use answer::{proof_view, refutation_view};
use field::ImplicationField;

#[component]
pub fn AskPanel() -> impl IntoView {
    let store = use_store();
    let view = store.view;
    let is_known = store.knows(Topic::TheRest);
    let shows_rules = view.shows_rules();
    view! {
        <div class="line choices">
            <div hidden=move || !is_known.get()>
                <Segmented
                    label="What to ask"
                    choices=vec![(false, "Is it valid?"), (true, "What almost holds?")]
                    value=shows_rules
                    on_choose=move |on| shows_rules.set(on)
                />
            </div>
            <KindSwitch />
        </div>
        {move || match shows_rules.get() {
            true => view! { <rules::Rules /> }.into_any(),
            false => view! { <OwnQuestion /> }.into_any(),
        }}
    }
}

/// A field and pickers for the implication that is asked. `children` stand beside the field.
#[component]
pub fn ImplicationBuilder(children: Children) -> impl IntoView {
    let store = use_store();
    let text = store.view.ask_text();
    let kind = store.view.kind();

    let parts = Memo::new(move |_| {
        let blank = || Implication {
            under: Set::full(kind.get().universe(&store.context.read()).1),
            ..Implication::default()
        };
        store
            .inquiries
            .typed
            .get()
            .and_then(Result::ok)
            .unwrap_or_else(blank)
    });
    let picker = move |label: &str, is_under: bool, part: fn(&mut Implication) -> &mut Set| {
        let dimension = Signal::derive(move || {
            let (elements, under) = kind.get().dimensions();
            (kind.get() != Kind::Axci).then_some(if is_under { under } else { elements })
        });
        let toggle = move |index: usize| {
            let mut implication = parts.get_untracked();
            *part(&mut implication) = part(&mut implication).toggled(index);
            let (table, spelling) = (store.table(), store.view.spelling().get_untracked());
            let notation = Notation::new(&table, kind.get_untracked()).spelled(spelling);
            text.set(notation.text(&implication));
        };
        view! {
            <Picker
                context=store.context
                label=label.to_owned()
                dimension
                value=Signal::derive(move || part(&mut parts.get()).clone())
                on_toggle=toggle
            />
        }
    };
    let has_under = Memo::new(move |_| kind.get() != Kind::Axci);
    view! {
    <div class="line asking-line">
        <div class="stack grow">
            <ImplicationField label="Implication" text typed=store.inquiries.typed />
        </div>
        {children()}
    </div>
    <div class="pickers">
        {picker("If", false, |implication| &mut implication.premise)}
        {picker("then", false, |implication| &mut implication.conclusion)}
        {move || {
            has_under.get().then(|| picker("under", true, |implication| &mut implication.under))
        }}
    </div>
    }
}

#[component]
fn OwnQuestion() -> impl IntoView {
    let store = use_store();
    let query = store.inquiries.ask;
    store.light.pin(move || {
        let job = &query.current()?.job;
        Some(Light::Implication(
            job.options.kind,
            job.implication.clone(),
        ))
    });
    view! {
        <ImplicationBuilder>
            <div class="choices">
                <MethodSwitch />
            </div>
        </ImplicationBuilder>
        <Fresh work=query.work>
            // Keyed, so that each new answer plays its proof from the first line.
            <For
                each=move || query.last.get()
                key=|answered| std::sync::Arc::as_ptr(answered) as usize
                children=|answered| answer::answer_view(&answered)
            />
        </Fresh>
    }
}
