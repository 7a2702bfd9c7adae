//! "Simplify it yourself": the goal, the student's set, and the controls around it.

use std::sync::Arc;

use crate::english::counted;
use crate::logic::{Implication, Move, Step};
use crate::page::jobs::{HintJob, MoveJob};
use crate::page::teaching::{Attempt, Grade, LADDER, Notebook};
use leptos::prelude::*;

use super::Records;
use super::feedback::Feedback;
use super::ladder::{Ladder, mark_solved, open_rung, rung_of};
use super::moves::MoveBuilder;
use crate::page::app::panels::base::{implication_tile, tile_width};
use crate::page::app::reactive::{Edge, after_frame, effect, show_if_stacked};
use crate::page::app::store::{Light, TracedBase, use_store};
use crate::page::app::ui::{Listing, SharedListing, Tile, Tiles, WorkStatus};
use crate::page::app::workers::Query;

/// More than this is no exercise to do by hand.
const MOST_IMPLICATIONS: usize = 300;

struct Cards {
    traced: TracedBase,
    members: Vec<Implication>,
}

impl Listing for Cards {
    fn len(&self) -> usize {
        self.members.len()
    }

    fn width(&self) -> f64 {
        tile_width(&self.traced.notation(), self.members.iter())
    }

    fn tile(&self, index: usize) -> Tile {
        implication_tile(&self.traced.notation(), &self.members[index], None)
    }

    fn light(&self, index: usize) -> Option<Light> {
        Some(Light::Implication(
            self.traced.kind(),
            self.members[index].clone(),
        ))
    }
}

#[component]
pub fn Simplify() -> impl IntoView {
    let store = use_store();
    let computed = Memo::new(move |_| store.base.shown.get().map(TracedBase::before_search));
    let exercise = move || {
        let traced = computed.get()?;
        Some(match traced.figures(0).count {
            count if count > MOST_IMPLICATIONS => view! {
                <p class="callout">
                    {format!(
                        "This table starts from {count} implications; the exercise takes at most {MOST_IMPLICATIONS}. Choose another kind, or an exercise of the ladder.",
                    )}
                </p>
            }
            .into_any(),
            _ => view! { <Exercise traced /> }.into_any(),
        })
    };
    view! {
        <div class="line goal">
            <p>
                <b>"Say the same with fewer names. "</b>
                "Pick a move and an implication, then apply it. The size counts every name written."
            </p>
            <Ladder />
        </div>
        {exercise}
    }
}

