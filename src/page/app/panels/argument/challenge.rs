//! The third move: no valid implication that the viewer makes collects more than it costs.

use leptos::prelude::*;

use super::Priced;
use super::coins::collection_view;
use crate::page::app::panels::ask::{ImplicationBuilder, refutation_view};
use crate::page::app::store::use_store;
use crate::page::app::ui::Fresh;
use crate::page::jobs::AskJob;

#[component]
pub(super) fn Challenge(priced: Priced) -> impl IntoView {
    let store = use_store();
    let query = store.inquiries.ask;
    let reason = format!(
        "Tribase has checked all implications that follow from this base: none collects more than it costs. So cards that collect all the coins cost at least {}. ",
        priced.certificate.price(priced.certificate.total())
    );
    let claim = move || store.base.claims.read().as_ref()?.on_certificate();
    let outcome = move || {
        let notation = priced.traced.notation();
        let is_of_this_base = |job: &AskJob| {
            job.context == *priced.traced.context() && job.options.kind == notation.kind
        };
        let asked = query
            .last
            .get()
            .filter(|asked| is_of_this_base(&asked.job))?;
        let implication = &asked.job.implication;
        let answer = &asked.output.answer;
        if !answer.verdict.is_valid() {
            let refutation = refutation_view(
                &asked.job.context,
                &notation,
                implication,
                answer,
                asked.output.counterexamples,
            );
            return Some(view! {
                <div class="explanation roomy" role="status">
                    <p><span class="badge bad">"Not valid"</span>" No base has it, so it collects nothing."</p>
                    {refutation}
                </div>
            }.into_any());
        }
        let payment = priced.certificate.payment(notation.kind, implication);
        let beyond = (payment.worth > payment.cost).then(|| {
            view! {
                <p class="callout">
                    "It is valid, but it does not follow from this set, which is not complete. The prices speak only of what follows."
                </p>
            }
        });
        Some(view! { {collection_view(&priced, implication)}{beyond} }.into_any())
    };
    view! {
            <p>"Make any valid implication. Can it collect more than it costs?"</p>
            <ImplicationBuilder>""</ImplicationBuilder>
            <Fresh work=query.work>{outcome}</Fresh>
            <p class="total">{reason}<b>{claim}</b></p>
    }
}
