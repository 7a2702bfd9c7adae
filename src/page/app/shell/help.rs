//! Keys, the marks in the table, and the glossary.

use crate::logic::{Kind, Rule};
use leptos::prelude::*;

use super::theme::switch_theme;
use super::welcome::Citation;
use crate::notation::Notation;
use crate::notation::Spelling;
use crate::page::app::reactive::{Edge, after_frame, show_if_stacked};
use crate::page::app::store::{Panel, use_store};
use crate::page::app::ui::{GLOSSARY, Modal, Setting, operators_view};
use crate::page::teaching::{example, sample_of};

const KEYS: [(&str, &str); 10] = [
    (
        "← →",
        "Step through the derivation. Space plays and pauses.",
    ),
    (
        "Arrows, Home, End",
        "Move in the table, up to its names. In a list, ↑ and ↓ light each item.",
    ),
    (
        "Letters, Enter",
        "Type a cell’s symbols or names, as in abd or tea, rye; Enter or a comma completes a name. On a name, typing renames it.",
    ),
    (
        "Escape",
        "Give up what is typed, or let go of what is selected.",
    ),
    ("Space", "In a slice, toggle the cross."),
    ("Delete", "Clear a cell, or delete a name."),
    ("Alt + arrows", "Move a name."),
    (
        "Arrows, Shift + arrows",
        "In the triadic diagram, go from dot to dot or from line to line, and move a line.",
    ),
    ("Ctrl + Z, Ctrl + Y", "Undo and redo."),
    (
        "Page Down, Page Up",
        "Step while presenting. Escape ends it.",
    ),
];

const MARKS: [(&str, &str); 5] = [
    ("holds premise", "in the premise"),
    ("holds conclusion", "in the conclusion"),
    ("absent lacking", "lacking, in a counterexample"),
    ("holds partial", "only part of the premise"),
    ("holds boxed", "in a box"),
];

#[component]
pub fn Help() -> impl IntoView {
    let store = use_store();
    let view = store.view;
    let entry = |(name, text): (&'static str, &'static str)| {
        view! {
            <dt>{name}</dt>
            <dd>{text}</dd>
        }
    };
    let mark = |(class, text): (&'static str, &'static str)| {
        view! {
            <span>
                <span class=format!("member math {class}") data-name="a" aria-hidden="true">
                    {class.starts_with("holds").then_some("a")}
                </span>
                " "
                {text}
            </span>
        }
    };
    let learn = move |_| {
        store.change(|state| state.open_panel(Panel::Learn));
        view.dialog().set(None);
        // Once the dialog has given the focus back to the header.
        after_frame(|| after_frame(|| show_if_stacked(".results", Edge::Top)));
    };
    let term = |(name, words, formal): (&'static str, &'static str, &'static str)| {
        view! {
            <dt>{name}</dt>
            <dd>{words}" "<span class="math formal">{operators_view(formal)}</span></dd>
        }
    };
    let paper = example("paper").context();
    let setting = Setting {
        notation: Notation::new(&paper, Kind::Cai).spelled(Spelling::Symbols),
        pointed: None,
        part: &|_| None,
        is_question: false,
    };
    let rule = |rule: Rule| {
        view! {
            <section class="half-step inline-stage">
                <h4>{rule.label()}</h4>
                {sample_of(rule).map(|instance| setting.board(&instance))}
            </section>
        }
    };
    let rules = Rule::ALL.map(rule);
    view! {
        <Modal title="Help" on_close=move || view.dialog().set(None)>
            <p>
                "Edit the table, and Tribase finds the smallest set of implications from which all its others follow. Nothing leaves your browser. New to the subject? "
                <button type="button" class="link" on:click=learn>
                    "Start with the lessons"
                </button>
            </p>
            <p>
                <button type="button" on:click=move |_| switch_theme()>
                    "Light or dark"
                </button>
            </p>
            <h3>"Marks in the table"</h3>
            <p class="line of-attribute">{MARKS.map(mark)}</p>
            <h3>"Keys"</h3>
            <dl>{KEYS.map(entry)}</dl>
            <h3>"Terms"</h3>
            <p class="quiet">"A table is (G, M, B, I), and Σ is a set of implications."</p>
            <dl>{GLOSSARY.into_iter().map(term).collect_view()}</dl>
            <h3>"Rules"</h3>
            <p class="quiet">"Each beside an instance in the paper’s table. Point at a variable to find its names."</p>
            {rules}
            <p class="quiet">"“The paper” is "<Citation /></p>
        </Modal>
    }
}
