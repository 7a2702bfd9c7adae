//! The stage: a step's halves, as large as their room allows.

use std::sync::Arc;

use leptos::html;
use leptos::prelude::{Set as _, *};

use super::placing::{fit, set_going};
use crate::context::{Dimension, Set};
use crate::logic::{Half, Step};
use crate::notation::{Alphabet, Spelling};
use crate::page::app::reactive::effect;
use crate::page::app::store::{Position, TracedBase, use_store};
use crate::page::app::ui::{StagedStep, spelling};
use crate::page::layout::has_words;

/// How a step is drawn, in the order that is tried until one fits: whether in symbols with a key, and
/// with how many of the cards that it uses besides. If the last is not enough, the stage scrolls.
const DRAWINGS: [(bool, usize); 5] = [
    (false, usize::MAX),
    (true, usize::MAX),
    (true, 6),
    (true, 2),
    (true, 0),
];

/// A step with its checked proof, and the base that gives it its names.
pub struct Scene {
    pub traced: TracedBase,
    pub position: Position,
    pub step: Step,
    pub halves: Vec<Half>,
}

#[component]
pub fn Stage(scene: Memo<Option<Arc<Scene>>>) -> impl IntoView {
    let store = use_store();
    let stage = NodeRef::<html::Div>::new();
    let drawing = RwSignal::new(0);
    let applications = store.view.applications();
    let page_spelling = spelling();
    let on_choose = Callback::new(move |(half, at): (usize, usize)| {
        store.view.playing().set(false);
        applications.update(|chosen| chosen[half] = Some(at));
    });
    let resized = Trigger::new();
    let resizing = window_event_listener(leptos::ev::resize, move |_| resized.notify());
    on_cleanup(move || resizing.remove());
    let room = store.memo(|state| {
        let view = state.view();
        (
            view.presenting,
            view.table_beside_stage,
            view.split,
            view.shows_options,
        )
    });
    effect(move || {
        scene.with(|_| ());
        room.get();
        applications.track();
        resized.track();
        drawing.set(0);
    });
    // Drawn anew each time, so that the motion starts again and nothing of the last step stays on an element.
    let edition = Memo::new(move |last: Option<&u32>| {
        drawing.track();
        last.map_or(0, |last| last + 1)
    });
    let content = move |drawn_as: u32| {
        let scene = scene.get_untracked()?;
        let own = drawing.get_untracked();
        let (in_symbols, most_others) = DRAWINGS[own];
        let spelling = if in_symbols {
            Spelling::Symbols
        } else {
            page_spelling
        };
        let chosen = applications.get_untracked();
        let staged = StagedStep {
            notation: scene.traced.notation().spelled(spelling),
            step: &scene.step,
            halves: &scene.halves,
            chosen,
            on_choose,
            pointed: store.light.pointed,
            is_question: scene.position.is_asked(),
            most_others,
        };
        let is_moving = matches!(scene.position, Position::Stepped(_) | Position::Asked(_))
            && chosen == [None; 2];
        request_animation_frame(move || {
            let Some(stage) = stage
                .try_get_untracked()
                .flatten()
                .filter(|_| drawn_as == edition.get_untracked())
            else {
                return;
            };
            if fit(&stage) || own + 1 == DRAWINGS.len() {
                set_going(&stage);
            } else {
                drawing.set(own + 1);
            }
        });
        Some(view! {
            <div
                class="stage-content"
                class:in-words=has_words(scene.traced.context(), spelling)
                class:in-motion=is_moving
                class:needs-key=spelling != page_spelling && has_words(scene.traced.context(), page_spelling)
            >
                {staged.view()}
                {key_view(&scene, spelling)}
            </div>
        })
    };
    view! {
        <div class="stage" node_ref=stage role="group" aria-label="Stage" tabindex="0">
            <For each=move || [edition.get()] key=|edition| *edition children=content />
        </div>
    }
}

/// The names of the symbols on stage, for when the table and its legend are out of view.
fn key_view(scene: &Scene, spelling: Spelling) -> AnyView {
    let table = scene.traced.context();
    let kind = scene.traced.kind();
    let mut used: [Set; 3] = Default::default();
    for line in scene
        .step
        .removed
        .iter()
        .chain(&scene.step.added)
        .chain(scene.step.cited())
    {
        let elements = &line.premise | &line.conclusion;
        for (attribute, condition) in kind
            .pairs(table, &elements, &line.under)
            .iter()
            .map(|pair| table.unpair(pair))
        {
            used[Dimension::Attribute as usize].insert(attribute);
            used[Dimension::Condition as usize].insert(condition);
        }
    }
    let of_side = |side: Dimension| {
        let alphabet = Alphabet::new(table, side).spelled(spelling);
        let entry = |index: usize| {
            let symbol = alphabet.label(index).into_owned();
            let name = table.names(side)[index].clone();
            (symbol != name).then(|| view! { <span><bdi class=format!("symbol {side}")>{symbol}</bdi>" "<bdi>{name}</bdi></span> })
        };
        used[side as usize].iter().filter_map(entry).collect_view()
    };
    view! { <p class="stage-key" translate="no">{[Dimension::Attribute, Dimension::Condition].map(of_side)}</p> }.into_any()
}
