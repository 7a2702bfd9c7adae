//! A field for an implication, which points at mistakes and offers to mend them.

use crate::context::Set;
use crate::logic::Implication;
use crate::notation::{Notation, QueryError};
use leptos::prelude::*;

use crate::page::app::live::Field;
use crate::page::app::store::use_store;
use crate::page::app::ui::sentence_view;

const MISTAKE_ID: &str = "implication-mistake";

#[component]
pub fn ImplicationField(
    label: &'static str,
    text: Field<String>,
    typed: Memo<Option<Result<Implication, QueryError>>>,
) -> impl IntoView {
    let store = use_store();
    let sample = move || {
        let (context, kind) = (store.context.read(), store.view.kind().get());
        let (elements, conditions) = kind.universe(&context);
        let sample = Implication::new(Set::single(0), Set::single(1), Set::single(0));
        (elements > 1 && conditions > 0).then(|| {
            format!(
                "For example: {}",
                Notation::new(&context, kind)
                    .spelled(store.view.spelling().get())
                    .text(&sample)
            )
        })
    };
    let mistake = move || {
        let error = typed.get()?.err()?;
        let [before, wrong, after] = error.split(&text.get());
        let mend = error.suggestion.map(|name| {
            let mended = format!("{before}{name}{after}");
            view! {
                <button type="button" class="link" on:click=move |_| text.set(mended.clone())>
                    "Use "
                    <bdi translate="no">{name}</bdi>
                </button>
            }
        });
        let switch = error.other_kind.map(|kind| {
            view! {
                " "
                <button type="button" class="link" on:click=move |_| store.view.kind().set(kind)>
                    {format!("Switch to {}", kind.label())}
                </button>
            }
        });
        Some(view! {
            <code translate="no">{before}<mark>{wrong}</mark>{after}</code>
            <span>{sentence_view(error.message)}" "{mend}{switch}</span>
        })
    };
    view! {
        <input
            class="formula"
            aria-label=label
            placeholder=sample
            autocapitalize="off"
            autocomplete="off"
            spellcheck="false"
            maxlength="20000"
            aria-describedby=MISTAKE_ID
            aria-invalid=move || matches!(*typed.read(), Some(Err(_))).to_string()
            bind:value=text.bound()
        />
        <p id=MISTAKE_ID class="mistake" role="status">
            {mistake}
        </p>
    }
}