#[component]
fn Exercise(traced: TracedBase) -> impl IntoView {
    let (store, records) = (use_store(), expect_context::<Records>());
    let (rung, is_solved) = (rung_of(&traced), RwSignal::new(false));
    let (kind, universe) = (traced.kind(), traced.kind().universe(traced.context()));
    let blank = Notebook::new(&traced.members(0));
    let key = StoredValue::new(blank.key(kind));
    let notebook =
        RwSignal::new(blank.resumed(&untrack(|| records.get(&key.read_value())), universe));
    let traced = StoredValue::new(traced);
    let context = move || traced.read_value().context().clone();
    let members = Memo::new(move |_| notebook.read().members());
    let (picked, action) = (
        RwSignal::new(Vec::<Implication>::new()),
        RwSignal::new(Move::ShortenConclusion),
    );
    let attempt = RwSignal::new(None::<Attempt>);
    let write = move |change: &dyn Fn(&mut Notebook)| {
        attempt.set(None);
        notebook.update(change);
        records.put(&key.read_value(), notebook.read_untracked().text());
    };
    let change_set = move |change: &dyn Fn(&mut Notebook)| {
        picked.set(Vec::new());
        write(change);
    };
    let make = move |step: Step| change_set(&|notebook| notebook.make(step.clone()));

    let moved = Query::new(store.notices, move || {
        Some(MoveJob {
            attempt: attempt.get()?,
            context: context(),
            kind,
            members: members.get(),
        })
    });
    effect(move || {
        if let Some(Ok(step)) = moved.last.get().map(|answered| answered.output.clone()) {
            make(step);
        }
    });
    let refusal = Signal::derive(move || moved.current()?.output.clone().err());
    let planned = Query::new(store.notices, move || {
        let best = store
            .base
            .shown
            .get()
            .filter(|_| notebook.read().needs_plan())?
            .best();
        Some(HintJob {
            context: context(),
            kind,
            members: members.get(),
            best,
            objective: store.view.objective.get(),
        })
    });
    effect(move || {
        if let Some(answered) = planned.last.get() {
            notebook.write().adopt_plan(answered.output.clone());
        }
    });
    effect(move || {
        if let Some((grade, _, step)) = notebook.read().hint() {
            let sources = step.source().filter(|_| step.removed.is_empty());
            picked.set(step.removed.iter().chain(sources).cloned().collect());
            if grade >= Grade::WhichRule {
                action.set(step.action);
            }
            after_frame(|| show_if_stacked(".feedback", Edge::Nearest));
        }
    });

    let pick = move |index: usize| {
        let Some(member) = members.read_untracked().get(index).cloned() else {
            return;
        };
        attempt.set(None);
        let partner = usize::from(action.get_untracked().is_merge());
        picked.update(
            |picked| match picked.iter().position(|other| *other == member) {
                Some(place) => drop(picked.remove(place)),
                None => {
                    picked.drain(..picked.len().saturating_sub(partner));
                    picked.push(member);
                }
            },
        );
    };
    let selected = Signal::derive(move || {
        let place = |one: &Implication| members.read().iter().position(|member| member == one);
        picked.read().iter().filter_map(place).collect()
    });
    let listing = Signal::derive(move || {
        let (traced, members) = (traced.get_value(), members.get());
        Some(Arc::new(Cards { traced, members }) as SharedListing)
    });
    let made = move || notebook.read().moves().len();
    let take_back = move |kept: usize| change_set(&|notebook| notebook.take_back(kept));
    view! {
        <div class="line">
            <Score traced members rung is_solved />
            <span class="quiet push">
                {move || {
                    format!(
                        "{}, {}",
                        counted(made(), "move"),
                        counted(notebook.read().hints(), "hint"),
                    )
                }}
            </span>
            <button
                type="button"
                id="hint"
                aria-disabled=move || is_solved.get().to_string()
                on:click=move |_| {
                    if !is_solved.get_untracked() {
                        write(&Notebook::ask_for_hint)
                    }
                }
            >
                "Hint"
            </button>
            <button
                type="button"
                disabled=move || made() == 0
                on:click=move |_| take_back(untrack(made).saturating_sub(1))
            >
                "Take back"
            </button>
            <button type="button" disabled=move || made() == 0 on:click=move |_| take_back(0)>
                "Start again"
            </button>
        </div>
        <Tiles
            pointed=store.light.pointed
            label="Your implications"
            listing
            selected
            on_choose=pick
            empty="There is nothing to simplify.".to_owned()
        />
        <div class="explanation roomy">
            <MoveBuilder
                kind
                elements=universe.0
                action
                picked
                on_attempt=move |made| attempt.set(Some(made))
            />
            <Feedback traced notebook rung refusal on_move=make />
            <WorkStatus work=moved.work />
            <WorkStatus work=planned.work />
        </div>
    }
}

/// The student's figure against the best that is known, in the engine's words.
#[component]
fn Score(
    traced: StoredValue<TracedBase>,
    members: Memo<Vec<Implication>>,
    rung: Option<usize>,
    is_solved: RwSignal<bool>,
) -> impl IntoView {
    let (store, records) = (use_store(), expect_context::<Records>());
    let standing = Memo::new(move |_| {
        // The claims may already be those of the next exercise.
        (store.base.shown.get()?.before_search() == *traced.read_value()).then_some(())?;
        let (claims, objective) = (store.base.claims.get()?, store.view.objective.get());
        let own = objective.measure(claims.kind, &members.read());
        Some((
            objective.id(),
            own,
            claims.figures.by(objective),
            claims.rank(),
            claims.is_least(),
        ))
    });
    effect(move || {
        let is_met = standing.get().is_some_and(|(_, own, best, ..)| own <= best);
        is_solved.set(is_met && !store.base.search.is_running() && store.base.work.is_done());
        if let Some(rung) = rung.filter(|_| is_solved.get_untracked()) {
            untrack(|| mark_solved(records, rung));
        }
    });
    let score = move || {
        let (measure, own, best, rank, is_least) = standing.get()?;
        let next = rung
            .map(|rung| rung + 1)
            .filter(|&next| next < LADDER.len());
        let solved = is_solved.get().then(|| view! {
            <span class="badge good">
                {if is_least { "Solved" } else { "As small as the best found" }}
            </span>
            {next
                .map(|next| {
                    view! {
                        <button type="button" class="link" on:click=move |_| open_rung(store, next)>
                            "Next exercise"
                        </button>
                    }
                })}
        });
        Some(view! {
            <p class="heading">{format!("Your {measure} is {own}. The goal is {best}")}</p>
            <span class="quiet">{format!("({rank})")}</span>
            {solved}
        })
    };
    view! {
        <div class="line score" role="status">
            {score}
        </div>
    }
}
