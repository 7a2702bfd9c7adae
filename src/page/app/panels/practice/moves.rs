//! Puts a move together: a rule, and the names that it acts on.

use crate::context::Set;
use crate::english::as_sentence;
use crate::logic::{Implication, Kind, Move};
use crate::page::teaching::Attempt;
use leptos::prelude::{Set as _, *};

use crate::page::app::reactive::effect;
use crate::page::app::store::use_store;
use crate::page::app::ui::{Check, Picker, move_term};

#[component]
pub fn MoveBuilder(
    kind: Kind,
    elements: usize,
    action: RwSignal<Move>,
    picked: RwSignal<Vec<Implication>>,
    #[prop(into)] on_attempt: Callback<(Attempt,)>,
) -> impl IntoView {
    let store = use_store();
    let (chosen, keeps) = (RwSignal::new(Set::new()), RwSignal::new(false));
    let choice = Memo::new(move |_| match picked.read().as_slice() {
        [one] => Attempt::choice(action.get(), one, elements),
        _ => None,
    });
    effect(move || {
        action.track();
        picked.track();
        chosen.set(Set::new());
        keeps.set(false);
    });
    let rule = move |offered: Move| {
        let choose = move |_| {
            action.set(offered);
            if !offered.is_merge() && picked.read_untracked().len() > 1 {
                picked.update(|picked| drop(picked.remove(0)));
            }
        };
        view! {
            <button
                type="button"
                aria-label=offered.effect()
                title=offered.effect()
                aria-pressed=move || (action.get() == offered).to_string()
                on:click=choose
            >
                {offered.effect().split(' ').next()}
            </button>
        }
    };
    let group = move |(part, moves): (&'static str, &[Move])| {
        let offered = moves
            .iter()
            .copied()
            .filter(|&action| Attempt::is_offered(action, kind));
        let buttons: Vec<_> = offered.map(rule).collect();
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
            let keep = view! { <Check label="Keep the original" value=keeps on_change=move |on| keeps.set(on) /> };
            view! {
                <Picker
                    context=store.context
                    label=choice.label.to_owned()
                    dimension
                    among=Signal::stored(choice.among)
                    value=chosen
                    on_toggle=move |index| chosen.update(|chosen| *chosen = chosen.toggled(index))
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
    let apply = move |_| {
        on_attempt.run((Attempt {
            action: action.get_untracked(),
            picked: picked.get_untracked(),
            chosen: chosen.get_untracked(),
            keeps: keeps.get_untracked(),
        },));
    };
    view! {
        <div class="line moves" role="group" aria-label="Move">
            {Attempt::MOVES.map(group)}
        </div>
        <p class="statement">
            <b>{move || move_term(action.get())}". "</b>
            {move || as_sentence(action.get().statement())}
            " "
            <span class="quiet">{move || action.get().use_in_a_step()}</span>
        </p>
        <div class="line">
            {details} <button type="button" class="primary push" on:click=apply>
                "Apply"
            </button>
        </div>
    }
}
