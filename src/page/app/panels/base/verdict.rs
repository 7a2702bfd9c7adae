//! What the verification in the background has found.

use leptos::prelude::*;

use crate::page::app::store::use_store;
use crate::page::app::ui::WorkStatus;
use crate::page::app::workers::Status;

/// Says so, above all else, if the base on screen has failed its verification.
#[component]
pub fn FaultReport() -> impl IntoView {
    let work = use_store().base.verifying;
    let has_failed =
        Memo::new(move |_| matches!(*work.status.read(), Status::Failed(_) | Status::Broken(_)));
    move || has_failed.get().then(|| view! { <WorkStatus work /> })
}

/// "Checked", and only once the verification has replayed every step.
pub fn checked_word() -> Memo<&'static str> {
    let base = use_store().base;
    Memo::new(move |_| match *base.verifying.status.read() {
        _ if base.verification.read().is_some() => "Checked",
        Status::Failed(_) | Status::Broken(_) => "Not checked",
        _ => "Checking…",
    })
}
