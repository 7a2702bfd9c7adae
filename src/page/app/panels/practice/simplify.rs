//! "Simplify it yourself": the goal, the student's set, and the controls around it.

use std::sync::Arc;

use crate::english::counted;
use crate::logic::{Implication, Step};
use crate::page::jobs::{HintJob, MoveJob};
use crate::page::teaching::{Attempt, Grade, LADDER, Notebook};
use leptos::prelude::*;

use super::feedback::Feedback;
use super::ladder::{Ladder, rung_of};
use super::moves::MoveBuilder;
use crate::basis::Certificate;
use crate::page::app::panels::argument::paid_tile;
use crate::page::app::panels::base::{implication_tile, tile_width};
use crate::page::app::reactive::{Edge, after_frame, effect, show_if_stacked};
use crate::page::app::store::{Light, TracedBase, use_store};
use crate::page::app::ui::{Listing, SharedListing, Tile, Tiles, WorkStatus, rich};
use crate::page::app::workers::Query;

/// More than this is no exercise to do by hand.
const MOST_IMPLICATIONS: usize = 300;

struct Cards {
    traced: TracedBase,
    members: Vec<Implication>,
    /// While the student wants to see what each card is paid.
    certificate: Option<Certificate>,
}

impl Listing for Cards {
    fn len(&self) -> usize {
        self.members.len()
    }

    fn width(&self) -> f64 {
        tile_width(&self.traced.notation(), self.members.iter())
            + if self.certificate.is_some() { 1.2 } else { 0.0 }
    }

