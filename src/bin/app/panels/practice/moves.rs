//! Puts a move together: a rule, and what it takes out or adds.

use leptos::prelude::{Set as _, *};
use tribase::context::Set;
use tribase::formats::parse_implication;
use tribase::logic::{Implication, Kind, Move};
use tribase::teach::Attempt;

use crate::panels::ask::ImplicationField;
use crate::reactive::effect;
use crate::store::use_store;
use crate::ui::{Picker, Select, options};

const RULES: [(Move, &str); 7] = [
    (Move::Accumulation, "shorten a conclusion"),
    (Move::Simplification, "shorten a premise"),
    (Move::ConditionalComposition, "merge two across conditions"),
    (Move::ConditionalDecomposition, "drop conditions"),
    (Move::Additivity, "join two conclusions"),
    (Move::Redundancy, "drop an implication"),
    (Move::Derivation, "add one that follows"),
];

#[component]
pub fn MoveBuilder(
    picked: RwSignal<Vec<Implication>>,
    #[prop(into)] on_attempt: Callback<(Attempt,)>,
) -> impl IntoView {
    let store = use_store();
    let (choice, dropped, text) = (
        RwSignal::new(0),
        RwSignal::new(Set::new()),
        RwSignal::new(String::new()),
    );
    let rule = Memo::new(move |_| RULES[choice.get()].0);
    let typed = Memo::new(move |_| {
        let course = store
            .base
            .course
            .get()
            .filter(|_| !text.read().trim().is_empty())?;
        Some(parse_implication(
            course.context(),
            course.kind(),
            &text.read(),
        ))
    });
    // The set from which this rule takes something out.
    let side = Memo::new(move |_| match (rule.get(), picked.read().as_slice()) {
        (Move::Accumulation, [one]) => Some(one.conclusion.clone()),
        (Move::Simplification, [one]) => Some(one.premise.clone()),
        (Move::ConditionalDecomposition, [one]) if store.view.kind.get() != Kind::Axci => {
            Some(one.under.clone())
        }
        _ => None,
    });
    effect(move || {
        side.track();
        picked.track();
        dropped.set(Set::new());
    });
    let dimension = Signal::derive(move || {
        let kind = store.view.kind.get();
        (kind != Kind::Axci).then(|| {
            if rule.get() == Move::ConditionalDecomposition {
                kind.dimensions().1
            } else {
                kind.dimensions().0
            }
        })
    });
    let apply = move |_| {
        let rule = rule.get_untracked();
        let picked = if rule == Move::Derivation {
            typed.get_untracked().into_iter().flatten().collect()
        } else {
            picked.get_untracked()
        };
        on_attempt.run((Attempt {
            rule,
            picked,
            dropped: dropped.get_untracked(),
        },));
    };
    let has_side = Memo::new(move |_| side.read().is_some());
    let details = move || match rule.get() {
        Move::Derivation => view! {
            <div class="stack grow">
                <ImplicationField label="Implication to add" text typed />
            </div>
        }
        .into_any(),
        _ if has_side.get() => view! {
            <Picker
                context=store.context
                label="Take out".to_owned()
                dimension
                among=Signal::derive(move || side.get().unwrap_or_default())
                value=dropped
                on_toggle=move |index| dropped.update(|dropped| *dropped = dropped.toggled(index))
            />
        }
        .into_any(),
        rule => view! {
            <span class="quiet">
                {if rule.is_merge() {
                    "Pick two implications above."
                } else {
                    "Pick one implication above."
                }}
            </span>
        }
        .into_any(),
    };
    view! {
        <Select
            label="Rule"
            choices=options(RULES.map(|(rule, effect)| format!("{}: {effect}", rule.name())))
            value=choice
            on_choose=move |chosen: usize| choice.set(chosen.min(RULES.len() - 1))
        />
        <div class="line">
            {details}<button type="button" class="primary push" on:click=apply>
                "Apply"
            </button>
        </div>
    }
}
