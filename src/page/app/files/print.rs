//! Printing, and the parts that printed sheets share. They are whole rather than windowed.

use std::sync::Arc;

use crate::basis::Chapter;
use crate::context::Context;
use crate::export::legend_lines;
use crate::logic::{Implication, Step, StepProof};
use crate::notation::Notation;
use leptos::prelude::*;

use super::handout::plain_table;
use crate::page::app::reactive::after_frame;
use crate::page::app::store::use_store;
use crate::page::app::ui::{implication_view, prose_view, spelling, step_proof_view};

const PRINTED_SHAPE: (usize, usize) = (200, 12);
pub const PRINTED_ITEMS: usize = 400;

type Sheet = Arc<dyn Fn() -> AnyView + Send + Sync>;

/// Holds the sheet that is in the document for the time of printing.
#[derive(Clone, Copy, Default)]
pub struct Printer {
    pub(super) sheet: RwSignal<Option<Sheet>>,
}

impl Printer {
    /// `print()` blocks, and nothing is drawn while it does, so the sheet is drawn first.
    pub fn print(self, sheet: impl Fn() -> AnyView + Send + Sync + 'static) {
        self.sheet.set(Some(Arc::new(sheet)));
        after_frame(|| drop(window().print()));
    }
}

/// The title, the description, the table if it is wanted, and the legend.
pub fn sheet_head(context: &Context, with_table: bool) -> AnyView {
    let title = Some(context.title()).filter(|title| !title.is_empty());
    let paragraph = |text: String| view! { <p dir="auto">{text}</p> };
    let description = Some(context.description().to_owned()).filter(|text| !text.is_empty());
    let legend = legend_lines(context, spelling()).into_iter();
    let legend = legend.map(|line| line.replace(" = ", "\u{A0}=\u{A0}"));
    view! {
        <h1>{title.unwrap_or("A triadic context").to_owned()}</h1>
        {description.map(paragraph)}
        {with_table.then(|| plain_table(context, PRINTED_SHAPE))}
        <div class="printed-legend">{legend.map(paragraph).collect_view()}</div>
    }
    .into_any()
}

pub fn printed_list(notation: &Notation<'_>, list: &[Implication]) -> AnyView {
    let items = list
        .iter()
        .take(PRINTED_ITEMS)
        .map(|implication| implication_view(notation, implication))
        .collect_view();
    view! {
        <span class="printed-list">
            {items}
            {(list.len() > PRINTED_ITEMS)
                .then(|| format!("and {} more", list.len() - PRINTED_ITEMS))}
        </span>
    }
    .into_any()
}

/// The step at `position`, counted from 1, under the heading of its chapter if it opens that.
pub fn printed_step(
    notation: &Notation<'_>,
    position: usize,
    step: &Step,
    opened: Option<&Chapter>,
    proof: Option<&StepProof>,
) -> AnyView {
    let pointed = use_store().light.pointed;
    view! {
        <li class="printed-step">
            {opened.map(|chapter| view! { <h3>{notation.chapter(chapter)}</h3> })} <p class="prose">
                <b>{format!("{position}. {}. ", notation.title(step.action))}</b>
                {prose_view(notation, &notation.step(step), usize::MAX, pointed)}
            </p>
            {proof
                .map(|proof| {
                    view! {
                        <div class="printed-proof">{step_proof_view(notation, proof, pointed)}</div>
                    }
                })}
        </li>
    }
    .into_any()
}