    fn tile(&self, index: usize) -> Tile {
        let notation = self.traced.notation();
        let member = &self.members[index];
        let Some(certificate) = &self.certificate else {
            return implication_tile(&notation, member, None);
        };
        paid_tile(&notation, certificate, member)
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
    let store = use_store();
    let view = store.view;
    let rung = rung_of(&traced);
    let kind = traced.kind();
    let elements = traced.elements();
    let is_solved = RwSignal::new(false);
    // The moves are in storage. Only this copy knows where its hints lead.
    let own = RwSignal::new(Notebook::new(traced.context(), kind, &traced.members(0)));
    let traced = StoredValue::new(traced);
    let context = move || traced.read_value().context().clone();
    // What the view says of an exercise is meant for the base that is asked for.
    let is_current = Memo::new(move |_| {
        store.base.current().map(TracedBase::before_search).as_ref() == Some(&traced.read_value())
    });
    let notebook = Memo::new(move |_| {
        let own = own.get();
        let mut notebook = store.read(|state| state.notebook(&own));
        notebook.set_grade(view.hint().get().filter(|_| is_current.get()));
        notebook
    });
    let members = Memo::new(move |_| notebook.read().members());
    let abandoned = Memo::new(move |_| {
        let own = own.get();
        store.read(|state| state.abandoned(&own).moves().len())
    });
    let attempt = Memo::new(move |_| {
        let attempt = view.attempt().get();
        let fits = attempt
            .picked
            .iter()
            .all(|one| members.read().contains(one));
        if fits {
            attempt
        } else {
            attempt.with_picked(Vec::new())
        }
    });
    let applied = RwSignal::new(None::<Attempt>);
    let put_together = move |attempt: Attempt| {
        applied.set(None);
        view.attempt().set(attempt);
    };
    let write = move |change: &dyn Fn(&mut Notebook)| {
        let before = notebook.get_untracked();
        applied.set(None);
        own.set(store.change(|state| state.write_notebook(&before, change)));
    };
    let let_go = move || put_together(attempt.get_untracked().with_picked(Vec::new()));
    let make = move |step: Step| {
        let_go();
        write(&|notebook| notebook.make(step.clone()));
    };
    let moved = Query::new(move || {
        Some(MoveJob {
            attempt: applied.get()?,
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
    let planned = Query::new(move || {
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
            objective: store.view.objective().get(),
        })
    });
    effect(move || {
        if let Some(answered) = planned.last.get() {
            write(&|notebook| notebook.adopt_plan(answered.output.clone()));
        }
    });
    // A hint picks once, so that a reload keeps what the student has picked since.
    let is_hint_new = RwSignal::new(false);
    effect(move || {
        let notebook = notebook.get();
        let Some((grade, _, step)) = notebook.hint().filter(|_| is_hint_new.get()) else {
            return;
        };
        let sources = step.source().filter(|_| step.removed.is_empty());
        let picked = step.removed.iter().chain(sources).cloned().collect();
        let mut hinted = attempt.get_untracked().with_picked(picked);
        if grade >= Grade::WhichRule {
            hinted.action = step.action;
        }
        put_together(hinted);
        is_hint_new.set(false);
        after_frame(|| show_if_stacked(".feedback", Edge::Nearest));
    });
    let hint = move |_| {
        if !is_solved.get_untracked() {
            write(&Notebook::ask_for_hint);
            is_hint_new.set(true);
        }
    };
    let pick = move |index: usize| {
        if let Some(member) = members.get_untracked().get(index) {
            put_together(attempt.get_untracked().toggled(member.clone()));
        }
    };
    let selected = Signal::derive(move || {
        let place = |one: &Implication| members.read().iter().position(|member| member == one);
        attempt.read().picked.iter().filter_map(place).collect()
    });
    let certificate = store.memo(|state| state.certificate().cloned());
    let prices = Memo::new(move |_| {
        certificate
            .get()
            .filter(|_| is_current.get() && !is_solved.get())
    });
    let shown_prices = Memo::new(move |_| prices.get().filter(|_| view.shows_payments().get()));
    let payments = move || {
        let Some(certificate) = shown_prices.get() else {
            let offer = view! {
                <button type="button" class="link why-large" on:click=move |_| view.shows_payments().set(true)>
                    "Why is it too large?"
                </button>
            };
            return prices.read().is_some().then_some(offer).into_any();
        };
        let worth: u64 = (members.read().iter())
            .map(|member| certificate.payment(kind, member).worth)
            .sum();
        let twice = (worth > certificate.total())
            .then_some(" Also, some holes are ruled out by more than one card.");
        view! {
            <p class="quiet">
                {rich("Each card shows what it collects of the [certificate], and what it costs. A red one is paid less than it costs.")}
                {twice}
            </p>
        }
        .into_any()
    };
    let listing = Signal::derive(move || {
        Some(Arc::new(Cards {
            traced: traced.get_value(),
            members: members.get(),
            certificate: shown_prices.get(),
        }) as SharedListing)
    });
    let made = move || notebook.read().moves().len();
    let take_back = move |_| {
        let_go();
        write(&|notebook| notebook.take_back(notebook.moves().len().saturating_sub(1)));
    };
    let start_again = move |_| {
        let_go();
        own.set(store.change(|state| state.start_again(&own.get_untracked())));
    };
    let bring_back = move || {
        let left = store.peek(|state| state.abandoned(&own.get_untracked()));
        write(&|notebook| {
            left.moves()
                .iter()
                .for_each(|step| notebook.make(step.clone()))
        });
    };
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
            <span class="line move-tools">
                <button type="button" id="hint" aria-disabled=move || is_solved.get().to_string() on:click=hint>
                    "Hint"
                </button>
                <button type="button" disabled=move || made() == 0 on:click=take_back>
                    "Take back"
                </button>
                <button type="button" disabled=move || made() == 0 on:click=start_again>
                    "Start again"
                </button>
            </span>
        </div>
        <Tiles
            pointed=store.light.pointed
            label="Your implications"
            listing
            selected
            on_choose=pick
            empty="There is nothing to simplify.".to_owned()
        />
        {payments}
        <div class="explanation roomy">
            <MoveBuilder
                kind
                elements
                attempt
                on_change=put_together
                on_apply=move || applied.set(Some(attempt.get_untracked()))
            />
            <Feedback traced notebook rung refusal abandoned on_bring_back=bring_back on_move=make />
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
    let store = use_store();
    let is_settled =
        store.memo(|state| state.base().current().is_some() && !state.base().is_searching());
    let standing = Memo::new(move |_| {
        // The claims may already be those of the next exercise.
        (store.base.shown.get()?.before_search() == *traced.read_value()).then_some(())?;
        let (claims, objective) = (store.base.claims.get()?, store.view.objective().get());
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
        is_solved.set(is_met && is_settled.get());
        if let Some(rung) = rung.filter(|_| is_solved.get_untracked()) {
            store.change(|state| state.mark_solved(rung));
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
                        <button type="button" class="link" on:click=move |_| store.change(|state| state.open_rung(next))>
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
