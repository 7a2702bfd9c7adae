//! Puts a move together: a rule, and the names that it acts on.

use crate::logic::{Kind, Move};
use crate::notation::Notation;
use crate::page::teaching::Attempt;
use leptos::prelude::*;

use crate::english::as_sentence;
use crate::page::app::store::use_store;
use crate::page::app::ui::{Check, Picker, pattern_view, rule_term};

#[component]
pub fn MoveBuilder(
    kind: Kind,
    elements: usize,
    attempt: Memo<Attempt>,
    #[prop(into)] on_change: Callback<(Attempt,)>,
    #[prop(into)] on_apply: Callback<()>,
) -> impl IntoView {
    let store = use_store();
    let action = Memo::new(move |_| attempt.read().action);
    let picked = Memo::new(move |_| attempt.read().picked.clone());
    let choice = Memo::new(move |_| match picked.read().as_slice() {
        [one] => Attempt::choice(action.get(), one, elements),
        _ => None,
    });
    let toggle = move |index: usize| {
        let mut attempt = attempt.get_untracked();
        attempt.chosen = attempt.chosen.toggled(index);
        on_change.run((attempt,));
    };
    let keep = move |keeps: bool| {
        on_change.run((Attempt {
            keeps,
            ..attempt.get_untracked()
        },))
    };
    let shows_all = Memo::new(move |_| {
        store.view.shows_all_moves().get() || !Attempt::FIRST_MOVES.contains(&action.get())
    });
    let title = move |action: Move| Notation::new(&store.table(), kind).title(action);
    let rule = move |offered: Move, is_short: bool| {
        let choose = move |_| on_change.run((attempt.get_untracked().with_action(offered),));
        view! {
            <button
                type="button"
                aria-label=offered.effect()
                title=offered.effect()
                aria-pressed=move || (action.get() == offered).to_string()
                on:click=choose
            >
                {match is_short {
                    true => offered.effect().split(' ').next().map(str::to_owned),
                    false => Some(title(offered)),
                }}
            </button>
        }
    };
    let group = move |(part, moves): (&'static str, &[Move])| {
        let offered = moves
            .iter()
            .copied()
            .filter(|&action| Attempt::is_offered(action, kind));
        let buttons: Vec<_> = offered.map(|action| rule(action, true)).collect();
        (!buttons.is_empty()).then(|| {
            view! {
                <span class="line">
                    <span class="quiet">{part}</span>
                    <span class="segmented">{buttons}</span>
                </span>
            }
        })
    };
    let details = move || match choice.get() {
        Some(choice) => {
            let (elements, under) = kind.dimensions();
            let dimension = (kind != Kind::Axci).then_some(if choice.is_of_conditions {
                under
            } else {
                elements
            });
            let keeps = Signal::derive(move || attempt.read().keeps);
            let keep = view! { <Check label="Keep the original" value=keeps on_change=keep /> };
            view! {
                <Picker
                    context=store.context
                    label=choice.label.to_owned()
                    dimension
                    among=Signal::stored(choice.among)
                    value=Signal::derive(move || attempt.read().chosen.clone())
                    on_toggle=toggle
                />
                {Attempt::can_keep(action.get()).then_some(keep)}
            }
            .into_any()
        }
        None => {
            let text = match (action.get().is_merge(), picked.read().len()) {
                (true, 0) => "Pick two implications above.",
                (true, 1) => "Pick a second implication above.",
                (false, 0) => "Pick one implication above.",
                _ => "",
            };
            view! { <span class="quiet">{text}</span> }.into_any()
        }
    };
    let first_moves = move || {
        let offered = Attempt::FIRST_MOVES
            .into_iter()
            .filter(|&action| Attempt::is_offered(action, kind));
        view! {
            <span class="segmented">{offered.map(|action| rule(action, false)).collect_view()}</span>
            <button type="button" class="link" on:click=move |_| store.view.shows_all_moves().set(true)>
                "More moves"
            </button>
        }
    };
    let statement = move || {
        let rule = action.get().rule();
        view! {
            {rule.map(|rule| pattern_view(rule, &Notation::new(&store.table(), kind)))}
            <p class="grow">
                {match rule {
                    Some(rule) => view! { <b>{rule_term(rule)}". "</b>{action.get().use_in_a_step()} }.into_any(),
                    None => as_sentence(action.get().statement()).into_any(),
                }}
            </p>
        }
    };
    view! {
        <div class="line moves" role="group" aria-label="Move">
            {move || match shows_all.get() {
                true => Attempt::MOVES.map(group).into_any(),
                false => first_moves().into_any(),
            }}
        </div>
        <div class="line statement">{statement}</div>
        <div class="line">
            {details} <button type="button" class="primary push" on:click=move |_| on_apply.run(())>
                "Apply"
            </button>
        </div>
    }
}
