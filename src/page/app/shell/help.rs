//! Keys, the marks in the table, and the glossary.

use crate::logic::Rule;
use leptos::prelude::*;

use super::welcome::Citation;
use crate::page::app::store::{Panel, use_store};
use crate::page::app::ui::{GLOSSARY, Modal, rule_meaning};

const KEYS: [(&str, &str); 10] = [
    ("← →", "Step through the trace. Space plays and pauses."),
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
    let view = use_store().view;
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
        view.panel.set(Panel::Learn);
        view.dialog.set(None);
    };
    view! {
        <Modal title="Help" on_close=move || view.dialog.set(None)>
            <p>
                "Edit the table, and Tribase finds the smallest set of rules from which all its rules follow. Nothing leaves your browser. New to the subject? "
                <button type="button" class="link" on:click=learn>
                    "Start with the lessons"
                </button>
            </p>
            <h3>"Marks in the table"</h3>
            <p class="line of-attribute">{MARKS.map(mark)}</p>
            <h3>"Keys"</h3>
            <dl>{KEYS.map(entry)}</dl>
            <h3>"Terms"</h3>
            <dl>{GLOSSARY.into_iter().map(entry).collect_view()}</dl>
            <h3>"Rules"</h3>
            <dl>
                {Rule::ALL
                    .map(|rule| {
                        view! {
                            <dt>{rule.label()}</dt>
                            <dd>{rule_meaning(rule)}</dd>
                        }
                    })}
            </dl>
            <p class="quiet">"“The paper” is "<Citation /></p>
        </Modal>
    }
}
